import { lookOf, type Look } from '../art/looks/look.ts';
import { buildShape } from '../art/shapes/index.ts';
import type { ShapeMesh } from '../art/shapes/kit.ts';
import type { ObjectType } from '../catalog/object-type.ts';
import { footprintSize } from '../catalog/pathing.ts';
import { playerOf } from '../catalog/players.ts';
import { CELL } from '../formats/cells.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';
import { interpolate, waterZ } from '../map/heights.ts';
import type { MapData } from '../map/types.ts';
import { scaled, type Colour } from '../math/colour.ts';
import { heightAt } from '../math/grid.ts';
import { hash, noise } from '../math/random.ts';
import { clamp } from '../math/scalar.ts';
import { hasWater } from '../terrain/water.ts';
import {
  DOODAD_LAYER,
  doodadGroup,
  HELPER_LAYER,
  INSTANCE_FLOATS,
  packColour,
  UNIT_LAYER,
  unitGroup,
} from './instances.ts';
import type { Instances } from './instances.ts';
import { PASSIVE_COLOUR, teamColour } from './team-colour.ts';
import type { TerrainScene } from './terrain-scene.ts';

export interface Model {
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
  models: Model[];
  instances: Instances;
  markers: Marker[];
}

export type Stage = Pick<TerrainScene, 'surface' | 'atmosphere'>;

interface Placement {
  /** The type whose looks it has. */
  type: ObjectType;
  group: string;
  x: number;
  y: number;
  z: number;
  angle: number;
  scale: ArrayLike<number>;
  variation: number;
  team: Colour;
}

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
const MAX_SCALE = 100;
/** A bridge's deck stands at most this far above its stored position. */
const MAX_DECK_HEIGHT = 320;

export function buildObjectScene(map: MapData, terrain: Terrain, stage: Stage): ObjectScene {
  const { units, doodads, types } = map;
  const placer = new Placer(terrain, stage, units.length, doodads.count, doodads.terrainDoodads.length);
  const markers: Marker[] = [];

  units.forEach((unit, instance) => {
    const skin = types.units[unit.skin];
    const type = skin.model === '' ? types.units[unit.id] : skin;
    const player = playerOf(unit.owner, map.firstNeutral);
    const team = teamColour([unit.colour, type.teamColour, player].find((colour) => colour >= 0)!);
    // A stored height below the surface is the editor's, from before a ramp's raise; one above it is a bridge's.
    let z = Math.max(unit.z, heightAt(stage.surface, unit.x, unit.y));
    if (['fly', 'float', 'hover'].includes(type.moveType)) z = Math.max(z, placer.waterAt(unit.x, unit.y));
    const scale = unit.scale.map((value) => (value || 1) * type.scale);
    const group = unitGroup(unit.id, player);
    const look = placer.add(
      { ...unit, type, group, z: z + (type.isBuilding ? 0 : type.flyHeight), scale, team },
      UNIT_LAYER,
    );
    const kind = MARKED_SHAPES[look.shape.split(':')[0]];
    if (kind) markers.push({ kind, instance, player });
  });

  const groups = doodads.ids.map(doodadGroup);
  for (let i = 0; i < doodads.count; i++) {
    const skin = types.doodads[doodads.ids[doodads.skin[i]]];
    const placement = {
      type: skin.model === '' ? types.doodads[doodads.ids[doodads.type[i]]] : skin,
      group: groups[doodads.type[i]],
      x: doodads.position[i * 3],
      y: doodads.position[i * 3 + 1],
      z: doodads.position[i * 3 + 2],
      angle: doodads.angle[i],
      scale: doodads.scale.subarray(i * 3, i * 3 + 3),
      variation: doodads.variation[i],
      team: PASSIVE_COLOUR,
    };
    placer.add(placement, DOODAD_LAYER, doodads.life[i] === 0);
  }

  for (const { id, x: column, y: row, variation } of doodads.terrainDoodads) {
    const type = types.doodads[id];
    const [across, along] = footprintSize(type.pathing) ?? [8, 8];
    const x = terrain.offsetX + column * TILE + (across * CELL) / 2;
    const y = terrain.offsetY + row * TILE + (along * CELL) / 2;
    const pose = { x, y, z: heightAt(stage.surface, x, y), angle: 1.5 * Math.PI, scale: [1, 1, 1] };
    placer.add({ type, group: doodadGroup(id), ...pose, variation, team: PASSIVE_COLOUR }, DOODAD_LAYER);
  }
  return { ...placer.done(), markers };
}

class Placer {
  readonly #terrain: Terrain;
  readonly #stage: Stage;
  readonly #instances: Instances;
  readonly #looks = new Map<ObjectType, Look>();
  readonly #models = new Map<string, number>();
  readonly #groups = new Map<string, number>();
  #next = 0;

