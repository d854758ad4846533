import { createStore, clear, entries, setMany } from 'idb-keyval';
import { pathKey } from '../archive/archive.ts';
import type { Found } from '../archive/stack.ts';
import type { InputFile } from './messages.ts';

/**
 * The game files that maps have used, kept as a small extracted installation, because a picked folder does not survive
 * a reload. The database's name carries the format's version. Blocked or full storage only means that nothing is kept.
 */
const store = createStore('farsight-game-files-v1', 'files');

export const cacheKeyOf = ({ path, layer }: Found): string =>
  pathKey(layer.tileset ? `${layer.tileset}.mpq\\${path}` : path);

export async function readCache(): Promise<InputFile[]> {
  try {
    return (await entries<string, Blob>(store)).map(([path, blob]) => ({ path, blob }));
  } catch {
    return [];
  }
}

/** Gives whether they were stored. */
export async function addToCache(files: Map<string, Blob>): Promise<boolean> {
  try {
    await setMany([...files], store);
    return true;
  } catch {
    return false;
  }
}

export async function clearCache(): Promise<void> {
  try {
    await clear(store);
  } catch {
    // Storage that cannot be reached holds nothing.
  }
}
