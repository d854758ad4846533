import type { mat4 } from 'gl-matrix';
import type { Colour } from '../math/colour.ts';

/** Which toggle shows an object. */
export const DOODAD_LAYER = 0;
export const UNIT_LAYER = 1;
export const HELPER_LAYER = 2;

/**
 * Floats an instance, in four rows: its position, then where its model's X, Y and Z axes go. Each row ends in one more
 * value: a highlight, then the tint, accent and team colour as 0xRRGGBB. shaders/objects/instance.glsl reads them.
 */
export const INSTANCE_FLOATS = 16;
export const [X_AXIS, Y_AXIS, Z_AXIS] = [4, 8, 12];
export const [HIGHLIGHT, TINT, ACCENT, TEAM] = [3, 7, 11, 15];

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
  /** The first instance that looks the same from afar. */
  likeness: Uint32Array;
  /** The x, y, z and radius of a sphere around each. */
  spheres: Float32Array;
  /** The keys by which lists hide objects. */
  groups: string[];
}

/** The upright cylinder around a model, before it is placed. */
export interface Extent {
  radius: number;
  height: number;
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
const packColour = ([r, g, b]: Colour): number => (byte(r) << 16) | (byte(g) << 8) | byte(b);

export function setInstance(
  data: Float32Array,
  instance: number,
  transform: mat4,
  tint: Colour,
  accent: Colour,
  team: Colour,
): void {
  const at = instance * INSTANCE_FLOATS;
  for (let k = 0; k < INSTANCE_FLOATS; k++) data[at + k] = transform[(k + 12) % 16];
  data[at + HIGHLIGHT] = 0;
  data[at + TINT] = packColour(tint);
  data[at + ACCENT] = packColour(accent);
  data[at + TEAM] = packColour(team);
}

/** The matrix from an instance's model to the map, column by column. */
export function transformAt(data: Float32Array, instance: number): number[] {
  return Array.from({ length: 16 }, (_, k) =>
    k % 4 < 3 ? data[instance * INSTANCE_FLOATS + ((k + 4) % 16)] : Number(k === 15),
  );
}

/** Whether two instances fill exactly the same space. */
export function coincide({ data, model }: Instances, a: number, b: number): boolean {
  for (let k = 0; k < INSTANCE_FLOATS; k++)
    if (k % 4 < 3 && data[a * INSTANCE_FLOATS + k] !== data[b * INSTANCE_FLOATS + k]) return false;
  return model[a] === model[b];
}

/** How much an instance scales its model along one of the model's axes. */
export function scaleAlong(data: Float32Array, instance: number, axis: number): number {
  const at = instance * INSTANCE_FLOATS + axis;
  return Math.sqrt(data[at] * data[at] + data[at + 1] * data[at + 1] + data[at + 2] * data[at + 2]);
}

export const radiusOf = (data: Float32Array, instance: number, { radius }: Extent): number =>
  radius * Math.max(scaleAlong(data, instance, X_AXIS), scaleAlong(data, instance, Y_AXIS));

/** Writes the centre of a sphere around an instance, and gives its radius. */
export function sphereOf(
  centre: Record<'x' | 'y' | 'z', number>,
  data: Float32Array,
  instance: number,
  extent: Extent,
): number {
  const [at, half] = [instance * INSTANCE_FLOATS, extent.height / 2];
  centre.x = data[at] + data[at + Z_AXIS] * half;
  centre.y = data[at + 1] + data[at + Z_AXIS + 1] * half;
  centre.z = data[at + 2] + data[at + Z_AXIS + 2] * half;
  const across = radiusOf(data, instance, extent);
  const up = half * scaleAlong(data, instance, Z_AXIS);
  return Math.sqrt(across * across + up * up);
}

export function spheresOf({ data, model }: Pick<Instances, 'data' | 'model'>, models: readonly Extent[]): Float32Array {
  const [spheres, centre] = [new Float32Array(model.length * 4), { x: 0, y: 0, z: 0 }];
  model.forEach((index, i) => {
    spheres[i * 4 + 3] = sphereOf(centre, data, i, models[index]);
    spheres[i * 4] = centre.x;
    spheres[i * 4 + 1] = centre.y;
    spheres[i * 4 + 2] = centre.z;
  });
  return spheres;
}

export function extentOf(positions: Float32Array, indices: Iterable<number>): Extent {
  let [squared, height] = [1, 1];
  for (const index of indices) {
    // What hangs below the foot widens it, so that the sphere around it still holds the whole.
    const [x, y, z] = [positions[index * 3], positions[index * 3 + 1], positions[index * 3 + 2]];
    squared = Math.max(squared, x * x + y * y, z < 0 ? z * z : 0);
    height = Math.max(height, z);
  }
  return { radius: Math.sqrt(squared), height };
}
