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

/** Few enough that ground, cliffs and water together stay under 50 draw calls. */
const MAX_CHUNKS_A_SIDE = 4;
const MIN_CHUNK_TILES = 32;

/** Visits every tile, chunk by chunk. `addTile` appends the tile's triangles to the indices that it is given. */
export function indexByChunk(
  terrain: Terrain,
  addTile: (i: number, j: number, indices: List<Uint32Array>) => void,
): { indices: Uint32Array; runs: [start: number, count: number][] } {
  const { width, height } = terrain;
  const side = Math.max(MIN_CHUNK_TILES, BLOCK * Math.ceil(Math.max(width, height) / MAX_CHUNKS_A_SIDE / BLOCK));
  const indices = new List<Uint32Array>(Uint32Array);
  const runs: [number, number][] = [];
  for (let bottom = 0; bottom < height; bottom += side) {
    for (let left = 0; left < width; left += side) {
      const start = indices.length;
      for (let j = bottom; j < Math.min(bottom + side, height); j++) {
        for (let i = left; i < Math.min(left + side, width); i++) addTile(i, j, indices);
      }
      if (indices.length > start) runs.push([start, indices.length - start]);
    }
  }
  return { indices: indices.done(), runs };
}

export function chunksOf(positions: Float32Array, indices: Uint32Array, runs: [number, number][]): Chunk[] {
  return runs.map(([start, count]) => {
    const bounds = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    for (let at = start; at < start + count; at++) {
      for (let axis = 0; axis < 3; axis++) {
        const value = positions[indices[at] * 3 + axis];
        if (value < bounds[axis]) bounds[axis] = value;
        if (value > bounds[axis + 3]) bounds[axis + 3] = value;
      }
    }
    return { start, count, bounds };
  });
}

/** Ground and water split each tile from BL to TR. */
export function addQuad(
  indices: { push(index: number): unknown },
  bl: number,
  br: number,
  tl: number,
  tr: number,
): void {
  indices.push(bl);
  indices.push(br);
  indices.push(tr);
  indices.push(bl);
  indices.push(tr);
  indices.push(tl);
}

export function setNormal(normals: Float32Array, vertex: number, x: number, y: number, z: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  normals[vertex * 3] = x / length;
  normals[vertex * 3 + 1] = y / length;
  normals[vertex * 3 + 2] = z / length;
}
