import type { Place } from './place.ts';

export interface Measure {
  label: string;
  /** Of a walk less is better; an amount may differ a little between starts, and an exact value not at all. */
  kind: 'walk' | 'amount' | 'exact';
  value: number | null;
  /** Where a walk leads. */
  to?: Place;
}

export interface ReportRow extends Pick<Measure, 'label' | 'kind'> {
  cells: Pick<Measure, 'value' | 'to'>[];
  isUneven: boolean;
}

/** A row is uneven if its extremes differ by more than this share of the larger, and by more than this much. */
const TOLERANCES = { walk: [0.05, 100], amount: [0.1, 5], exact: [0, 0] };

function rowOf(measures: Measure[], isCompared = true): ReportRow {
  const { label, kind } = measures[0];
  const values = measures.flatMap(({ value }) => value ?? []);
  const [share, least] = TOLERANCES[kind];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const isUneven = isCompared && (values.length < measures.length || high - low > Math.max(least, share * high));
  return {
    label,
    kind,
    isUneven,
    cells: measures.map(({ value, to }) => ({ value, ...(to && { to: { x: to.x, y: to.y } }) })),
  };
}

/** Turns each start's measures into rows, and adds the walks between the starts. A row that is empty is left out. */
export function compareStarts(
  starts: (Place & { player: number })[],
  columns: Measure[][],
  routes: { from: number; to: number; walk: number | null }[],
): ReportRow[] {
  const between = starts.map((other) =>
    starts.map(({ player }): Measure => {
      const route = routes.find(
        ({ from, to }) => from === Math.min(player, other.player) && to === Math.max(player, other.player),
      );
      return { label: `Start ${other.player + 1}`, kind: 'walk', value: route?.walk ?? null, to: route && other };
    }),
  );
  const nearestStarts = starts.map((_, index): Measure => {
    const [first] = between
      .map((row) => row[index])
      .toSorted((a, b) => (a.value ?? Number.MAX_VALUE) - (b.value ?? Number.MAX_VALUE));
    return { ...first, label: 'Nearest start' };
  });
  return [
    ...(columns[0] ?? []).map((_, row) => rowOf(columns.map((column) => column[row]))),
    ...(starts.length > 1 ? [rowOf(nearestStarts)] : []),
    ...(starts.length > 2 ? between.map((row) => rowOf(row, false)) : []),
  ].filter(({ cells }) => cells.some(({ value }) => value !== null));
}
