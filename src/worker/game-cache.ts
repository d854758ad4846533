import { clear, createStore, entries, keys, setMany } from 'idb-keyval';
import { pathKey } from '../archive/archive.ts';
import { extractedFolderOf } from '../archive/game/extracted-folder.ts';
import type { Found } from '../archive/stack.ts';
import type { InputFile } from './messages.ts';

export const cacheKeyOf = ({ path, layer }: Found): string => pathKey(extractedFolderOf(layer) + path);

/**
 * The game files that maps have used, kept as a small extracted installation, because a picked folder does not survive
 * a reload. The database's name carries the format's version. Blocked or full storage only means that nothing is kept.
 */
export class GameCache {
  readonly #store = createStore('farsight-game-files-v1', 'files');

  hasFiles(): Promise<boolean> {
    return unlessBlocked(false, async () => (await keys(this.#store)).length > 0);
  }

  read(): Promise<InputFile[]> {
    return unlessBlocked([], async () =>
      (await entries<string, Blob>(this.#store)).map(([path, blob]) => ({ path, blob })),
    );
  }

  /** Gives whether they were stored. */
  add(files: Map<string, Blob>): Promise<boolean> {
    return unlessBlocked(false, () => setMany([...files], this.#store).then(() => true));
  }

  clear(): Promise<void> {
    return unlessBlocked(undefined, () => clear(this.#store));
  }
}

async function unlessBlocked<T>(fallback: T, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch {
    return fallback;
  }
}
