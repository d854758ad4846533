import { exportData, exportHeightmap, exportModel, exportPicture } from '../export/exports.ts';
import { held } from './held.ts';
import type { ExportMessages } from './messages.ts';

export const exportHandlers: ExportMessages = {
  exportPicture: (options) => exportPicture(held.session.map, options),
  exportHeightmap: () => exportHeightmap(held.session.map),
  exportModel: () => exportModel(held.session.map),
  exportData: () => exportData(held.session.map),
};
