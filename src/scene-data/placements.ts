import type { ObjectType } from '../catalog/object-type.ts';
import { footprintSize } from '../catalog/pathing.ts';
import { playerOf } from '../catalog/players.ts';
import { CELL } from '../formats/cells.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';
import { interpolate, waterZ } from '../map/heights.ts';
import type { MapData } from '../map/types.ts';
import type { Colour } from '../math/colour.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { clamp } from '../math/scalar.ts';
import { hasWater } from '../terrain/water.ts';
import { doodadGroup, unitGroup } from './instances.ts';
import { PASSIVE_COLOUR, teamColour } from './team-colour.ts';

/** Where and how an object stands, whichever look draws it. */
export interface Placement {
  /** The type whose looks it has, which is its skin's if it has one. */
  type: ObjectType;
  group: string;
  x: number;
  y: number;
  z: number;
  angle: number;
  scale: number[];
  variation: number;
  team: Colour;
  isDead: boolean;
}

const MAX_SCALE = 100;
const ON_WATER = new Set(['fly', 'float', 'hover']);

/** −Infinity where there is no water. */
export function waterHeightAt(terrain: Terrain, x: number, y: number): number {
  const i = clamp(Math.floor((x - terrain.offsetX) / TILE), 0, terrain.width - 1);
  const j = clamp(Math.floor((y - terrain.offsetY) / TILE), 0, terrain.height - 1);
  return hasWater(terrain, i, j) ? interpolate(terrain, x, y, (point) => waterZ(terrain, point)) : -Infinity;
}

const bounded = (scale: number): number => clamp(Math.abs(scale), 0.01, MAX_SCALE);
const dressed = (type: ObjectType, skin: ObjectType): ObjectType => (skin.model === '' ? type : skin);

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
    const scale = unit.scale.map((value) => bounded((value || 1) * type.scale));
    const team = teamColour([unit.colour, type.teamColour, player].find((colour) => colour >= 0) ?? player);
    return { type, group: unitGroup(unit.id, player), x, y, z, angle, scale, variation, team, isDead: false };
  });

  const [groups, doodadTypes] = [doodads.ids.map(doodadGroup), doodads.ids.map((id) => types.doodads[id])];
  const { position, scale } = doodads;
  for (let i = 0, at = 0; i < doodads.count; i++, at += 3) {
    placements.push({
      type: dressed(doodadTypes[doodads.type[i]], doodadTypes[doodads.skin[i]]),
      group: groups[doodads.type[i]],
      x: position[at],
      y: position[at + 1],
      z: position[at + 2],
      angle: doodads.angle[i],
      scale: [bounded(scale[at]), bounded(scale[at + 1]), bounded(scale[at + 2])],
      variation: doodads.variation[i],
      team: PASSIVE_COLOUR,
      isDead: doodads.life[i] === 0,
    });
  }

  for (const { id, x: column, y: row, variation } of doodads.terrainDoodads) {
    const type = types.doodads[id];
    const [across, along] = sizeOf(type.pathing) ?? [8, 8];
    const [left, bottom] = [terrain.offsetX + column * TILE, terrain.offsetY + row * TILE];
    const [x, y] = [left + (across * CELL) / 2, bottom + (along * CELL) / 2];
    // Like a cliff, it stands on its lowest corner.
    const z = Math.min(
      ...[0, 1, 2, 3].map((k) => heightAt(surface, left + (k & 1) * across * CELL, bottom + (k >> 1) * along * CELL)),
    );
    const pose = { x, y, z, angle: 1.5 * Math.PI, scale: [1, 1, 1] };
    placements.push({ type, group: doodadGroup(id), ...pose, variation, team: PASSIVE_COLOUR, isDead: false });
  }
  return placements;
}
