import { NEUTRAL_HOSTILE, NEUTRAL_PASSIVE, playerOf } from '../catalog/players.ts';
import { START_LOCATION } from '../formats/units.ts';
import { nameOfId } from '../map/names.ts';
import { isGoldMine } from '../map/roles.ts';
import type { MapData } from '../map/types.ts';
import { apart, byDistance, type Place } from './place.ts';

type Settled = Pick<MapData, 'units' | 'types' | 'info'>;

export interface Start extends Place {
  /** The slot, from 0. */
  player: number;
}

export interface NamedPlace extends Place {
  name: string;
}

export interface GoldMine extends Place {
  gold: number;
}

/** The game looks this far from a start for its mine. */
export const MAIN_MINE_REACH = 2000;
const MAX_SHOP_KINDS = 12;
const SHOPS = /^(?:ngme|ngad|ntav|nmrk|nmer|nmr[\da-f]|nshp|nfoh|nmoo)$/;
/** They differ only in colour. */
const ROOSTS = /^ndr[bgkoruz]$/;

/** The placed start locations or, in a map without any, those of its info. */
export function startsOf({ units, info }: Settled): Start[] {
  const placed = units.filter(({ id }) => id === START_LOCATION).map(({ owner, x, y }) => ({ player: owner, x, y }));
  const starts = placed.length > 0 ? placed : (info?.players ?? []).map(({ slot, x, y }) => ({ player: slot, x, y }));
  const byPlayer = new Map(
    starts.filter(({ player }) => player >= 0 && player < NEUTRAL_HOSTILE).map((start) => [start.player, start]),
  );
  return [...byPlayer.values()].sort((a, b) => a.player - b.player);
}

export const goldMinesOf = ({ units, types }: Settled): GoldMine[] =>
  units.filter((unit) => isGoldMine(unit, types.units[unit.id])).map(({ x, y, gold }) => ({ x, y, gold }));

export const mainMineOf = (start: Place, mines: GoldMine[]): GoldMine | undefined =>
  byDistance(
    start,
    mines.filter((mine) => apart(start, mine) <= MAIN_MINE_REACH),
  )[0];

/** The starts, if at least half lie by a mine as in a melee map; otherwise none. The analysis has the last word. */
export function meleeStarts(map: Settled): Start[] {
  const [starts, mines] = [startsOf(map), goldMinesOf(map)];
  return starts.length > 1 && starts.filter((start) => mainMineOf(start, mines)).length >= starts.length / 2
    ? starts
    : [];
}

/** Shops, taverns and fountains, by the name of their kind. */
export function shopsOf(map: Settled & Pick<MapData, 'firstNeutral'>): Map<string, NamedPlace[]> {
  const shops = new Map<string, NamedPlace[]>();
  for (const { id, owner, x, y } of map.units) {
    const { baseId } = map.types.units[id];
    if (playerOf(owner, map.firstNeutral) !== NEUTRAL_PASSIVE || !(SHOPS.test(baseId) || ROOSTS.test(baseId))) continue;
    const name = nameOfId(map.types, id);
    const kind = ROOSTS.test(id) ? 'Dragon Roost' : name;
    if (shops.size < MAX_SHOP_KINDS && !shops.has(kind)) shops.set(kind, []);
    shops.get(kind)?.push({ name, x, y });
  }
  return shops;
}
