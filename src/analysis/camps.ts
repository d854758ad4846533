import { NEUTRAL_HOSTILE, playerOf } from '../catalog/players.ts';
import type { Unit } from '../formats/units.ts';
import type { Chance, MapInfo } from '../formats/w3i-types.ts';
import type { MapData } from '../map/types.ts';
import { byNumber } from './by-number.ts';
import { Nearby } from './nearby.ts';

export const CAMP_LINK = 600;

export type CampColour = 'green' | 'orange' | 'red';

export interface Camp {
  x: number;
  y: number;
  /** The sum of its members' levels. */
  level: number;
  colour: CampColour;
  /** The ids of its members, and their indices among the map's units. */
  units: string[];
  members: number[];
  /** Each set is one draw, of which at most one item comes up. */
  drops: Chance[][];
}

type Inhabited = Pick<MapData, 'units' | 'types' | 'info' | 'firstNeutral'>;

interface Tables {
  units: Map<number, MapInfo['randomUnitTables'][number]>;
  items: Map<number, MapInfo['randomItemTables'][number]>;
}

const tablesOf = ({ info }: Inhabited): Tables => ({
  units: byNumber(info?.randomUnitTables),
  items: byNumber(info?.randomItemTables),
});

/** A random creep counts with the level that it has on average. */
export function levelOf(map: Inhabited, { id, random, heroLevel }: Unit, tables?: Tables): number {
  const { types } = map;
  if (!random) return types.units[id].isHero ? heroLevel : types.units[id].level;
  if (random.kind === 'level') return Math.max(0, random.level);
  const choices =
    random.kind === 'list'
      ? random.choices
      : ((tables ?? tablesOf(map)).units.get(random.table)?.rows ?? []).map(({ chance, ids }) => ({
          chance,
          id: ids[random.column] ?? '',
        }));
  const level = (choice: string): number =>
    choice.startsWith('YYU') ? Math.max(0, choice.charCodeAt(3) - 48) : (types.units[choice]?.level ?? 0);
  return Math.round(choices.reduce((sum, choice) => sum + (level(choice.id) * choice.chance) / 100, 0));
}

function campOf(map: Inhabited, members: number[], tables: Tables): Camp {
  const units = members.map((index) => map.units[index]);
  const sum = (valueOf: (unit: Unit) => number): number => units.reduce((total, unit) => total + valueOf(unit), 0);
  const level = sum((unit) => levelOf(map, unit, tables));
  const dropsOf = ({ itemTable, drops }: Unit): Chance[][] => [...(tables.items.get(itemTable)?.sets ?? []), ...drops];
  return {
    x: Math.round(sum((unit) => unit.x) / units.length),
    y: Math.round(sum((unit) => unit.y) / units.length),
    level,
    colour: level >= 20 ? 'red' : level >= 10 ? 'orange' : 'green',
    units: units.map((unit) => unit.id),
    members,
    drops: units.flatMap(dropsOf).filter((set) => set.length > 0),
  };
}

/** The groups of neutral hostile units in which each stands within reach of another, weakest first. */
export function campsOf(map: Inhabited): Camp[] {
  const creeps = map.units.flatMap((unit, index) =>
    playerOf(unit.owner, map.firstNeutral) === NEUTRAL_HOSTILE &&
    map.types.units[unit.id].kind !== 'item' &&
    Number.isFinite(unit.x + unit.y)
      ? [index]
      : [],
  );
  const points = creeps.map((index) => [map.units[index].x, map.units[index].y]);
  const free = new Nearby(points);
  const tables = tablesOf(map);
  const camps: Camp[] = [];
  for (const first of points.keys()) {
    if (!free.has(first)) continue;
    free.remove(first);
    const linked = [first];
    for (const creep of linked) {
      for (const other of free.within(points[creep], CAMP_LINK)) {
        free.remove(other);
        linked.push(other);
      }
    }
    const members = linked.map((creep) => creeps[creep]).sort((a, b) => a - b);
    camps.push(campOf(map, members, tables));
  }
  return camps.sort((a, b) => a.level - b.level);
}
