import { CELL } from '../formats/cells.ts';
import { apart, type Place } from './buckets.ts';
import type { WalkGrid } from './walk-grid.ts';

export interface Route {
  /** In map units. */
  length: number;
  /** One path, and one more after each waygate. */
  legs: Place[][];
}

/** Whole costs of a straight step, a diagonal one and a knight's move: within 0.6% of their true proportions. */
const [STRAIGHT, DIAGONAL, KNIGHT] = [12, 17, 27];
const BUCKETS = 256;
export const UNREACHED = 0x7fffffff;

/** For each step: its offset, its cost, and two nodes beside it that must be open too. */
function stepsOf(stride: number): Int32Array {
  const steps: number[] = [];
  for (const step of [1, -1, stride, -stride]) steps.push(step, STRAIGHT, 0, 0);
  for (const x of [1, -1]) {
    for (const y of [stride, -stride])
      steps.push(x + y, DIAGONAL, x, y, 2 * x + y, KNIGHT, x, x + y, x + 2 * y, KNIGHT, y, x + y);
  }
  return Int32Array.from(steps);
}

const costOf = (distance: number): number => Math.round((distance / CELL) * STRAIGHT);

/** The cheapest way from one place to everywhere, by Dijkstra's search with a ring of buckets for a queue. */
export class Field {
  readonly costs: Int32Array;
  readonly #parents: Int32Array;
  readonly #grid: WalkGrid;
  readonly #from: Place;

  constructor(grid: WalkGrid, from: Place) {
    const { open, jumps } = (this.#grid = grid);
    this.#from = from;
    const costs = (this.costs = new Int32Array(open.length).fill(UNREACHED));
    const parents = (this.#parents = new Int32Array(open.length));
    const steps = stepsOf(grid.stride);
    const queue = Array.from({ length: BUCKETS }, (): number[] => []);
    let waiting = 0;
    const reach = (node: number, cost: number, parent: number): void => {
      costs[node] = cost;
      parents[node] = parent;
      queue[cost % BUCKETS].push(node);
      waiting++;
    };
    for (const node of grid.nodesAt(from)) reach(node, costOf(apart(from, grid.placeOf(node))), -1);

    for (let cost = 0; waiting > 0; cost++) {
      const bucket = queue[cost % BUCKETS];
      for (; bucket.length > 0; waiting--) {
        const node = bucket.pop()!;
        if (costs[node] !== cost) continue;
        for (let at = 0; at < steps.length; at += 4) {
          const next = node + steps[at];
          if (
            cost + steps[at + 1] < costs[next] &&
            open[next] & open[node + steps[at + 2]] & open[node + steps[at + 3]]
          )
            reach(next, cost + steps[at + 1], node);
        }
        if (jumps.size > 0)
          for (const exit of jumps.get(node) ?? []) if (cost + 1 < costs[exit]) reach(exit, cost + 1, node);
      }
    }
  }

  #arrival(to: Place): { node: number; cost: number } {
    let best = { node: -1, cost: UNREACHED };
    for (const node of this.#grid.nodesAt(to)) {
      const cost = this.costs[node] + costOf(apart(to, this.#grid.placeOf(node)));
      if (cost < best.cost) best = { node, cost };
    }
    return best;
  }

  /** Quick, and up to 3% too long. Infinity where there is no way. */
  estimate(to: Place): number {
    const { node, cost } = this.#arrival(to);
    return node < 0 ? Infinity : (cost * CELL) / STRAIGHT;
  }

  /** Null where there is no way. A route to or from a building runs to its middle. */
  route(to: Place): Route | null {
    const paths: number[][] = [[]];
    for (let { node } = this.#arrival(to); node >= 0; node = this.#parents[node]) {
      paths.at(-1)!.push(node);
      if (this.costs[node] - this.costs[this.#parents[node]] === 1) paths.push([]);
    }
    if (paths[0].length === 0) return null;
    const legs = paths
      .toReversed()
      .map((path) => pullTaut(this.#grid, path.toReversed()).map((node) => this.#grid.placeOf(node)));
    // An end in the open replaces the node beside it, which would add a kink.
    const isBeside = (leg: Place[], index: number, end: Place): number =>
      Number(leg.length > 1 && apart(leg.at(index)!, end) < CELL);
    legs[0].splice(0, isBeside(legs[0], 0, this.#from), { x: this.#from.x, y: this.#from.y });
    const last = legs.at(-1)!;
    last.splice(last.length - isBeside(last, -1, to), 1, { x: to.x, y: to.y });
    const length = legs
      .flatMap((leg) => leg.slice(1).map((place, i) => apart(leg[i], place)))
      .reduce((sum, part) => sum + part, 0);
    return { length: Math.round(length), legs };
  }
}

/** The shortest line through some of the path's nodes. It can only bend beside something that blocks. */
function pullTaut(grid: WalkGrid, path: number[]): number[] {
  const { open, stride } = grid;
  const isHemmed = (node: number): boolean =>
    [-2, -1, 0, 1, 2].some((y) => open.subarray(node + y * stride - 2, node + y * stride + 3).includes(0));
  const bends = path.filter(
    (_, i) => i === 0 || i === path.length - 1 || path.slice(i - 1, i + 2).some(isHemmed) || i % 16 === 0,
  );
  const places = bends.map((node) => grid.placeOf(node));
  const [lengths, before] = [[0], [-1]];
  for (let i = 1; i < bends.length; i++) {
    [lengths[i], before[i]] = [lengths[i - 1] + apart(places[i - 1], places[i]), i - 1];
    // Sight is lost for good once it has been lost for a stretch.
    for (let j = i - 2, misses = 0; j >= 0 && misses < 24; j--) {
      const length = lengths[j] + apart(places[j], places[i]);
      if (length > lengths[i] + 1e-6) continue;
      if (grid.sees(bends[j], bends[i])) [lengths[i], before[i], misses] = [length, j, 0];
      else misses++;
    }
  }
  const taut: number[] = [];
  for (let i = bends.length - 1; i >= 0; i = before[i]) taut.push(bends[i]);
  return taut.reverse();
}
