import type { FileStore } from '../archive/archive.ts';
import { CELL, CELLS_A_TILE, NO_FLY, NO_WALK } from '../formats/cells.ts';
import { BOUNDARY, MAP_EDGE, RAMP, WATER, type Terrain } from '../formats/w3e.ts';
import { objectPathing } from '../map/footprints.ts';
import { groundZ, waterZ } from '../map/heights.ts';
import type { MapData } from '../map/types.ts';
import { byNumber } from './by-number.ts';
import type { Place } from './place.ts';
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
  const cells = new Uint8Array(columns * terrain.height * CELLS_A_TILE);
  for (let j = 0; j < terrain.height; j++) {
    for (let i = 0; i < terrain.width; i++) {
      const value = tilePathing(terrain, j * (terrain.width + 1) + i);
      for (let row = 0; value && row < CELLS_A_TILE; row++) {
        const first = (j * CELLS_A_TILE + row) * columns + i * CELLS_A_TILE;
        cells.fill(value, first, first + CELLS_A_TILE);
      }
    }
  }
  return cells;
}

function tilePathing(terrain: Terrain, first: number): number {
  const corners = [first, first + 1, first + terrain.width + 1, first + terrain.width + 2];
  if (terrain.flags[first] & (BOUNDARY | MAP_EDGE)) return NO_WALK | NO_FLY;
  const isCliff =
    corners.some((point) => terrain.layer[point] !== terrain.layer[first]) &&
    !corners.every((point) => terrain.flags[point] & RAMP);
  const isDeep = corners.every(
    (point) => terrain.flags[point] & WATER && waterZ(terrain, point) - groundZ(terrain, point) > WADING_DEPTH,
  );
  return isCliff || isDeep ? NO_WALK : 0;
}

/** 1 for each node where a square of `width` cells is free of `bit`. */
function openNodes(stored: Uint8Array, added: Uint8Array, bit: number, columns: number, width: number): Uint8Array {
  const [stride, rows] = [columns + 2 * RIM, added.length / columns];
  const open = new Uint8Array(stride * (rows + 2 * RIM));
  for (let y = 0, cell = 0; y < rows; y++) {
    const first = (y + RIM) * stride + RIM;
    for (let x = 0; x < columns; x++, cell++) open[first + x] = (stored[cell] | added[cell]) & bit ? 0 : 1;
  }
  for (let grown = 1; grown < width; grown++) {
    for (let node = 0; node < open.length - stride - 1; node++)
      open[node] &= open[node + 1] & open[node + stride] & open[node + stride + 1];
  }
  return open;
}

/** Where a unit of some width can stand. A node is the south-west cell of the square that it covers. */
export class WalkGrid {
  readonly stride: number;
  readonly open: Uint8Array;
  /** From the nodes beside a waygate to those where it leads. */
  readonly jumps = new Map<number, Set<number>>();
  readonly #origin: Place;

  constructor(map: MapData, terrain: Terrain, archives: FileStore[], { width, felled, flying, waygates }: Travel) {
    const columns = terrain.width * CELLS_A_TILE;
    const stored = map.pathing?.cells ?? pathingFrom(terrain);
    const added = objectPathing(map, terrain, archives, (type) => felled && type.isTree);
    this.stride = columns + 2 * RIM;
    this.open = openNodes(stored, added, flying ? NO_FLY : NO_WALK, columns, width);
    this.#origin = { x: terrain.offsetX + (width / 2 - RIM) * CELL, y: terrain.offsetY + (width / 2 - RIM) * CELL };

    const regions = byNumber(map.regions);
    for (const gate of waygates ? map.units : []) {
      const target = gate.waygate >= 0 && regions.get(gate.waygate);
      if (!target) continue;
      const exits = this.nodesAt({ x: (target.left + target.right) / 2, y: (target.bottom + target.top) / 2 });
      for (const entry of this.nodesAt(gate)) {
        const known = this.jumps.get(entry) ?? new Set();
        for (const exit of exits) known.add(exit);
        this.jumps.set(entry, known);
      }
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
    const beside = this.#around(place, 2);
    const { nodes, distances, nearest } =
      beside.nearest < CELL ? beside : this.#around(place, Math.ceil((MAX_SNAP + RING) / CELL));
    const limit = nearest > MAX_SNAP ? 0 : nearest + (nearest < CELL ? 0.01 : RING);
    return nodes.filter((_, i) => distances[i] <= limit);
  }

  /** The open nodes in a square of `reach` cells to each side. */
  #around(place: Place, reach: number): { nodes: number[]; distances: number[]; nearest: number } {
    const { open, stride } = this;
    const origin = this.#origin;
    const [column, row] = [(place.x - origin.x) / CELL, (place.y - origin.y) / CELL].map(Math.round);
    const [nodes, distances]: number[][] = [[], []];
    let nearest = Infinity;
    for (let y = Math.max(0, row - reach); y <= Math.min(open.length / stride - 1, row + reach); y++) {
      for (let x = Math.max(0, column - reach); x <= Math.min(stride - 1, column + reach); x++) {
        if (!open[y * stride + x]) continue;
        const distance = Math.sqrt((origin.x + x * CELL - place.x) ** 2 + (origin.y + y * CELL - place.y) ** 2);
        nodes.push(y * stride + x);
        distances.push(distance);
        nearest = Math.min(nearest, distance);
      }
    }
    return { nodes, distances, nearest };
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
