import type { Terrain } from '../formats/w3e.ts';
import type { List } from '../math/list.ts';
import { addQuad, chunksOf, indexByChunk, BLOCK, type Level } from './mesh.ts';

/** A sheet of quads, with a vertex for every tilepoint. */
export interface Sheet {
  terrain: Terrain;
  /** For each tile, 1 if it has a quad. */
  tiles: Uint8Array;
  positions: Float32Array;
}

const HALF = BLOCK / 2;
/** In `Sheet.tiles`: part of a fan. */
const MERGED = 2;

export function indexSheet(sheet: Sheet): Level {
  const addTiles = addRow.bind(undefined, sheet);
  const { indices, runs } = indexByChunk(sheet.terrain, addTiles, sheet.tiles.length * 6);
  return { indices, chunks: chunksOf(sheet.positions, indices, runs) };
}

/**
 * The sheet with each block of tiles that lies within `tolerance` of a plane as one fan. Small triangles are costly,
 * because the pixels along their edges are shaded twice. A fan keeps the vertices of every side that it does not
 * share with another fan, so no crack opens.
 */
export function mergeEven(sheet: Sheet, tolerance: number): Level {
  const merged = { terrain: sheet.terrain, tiles: sheet.tiles.slice(), positions: sheet.positions };
  for (let j = 0; j + BLOCK <= sheet.terrain.height; j += BLOCK) mergeRow(merged, j, tolerance);
  return indexSheet(merged);
}

function mergeRow(sheet: Sheet, j: number, tolerance: number): void {
  const { width } = sheet.terrain;
  for (let i = 0; i + BLOCK <= width; i += BLOCK) {
    if (!isEven(sheet, i, j, tolerance)) continue;
    for (let v = 0; v < BLOCK; v++) for (let u = 0; u < BLOCK; u++) sheet.tiles[(j + v) * width + i + u] = MERGED;
  }
}

function isEven({ terrain: { width }, tiles, positions }: Sheet, i: number, j: number, tolerance: number): boolean {
  const row = (width + 1) * 3;
  const middle = (j + HALF) * row + (i + HALF) * 3 + 2;
  const east = (positions[middle + HALF * 3] - positions[middle - HALF * 3]) / BLOCK;
  const north = (positions[middle + HALF * row] - positions[middle - HALF * row]) / BLOCK;
  for (let v = -HALF; v <= HALF; v++) {
    for (let u = -HALF; u <= HALF; u++) {
      if (u < HALF && v < HALF && !tiles[(j + HALF + v) * width + i + HALF + u]) return false;
      if (Math.abs(positions[middle] + east * u + north * v - positions[middle + v * row + u * 3]) > tolerance)
        return false;
    }
  }
  return true;
}

function addRow(
  { terrain: { width, height }, tiles }: Sheet,
  left: number,
  right: number,
  j: number,
  list: List<Uint32Array>,
): void {
  const stride = width + 1;
  for (let i = left; i < right; i++) {
    const tile = j * width + i;
    const bl = j * stride + i;
    if (tiles[tile] === 1) addQuad(list, bl, bl + 1, bl + stride, bl + stride + 1);
    if (tiles[tile] !== MERGED || i % BLOCK !== 0 || j % BLOCK !== 0) continue;
    const middle = bl + HALF * stride + HALF;
    const tl = bl + BLOCK * stride;
    addSide(list, middle, bl, 1, j > 0 && tiles[tile - width] === MERGED);
    addSide(list, middle, bl + BLOCK, stride, i + BLOCK < width && tiles[tile + BLOCK] === MERGED);
    addSide(list, middle, tl + BLOCK, -1, j + BLOCK < height && tiles[tile + BLOCK * width] === MERGED);
    addSide(list, middle, tl, -stride, i > 0 && tiles[tile - 1] === MERGED);
  }
}

function addSide(list: List<Uint32Array>, middle: number, first: number, along: number, isShared: boolean): void {
  const step = isShared ? BLOCK : 1;
  for (let k = 0; k < BLOCK; k += step) list.push3(middle, first + k * along, first + (k + step) * along);
}
