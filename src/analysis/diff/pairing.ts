import { Nearby } from '../nearby.ts';

/** Something that is gone here and new this near by has moved. */
export const MOVE_REACH = 384;

export function grouped<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/**
 * Pairs of indices, as if the closest two were taken again and again. It follows each point to its nearest on the other
 * side until two are each other's, which takes a few searches a point however crowded they are.
 */
export function closestPairs(before: number[][], after: number[][], reach: number): [number, number][] {
  const points = [before, after];
  const free = points.map((side) => new Nearby(side));
  const pairs: [number, number][] = [];
  for (const first of before.keys()) {
    // The sides alternate along the chain, and each link is shorter than the last. The reach itself is within reach.
    const chain = free[0].has(first) ? [{ index: first, squared: reach ** 2 + 1e-6 }] : [];
    while (chain.length > 0) {
      const side = (chain.length - 1) % 2;
      const { index, squared } = chain.at(-1)!;
      const nearer = free[1 - side].nearest(points[side][index], squared);
      // Out of the trees once on the chain, so that it never returns to a point.
      free[side].remove(index);
      if (nearer) {
        chain.push(nearer);
        continue;
      }
      chain.pop();
      const partner = chain.pop()?.index;
      if (partner !== undefined) pairs.push(side === 0 ? [index, partner] : [partner, index]);
    }
  }
  return pairs;
}

/** Pairs the entries of two versions in rounds, from the surest sign of being one thing to the least. */
export class Pairing<T> {
  /** Those without a partner so far. */
  readonly before: Set<T>;
  readonly after: Set<T>;

  constructor(before: T[], after: T[]) {
    this.before = new Set(before);
    this.after = new Set(after);
  }

  /** The pairs of equal keys, in order where several share one. They are not taken yet. */
  alike(keyOf: (entry: T) => string): [T, T][] {
    const waiting = grouped([...this.after].reverse(), keyOf);
    const pairs: [T, T][] = [];
    for (const a of this.before) {
      const b = waiting.get(keyOf(a))?.pop();
      if (b) pairs.push([a, b]);
    }
    return pairs;
  }

  take(pairs: [T, T][]): [T, T][] {
    for (const [a, b] of pairs) {
      this.before.delete(a);
      this.after.delete(b);
    }
    return pairs;
  }

  takeAlike(keyOf: (entry: T) => string): [T, T][] {
    return this.take(this.alike(keyOf));
  }

  /** Pairs the closest of each kind. */
  takeNear(pointOf: (entry: T) => number[], reach: number, kindOf = (_: T): string => ''): [T, T][] {
    const kinds = grouped(this.after, kindOf);
    return this.take(
      [...grouped(this.before, kindOf)].flatMap(([kind, before]) => {
        const after = kinds.get(kind);
        if (!after) return [];
        return closestPairs(before.map(pointOf), after.map(pointOf), reach).map(([a, b]): [T, T] => [
          before[a],
          after[b],
        ]);
      }),
    );
  }
}
