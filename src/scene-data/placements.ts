import { mat4 } from 'gl-matrix';
import { tintOf, type ObjectType } from '../catalog/object-type.ts';
import { footprintSize } from '../catalog/pathing.ts';
import { playerOf } from '../catalog/players.ts';
import { CELL } from '../formats/cells.ts';
import type { Doodads } from '../formats/doo.ts';
import { START_LOCATION } from '../formats/units.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';
import { groundHeightAt, interpolate, waterZ } from '../map/heights.ts';
import type { MapData } from '../map/types.ts';
import type { Colour } from '../math/colour.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { clamp } from '../math/scalar.ts';
import { hasWater } from '../terrain/water.ts';
import { doodadGroup, unitGroup } from './instances.ts';
import { PASSIVE_COLOUR, teamColour } from './team-colour.ts';

/** Where and how an object stands. Both looks, picking, shadows and every export go by this alone. */
export interface Placement {
  /** The type whose looks it has, which is its skin's if it has one. */
  type: ObjectType;
  group: string;
  x: number;
  y: number;
  z: number;
  /** In radians: about Z, then about Y, then about X. */
  angle: number;
  pitch: number;
  roll: number;
  scale: [x: number, y: number, z: number];
  variation: number;
  tint: Colour;
  team: Colour;
  /** A destructable with no life: a felled tree, an open gate, a fallen bridge. */
  isDead: boolean;
}

/** Writes the matrix from the object's model to the map. */
export function transformOf(out: mat4, { x, y, z, angle, pitch, roll, scale }: Placement): mat4 {
  mat4.fromZRotation(out, angle);
  if (pitch) mat4.rotateY(out, out, pitch);
  if (roll) mat4.rotateX(out, out, roll);
  [out[12], out[13], out[14]] = [x, y, z];
  return mat4.scale(out, out, scale);
}

const MAX_SCALE = 100;
/** The ground's slope is taken this far to either side. */
const SLOPE_REACH = 32;
/** A start's ring is wide and low, so it leans with the ground, up to this angle, or it would sink into a slope. */
const MAX_START_LEAN = 0.3;
const ON_WATER = new Set(['fly', 'float', 'hover']);

/** −Infinity where there is no water. */
export function waterHeightAt(terrain: Terrain, x: number, y: number): number {
  const i = clamp(Math.floor((x - terrain.offsetX) / TILE), 0, terrain.width - 1);
  const j = clamp(Math.floor((y - terrain.offsetY) / TILE), 0, terrain.height - 1);
  return hasWater(terrain, i, j) ? interpolate(terrain, x, y, (point) => waterZ(terrain, point)) : -Infinity;
}

const along = (scale: number): number => clamp(Math.abs(scale), 0.001, MAX_SCALE);

function bounded(x: number, y: number, z: number, factor: number): Placement['scale'] {
  return [along(x * factor), along(y * factor), along(z * factor)];
}

/** A type's fixed angle, or the rise of the ground in a direction as far as the type leans with it. */
function leaning(limit: number, terrain: Terrain, x: number, y: number, direction: number, sign: number): number {
  if (limit <= 0) return Math.abs(limit);
  const [dx, dy] = [Math.cos(direction) * SLOPE_REACH, Math.sin(direction) * SLOPE_REACH];
  const rise = groundHeightAt(terrain, x + dx, y + dy) - groundHeightAt(terrain, x - dx, y - dy);
  return sign * clamp(Math.atan2(rise, 2 * SLOPE_REACH), -limit, limit);
}

const dressed = (type: ObjectType, skin: ObjectType): ObjectType => (skin.model === '' ? type : skin);

