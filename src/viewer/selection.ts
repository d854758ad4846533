import type { ObjectRef } from '../scene-data/instances.ts';

export type Selection = ObjectRef | { kind: 'region' | 'camera' | 'camp'; index: number };

/** A marker or label on screen, by its middle, and what a click on it selects. */
export interface HitBox {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  selection: Selection;
}

export const isSame = (a: Selection | null, b: Selection | null): boolean =>
  a?.kind === b?.kind && a?.index === b?.index;

export const isObject = (selection: Selection | null): selection is ObjectRef =>
  selection !== null && !['region', 'camera', 'camp'].includes(selection.kind);
