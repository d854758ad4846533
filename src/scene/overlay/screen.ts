import { Vector3 } from 'three';
import type { Selection } from '../../store/viewer.ts';
import { rig } from '../camera/rig.ts';

/** A sign on screen, by its middle, and what a click on it selects. */
export interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  selection: Selection;
}

/** A map position in pixels of the view; undefined if it is outside. */
export function toScreen(x: number, y: number, z: number): [number, number] | undefined {
  const seen = new Vector3(x, y, z).project(rig.camera);
  if (Math.max(Math.abs(seen.x), Math.abs(seen.y), Math.abs(seen.z)) > 1) return undefined;
  return [((seen.x + 1) * rig.viewport.width) / 2, ((1 - seen.y) * rig.viewport.height) / 2];
}
