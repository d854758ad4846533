import { MELEE_MAP } from '../map/edition.ts';
import type { MapData } from '../map/types.ts';
import { goldMinesOf, mainMineOf, startsOf } from './sites.ts';

/**
 * Undefined for a melee map. The editor clears the melee flag at the least change to a map, so most of today's ladder
 * maps lack it, and only then is the script read.
 */
export function whyNotMelee(
  map: Pick<MapData, 'info' | 'units' | 'types'>,
  readScript: () => string | undefined,
): string | undefined {
  const [starts, goldMines] = [startsOf(map), goldMinesOf(map)];
  if (starts.length < 2) return `it has ${starts.length > 0 ? 'only one' : 'no'} start location`;
  if (goldMines.length === 0) return 'it has no gold mines';
  const mining = starts.filter((start) => mainMineOf(start, goldMines)).length;
  if (mining < starts.length / 2) return `${mining > 0 ? 'few' : 'none'} of its starts lie by a gold mine`;
  const script = (map.info?.flags ?? 0) & MELEE_MAP ? undefined : readScript();
  const isCustom = script !== undefined && !/\bMeleeStartingUnits|\bMeleeInitVictoryDefeat/.test(script);
  return isCustom ? 'its script sets up a game of its own' : undefined;
}
