import { TILE, WATER, type Terrain } from '../formats/w3e.ts';
import { List } from '../math/list.ts';
import { addQuad, chunksOf, indexByChunk, type LevelledMesh } from './mesh.ts';
import { coverWater } from './water-cover.ts';
import type { Layout } from './layout.ts';
import type { WaterSheet } from './water-sheet.ts';

/** A tile has water when any of its corners has the flag. */
export function hasWater({ flags, width }: Terrain, i: number, j: number): boolean {
  const south = j * (width + 1) + i;
  return ((flags[south] | flags[south + 1] | flags[south + width + 1] | flags[south + width + 2]) & WATER) !== 0;
}

/** A quad through the four water heights of each water tile. Higher ground hides it. */
export function buildWater(layout: Layout, sheet: WaterSheet): LevelledMesh {
  const { terrain } = layout;
  const list = new List<Float32Array>(Float32Array, sheet.z.length * 3);
  const vertexAt = new Int32Array(sheet.z.length).fill(-1);
  const addTiles = addRow.bind(undefined, terrain, sheet, list, vertexAt);
  const { indices, runs } = indexByChunk(terrain, addTiles, sheet.tiles.length * 6);
  const cover = coverWater(layout, sheet, list);
  const positions = list.done();
  const normals = new Float32Array(list.length);
  faceUp(normals);
  const coarse = { indices: cover, chunks: chunksOf(positions, cover, cover.length > 0 ? [[0, cover.length]] : []) };
  return { positions, normals, indices, chunks: chunksOf(positions, indices, runs), coarse };
}

function addRow(
  { width, offsetX, offsetY }: Terrain,
  { tiles, z }: WaterSheet,
  positions: List<Float32Array>,
  vertexAt: Int32Array,
  left: number,
  right: number,
  j: number,
  indices: List<Uint32Array>,
): void {
  for (let i = left; i < right; i++) {
    if (!tiles[j * width + i]) continue;
    const south = j * (width + 1) + i;
    for (let corner = 0; corner < 4; corner++) {
      const point = south + (corner >> 1) * (width + 1) + (corner & 1);
      if (vertexAt[point] >= 0) continue;
      vertexAt[point] = positions.length / 3;
      positions.push3(offsetX + (i + (corner & 1)) * TILE, offsetY + (j + (corner >> 1)) * TILE, z[point]);
    }
    addQuad(indices, vertexAt[south], vertexAt[south + 1], vertexAt[south + width + 1], vertexAt[south + width + 2]);
  }
}

function faceUp(normals: Float32Array): void {
  for (let at = 2; at < normals.length; at += 3) normals[at] = 1;
}
