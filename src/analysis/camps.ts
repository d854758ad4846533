import { NEUTRAL_HOSTILE, playerOf } from '../catalog/players.ts';
import { CELL } from '../formats/cells.ts';
import type { Unit } from '../formats/units.ts';
import type { Chance, MapInfo } from '../formats/w3i-types.ts';
import type { MapData } from '../map/types.ts';
import { byNumber } from './by-number.ts';
import { apart } from './place.ts';

/** The game's `CreepCampPathingCellDistance`, in map units. */
const CAMP_REACH = 26 * CELL;
const MAX_MEMBERS = 12;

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

export interface Tables {
  units: Map<number, MapInfo['randomUnitTables'][number]>;
  items: Map<number, MapInfo['randomItemTables'][number]>;
}

export const tablesOf = ({ info }: Inhabited): Tables => ({
  units: byNumber(info?.randomUnitTables),
  items: byNumber(info?.randomItemTables),
});

/** What a creep may turn out to be. An id such as `YYU3` stands for any creep of that level. */
export function choicesOf({ id, random }: Unit, tables: Tables): Chance[] {
  if (!random) return [{ id, chance: 100 }];
  if (random.kind === 'level') return [{ id: `YYU${String.fromCharCode(48 + random.level)}`, chance: 100 }];
  if (random.kind === 'list') return random.choices;
  return (tables.units.get(random.table)?.rows ?? []).map(({ chance, ids }) => ({
    chance,
    id: ids[random.column] ?? '',
  }));
}

export function levelOfChoice({ types }: Inhabited, id: string, { heroLevel }: Unit): number {
  if (id.startsWith('YYU')) return Math.max(0, id.charCodeAt(3) - 48);
  return types.units[id]?.isHero ? heroLevel : (types.units[id]?.level ?? 0);
}

/** A random creep counts with the level that it has on average. */
export function levelOf(map: Inhabited, unit: Unit, tables: Tables): number {
  const choices = choicesOf(unit, tables);
  return Math.round(choices.reduce((sum, { id, chance }) => sum + (levelOfChoice(map, id, unit) * chance) / 100, 0));
}

/** The draws of a unit or a destructable, without the entries that stand for nothing. */
export const dropsOf = ({ itemTable, drops }: Pick<Unit, 'itemTable' | 'drops'>, tables: Tables): Chance[][] =>
  [...(tables.items.get(itemTable)?.sets ?? []), ...drops]
    .map((set) => set.filter(({ id, chance }) => id !== '' && chance > 0))
    .filter((set) => set.length > 0);

function campOf(map: Inhabited, members: number[], tables: Tables): Camp {
  const units = members.map((index) => map.units[index]);
  const sum = (valueOf: (unit: Unit) => number): number => units.reduce((total, unit) => total + valueOf(unit), 0);
  const level = sum((unit) => levelOf(map, unit, tables));
  return {
    x: Math.round(sum((unit) => unit.x) / units.length),
    y: Math.round(sum((unit) => unit.y) / units.length),
    level,
    colour: level >= 20 ? 'red' : level >= 10 ? 'orange' : 'green',
    units: units.map((unit) => unit.id),
    members,
    drops: units.flatMap((unit) => dropsOf(unit, tables)),
  };
}

/**
 * As the game forms them: a neutral hostile unit joins the earliest camp that has room and whose first creep is within
 * reach, or else begins one. The weakest comes first.
 */
export function campsOf(map: Inhabited, reach = CAMP_REACH): Camp[] {
  const { units, types, firstNeutral } = map;
  const camps: number[][] = [];
  // The camps with room, by the square of their first creep. They are out of each other's reach, so a square has few.
  const open = new Map<string, Set<number[]>>();
  const side = Math.max(1, reach);
  const squareOf = ({ x, y }: Unit, near = 4): string =>
    `${Math.floor(x / side) + (near % 3) - 1} ${Math.floor(y / side) + Math.floor(near / 3) - 1}`;
  units.forEach((unit, index) => {
    const isCreep = playerOf(unit.owner, firstNeutral) === NEUTRAL_HOSTILE && types.units[unit.id].kind !== 'item';
    if (!isCreep || !Number.isFinite(unit.x + unit.y)) return;
    const [joined] = Array.from({ length: 9 }, (_, near) => [...(open.get(squareOf(unit, near)) ?? [])])
      .flat()
      .filter(([first]) => apart(units[first], unit) <= reach)
      .sort((a, b) => a[0] - b[0]);
    if (!joined) {
      const [camp, square] = [[index], squareOf(unit)];
      camps.push(camp);
      open.set(square, (open.get(square) ?? new Set<number[]>()).add(camp));
    } else if (joined.push(index) === MAX_MEMBERS) open.get(squareOf(units[joined[0]]))!.delete(joined);
  });
  const tables = tablesOf(map);
  return camps.map((members) => campOf(map, members, tables)).sort((a, b) => a.level - b.level);
}
