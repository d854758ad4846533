import type { Colour } from '../math/colour.ts';

/** Which toggle shows an object. */
export const DOODAD_LAYER = 0;
export const UNIT_LAYER = 1;
export const HELPER_LAYER = 2;

/** Floats an instance: x, y, z and facing; scale and a spare; tint, accent and team colour as 0xRRGGBB, and a spare. */
export const INSTANCE_FLOATS = 12;

/** A placed object. `index` counts within the map's units, its doodads or its terrain doodads. */
export interface ObjectRef {
  kind: 'unit' | 'doodad' | 'terrainDoodad';
  index: number;
}

/** Every placed object in columns: the units, then the doodads, then the terrain doodads. */
export interface Instances {
  count: number;
  firstDoodad: number;
  firstTerrainDoodad: number;
  data: Float32Array;
  /** Index into the scene's models. */
  model: Uint16Array;
  layer: Uint8Array;
  /** Index into `groups`. */
  group: Uint32Array;
  /** The keys by which lists hide objects. */
  groups: string[];
}

export const unitGroup = (id: string, player: number): string => `unit ${id} ${player}`;
export const doodadGroup = (id: string): string => `doodad ${id}`;

export function instanceOf(instances: Instances, { kind, index }: ObjectRef): number {
  return index + (kind === 'unit' ? 0 : kind === 'doodad' ? instances.firstDoodad : instances.firstTerrainDoodad);
}

export function refOf({ firstDoodad, firstTerrainDoodad }: Instances, instance: number): ObjectRef {
  if (instance < firstDoodad) return { kind: 'unit', index: instance };
  if (instance < firstTerrainDoodad) return { kind: 'doodad', index: instance - firstDoodad };
  return { kind: 'terrainDoodad', index: instance - firstTerrainDoodad };
}

const byte = (value: number): number => Math.min(255, Math.max(0, Math.round(value)));

/** 24 bits fit a float exactly. */
export const packColour = ([r, g, b]: Colour): number => (byte(r) << 16) | (byte(g) << 8) | byte(b);
