import { mat4 } from 'gl-matrix';
import { deadLook, helperLook, lookOf, type Look } from '../art/looks/look.ts';
import { buildShape } from '../art/shapes/index.ts';
import type { ShapeMesh } from '../art/shapes/kit.ts';
import type { MeasureModel } from '../assets/model-box.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { playerOf } from '../catalog/players.ts';
import { START_LOCATION } from '../formats/units.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import { mixed, scaled, type Colour } from '../math/colour.ts';
import { heightAt, type HeightGrid } from '../math/grid.ts';
import { hash, noise } from '../math/random.ts';
import { clamp, smoothstep } from '../math/scalar.ts';
import {
  DOODAD_LAYER,
  extentOf,
  HELPER_LAYER,
  INSTANCE_FLOATS,
  setInstance,
  UNIT_LAYER,
  type Extent,
  type Instances,
} from './instances.ts';
import { placementsOf, transformOf, waterHeightAt, type Placement } from './placements.ts';
import { fitToBox } from './stand-ins.ts';
import type { TerrainScene } from './terrain-scene.ts';

export interface BuiltInModel extends Extent {
  key: string;
  near: ShapeMesh;
  far: ShapeMesh;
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
/** From the middle of a bridge's shape to either end. */
const BRIDGE_REACH = 500;

/** How all the objects of one type, variation and state are drawn. */
interface Choice {
  look: Look;
  model: number;
  /** From the shape to the frame of the model that it stands for. */
  fit: mat4;
}

/** Chooses and builds shapes, each once. */
class Shapes {
  readonly models: BuiltInModel[] = [];
  readonly #indices = new Map<string, number>();
  readonly #byType = new Map<ObjectType, { look: Look; choices: Map<number, Choice> }>();
  readonly #atmosphere: Surroundings['atmosphere'];
  readonly #measure: MeasureModel | undefined;

  constructor(atmosphere: Surroundings['atmosphere'], measure: MeasureModel | undefined) {
    this.#atmosphere = atmosphere;
    this.#measure = measure;
  }

  choiceFor(placement: Placement): Choice {
    const { type, variation, isDead } = placement;
    const known = this.#byType.get(type) ?? {
      look: lookOf(type, this.#atmosphere),
      choices: new Map<number, Choice>(),
    };
    this.#byType.set(type, known);
    const key = variation * 2 + Number(isDead);
    if (!known.choices.has(key))
      known.choices.set(key, this.#choose(placement, isDead ? deadLook(known.look, type) : known.look));
    return known.choices.get(key)!;
  }

  #choose({ type, variation, isDead }: Placement, named: Look): Choice {
    const box = named.isHelper || type.id === START_LOCATION ? undefined : this.#measure?.(type, variation, isDead);
    const look = box === null && !named.isEffect ? helperLook(named) : named;
    const model = this.#modelOf(look.forms > 1 ? `${look.shape}:${Math.abs(variation) % look.forms}` : look.shape);
    // The model's own heights hold, where a stock shape has to find the water or the banks.
    if (box) return { look: { ...look, rests: undefined }, model, fit: fitToBox(this.models[model].near, look, box) };
    // A type's trees all face one way and have ten variations; turning each stands in for the forms that we lack.
    const fit = mat4.fromZRotation(mat4.create(), look.turn + (look.forms > 1 && type.isTree ? variation * 2.4 : 0));
    return { look, model, fit: mat4.scale(fit, fit, look.scale) };
  }

  #modelOf(key: string): number {
    if (!this.#indices.has(key)) {
      const near = buildShape(key, true);
      this.#indices.set(key, this.models.length);
      this.models.push({ key, near, far: buildShape(key, false), ...extentOf(near.positions, near.indices) });
    }
    return this.#indices.get(key)!;
  }
}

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
  const shapes = new Shapes(atmosphere, measure);
  const groups = new Map<string, number>();
  const markers: Marker[] = [];
  const transform = mat4.create();

  placements.forEach((placement, instance) => {
    const { look, fit, model: index } = shapes.choiceFor(placement);
    mat4.multiply(transform, transformOf(transform, placement), fit);
    if (look.rests) transform[14] = restingHeight(transform, look, terrain, surface);
    const accent = look.forms > 1 ? varied(look, placement.x, placement.y) : look.accent;
    setInstance(data, instance, transform, placement.tint, accent, placement.team);
    model[instance] = index;
    group[instance] = indexIn(groups, placement.group);
    layer[instance] = look.isHelper ? HELPER_LAYER : instance < firstDoodad ? UNIT_LAYER : DOODAD_LAYER;
    const kind = instance < firstDoodad && MARKED_SHAPES[look.shape.split(':')[0]];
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
