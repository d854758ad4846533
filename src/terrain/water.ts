import { TILE, WATER, type Terrain } from '../formats/w3e.ts';
import { addQuad, chunksOf, indexByChunk, type LevelledMesh } from './mesh.ts';
import { CLIFF, pointZ, type Layout } from './layout.ts';
import { mergeEven } from './merge.ts';
import type { WaterSheet } from './water-sheet.ts';

/** Water this far under the ground cannot show, not even through the coarse ground. */
const BURIED_DEPTH = 12;

/** A tile has water when any of its corners has the flag. */
export function hasWater({ flags, width }: Terrain, i: number, j: number): boolean {
  const south = j * (width + 1) + i;
  return ((flags[south] | flags[south + 1] | flags[south + width + 1] | flags[south + width + 2]) & WATER) !== 0;
}

/** A quad through the four water heights of each water tile. Higher ground hides it. */
export function buildWater(layout: Layout, { tiles, z }: WaterSheet): LevelledMesh {
  const { terrain, kinds } = layout;
  const stride = terrain.width + 1;
  const vertexAt = new Int32Array(terrain.flags.length).fill(-1);
  const list: number[] = [];
  const vertex = (i: number, j: number): number => {
    const point = j * stride + i;
    if (vertexAt[point] < 0) {
      vertexAt[point] = list.length / 3;
      list.push(terrain.offsetX + i * TILE, terrain.offsetY + j * TILE, z[point]);
    }
    return vertexAt[point];
  };
  const { indices, runs } = indexByChunk(terrain, (i, j, out) => {
    if (tiles[j * terrain.width + i])
      addQuad(out, vertex(i, j), vertex(i + 1, j), vertex(i, j + 1), vertex(i + 1, j + 1));
  });
  const positions = new Float32Array(list);
  const normals = new Float32Array(list.length);
  for (let at = 2; at < normals.length; at += 3) normals[at] = 1;
  const isBuried = (point: number): boolean => z[point] < pointZ(layout, point) - BURIED_DEPTH;
  const shows = (i: number, j: number): boolean => {
    const south = j * stride + i;
    const isUnderGround = (): boolean =>
      kinds[j * terrain.width + i] < CLIFF &&
      isBuried(south) &&
      isBuried(south + 1) &&
      isBuried(south + stride) &&
      isBuried(south + stride + 1);
    return tiles[j * terrain.width + i] === 1 && !isUnderGround();
  };
  return {
    positions,
    normals,
    indices,
    chunks: chunksOf(positions, indices, runs),
    coarse: mergeEven(terrain, { has: shows, vertexAt: vertex, positions }, 0),
  };
}
