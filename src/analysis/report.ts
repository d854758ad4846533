import type { Place } from './place.ts';
import { FOOTMAN_SPEED } from './travel.ts';

/** What a row is about, for the rows that can make a map uneven. */
export type Topic = keyof typeof TOLERANCES;

export interface Measure {
  label: string;
  /** A walk is in map units, an amount is counted, and an exact value is one that the map's maker typed. */
  kind: 'walk' | 'amount' | 'exact';
  topic?: Topic;
  value: number | null;
  /** Where a walk leads. */
  to?: Place;
}

export interface ReportRow extends Pick<Measure, 'label' | 'kind'> {
  cells: Pick<Measure, 'value' | 'to'>[];
  isUneven: boolean;
}

/** Parties that should be equal. Each is one start or several, by their indices, and counts with their mean. */
export type Comparison = number[][];

/** One row's gap between the parties of one comparison. */
export interface Gap {
  row: number;
  label: string;
  topic: Topic;
  gainers: number[];
  losers: number[];
  best: number;
  /** Null if the losers have nothing of the kind. */
  worst: number | null;
  /** Above 1; the more, the more it matters. */
  weight: number;
}

const seconds = (count: number): number => count * FOOTMAN_SPEED;

/** A gap matters if it is more than `least`, and more than `share` of the larger value. */
const TOLERANCES = {
  mainWalk: { least: 100, share: 0.1, wants: 'less', weight: 2 },
  mainGold: { least: 0, share: 0.02, wants: 'more', weight: 1 },
  expansionWalk: { least: seconds(3), share: 0.15, wants: 'less', weight: 2 },
  expansionGold: { least: 0, share: 0.1, wants: 'more', weight: 1.5 },
  guards: { least: 2, share: 0.15, wants: 'less', weight: 1.5 },
  campWalk: { least: seconds(4), share: 0.25, wants: 'less', weight: 1 },
  creeps: { least: 8, share: 0.35, wants: 'more', weight: 1 },
  shopWalk: { least: seconds(5), share: 0.25, wants: 'less', weight: 1 },
  trees: { least: 20, share: 0.55, wants: 'more', weight: 1 },
} as const;
/** No gap counts as more than this many tolerances, so that a small tolerance does not decide the order alone. */
const MAX_EXCESS = 4;

const wantsLess = (topic: Topic): boolean => TOLERANCES[topic].wants === 'less';

function gapOf(measures: Measure[], row: number, parties: Comparison): Gap[] {
  const { label, topic } = measures[0];
  if (!topic) return [];
  const { least, share, weight } = TOLERANCES[topic];
  const means = parties.map((party) => {
    const values = party.flatMap((start) => measures[start].value ?? []);
    return values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : null;
  });
  const known = means.filter((mean) => mean !== null);
  // That a start has no such mine is told once, by the row of its walk.
  const isLacking = measures[0].kind === 'walk' && known.length < means.length;
  if (known.length === 0) return [];
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const tolerance = Math.max(least, share * high);
  if (!isLacking && high - low <= tolerance) return [];
  const [best, worst] = wantsLess(topic) ? [low, high] : [high, low];
  const near = (end: number): number[] =>
    parties.filter((_, i) => means[i] !== null && Math.abs(means[i] - end) <= tolerance / 3).flat();
  const having = (has: boolean): number[] => parties.filter((_, i) => (means[i] !== null) === has).flat();
  const ends = isLacking
    ? { gainers: having(true), losers: having(false), worst: null }
    : { gainers: near(best), losers: near(worst), worst };
  const excess = isLacking ? MAX_EXCESS : Math.min(MAX_EXCESS, (high - low) / tolerance);
  return [{ row, label, topic, best, ...ends, weight: weight * excess }];
}

/** The gaps that matter, the weightiest first. Each row has a measure for every start. */
export function gapsOf(rows: Measure[][], comparisons: Comparison[]): Gap[] {
  return rows
    .flatMap((measures, row) => comparisons.flatMap((parties) => gapOf(measures, row, parties)))
    .sort((a, b) => b.weight - a.weight);
}

export function reportOf(rows: Measure[][], gaps: Gap[]): ReportRow[] {
  return rows.map((measures, index) => ({
    label: measures[0].label,
    kind: measures[0].kind,
    isUneven: gaps.some(({ row }) => row === index),
    cells: measures.map(({ value, to }) => ({ value, ...(to && { to: { x: to.x, y: to.y } }) })),
  }));
}

/** Whether a row holds walks between starts. */
export const isBetweenStarts = ({ label, kind }: Pick<Measure, 'label' | 'kind'>): boolean =>
  kind === 'walk' && /^(?:Nearest start|Start \d+)$/.test(label);

/** The rows of the walks between the starts. `teams` holds indices of starts. */
export function betweenStarts(
  starts: (Place & { player: number })[],
  routes: { from: number; to: number; walk: number | null }[],
  teams: number[][],
): Measure[][] {
  const between = starts.map((other) =>
    starts.map(({ player }): Measure => {
      const route = routes.find(
        ({ from, to }) => from === Math.min(player, other.player) && to === Math.max(player, other.player),
      );
      return { label: `Start ${other.player + 1}`, kind: 'walk', value: route?.walk ?? null, to: route && other };
    }),
  );
  const nearest = (label: string, sides: number[][]): Measure[] =>
    starts.map((_, index) => {
      const own = sides.find((side) => side.includes(index)) ?? [];
      const [first] = between
        .filter((_row, other) => !own.includes(other))
        .map((row) => row[index])
        .toSorted((a, b) => (a.value ?? Number.MAX_VALUE) - (b.value ?? Number.MAX_VALUE));
      return { ...first, label };
    });
  return [
    ...(teams.length > 1 ? [nearest('Nearest enemy', teams)] : []),
    ...(starts.length > 1 ? [nearest('Nearest start', [])] : []),
    ...(starts.length > 2 ? between : []),
  ];
}
