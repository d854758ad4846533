import { modeFolder } from '../edition.ts';
import type { Layer } from '../stack.ts';

/** For what was read as a fallback: the files that have no classic form. */
const FALLBACK_FOLDER = '_fallback\\';

/** Where a layer's files lie in a flat copy of an installation, which `openExtracted` reads. */
export const extractedFolderOf = ({ isFallback, mode, dataSet, tileset }: Omit<Layer, 'store' | 'origin'>): string =>
  (isFallback ? FALLBACK_FOLDER : '') +
  (mode ? modeFolder(mode) : '') +
  (dataSet ? `${dataSet}\\` : '') +
  (tileset ? `${tileset}.mpq\\` : '');
