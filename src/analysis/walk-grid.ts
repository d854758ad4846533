import type { FileStore } from '../archive/archive.ts';
import { CELL, CELLS_A_TILE, NO_FLY, NO_WALK } from '../formats/cells.ts';
import { BOUNDARY, MAP_EDGE, RAMP, WATER, type Terrain } from '../formats/w3e.ts';
import { objectPathing } from '../map/footprints.ts';
import { groundZ, waterZ } from '../map/heights.ts';
import type { MapData } from '../map/types.ts';
import { apart, type Place } from './buckets.ts';
import type { Travel } from './travel.ts';

const WADING_DEPTH = 51;
/** Nodes that are never open surround the map, so that no step needs a check of bounds. */
const RIM = 2;
/** From inside a building, a forest or water, open ground is looked for this far off. */
const MAX_SNAP = 400;
/** Wide enough to take in every side of a building, and too narrow to reach across a cliff. */
const RING = 80;

/** For a map without a pathing file: cliffs, deep water and the border block. */
function pathingFrom(terrain: Terrain): Uint8Array {
  const columns = terrain.width * CELLS_A_TILE;
  return new Uint8Array(columns * terrain.height * CELLS_A_TILE).map((_, cell) => {
    const first =
      Math.floor(cell / columns / CELLS_A_TILE) * (terrain.width + 1) + Math.floor((cell % columns) / CELLS_A_TILE);
    const corners = [first, first + 1, first + terrain.width + 1, first + terrain.width + 2];
    if (terrain.flags[first] & (BOUNDARY | MAP_EDGE)) return NO_WALK | NO_FLY;
    const isCliff =
      corners.some((point) => terrain.layer[point] !== terrain.layer[first]) &&
      !corners.every((point) => terrain.flags[point] & RAMP);
    const isDeep = corners.every(
      (point) => terrain.flags[point] & WATER && waterZ(terrain, point) - groundZ(terrain, point) > WADING_DEPTH,
    );
    return isCliff || isDeep ? NO_WALK : 0;
  });
}

/** Where a unit of some width can stand. A node is the south-west cell of the square that it covers. */
export class WalkGrid {
  readonly stride: number;
  readonly open: Uint8Array;
  /** From the nodes beside a waygate to those where it leads. */
  readonly jumps = new Map<number, number[]>();
  readonly #origin: Place;

  constructor(map: MapData, terrain: Terrain, archives: FileStore[], { width, felled, flying, waygates }: Travel) {
    const [columns, rows] = [terrain.width * CELLS_A_TILE, terrain.height * CELLS_A_TILE];
    const stored = map.pathing?.cells ?? pathingFrom(terrain);
    const added = objectPathing(map, terrain, archives, (type) => felled && type.isTree);
    const bit = flying ? NO_FLY : NO_WALK;
    const stride = (this.stride = columns + 2 * RIM);
    const open = (this.open = new Uint8Array(stride * (rows + 2 * RIM)));
    for (let y = 0, cell = 0; y < rows; y++) {
      for (let x = 0; x < columns; x++, cell++) open[this.nodeOf(x, y)] = (stored[cell] | added[cell]) & bit ? 0 : 1;
    }
    for (let grown = 1; grown < width; grown++) {
      for (let node = 0; node < open.length - stride - 1; node++)
        open[node] &= open[node + 1] & open[node + stride] & open[node + stride + 1];
    }
    this.#origin = { x: terrain.offsetX + (width / 2 - RIM) * CELL, y: terrain.offsetY + (width / 2 - RIM) * CELL };

    for (const gate of waygates ? map.units : []) {
      const target = gate.waygate >= 0 && map.regions.find(({ number }) => number === gate.waygate);
      if (!target) continue;
      const exits = this.nodesAt({ x: (target.left + target.right) / 2, y: (target.bottom + target.top) / 2 });
      for (const entry of this.nodesAt(gate)) this.jumps.set(entry, [...(this.jumps.get(entry) ?? []), ...exits]);
    }
  }

  nodeOf(column: number, row: number): number {
    return (row + RIM) * this.stride + column + RIM;
  }

  placeOf(node: number): Place {
    return {
      x: this.#origin.x + (node % this.stride) * CELL,
      y: this.#origin.y + Math.floor(node / this.stride) * CELL,
    };
  }

  /** The open nodes at a place or, if it is blocked, those around whatever blocks it. */
  nodesAt(place: Place): number[] {
    const [column, row] = [(place.x - this.#origin.x) / CELL, (place.y - this.#origin.y) / CELL].map(Math.round);
    const reach = Math.ceil((MAX_SNAP + RING) / CELL);
    const found: [node: number, distance: number][] = [];
    for (let y = Math.max(0, row - reach); y <= Math.min(this.open.length / this.stride - 1, row + reach); y++) {
      for (let x = Math.max(0, column - reach); x <= Math.min(this.stride - 1, column + reach); x++) {
        const node = y * this.stride + x;
        if (this.open[node]) found.push([node, apart(place, this.placeOf(node))]);
      }
    }
    const nearest = Math.min(...found.map(([, distance]) => distance));
    const limit = nearest > MAX_SNAP ? 0 : nearest + (nearest < CELL ? 0.01 : RING);
    return found.flatMap(([node, distance]) => (distance <= limit ? [node] : []));
  }

  /** Whether the straight line between two nodes crosses only open ones, and squeezes between no two corners. */
  sees(from: number, to: number): boolean {
    const { stride, open } = this;
    const [dx, dy] = [(to % stride) - (from % stride), Math.floor(to / stride) - Math.floor(from / stride)];
    const [across, up, right, north] = [Math.abs(dx), Math.abs(dy), Math.sign(dx), Math.sign(dy) * stride];
    for (let node = from, error = across - up; node !== to;) {
      if (error === 0 && !(open[node + right] && open[node + north])) return false;
      node += (error >= 0 ? right : 0) + (error <= 0 ? north : 0);
      error += (error >= 0 ? -2 * up : 0) + (error <= 0 ? 2 * across : 0);
      if (!open[node]) return false;
    }
    return true;
  }
}
