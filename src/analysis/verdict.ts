import { gapsOf, type Comparison, type Gap, type Measure } from './report.ts';
import type { Symmetry } from './symmetry.ts';
import type { Teams } from './teams.ts';
import { Wording } from './wording.ts';

export interface Difference {
  /** Its index in the report. */
  row: number;
  gainers: number[];
  losers: number[];
  text: string;
}

/** Starts are named by their `player`. */
export interface Verdict {
  kind: 'even' | 'uneven' | 'not-melee';
  /** A sentence or two. */
  summary: string;
  /** The symmetry and teams in words; empty for a map that is not melee. */
  layout: string;
  symmetry: Symmetry | null;
  teams: number[][];
  /** The weightiest first. */
  differences: Difference[];
}

export const notMelee = (reason: string): Verdict => ({
  kind: 'not-melee',
  summary: `This is not a melee map: ${reason}. Its fairness is not judged.`,
  layout: '',
  symmetry: null,
  teams: [],
  differences: [],
});

/** Like with like: counterparts where the symmetry gives each team as many of them, else teams, else all the starts. */
function comparisonsOf(count: number, symmetry: Symmetry | null, teams: Teams | null): Comparison[] {
  const isShared = (orbit: number[]): boolean =>
    new Set(teams?.members.map((team) => team.filter((start) => orbit.includes(start)).length)).size <= 1;
  if (symmetry?.counterparts.every(isShared))
    return symmetry.counterparts.map((orbit) => orbit.map((start) => [start]));
  return [teams?.members ?? Array.from({ length: count }, (_, start) => [start])];
}

/** Drawbacks of more than this share of a start's advantages cancel them. */
const CANCELLING_SHARE = 0.75;

/** The starts whose advantages outweigh their drawbacks the most; none if everyone's nearly cancel. */
function favouredBy(gaps: Gap[], count: number): number[] {
  const weigh = (side: 'gainers' | 'losers', start: number): number =>
    gaps.reduce((sum, gap) => sum + (gap[side].includes(start) ? gap.weight : 0), 0);
  const scores = Array.from({ length: count }, (_, start) => {
    const [gains, losses] = [weigh('gainers', start), weigh('losers', start)];
    return losses > gains * CANCELLING_SHARE ? 0 : gains - losses;
  });
  return [...scores.keys()].filter((start) => scores[start] > 0 && scores[start] === Math.max(...scores));
}

/** Judges a melee map by rows that have a measure for each of the players' starts. */
export function judge(
  players: number[],
  rows: Measure[][],
  symmetry: Symmetry | null,
  teams: Teams | null,
): { verdict: Verdict; gaps: Gap[] } {
  const comparisons = comparisonsOf(players.length, symmetry, teams);
  const gaps = gapsOf(rows, comparisons);
  // A walk says most, because a richer mine usually makes up for stronger guards.
  const betweenKinds = gapsOf(rows, [comparisons.map((parties) => parties.flat())]);
  const wording = new Wording(players, teams);
  const named = (starts: number[]): number[] => starts.map((start) => players[start]);
  const verdict: Verdict = {
    kind: gaps.length > 0 ? 'uneven' : 'even',
    summary:
      gaps.length > 0
        ? wording.uneven(gaps, favouredBy(gaps, players.length))
        : wording.even(betweenKinds.find(({ topic }) => topic.endsWith('Walk')) ?? betweenKinds[0]),
    layout: wording.layout(symmetry, comparisons),
    symmetry: symmetry && { ...symmetry, counterparts: symmetry.counterparts.map(named) },
    teams: teams?.members.map(named) ?? [],
    differences: gaps.map((gap) => ({
      row: gap.row,
      gainers: named(gap.gainers),
      losers: named(gap.losers),
      text: wording.gap(gap),
    })),
  };
  return { verdict, gaps };
}
