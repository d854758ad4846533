import { createStore, type StoreApi } from 'zustand';

/** The widths of the panel beside the map, by what it shows, and its height under the map. */
const KINDS = ['list', 'report', 'contents', 'sheet'] as const;
export type SizeKind = (typeof KINDS)[number];

/** In CSS pixels. Only those that the user has set are present. */
export type PanelSizes = Partial<Record<SizeKind, number>>;

const KEY = 'farsight-panel-sizes';
const VERSION = 1;

function readStored(): PanelSizes {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '{}') as Record<string, unknown>;
    return Object.fromEntries(
      KINDS.filter((kind) => Number.isFinite(stored[kind])).map((kind) => [kind, stored[kind]]),
    );
  } catch {
    return {};
  }
}

function store(sizes: PanelSizes): void {
  try {
    if (KINDS.every((kind) => sizes[kind] === undefined)) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...sizes }));
  } catch {
    // With storage full or blocked, the sizes last for this visit.
  }
}

export function createPanelSizes(isStored: boolean): StoreApi<PanelSizes> {
  const sizes = createStore<PanelSizes>(() => (isStored ? readStored() : {}));
  if (isStored) sizes.subscribe(store);
  return sizes;
}
