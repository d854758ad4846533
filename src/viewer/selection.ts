import type { ObjectRef } from '../scene-data/instances.ts';

export type Selection = ObjectRef | { kind: 'region' | 'camera' | 'camp'; index: number };

/** A marker or label on screen, by its middle, and what a click on it selects. */
export interface HitBox {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  selection: Selection;
  /** All that it stands for, if it is a cluster. */
  cluster?: Selection[];
  /** A label is large enough to need a direct hit. */
  isLabel?: boolean;
}

/** The topmost box at a pixel, or else the nearest marker whose edge is within `reach`. */
export function hitAt(boxes: readonly HitBox[], x: number, y: number, reach: number): HitBox | undefined {
  let [nearest, least] = [undefined as HitBox | undefined, reach];
  for (const box of boxes) {
    const away = Math.hypot(
      Math.max(0, Math.abs(x - box.x) - box.halfWidth),
      Math.max(0, Math.abs(y - box.y) - box.halfHeight),
    );
    if (away <= (box.isLabel ? 0 : least)) [nearest, least] = [box, away];
  }
  return nearest;
}

export const isSame = (a: Selection | null, b: Selection | null): boolean =>
  a?.kind === b?.kind && a?.index === b?.index;

export const isObject = (selection: Selection | null): selection is ObjectRef =>
  selection !== null && !['region', 'camera', 'camp'].includes(selection.kind);
