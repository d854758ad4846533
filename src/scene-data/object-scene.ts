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
import type { SceneModel } from './far-mesh.ts';
import {
  DOODAD_LAYER,
  HELPER_LAYER,
  INSTANCE_FLOATS,
  radiusOf,
  setInstance,
  spheresOf,
  UNIT_LAYER,
  type Instances,
} from './instances.ts';
import { likenessOf } from './likeness.ts';
import type { Badge } from './markers.ts';
import { placementsOf, transformOf, waterHeightAt, type Placement } from './placements.ts';
import { ShapeChooser, type BuiltInModel } from './shape-chooser.ts';
import { MAX_BLIND_SCALE, MAX_NAMELESS_RADIUS } from './stand-ins.ts';
import type { TerrainShape } from './terrain-scene.ts';

/** What stays readable from far away. */
export interface Marker {
  kind: 'start' | Badge;
  instance: number;
  player: number;
}

export interface ObjectScene<Model extends SceneModel = BuiltInModel> {
  models: Model[];
  instances: Instances;
  markers: Marker[];
}

/** What objects take from the terrain: the heights that they stand on, and the tileset's colours. */
export type Surroundings = Pick<TerrainShape, 'surface' | 'atmosphere'>;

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
const NO_ACCENT: Colour = [255, 255, 255];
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
  const shapes = new ShapeChooser(atmosphere, measure);
  return placeObjects<never>(map, terrain, surface, placementsOf(map, terrain, surface), shapes);
}

/** An object for which `realModelOf` has no model takes its built-in shape. */
export function placeObjects<Real extends SceneModel>(
  map: MapData,
  terrain: Terrain,
  surface: HeightGrid,
  placements: Placement[],
  shapes: ShapeChooser,
  realModelOf?: (instance: number) => Real | undefined,
): ObjectScene<BuiltInModel | Real> {
  const count = placements.length;
  const firstDoodad = map.units.length;
  const [data, model, layer, group] = [
    new Float32Array(count * INSTANCE_FLOATS),
    new Uint16Array(count),
    new Uint8Array(count),
    new Uint32Array(count),
  ];
  const indices = new Map<BuiltInModel | Real, number>();
  const groups = new Map<string, number>();
  const markers: Marker[] = [];
  const transform = mat4.create();

  /** Gives whether it is one of the editor's helpers, which show only on request. */
  function placeShape(placement: Placement, instance: number): boolean {
    const { look, fit, isBlind, model: shape } = shapes.choiceFor(placement);
    if (isBlind)
      vec3.scale(placement.scale, placement.scale, Math.min(1, MAX_BLIND_SCALE / Math.max(...placement.scale)));
    mat4.multiply(transform, transformOf(transform, placement), fit);
    if (look.rests) transform[14] = restingHeight(transform, look, terrain, surface);
    const accent = look.forms > 1 ? varied(look, placement.x, placement.y) : look.accent;
    setInstance(data, instance, transform, placement.tint, accent, mixed(placement.team, DYE_BASE, 0.2));
    model[instance] = indexIn(indices, shapes.models[shape]);
    const hidesMap = look.shape === 'marker' && radiusOf(data, instance, shapes.models[shape]) > MAX_NAMELESS_RADIUS;
    return look.isHelper || hidesMap;
  }

  placements.forEach((placement, instance) => {
    const real = realModelOf?.(instance);
    if (real) {
      setInstance(data, instance, transformOf(transform, placement), placement.tint, NO_ACCENT, placement.team);
      model[instance] = indexIn(indices, real);
    }
    const isHelper = !real && placeShape(placement, instance);
    layer[instance] = isHelper ? HELPER_LAYER : instance < firstDoodad ? UNIT_LAYER : DOODAD_LAYER;
    group[instance] = indexIn(groups, placement.group);
    if (instance >= firstDoodad) return;
    const { shape } = shapes.lookFor(placement.type);
    const kind = MARKED_SHAPES[shape] ?? MARKED_SHAPES[shape.split(':')[0]];
    if (kind) markers.push({ kind, instance, player: playerOf(map.units[instance].owner, map.firstNeutral) });
  });

  const models = [...indices.keys()];
  const firsts = { firstDoodad, firstTerrainDoodad: firstDoodad + map.doodads.count };
  const spheres = spheresOf({ data, model }, models);
  const instances = { count, ...firsts, data, model, layer, group, spheres, groups: [...groups.keys()] };
  return { models, markers, instances: { ...instances, likeness: likenessOf(instances, models) } };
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

function indexIn<Key>(indices: Map<Key, number>, key: Key): number {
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
