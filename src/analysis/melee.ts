import type { FileStore } from '../archive/archive.ts';
import { NEUTRAL_HOSTILE, NEUTRAL_PASSIVE, playerOf } from '../catalog/players.ts';
import { START_LOCATION } from '../formats/units.ts';
import type { Terrain } from '../formats/w3e.ts';
import { nameOfId } from '../map/names.ts';
import { isGoldMine } from '../map/roles.ts';
import type { MapData } from '../map/types.ts';
import { apart, type Place } from './place.ts';
import { campsOf, type Camp } from './camps.ts';
import { compareStarts, type Measure, type ReportRow } from './report.ts';
import { Field } from './routes.ts';
import { Territory, type Island } from './territory.ts';
import type { Travel } from './travel.ts';
import { WalkGrid } from './walk-grid.ts';

export interface Start extends Place {
  /** The slot, from 0. */
  player: number;
}

export interface NamedPlace extends Place {
  name: string;
}

export interface Analysis {
  travel: Travel;
  starts: Start[];
  goldMines: (Place & { gold: number })[];
  camps: Camp[];
  /** Each pair of starts once. `walk` is null where there is no way. */
  routes: { from: number; to: number; walk: number | null; straight: number }[];
  /** One cell for each start in every row. */
  report: ReportRow[];
  unreachable: { places: NamedPlace[]; ground: Island[] };
}

/** The game looks this far from a start for its mine. */
const MAIN_MINE_REACH = 2000;
/** A melee game removes the creeps this near to a start that is in use. */
const CLEARED_REACH = 1500;
const TREE_REACH = 1500;
const MAX_SHOP_KINDS = 12;
/** Of many places, only the nearest in a straight line are tried on foot. */
const MAX_TRIED = 60;
const SHOPS = /^(ngme|ngad|ntav|nmrk|nmer|nmr\w|nshp|ndr[gkoruz]|ndrb|nfoh|nmoo)$/;

/** The placed start locations or, in a map without any, those of its info. */
export function startsOf({ units, info }: MapData): Start[] {
  const placed = units.filter(({ id }) => id === START_LOCATION).map(({ owner, x, y }) => ({ player: owner, x, y }));
  const starts = placed.length > 0 ? placed : (info?.players ?? []).map(({ slot, x, y }) => ({ player: slot, x, y }));
  const byPlayer = new Map(
    starts.filter(({ player }) => player >= 0 && player < NEUTRAL_HOSTILE).map((start) => [start.player, start]),
  );
  return [...byPlayer.values()].sort((a, b) => a.player - b.player);
}

function shopsOf(map: MapData): Map<string, NamedPlace[]> {
  const shops = new Map<string, NamedPlace[]>();
  for (const { id, owner, x, y } of map.units) {
    if (playerOf(owner, map.firstNeutral) !== NEUTRAL_PASSIVE || !SHOPS.test(map.types.units[id].baseId)) continue;
    const name = nameOfId(map.types, id);
    if (shops.size < MAX_SHOP_KINDS && !shops.has(name)) shops.set(name, []);
    shops.get(name)?.push({ name, x, y });
  }
  return shops;
}

function treesNear({ doodads, types }: MapData, place: Place): number {
  const isTree = doodads.ids.map((id) => types.doodads[id]?.isTree);
  let count = 0;
  for (let i = 0; i < doodads.type.length; i++) {
    if (!isTree[doodads.type[i]] || doodads.life[i] <= 0) continue;
    const east = doodads.position[i * 3] - place.x;
    const north = doodads.position[i * 3 + 1] - place.y;
    if (east ** 2 + north ** 2 <= TREE_REACH ** 2) count++;
  }
  return count;
}

const byDistance = <T extends Place>(from: Place, places: T[]): T[] =>
  places
    .map((place) => ({ place, distance: apart(from, place) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ place }) => place);

