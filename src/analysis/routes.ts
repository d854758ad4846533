import { CELL } from '../formats/cells.ts';
import { apart, type Place } from './place.ts';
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

/** The three steps of `stepsOf` into one quarter, as bits that are set where the step would lower a cost. */
function lowerInQuarter(costs: Int32Array, corner: number, x: number, y: number, cost: number): number {
  return (
    ((cost + DIAGONAL - costs[corner]) >>> 31) |
    (((cost + KNIGHT - costs[corner + x]) >>> 31) << 1) |
    (((cost + KNIGHT - costs[corner + y]) >>> 31) << 2)
  );
}

/** The same for all sixteen. Few are set, and the sign of a difference tells which without a branch for each. */
function lowerSteps(costs: Int32Array, node: number, stride: number, cost: number): number {
  const straight = cost + STRAIGHT;
  return (
    ((straight - costs[node + 1]) >>> 31) |
    (((straight - costs[node - 1]) >>> 31) << 1) |
    (((straight - costs[node + stride]) >>> 31) << 2) |
    (((straight - costs[node - stride]) >>> 31) << 3) |
    (lowerInQuarter(costs, node + 1 + stride, 1, stride, cost) << 4) |
    (lowerInQuarter(costs, node + 1 - stride, 1, -stride, cost) << 7) |
    (lowerInQuarter(costs, node - 1 + stride, -1, stride, cost) << 10) |
    (lowerInQuarter(costs, node - 1 - stride, -1, -stride, cost) << 13)
  );
}

/** Dijkstra's search from the nodes that have a cost already, with a ring of buckets for a queue. */
function spread({ open, jumps, stride }: WalkGrid, seeds: number[], costs: Int32Array, parents: Int32Array): void {
  const steps = stepsOf(stride);
  const hasJumps = jumps.size > 0;
  // Buckets keep their room when they empty.
  const queue = Array.from({ length: BUCKETS }, (): number[] => []);
  const sizes = new Int32Array(BUCKETS);
  for (const seed of seeds) queue[costs[seed] % BUCKETS][sizes[costs[seed] % BUCKETS]++] = seed;

  for (let cost = 0, waiting = seeds.length; waiting > 0; cost++) {
    const bucket = queue[cost % BUCKETS];
    for (let left = sizes[cost % BUCKETS]; left > 0; waiting--) {
      const node = bucket[--left];
      if (costs[node] !== cost) continue;
      for (let lower = lowerSteps(costs, node, stride, cost); lower !== 0; lower &= lower - 1) {
        const at = 4 * (31 - Math.clz32(lower & -lower));
        const next = node + steps[at];
        if (!(open[next] & open[node + steps[at + 2]] & open[node + steps[at + 3]])) continue;
        const total = cost + steps[at + 1];
        costs[next] = total;
        parents[next] = node;
        queue[total % BUCKETS][sizes[total % BUCKETS]++] = next;
        waiting++;
      }
      if (!hasJumps) continue;
      for (const exit of jumps.get(node) ?? []) {
        if (cost + 1 >= costs[exit]) continue;
        costs[exit] = cost + 1;
        parents[exit] = node;
        queue[(cost + 1) % BUCKETS][sizes[(cost + 1) % BUCKETS]++] = exit;
        waiting++;
      }
    }
    sizes[cost % BUCKETS] = 0;
  }
}

/** The cheapest way from one place to everywhere. */
export class Field {
  readonly costs: Int32Array;
  readonly #parents: Int32Array;
  readonly #grid: WalkGrid;
  readonly #from: Place;

  constructor(grid: WalkGrid, from: Place) {
    this.#grid = grid;
    this.#from = from;
    this.costs = new Int32Array(grid.open.length).fill(UNREACHED);
    this.#parents = new Int32Array(grid.open.length);
    const seeds = grid.nodesAt(from);
    for (const seed of seeds) {
      this.costs[seed] = costOf(apart(from, grid.placeOf(seed)));
      this.#parents[seed] = -1;
    }
    spread(grid, seeds, this.costs, this.#parents);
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

function isHemmed({ open, stride }: WalkGrid, node: number): boolean {
  for (let y = -2; y <= 2; y++) for (let x = -2; x <= 2; x++) if (!open[node + y * stride + x]) return true;
  return false;
}

/** The shortest line through some of the path's nodes. It can only bend beside something that blocks. */
function pullTaut(grid: WalkGrid, path: number[]): number[] {
  const hemmed = path.map((node) => isHemmed(grid, node));
  const bends = path.filter(
    (_, i) => i % 16 === 0 || i === path.length - 1 || hemmed[i - 1] || hemmed[i] || hemmed[i + 1],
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
