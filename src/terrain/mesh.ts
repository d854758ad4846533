import type { Terrain } from '../formats/w3e.ts';
import { List } from '../math/list.ts';

/** A run of a mesh's indices that is culled as one. */
export interface Chunk {
  start: number;
  count: number;
  /** Least x, y, z, then greatest. */
  bounds: number[];
}

/** Indexed triangles in map space, counter-clockwise from outside. */
export interface TerrainMesh {
  positions: Float32Array;
  normals: Float32Array;
  indices: Uint32Array;
  chunks: Chunk[];
}

/** Triangles on a mesh's vertices. */
export type Level = Pick<TerrainMesh, 'indices' | 'chunks'>;

export interface LevelledMesh extends TerrainMesh {
  /** Fewer triangles that look the same: for water from anywhere, for ground and cliffs from afar. */
  coarse: Level;
}

/** The side in tiles of what can be merged into one fan. No such block straddles two chunks. */
export const BLOCK = 4;

/** Few enough to test each in every frame. */
const MAX_CHUNKS_A_SIDE = 24;
const MIN_CHUNK_TILES = 8;

/** Visits the tiles chunk by chunk. `addRow` appends the triangles of those from `left` up to `right` in row `j`. */
export function indexByChunk(
  terrain: Terrain,
  addRow: (left: number, right: number, j: number, indices: List<Uint32Array>) => void,
  room?: number,
): { indices: Uint32Array; runs: [start: number, count: number][] } {
  const { width, height } = terrain;
  const side = Math.max(MIN_CHUNK_TILES, BLOCK * Math.ceil(Math.max(width, height) / MAX_CHUNKS_A_SIDE / BLOCK));
  const indices = new List<Uint32Array>(Uint32Array, room);
  const runs: [number, number][] = [];
  for (let bottom = 0; bottom < height; bottom += side) {
    for (let left = 0; left < width; left += side) {
      const start = indices.length;
      for (let j = bottom; j < Math.min(bottom + side, height); j++)
        addRow(left, Math.min(left + side, width), j, indices);
      if (indices.length > start) runs.push([start, indices.length - start]);
    }
  }
  return { indices: indices.done(), runs };
}

export function chunksOf(positions: Float32Array, indices: Uint32Array, runs: [number, number][]): Chunk[] {
  return runs.map(([start, count]) => {
    const bounds = new Float32Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
    enclose(bounds, positions, indices, start, start + count);
    return { start, count, bounds: [...bounds] };
  });
}

function enclose(bounds: Float32Array, positions: Float32Array, indices: Uint32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    const vertex = indices[at] * 3;
    const x = positions[vertex];
    const y = positions[vertex + 1];
    const z = positions[vertex + 2];
    if (x < bounds[0]) bounds[0] = x;
    if (y < bounds[1]) bounds[1] = y;
    if (z < bounds[2]) bounds[2] = z;
    if (x > bounds[3]) bounds[3] = x;
    if (y > bounds[4]) bounds[4] = y;
    if (z > bounds[5]) bounds[5] = z;
  }
}

/** Ground and water split each tile from BL to TR. */
export function addQuad(indices: List<Uint32Array>, bl: number, br: number, tl: number, tr: number): void {
  indices.push3(bl, br, tr);
  indices.push3(bl, tr, tl);
}

export function setNormal(normals: Float32Array, vertex: number, x: number, y: number, z: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  normals[vertex * 3] = x / length;
  normals[vertex * 3 + 1] = y / length;
  normals[vertex * 3 + 2] = z / length;
}
