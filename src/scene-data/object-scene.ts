import { mat4, vec3 } from 'gl-matrix';
import type { Look } from '../art/looks/look.ts';
import type { MeasureModel } from '../assets/model-box.ts';
import { playerOf } from '../catalog/players.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import { mixed, scaled, type Colour } from '../math/colour.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { hash, noise } from '../math/random.ts';
import { clamp, smoothstep } from '../math/scalar.ts';
import {
  DOODAD_LAYER,
  HELPER_LAYER,
  INSTANCE_FLOATS,
  radiusOf,
  setInstance,
  UNIT_LAYER,
  type Instances,
} from './instances.ts';
import type { Badge } from './markers.ts';
import { placementsOf, transformOf, waterHeightAt } from './placements.ts';
import { ShapeChooser, type BuiltInModel } from './shape-chooser.ts';
import { MAX_BLIND_SCALE, MAX_NAMELESS_RADIUS } from './stand-ins.ts';
import type { TerrainScene } from './terrain-scene.ts';

/** What stays readable from far away. */
export interface Marker {
  kind: 'start' | Badge;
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
  laboratory: 'laboratory',
  camp: 'mercenaries',
  marketplace: 'marketplace',
  shipyard: 'shipyard',
  roost: 'roost',
  tavern: 'tavern',
  magicFountain: 'fountain',
  'magicFountain:mana': 'manaFountain',
  waygate: 'waygate',
};
/** The players' colours are pure, and would glare on a whole roof: they are toned toward this. */
const DYE_BASE: Colour = [104, 96, 88];
/** A bridge's deck stands at most this far above its stored position. */
const MAX_DECK_HEIGHT = 320;
/** From the middle of a bridge's shape to either end. */
const BRIDGE_REACH = 500;

/** Gives every placed object its built-in shape. With `measure`, one whose model is imported takes that model's size. */
export function buildObjectScene(
  map: MapData,
  terrain: Terrain,
  { surface, atmosphere }: Surroundings,
  measure?: MeasureModel,
): ObjectScene {
  const placements = placementsOf(map, terrain, surface);
  const count = placements.length;
  const firstDoodad = map.units.length;
  const [data, model, layer, group] = [
    new Float32Array(count * INSTANCE_FLOATS),
    new Uint16Array(count),
    new Uint8Array(count),
    new Uint32Array(count),
  ];
  const shapes = new ShapeChooser(atmosphere, measure);
  const groups = new Map<string, number>();
  const markers: Marker[] = [];
  const transform = mat4.create();

  placements.forEach((placement, instance) => {
    const { look, fit, isBlind, model: index } = shapes.choiceFor(placement);
    if (isBlind)
      vec3.scale(placement.scale, placement.scale, Math.min(1, MAX_BLIND_SCALE / Math.max(...placement.scale)));
    mat4.multiply(transform, transformOf(transform, placement), fit);
    if (look.rests) transform[14] = restingHeight(transform, look, terrain, surface);
    const accent = look.forms > 1 ? varied(look, placement.x, placement.y) : look.accent;
    setInstance(data, instance, transform, placement.tint, accent, mixed(placement.team, DYE_BASE, 0.2));
    model[instance] = index;
    group[instance] = indexIn(groups, placement.group);
    const hidesMap = look.shape === 'marker' && radiusOf(data, instance, shapes.models[index]) > MAX_NAMELESS_RADIUS;
    layer[instance] = look.isHelper || hidesMap ? HELPER_LAYER : instance < firstDoodad ? UNIT_LAYER : DOODAD_LAYER;
    const kind = instance < firstDoodad && (MARKED_SHAPES[look.shape] ?? MARKED_SHAPES[look.shape.split(':')[0]]);
    if (kind) markers.push({ kind, instance, player: playerOf(map.units[instance].owner, map.firstNeutral) });
  });

  const { models } = shapes;
  const firsts = { firstDoodad, firstTerrainDoodad: firstDoodad + map.doodads.count };
  return { models, markers, instances: { count, ...firsts, data, model, layer, group, groups: [...groups.keys()] } };
}

function restingHeight(transform: mat4, look: Look, terrain: Terrain, surface: HeightGrid): number {
  const [x, y, z] = [transform[12], transform[13], transform[14]];
  const water = waterHeightAt(terrain, x, y);
  if (look.rests === 'water') return Math.max(z, water);
  const [dx, dy] = [transform[4] * BRIDGE_REACH, transform[5] * BRIDGE_REACH];
  return clamp(
    Math.max(water, heightAt(surface, x + dx, y + dy), heightAt(surface, x - dx, y - dy)),
    z,
    z + MAX_DECK_HEIGHT,
  );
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
