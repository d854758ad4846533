import type { MapInfo } from '../formats/w3i-types.ts';
import { groupBy } from '../math/group-by.ts';

export interface Teams {
  /** Whether the map fixes them, or its starts merely lie in groups. */
  source: 'forces' | 'layout';
  /** The starts of each team, by their indices. */
  members: number[][];
}

const FLAG_CUSTOM_FORCES = 0x40;
/** Groups are teams if the way between two of them is this many times the longest between neighbours in one. */
const TEAM_GAP = 1.35;

function forcesOf(info: MapInfo | null, players: number[]): number[][] | undefined {
  if (!info || !(info.flags & FLAG_CUSTOM_FORCES)) return undefined;
  const forceOf = (start: number): number => info.forces.findIndex((force) => force.players.includes(players[start]));
  const forces = groupBy(players.keys(), (start) => (forceOf(start) < 0 ? `alone ${start}` : forceOf(start)));
  return forces.length > 1 && forces.length < players.length ? forces : undefined;
}

/** Joins the nearest starts first, and keeps the split into equal groups that has the clearest gap. */
function clustersOf(count: number, links: { a: number; b: number; length: number }[]): number[][] | undefined {
  let labels = Array.from({ length: count }, (_, i) => i);
  let [longest, clearest] = [0, TEAM_GAP];
  let best: number[][] | undefined;
  for (const { a, b, length } of links.toSorted((p, q) => p.length - q.length)) {
    const [old, kept] = [labels[b], labels[a]];
    if (old === kept) continue;
    const current = labels;
    const groups = groupBy(labels.keys(), (i) => current[i]);
    const areEqual = groups.every((group) => group.length > 1 && group.length === groups[0].length);
    if (areEqual && length / longest >= clearest) [best, clearest] = [groups, length / longest];
    labels = labels.map((label) => (label === old ? kept : label));
    longest = length;
  }
  return best;
}

/** Null where everyone is on their own. */
export function teamsOf(
  info: MapInfo | null,
  players: number[],
  routes: { from: number; to: number; walk: number | null; straight: number }[],
): Teams | null {
  const forces = forcesOf(info, players);
  if (forces) return { source: 'forces', members: forces };
  const isWalked = routes.every(({ walk }) => walk !== null);
  const links = routes.map(({ from, to, walk, straight }) => ({
    a: players.indexOf(from),
    b: players.indexOf(to),
    length: isWalked ? walk! : straight,
  }));
  const clusters = clustersOf(players.length, links);
  return clusters ? { source: 'layout', members: clusters } : null;
}