/** The walk to whichever of the places is nearest on foot. The estimate only narrows the choice. */
function nearest<T extends Place>(field: Field, from: Place, places: T[]): { value: number | null; to?: T } {
  const tried = byDistance(from, places)
    .slice(0, MAX_TRIED)
    .map((to) => ({ to, estimate: field.estimate(to) }));
  const best = Math.min(...tried.map(({ estimate }) => estimate));
  const close = tried.filter(({ estimate }) => estimate < Infinity && estimate <= best * 1.03);
  return (
    close.map(({ to }) => ({ to, value: field.route(to)!.length })).sort((a, b) => a.value - b.value)[0] ?? {
      value: null,
    }
  );
}

/** The analysis, and for each pathing cell the start that is nearest on foot. */
export function analyse(
  map: MapData,
  terrain: Terrain,
  archives: FileStore[],
  travel: Travel,
): { analysis: Analysis; territory: Uint8Array } {
  const grid = new WalkGrid(map, terrain, archives, travel);
  const [starts, camps, shops] = [startsOf(map), campsOf(map), shopsOf(map)];
  const goldMines = map.units
    .filter((unit) => isGoldMine(unit, map.types.units[unit.id]))
    .map(({ x, y, gold }) => ({ x, y, gold }));
  const mains = starts.map((start) =>
    byDistance(start, goldMines)
      .slice(0, 1)
      .filter((mine) => apart(start, mine) <= MAIN_MINE_REACH),
  );
  const taken = new Set(mains.flat());
  const expansions = goldMines.filter((mine) => !taken.has(mine));
  const unreached = new Set<NamedPlace>([
    ...goldMines.map(({ x, y }) => ({ name: 'Gold Mine', x, y })),
    ...[...shops.values()].flat(),
    ...camps.map(({ x, y, level }) => ({ name: `Camp of level ${level}`, x, y })),
  ]);
  const territory = new Territory(grid);
  const routes: Analysis['routes'] = [];

  // One field at a time: on the largest maps each takes tens of megabytes.
  const columns = starts.map((start, index): Measure[] => {
    const field = new Field(grid, start);
    territory.claim(index, field);
    for (const place of unreached) if (field.estimate(place) < Infinity) unreached.delete(place);
    for (const other of starts.slice(index + 1)) {
      routes.push({
        from: start.player,
        to: other.player,
        walk: field.route(other)?.length ?? null,
        straight: Math.round(apart(start, other)),
      });
    }
    const [mine, expansion, camp] = [
      nearest(field, start, mains[index]),
      nearest(field, start, expansions),
      nearest(
        field,
        start,
        camps.filter((near) => apart(start, near) > CLEARED_REACH),
      ),
    ];
    const guards =
      expansion.to &&
      byDistance(expansion.to, camps)
        .slice(0, 1)
        .find((near) => apart(near, expansion.to!) <= 1000);
    return [
      { label: 'Main mine', kind: 'walk', ...mine },
      { label: 'Gold in it', kind: 'exact', value: mains[index][0]?.gold ?? null },
      { label: 'Nearest expansion', kind: 'walk', ...expansion },
      { label: 'Gold in the expansion', kind: 'exact', value: expansion.to?.gold ?? null },
      { label: 'Level of its guards', kind: 'exact', value: expansion.to ? (guards?.level ?? 0) : null },
      { label: 'Nearest camp', kind: 'walk', ...camp },
      ...[...shops].map(([label, places]): Measure => ({ label, kind: 'walk', ...nearest(field, start, places) })),
      { label: `Trees within ${TREE_REACH}`, kind: 'amount', value: treesNear(map, start) },
    ];
  });
  territory
    .tiles(starts.length)
    .forEach((value, index) => columns[index].push({ label: 'Tiles nearest to it', kind: 'amount', value }));

  const unreachable =
    starts.length > 0 ? { places: [...unreached], ground: territory.islands() } : { places: [], ground: [] };
  const analysis = {
    travel,
    starts,
    goldMines,
    camps,
    routes,
    report: compareStarts(starts, columns, routes),
    unreachable,
  };
  return { analysis, territory: territory.cells(terrain, travel.width) };
}
