import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { Place } from './place.ts';
import { UNREACHED, type Field } from './routes.ts';
import type { WalkGrid } from './walk-grid.ts';

/** What a cell holds beside the number of its nearest start, which counts from 1. */
export const [BLOCKED, CUT_OFF, CONTESTED] = [0, 254, 255];

/** Open ground that no start can walk to. */
export interface Island extends Place {
  tiles: number;
}

const MIN_ISLAND_TILES = 12;
const CELLS = CELLS_A_TILE ** 2;

/** The node that is nearest to the mean of them all. */
function middleOf(nodes: Int32Array, stride: number): number {
  let [columns, rows] = [0, 0];
  for (let at = 0; at < nodes.length; at++) {
    columns += nodes[at] % stride;
    rows += Math.floor(nodes[at] / stride);
  }
  const [x, y] = [columns / nodes.length, rows / nodes.length];
  let [middle, least] = [nodes[0], Infinity];
  for (let at = 0; at < nodes.length; at++) {
    const squared = ((nodes[at] % stride) - x) ** 2 + (Math.floor(nodes[at] / stride) - y) ** 2;
    if (squared < least) [middle, least] = [nodes[at], squared];
  }
  return middle;
}

/** Which start is nearest on foot to each place. */
export class Territory {
  readonly #grid: WalkGrid;
  readonly #costs: Int32Array;
  readonly #owners: Uint8Array;

  constructor(grid: WalkGrid) {
    this.#grid = grid;
    this.#costs = new Int32Array(grid.open.length).fill(UNREACHED);
    const { open } = grid;
    const owners = (this.#owners = new Uint8Array(open.length));
    for (let node = 0; node < open.length; node++) owners[node] = open[node] ? CUT_OFF : BLOCKED;
  }

  claim(start: number, { costs }: Field): void {
    const [least, owners] = [this.#costs, this.#owners];
    for (let node = 0; node < costs.length; node++) {
      const cost = costs[node];
      if (cost === UNREACHED || cost > least[node]) continue;
      owners[node] = cost === least[node] ? CONTESTED : start + 1;
      least[node] = cost;
    }
  }

  /** How many tiles each of the starts is nearest to. */
  tiles(starts: number): number[] {
    const owners = this.#owners;
    const counts = new Int32Array(256);
    for (let node = 0; node < owners.length; node++) counts[owners[node]]++;
    return Array.from(counts.subarray(1, starts + 1), (count) => Math.round(count / CELLS));
  }

  /** One byte a pathing cell: the owner of the nearest of the nodes that cover it. */
  cells(terrain: Terrain, width: number): Uint8Array {
    const columns = terrain.width * CELLS_A_TILE;
    const cells = new Uint8Array(columns * terrain.height * CELLS_A_TILE);
    const [costs, owners, grid] = [this.#costs, this.#owners, this.#grid];
    const covering = Int32Array.from(
      { length: width ** 2 },
      (_, k) => (k % width) + Math.floor(k / width) * grid.stride,
    );
    for (let row = 0, cell = 0; cell < cells.length; row++) {
      for (let own = grid.nodeOf(0, row), end = own + columns; own < end; own++, cell++) {
        let best = Infinity;
        for (let k = 0; k < covering.length; k++) {
          const node = own - covering[k];
          if (!owners[node] || costs[node] >= best) continue;
          best = costs[node];
          cells[cell] = owners[node];
        }
      }
    }
    return cells;
  }

  /** The largest first, each named by a place on it near its middle. */
  islands(): Island[] {
    const grid = this.#grid;
    const left = this.#owners.slice();
    const sides = [1, -1, grid.stride, -grid.stride];
    const queue = new Int32Array(left.length);
    const islands: Island[] = [];
    for (let first = left.indexOf(CUT_OFF); first >= 0; first = left.indexOf(CUT_OFF, first)) {
      let count = 0;
      queue[count++] = first;
      left[first] = BLOCKED;
      for (let at = 0; at < count; at++) {
        for (let side = 0; side < sides.length; side++) {
          const next = queue[at] + sides[side];
          if (left[next] !== CUT_OFF) continue;
          left[next] = BLOCKED;
          queue[count++] = next;
        }
      }
      if (count < MIN_ISLAND_TILES * CELLS) continue;
      const middle = middleOf(queue.subarray(0, count), grid.stride);
      islands.push({ ...grid.placeOf(middle), tiles: Math.round(count / CELLS) });
    }
    return islands.sort((a, b) => b.tiles - a.tiles);
  }
}
