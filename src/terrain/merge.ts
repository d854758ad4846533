import type { Terrain } from '../formats/w3e.ts';
import { addQuad, chunksOf, indexByChunk, BLOCK, type Level } from './mesh.ts';

/** A sheet of quads, one for each tile that it has. */
export interface Sheet {
  has(i: number, j: number): boolean;
  /** The vertex at a tilepoint. */
  vertexAt(i: number, j: number): number;
  positions: Float32Array;
}

const HALF = BLOCK / 2;
/** A block's sides, counter-clockwise: where each starts, and the way that it runs. */
const SIDES = [
  [0, 0, 1, 0],
  [BLOCK, 0, 0, 1],
  [BLOCK, BLOCK, -1, 0],
  [0, BLOCK, 0, -1],
] as const;

function isEven({ has, vertexAt, positions }: Sheet, left: number, bottom: number, tolerance: number): boolean {
  for (let at = 0; at < BLOCK * BLOCK; at++)
    if (!has(left + (at % BLOCK), bottom + Math.floor(at / BLOCK))) return false;
  const z = (u: number, v: number): number => positions[vertexAt(left + u, bottom + v) * 3 + 2];
  const middle = z(HALF, HALF);
  const east = (z(BLOCK, HALF) - z(0, HALF)) / BLOCK;
  const north = (z(HALF, BLOCK) - z(HALF, 0)) / BLOCK;
  for (let v = 0; v <= BLOCK; v++) {
    for (let u = 0; u <= BLOCK; u++)
      if (Math.abs(middle + east * (u - HALF) + north * (v - HALF) - z(u, v)) > tolerance) return false;
  }
  return true;
}

/**
 * The sheet with each block of tiles that lies within `tolerance` of a plane as one fan. Small triangles are costly,
 * because the pixels along their edges are shaded twice. A fan keeps the vertices of every side that it does not
 * share with another fan, so no crack opens.
 */
export function mergeEven(terrain: Terrain, sheet: Sheet, tolerance: number): Level {
  const [across, up] = [Math.floor(terrain.width / BLOCK), Math.floor(terrain.height / BLOCK)];
  const merged = new Uint8Array(across * up).map((_, block) =>
    Number(isEven(sheet, (block % across) * BLOCK, Math.floor(block / across) * BLOCK, tolerance)),
  );
  const isMerged = (i: number, j: number): boolean =>
    i >= 0 && i < across * BLOCK && j >= 0 && merged[Math.floor(j / BLOCK) * across + Math.floor(i / BLOCK)] === 1;
  const { has, vertexAt, positions } = sheet;

  const { indices, runs } = indexByChunk(terrain, (i, j, list) => {
    if (!isMerged(i, j)) {
      if (has(i, j)) addQuad(list, vertexAt(i, j), vertexAt(i + 1, j), vertexAt(i, j + 1), vertexAt(i + 1, j + 1));
      return;
    }
    if (i % BLOCK !== 0 || j % BLOCK !== 0) return;
    for (const [u, v, du, dv] of SIDES) {
      const step = isMerged(i + dv * BLOCK, j - du * BLOCK) ? BLOCK : 1;
      for (let k = 0; k < BLOCK; k += step) {
        list.push(vertexAt(i + HALF, j + HALF));
        list.push(vertexAt(i + u + du * k, j + v + dv * k));
        list.push(vertexAt(i + u + du * (k + step), j + v + dv * (k + step)));
      }
    }
  });
  return { indices, chunks: chunksOf(positions, indices, runs) };
}