  constructor(terrain: Terrain, stage: Stage, units: number, doodads: number, terrainDoodads: number) {
    this.#terrain = terrain;
    this.#stage = stage;
    const count = units + doodads + terrainDoodads;
    this.#instances = {
      count,
      firstDoodad: units,
      firstTerrainDoodad: units + doodads,
      data: new Float32Array(count * INSTANCE_FLOATS),
      model: new Uint16Array(count),
      layer: new Uint8Array(count),
      group: new Uint32Array(count),
      groups: [],
    };
  }

  waterAt(x: number, y: number): number {
    const terrain = this.#terrain;
    const i = clamp(Math.floor((x - terrain.offsetX) / TILE), 0, terrain.width - 1);
    const j = clamp(Math.floor((y - terrain.offsetY) / TILE), 0, terrain.height - 1);
    return hasWater(terrain, i, j) ? interpolate(terrain, x, y, (point) => waterZ(terrain, point)) : -Infinity;
  }

  add(placement: Placement, layer: number, isDead = false): Look {
    const { type, x, y, scale } = placement;
    const look = this.#looks.get(type) ?? lookOf(type, this.#stage.atmosphere);
    this.#looks.set(type, look);
    const isNatural = look.forms > 1;
    const isFelled = isDead && type.isTree;
    const key = isFelled
      ? 'stump'
      : isNatural
        ? `${look.shape}:${Math.abs(placement.variation) % look.forms}`
        : look.shape;
    // A type's trees all face one way and have ten variations; turning each stands in for the forms that we lack.
    const angle = placement.angle + look.turn + (isNatural && type.isTree ? placement.variation * 2.4 : 0);
    const swapsAxes = Math.abs(Math.sin(look.turn)) > 0.9;
    const size = (axis: number): number =>
      clamp(Math.abs(scale[swapsAxes && axis < 2 ? 1 - axis : axis]) * look.scale[axis], 0.01, MAX_SCALE);

    const { data, model, group } = this.#instances;
    const index = this.#next++;
    const z = this.#restingHeight(placement, look, angle, size(1));
    const accent = isNatural ? varied(look.accent, x, y) : look.accent;
    const colours = [packColour(type.tint), packColour(accent), packColour(placement.team)];
    data.set([x, y, z, angle, size(0), size(1), size(2), 0, ...colours], index * INSTANCE_FLOATS);
    model[index] = indexIn(this.#models, key);
    group[index] = indexIn(this.#groups, placement.group);
    this.#instances.layer[index] = look.isHelper ? HELPER_LAYER : layer;
    return look;
  }

  #restingHeight({ x, y, z }: Placement, look: Look, angle: number, stretch: number): number {
    if (look.rests === 'water') return Math.max(z, this.waterAt(x, y));
    if (look.rests !== 'banks') return z;
    const [dx, dy] = [-Math.sin(angle) * 500 * stretch, Math.cos(angle) * 500 * stretch];
    const bank = Math.max(heightAt(this.#stage.surface, x + dx, y + dy), heightAt(this.#stage.surface, x - dx, y - dy));
    return clamp(Math.max(bank, this.waterAt(x, y)), z, z + MAX_DECK_HEIGHT);
  }

  done(): Pick<ObjectScene, 'models' | 'instances'> {
    const models = [...this.#models.keys()].map((key) => {
      const near = buildShape(key, true);
      return { key, near, far: buildShape(key, false), ...extentOf(near.positions) };
    });
    return { models, instances: { ...this.#instances, groups: [...this.#groups.keys()] } };
  }
}

export function extentOf(positions: Float32Array): { radius: number; height: number } {
  let [radius, height] = [1, 1];
  for (let at = 0; at < positions.length; at += 3) {
    radius = Math.max(radius, Math.hypot(positions[at], positions[at + 1]));
    height = Math.max(height, positions[at + 2]);
  }
  return { radius, height };
}

function indexIn(indices: Map<string, number>, key: string): number {
  if (!indices.has(key)) indices.set(key, indices.size);
  return indices.get(key)!;
}

/** No two trees or rocks are quite the same colour, and neighbours drift together. */
function varied(colour: Colour, x: number, y: number): Colour {
  const own = hash(Math.round(x), Math.round(y)) - 0.5;
  const warmth = noise(x / 900, y / 900, 5) - 0.5 + own * 0.7;
  const brightness = 1 + (hash(Math.round(y), Math.round(x), 1) - 0.5) * 0.24;
  return scaled(
    colour,
    brightness * (1 + warmth * 0.3),
    brightness * (1 + warmth * 0.08),
    brightness * (1 - warmth * 0.16),
  );
}
