import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import { apart, type Place } from './buckets.ts';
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

/** Which start is nearest on foot to each place. */
export class Territory {
  readonly #grid: WalkGrid;
  readonly #costs: Int32Array;
  readonly #owners: Uint8Array;

  constructor(grid: WalkGrid) {
    this.#grid = grid;
    this.#costs = new Int32Array(grid.open.length).fill(UNREACHED);
    this.#owners = grid.open.map((isOpen) => (isOpen ? CUT_OFF : BLOCKED));
  }

  claim(start: number, { costs }: Field): void {
    for (let node = 0; node < costs.length; node++) {
      if (costs[node] === UNREACHED || costs[node] > this.#costs[node]) continue;
      this.#owners[node] = costs[node] === this.#costs[node] ? CONTESTED : start + 1;
      this.#costs[node] = costs[node];
    }
  }

  tilesOf(start: number): number {
    return Math.round(this.#owners.reduce((sum, owner) => sum + Number(owner === start + 1), 0) / CELLS);
  }

  /** One byte a pathing cell: the owner of the nearest of the nodes that cover it. */
  cells(terrain: Terrain, width: number): Uint8Array {
    const columns = terrain.width * CELLS_A_TILE;
    const cells = new Uint8Array(columns * terrain.height * CELLS_A_TILE);
    for (let cell = 0; cell < cells.length; cell++) {
      let best = Infinity;
      for (let k = 0; k < width * width; k++) {
        const node = this.#grid.nodeOf(
          (cell % columns) - (k % width),
          Math.floor(cell / columns) - Math.floor(k / width),
        );
        if (this.#owners[node] && this.#costs[node] < best)
          [best, cells[cell]] = [this.#costs[node], this.#owners[node]];
      }
    }
    return cells;
  }

  /** The largest first, each named by a place on it near its middle. */
  islands(): Island[] {
    const grid = this.#grid;
    const left = this.#owners.map((owner) => Number(owner === CUT_OFF));
    const islands: Island[] = [];
    for (let first = left.indexOf(1); first >= 0; first = left.indexOf(1, first)) {
      const nodes = [first];
      const middle = { x: 0, y: 0 };
      left[first] = 0;
      for (const node of nodes) {
        const { x, y } = grid.placeOf(node);
        [middle.x, middle.y] = [middle.x + x, middle.y + y];
        for (const next of [node + 1, node - 1, node + grid.stride, node - grid.stride]) {
          if (left[next]) nodes.push(next);
          left[next] = 0;
        }
      }
      if (nodes.length < MIN_ISLAND_TILES * CELLS) continue;
      [middle.x, middle.y] = [middle.x / nodes.length, middle.y / nodes.length];
      const nearest = nodes.reduce((a, b) => (apart(grid.placeOf(b), middle) < apart(grid.placeOf(a), middle) ? b : a));
      islands.push({ ...grid.placeOf(nearest), tiles: Math.round(nodes.length / CELLS) });
    }
    return islands.sort((a, b) => b.tiles - a.tiles);
  }
}
