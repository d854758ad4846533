import { clear, createStore as createDatabase, delMany, set, values } from 'idb-keyval';
import { createStore } from 'zustand';
import type { Picture } from '../formats/image/picture.ts';
import type { InputFile } from '../worker/messages.ts';

/** A copy of a map, because a page cannot open a file again by its path. */
export interface RecentMap {
  version: typeof VERSION;
  key: string;
  /** With colour codes. */
  title: string;
  fileName: string;
  openedAt: number;
  files: InputFile[];
  index: number;
  picture: Picture | null;
}

const VERSION = 1;
const MAX_RECENT = 8;
const MAX_KEPT_BYTES = 128 << 20;

export class RecentMaps {
  /** Newest first. */
  readonly store = createStore<{ maps: RecentMap[] }>(() => ({ maps: [] }));
  readonly #database = createDatabase('farsight-recent', 'maps');

  load(): Promise<void> {
    return this.#update(() => Promise.resolve());
  }

  clear(): Promise<void> {
    return this.#update(() => clear(this.#database));
  }

  async add(map: Omit<RecentMap, 'version' | 'key' | 'openedAt'>): Promise<void> {
    if (map.files.reduce((sum, { blob }) => sum + blob.size, 0) > MAX_KEPT_BYTES) return;
    await this.#update(async () => {
      // A plain blob holds the bytes, where a file may only point at the disk.
      const files = await Promise.all(
        map.files.map(async ({ path, blob }) => ({ path, blob: await new Response(blob.stream()).blob() })),
      );
      const key = `${map.fileName} ${map.title}`;
      await set(
        key,
        { ...map, version: VERSION, key, openedAt: Date.now(), files } satisfies RecentMap,
        this.#database,
      );
    });
  }

  /** Changes the database, and lists what it then holds. Full or blocked storage only means that less is kept. */
  async #update(change: () => Promise<void>): Promise<void> {
    try {
      await change();
      const maps = (await values<RecentMap>(this.#database))
        .filter(({ version }) => version === VERSION)
        .sort((a, b) => b.openedAt - a.openedAt);
      this.store.setState({ maps: maps.slice(0, MAX_RECENT) });
      const oldest = maps.slice(MAX_RECENT).map(({ key }) => key);
      await delMany(oldest, this.#database);
    } catch {
      // The list stays as it was.
    }
  }
}
