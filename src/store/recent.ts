import { clear, createStore, delMany, set, values, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import type { Picture } from '../formats/image/picture.ts';
import type { InputFile } from '../worker/messages.ts';
import { useSettings } from './settings.ts';
import { useViewer } from './viewer.ts';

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

export const useRecent = create<{ maps: RecentMap[] }>(() => ({ maps: [] }));

let store: UseStore | undefined;

/** Changes the store, and lists what it then holds. Full or blocked storage only means that less is kept. */
async function update(change: (store: UseStore) => Promise<void>): Promise<void> {
  try {
    await change((store ??= createStore('farsight-recent', 'maps')));
    const maps = (await values<RecentMap>(store))
      .filter(({ version }) => version === VERSION)
      .sort((a, b) => b.openedAt - a.openedAt);
    useRecent.setState({ maps: maps.slice(0, MAX_RECENT) });
    await delMany(
      maps.slice(MAX_RECENT).map(({ key }) => key),
      store,
    );
  } catch {
    // The list stays as it was.
  }
}

export const loadRecent = (): Promise<void> => update(() => Promise.resolve());
export const forgetRecent = (): Promise<void> => update(clear);

/** So that flipping between two versions does not copy them again. */
const remembered = new WeakSet<object>();

export async function rememberOpenMap(): Promise<void> {
  const { doc, terrain } = useViewer.getState();
  if (!doc || !useSettings.getState().keepsRecent || remembered.has(doc.request)) return;
  remembered.add(doc.request);
  const { index, request, choices, map } = doc;
  if (request.files.reduce((sum, { blob }) => sum + blob.size, 0) > MAX_KEPT_BYTES) return;
  const [fileName, title] = [choices[index], map.info?.name ?? ''];
  await update(async (into) => {
    // A plain blob holds the bytes, where a file may only point at the disk.
    const files = await Promise.all(
      request.files.map(async ({ path, blob }) => ({ path, blob: await new Response(blob.stream()).blob() })),
    );
    const entry: RecentMap = {
      version: VERSION,
      key: `${fileName} ${title}`,
      title,
      fileName,
      openedAt: Date.now(),
      files,
      index,
      picture: terrain?.minimap ?? null,
    };
    await set(entry.key, entry, into);
  });
}
