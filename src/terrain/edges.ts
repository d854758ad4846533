import { RAMP } from '../formats/w3e.ts';
import { CLIFF, RAMP_SIDE, type Layout } from './layout.ts';

/**
 * Whether the tile edge from point (i, j) to its east or north neighbour is a straight line rather than a cliff's
 * profile. It depends on the edge alone, so the tiles on both sides always agree, and the surface has no cracks.
 */
export function isStraight(layout: Layout, i: number, j: number, northward: boolean): boolean {
  const { terrain, kinds, levels } = layout;
  const from = j * (terrain.width + 1) + i;
  const to = from + (northward ? terrain.width + 1 : 1);
  if (levels[from] === levels[to]) return true;
  const tile = j * terrain.width + i;
  const one = i < terrain.width && j < terrain.height ? kinds[tile] : CLIFF;
  const other = (northward ? i : j) > 0 ? kinds[tile - (northward ? 1 : terrain.width)] : CLIFF;
  if (Math.min(one, other) < CLIFF) return true;
  return Math.max(one, other) === RAMP_SIDE && (terrain.flags[from] & terrain.flags[to] & RAMP) !== 0;
}
