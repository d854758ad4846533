import { exportData, exportHeightmap, exportModel, exportPicture } from '../export/exports.ts';
import type { LoadedMap } from './loaded-map.ts';
import type { ExportMessages } from './messages.ts';

export const exportHandlers = (loaded: LoadedMap): ExportMessages => ({
  exportPicture: (options) => exportPicture(loaded.map, options, loaded.artStores),
  exportHeightmap: () => exportHeightmap(loaded.map),
  exportModel: () => exportModel(loaded.map, loaded.artStores),
  exportData: async () => exportData(loaded.map, await loaded.database()),
});
