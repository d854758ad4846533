import { diffArrays } from 'diff';

type Key = string | number;

/** A stretch of the old sequence, and what stands in its place in the new. Either may be empty. */
export interface Span {
  fromA: number;
  toA: number;
  fromB: number;
  toB: number;
}

/** The shortest edit takes time by the square of its length. Beyond this, anchors divide the work. */
const MAX_EDITS = 160;
const MAX_DEPTH = 6;

/** The longest run of pairs that rises in its second number, of pairs that rise in their first. */
function longestRising(pairs: [number, number][]): [number, number][] {
  const tails: number[] = [];
  const previous = pairs.map(([, value], index) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[tails[middle]][1] < value) low = middle + 1;
      else high = middle;
    }
    tails[low] = index;
    return tails[low - 1] ?? -1;
  });
  const run: [number, number][] = [];
  for (let at = tails.at(-1) ?? -1; at >= 0; at = previous[at]) run.push(pairs[at]);
  return run.reverse();
}

function placesOf(keys: Key[], from: number, to: number): Map<Key, number[]> {
  const places = new Map<Key, number[]>();
  for (let at = from; at < to; at++) if (!places.get(keys[at])?.push(at)) places.set(keys[at], [at]);
  return places;
}

/** The keys that each side has once, as in a patience diff; failing those, the repeats of each key in their order. */
function anchorsOf(a: Key[], b: Key[], { fromA, toA, fromB, toB }: Span): [number, number][] {
  const inB = placesOf(b, fromB, toB);
  const shared = [...placesOf(a, fromA, toA)].map(([key, here]) => [here, inB.get(key) ?? []]);
  const unique = shared.filter(([here, there]) => here.length === 1 && there.length === 1);
  const pairs = (unique.length > 0 ? unique : shared).flatMap(([here, there]) =>
    here.slice(0, there.length).map((at, nth): [number, number] => [at, there[nth]]),
  );
  return longestRising(pairs.sort(([p], [q]) => p - q));
}

/** Where two sequences differ, in order. The time grows about as their length does. */
export function differingSpans(a: Key[], b: Key[]): Span[] {
  const spans: Span[] = [];
  function add(span: Span): void {
    const last = spans.at(-1);
    if (last?.toA === span.fromA && last.toB === span.fromB) Object.assign(last, { toA: span.toA, toB: span.toB });
    else if (span.toA > span.fromA || span.toB > span.fromB) spans.push(span);
  }
  function compare({ fromA, toA, fromB, toB }: Span, depth: number): void {
    while (fromA < toA && fromB < toB && a[fromA] === b[fromB]) [fromA, fromB] = [fromA + 1, fromB + 1];
    while (fromA < toA && fromB < toB && a[toA - 1] === b[toB - 1]) [toA, toB] = [toA - 1, toB - 1];
    if (fromA === toA || fromB === toB) return add({ fromA, toA, fromB, toB });
    const edits = diffArrays(a.slice(fromA, toA), b.slice(fromB, toB), { maxEditLength: MAX_EDITS });
    if (edits) {
      for (const { added, removed, count } of edits) {
        const span = { fromA, toA: (fromA += added ? 0 : count), fromB, toB: (fromB += removed ? 0 : count) };
        if (added || removed) add(span);
      }
      return;
    }
    const anchors = depth < MAX_DEPTH ? anchorsOf(a, b, { fromA, toA, fromB, toB }) : [];
    if (anchors.length === 0) return add({ fromA, toA, fromB, toB });
    for (const [atA, atB] of [...anchors, [toA, toB]]) {
      compare({ fromA, toA: atA, fromB, toB: atB }, depth + 1);
      [fromA, fromB] = [atA + 1, atB + 1];
    }
  }
  compare({ fromA: 0, toA: a.length, fromB: 0, toB: b.length }, 0);
  return spans;
}

/** The pairs of indices that `differingSpans` leaves out. */
export function alignedPairs(a: Key[], b: Key[]): [number, number][] {
  const pairs: [number, number][] = [];
  let [atA, atB] = [0, 0];
  for (const { fromA, toA, toB } of [...differingSpans(a, b), { fromA: a.length, toA: 0, toB: 0 }]) {
    while (atA < fromA) pairs.push([atA++, atB++]);
    [atA, atB] = [toA, toB];
  }
  return pairs;
}
