import { clear, createStore, delMany, get, getMany, keys, setMany, type UseStore } from 'idb-keyval';
import { CARD_VERSION, type Reading } from '../gallery/card.ts';

const MAX_MAPS = 20_000;

const openDatabase = (): UseStore => createStore('farsight-gallery', 'maps');

/** Blocked or full storage only means that less is kept. */
async function orElse<T>(fallback: T, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch {
    return fallback;
  }
}

export const clearGalleryCache = (): Promise<void> => orElse(undefined, () => clear(openDatabase()));

const keyOf = (stamp: string, part: 'card' | 'picture'): string => `${CARD_VERSION} ${stamp} ${part}`;

/** What has been read of maps, by the stamps of their files. Pictures lie apart, and are fetched as they are shown. */
export class GalleryCache {
  readonly #database = openDatabase();

  readings(stamps: string[]): Promise<(Reading | undefined)[]> {
    return orElse([], () =>
      getMany<Reading | undefined>(
        stamps.map((stamp) => keyOf(stamp, 'card')),
        this.#database,
      ),
    );
  }

  /** A JPEG. */
  picture(stamp: string): Promise<ArrayBuffer | undefined> {
    return orElse(undefined, () => get<ArrayBuffer>(keyOf(stamp, 'picture'), this.#database));
  }

  add(stamp: string, reading: Reading, picture: ArrayBuffer): Promise<void> {
    const entries: [string, unknown][] = [
      [keyOf(stamp, 'card'), reading],
      [keyOf(stamp, 'picture'), picture],
    ];
    return orElse(undefined, () => setMany(entries, this.#database));
  }

  /** Drops what other versions have kept and, if there is too much, the maps that are not among those in use. */
  prune(inUse: string[]): Promise<void> {
    return orElse(undefined, async () => {
      const [all, stamps] = [await keys<string>(this.#database), new Set(inUse)];
      const isFull = all.length > 2 * MAX_MAPS;
      const unwanted = all.filter(
        (key) => !key.startsWith(`${CARD_VERSION} `) || (isFull && !stamps.has(key.split(' ')[1])),
      );
      await delMany(unwanted, this.#database);
    });
  }
}
