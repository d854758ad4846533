import { create } from 'zustand';
import type { ObjectRef } from '../scene-data/instances.ts';
import type { MapWorker } from '../worker/client.ts';
import type { OpenedMap, OpenRequest, ReplyOf } from '../worker/messages.ts';

export const DEFAULT_LAYERS = {
  pathing: false,
  shadows: false,
  water: true,
  doodads: true,
  units: true,
  regions: false,
  cameras: false,
  grid: false,
  markers: true,
  helpers: false,
  bounds: false,
  heights: false,
  fog: false,
  noWalk: true,
  noFly: true,
  noBuild: true,
  footprints: false,
  camps: false,
  territory: false,
  changes: true,
};
export type Layers = typeof DEFAULT_LAYERS;
export type LayerName = keyof Layers;

export type Selection = ObjectRef | { kind: 'region' | 'camera' | 'camp'; index: number };

export interface OpenDocument extends OpenedMap {
  /** Tells one opening from the next. */
  id: number;
  request: OpenRequest;
  worker: MapWorker;
}

/** The real art that has arrived so far. */
export interface RealArt {
  /** Null while it is being made. */
  plan: ReplyOf<'planArt'> | null;
  batches: ReplyOf<'nextArt'>[];
  isComplete: boolean;
}

export interface Loading {
  name: string;
  stage: string;
  /** From 0 to 1. */
  progress: number;
}

export interface ViewerState {
  doc: OpenDocument | null;
  terrain: (ReplyOf<'terrain'> & { art: ReplyOf<'groundArt'> }) | null;
  objects: ReplyOf<'objects'> | null;
  /** Null until it is asked for, and while there is none. */
  art: RealArt | null;
  footprints: Uint8Array | null;
  loading: Loading | null;
  error: string | null;
  /** Why the 3D view cannot be drawn. */
  graphicsProblem: string | null;
  layers: Layers;
  /** The object groups that the lists have hidden. */
  hidden: ReadonlySet<string>;
  selection: Selection | null;
  /** Whether a pane hides the 3D view, which then rests. */
  isCovered: boolean;
}

export const useViewer = create<ViewerState>(() => ({
  doc: null,
  terrain: null,
  objects: null,
  art: null,
  footprints: null,
  loading: null,
  error: null,
  graphicsProblem: null,
  layers: DEFAULT_LAYERS,
  hidden: new Set(),
  selection: null,
  isCovered: false,
}));

export function setLayer(name: LayerName, isOn: boolean): void {
  useViewer.setState(({ layers }) => ({ layers: { ...layers, [name]: isOn } }));
}

export function setHidden(groups: string[], isHidden: boolean): void {
  const hidden = new Set(useViewer.getState().hidden);
  for (const group of groups) {
    if (isHidden) hidden.add(group);
    else hidden.delete(group);
  }
  useViewer.setState({ hidden });
}

export function select(selection: Selection | null): void {
  useViewer.setState({ selection });
}

export const isSame = (a: Selection | null, b: Selection | null): boolean =>
  a?.kind === b?.kind && a?.index === b?.index;

export const isObject = (selection: Selection | null): selection is ObjectRef =>
  selection !== null && !['region', 'camera', 'camp'].includes(selection.kind);