/** `types` and `groups` are by the doodads' ids. */
function doodadPlacement(
  doodads: Doodads,
  i: number,
  types: ObjectType[],
  groups: string[],
  terrain: Terrain,
): Placement {
  const { position, scale } = doodads;
  const own = types[doodads.type[i]];
  const type = dressed(own, types[doodads.skin[i]]);
  const x = position[i * 3];
  const y = position[i * 3 + 1];
  const angle = doodads.angle[i];
  return {
    type,
    group: groups[doodads.type[i]],
    x,
    y,
    z: position[i * 3 + 2],
    angle,
    // A positive turn about Y lowers the nose, and one about X raises the left side.
    pitch: doodads.pitch[i] + leaning(type.maxPitch, terrain, x, y, angle, -1),
    roll: doodads.roll[i] + leaning(type.maxRoll, terrain, x, y, angle + Math.PI / 2, 1),
    scale: bounded(scale[i * 3], scale[i * 3 + 1], scale[i * 3 + 2], type.scale),
    variation: doodads.variation[i],
    tint: tintOf(type, doodads.variation[i]),
    team: PASSIVE_COLOUR,
    isDead: doodads.life[i] === 0 && own.kind === 'destructable',
  };
}

/** For when only the objects' types matter, and the terrain's surface is not known yet. */
export const NO_SURFACE: HeightGrid = { columns: 2, rows: 2, left: 0, bottom: 0, step: 1, z: new Float32Array(4) };

/** In the order of `Instances`. `sizeOf` gives a pathing texture's size in cells. */
export function placementsOf(
  { units, doodads, types, firstNeutral }: MapData,
  terrain: Terrain,
  surface: HeightGrid,
  sizeOf: (texture: string) => number[] | undefined = footprintSize,
): Placement[] {
  const placements = units.map((unit): Placement => {
    const { x, y, angle, variation } = unit;
    const type = dressed(types.units[unit.id], types.units[unit.skin]);
    const player = playerOf(unit.owner, firstNeutral);
    // A stored height below the surface is from before a ramp's raise; one above it is a bridge's.
    const foot = Math.max(
      unit.z,
      heightAt(surface, x, y),
      ON_WATER.has(type.moveType) ? waterHeightAt(terrain, x, y) : -Infinity,
    );
    const z = foot + (type.isBuilding ? 0 : type.flyHeight);
    const scale = bounded(unit.scale[0] || 1, unit.scale[1] || 1, unit.scale[2] || 1, type.scale);
    const team = teamColour([unit.colour, type.teamColour, player].find((colour) => colour >= 0) ?? player);
    const group = unitGroup(unit.id, player);
    const limit = unit.id === START_LOCATION ? MAX_START_LEAN : 0;
    const pitch = leaning(limit, terrain, x, y, angle, -1);
    const roll = leaning(limit, terrain, x, y, angle + Math.PI / 2, 1);
    return { type, group, x, y, z, angle, pitch, roll, scale, variation, tint: type.tint, team, isDead: false };
  });

  const [groups, doodadTypes] = [doodads.ids.map(doodadGroup), doodads.ids.map((id) => types.doodads[id])];
  for (let i = 0; i < doodads.count; i++) placements.push(doodadPlacement(doodads, i, doodadTypes, groups, terrain));

  for (const { id, x: column, y: row, variation } of doodads.terrainDoodads) {
    const type = types.doodads[id];
    const [across, up] = sizeOf(type.pathing) ?? [8, 8];
    const [left, bottom] = [terrain.offsetX + column * TILE, terrain.offsetY + row * TILE];
    const [x, y] = [left + (across * CELL) / 2, bottom + (up * CELL) / 2];
    // Like a cliff, it stands on its lowest corner.
    const z = Math.min(
      ...[0, 1, 2, 3].map((k) => heightAt(surface, left + (k & 1) * across * CELL, bottom + (k >> 1) * up * CELL)),
    );
    const pose = { x, y, z, angle: 1.5 * Math.PI, pitch: 0, roll: 0, scale: bounded(1, 1, 1, 1) };
    const colours = { tint: tintOf(type, variation), team: PASSIVE_COLOUR };
    placements.push({ type, group: doodadGroup(id), ...pose, variation, ...colours, isDead: false });
  }
  return placements;
}
