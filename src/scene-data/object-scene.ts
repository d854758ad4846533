import { lookOf, type Look } from '../art/looks/look.ts';
import { buildShape } from '../art/shapes/index.ts';
import type { ShapeMesh } from '../art/shapes/kit.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { playerOf } from '../catalog/players.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import { mixed, scaled, type Colour } from '../math/colour.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { hash, noise } from '../math/random.ts';
import { clamp, smoothstep } from '../math/scalar.ts';
import { DOODAD_LAYER, HELPER_LAYER, INSTANCE_FLOATS, packColour, UNIT_LAYER, type Instances } from './instances.ts';
import { placementsOf, waterHeightAt, type Placement } from './placements.ts';
import type { TerrainScene } from './terrain-scene.ts';

export interface BuiltInModel {
  key: string;
  near: ShapeMesh;
  far: ShapeMesh;
  /** Of the upright cylinder around it, unscaled. */
  radius: number;
  height: number;
}

/** What stays readable from far away. */
export interface Marker {
  kind: 'start' | 'goldMine' | 'shop' | 'tavern' | 'fountain' | 'waygate';
  instance: number;
  player: number;
}

export interface ObjectScene {
  models: BuiltInModel[];
  instances: Instances;
  markers: Marker[];
}

/** What objects take from the terrain: the heights that they stand on, and the tileset's colours. */
export type Surroundings = Pick<TerrainScene, 'surface' | 'atmosphere'>;

const MARKED_SHAPES: Record<string, Marker['kind']> = {
  start: 'start',
  goldMine: 'goldMine',
  shop: 'shop',
  laboratory: 'shop',
  camp: 'shop',
  tavern: 'tavern',
  magicFountain: 'fountain',
  waygate: 'waygate',
};
/** A bridge's deck stands at most this far above its stored position. */
const MAX_DECK_HEIGHT = 320;

/** Gives every placed object its built-in shape. */
export function buildObjectScene(map: MapData, terrain: Terrain, { surface, atmosphere }: Surroundings): ObjectScene {
  const placements = placementsOf(map, terrain, surface);
  const count = placements.length;
  const firstDoodad = map.units.length;
  const [data, model, layer, group] = [
    new Float32Array(count * INSTANCE_FLOATS),
    new Uint16Array(count),
    new Uint8Array(count),
    new Uint32Array(count),
  ];
  const looks = new Map<ObjectType, Look>();
  const [keys, groups] = [new Map<string, number>(), new Map<string, number>()];
  const markers: Marker[] = [];

  placements.forEach((placement, instance) => {
    const { type, x, y, scale, variation } = placement;
    const look = looks.get(type) ?? lookOf(type, atmosphere);
    looks.set(type, look);
    const isNatural = look.forms > 1;
    const key =
      placement.isDead && type.isTree
        ? 'stump'
        : isNatural
          ? `${look.shape}:${Math.abs(variation) % look.forms}`
          : look.shape;
    // A type's trees all face one way and have ten variations; turning each stands in for the forms that we lack.
    const angle = placement.angle + look.turn + (isNatural && type.isTree ? variation * 2.4 : 0);
    const swap = Number(Math.abs(Math.sin(look.turn)) > 0.9);
    const size = [scale[swap] * look.scale[0], scale[1 - swap] * look.scale[1], scale[2] * look.scale[2]];
    const z = restingHeight(placement, look, angle, size[1], terrain, surface);
    const accent = isNatural ? varied(look, x, y) : look.accent;
    data.set(
      [
        x,
        y,
        z,
        angle,
        size[0],
        size[1],
        size[2],
        0,
        packColour(type.tint),
        packColour(accent),
        packColour(placement.team),
      ],
      instance * INSTANCE_FLOATS,
    );
    model[instance] = indexIn(keys, key);
    group[instance] = indexIn(groups, placement.group);
    layer[instance] = look.isHelper ? HELPER_LAYER : instance < firstDoodad ? UNIT_LAYER : DOODAD_LAYER;
    const kind = instance < firstDoodad && MARKED_SHAPES[look.shape.split(':')[0]];
    if (kind) markers.push({ kind, instance, player: playerOf(map.units[instance].owner, map.firstNeutral) });
  });

  const models = [...keys.keys()].map((key) => {
    const near = buildShape(key, true);
    return { key, near, far: buildShape(key, false), ...extentOf(near.positions, near.indices) };
  });
  const firsts = { firstDoodad, firstTerrainDoodad: firstDoodad + map.doodads.count };
  return { models, markers, instances: { count, ...firsts, data, model, layer, group, groups: [...groups.keys()] } };
}

function restingHeight(
  { x, y, z }: Placement,
  look: Look,
  angle: number,
  stretch: number,
  terrain: Terrain,
  surface: HeightGrid,
): number {
  if (!look.rests) return z;
  const water = waterHeightAt(terrain, x, y);
  if (look.rests === 'water') return Math.max(z, water);
  const [dx, dy] = [-Math.sin(angle) * 500 * stretch, Math.cos(angle) * 500 * stretch];
  return clamp(
    Math.max(water, heightAt(surface, x + dx, y + dy), heightAt(surface, x - dx, y - dy)),
    z,
    z + MAX_DECK_HEIGHT,
  );
}

export function extentOf(positions: Float32Array, indices: Iterable<number>): { radius: number; height: number } {
  let [squared, height] = [1, 1];
  for (const index of indices) {
    squared = Math.max(squared, positions[index * 3] ** 2 + positions[index * 3 + 1] ** 2);
    height = Math.max(height, positions[index * 3 + 2]);
  }
  return { radius: Math.sqrt(squared), height };
}

function indexIn(indices: Map<string, number>, key: string): number {
  if (!indices.has(key)) indices.set(key, indices.size);
  return indices.get(key)!;
}

/** No two trees or rocks are quite the same colour, and neighbours drift together. */
function varied({ accent, blush = accent }: Look, x: number, y: number): Colour {
  const own = hash(Math.round(x), Math.round(y)) - 0.5;
  const warmth = noise(x / 900, y / 900, 5) - 0.5 + own * 0.7;
  const colour = mixed(accent, blush, smoothstep(-0.3, 0.6, noise(x / 600, y / 600, 6) - 0.5 - own));
  const brightness = 1 + (hash(Math.round(y), Math.round(x), 1) - 0.5) * 0.24;
  return scaled(
    colour,
    brightness * (1 + warmth * 0.3),
    brightness * (1 + warmth * 0.08),
    brightness * (1 - warmth * 0.16),
  );
}
