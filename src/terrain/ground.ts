import { TILE } from '../formats/w3e.ts';
import { isStraight } from './edges.ts';
import { CLIFF, HALF_LAYER, isSlope, pointZ, type Layout } from './layout.ts';
import { addQuad, chunksOf, indexByChunk, setNormal, type LevelledMesh } from './mesh.ts';
import { mergeEven } from './merge.ts';

/** Under half a pixel wherever the coarse ground is drawn. */
const FAR_TOLERANCE = 5;

/** One vertex a tilepoint, in the terrain's own order, and two triangles for each tile that is neither cliff nor ramp. */
export function buildGround(layout: Layout, isCovered?: (tile: number) => boolean): LevelledMesh {
  const { terrain, levels, kinds } = layout;
  const { width, height, bump } = terrain;
  const stride = width + 1;
  const positions = new Float32Array(bump.length * 3);
  const normals = new Float32Array(bump.length * 3);

  /** The rise of the walkable surface along an edge: a cliff's step does not tilt the ground beside it. */
  const rise = (i: number, j: number, northward: boolean): number => {
    const from = j * stride + i;
    const to = from + (northward ? stride : 1);
    const step = levels[to] - levels[from];
    return bump[to] - bump[from] + (step !== 0 && isStraight(layout, i, j, northward) ? step * HALF_LAYER : 0);
  };

  for (let j = 0, point = 0; j <= height; j++) {
    for (let i = 0; i <= width; i++, point++) {
      positions[point * 3] = terrain.offsetX + i * TILE;
      positions[point * 3 + 1] = terrain.offsetY + j * TILE;
      positions[point * 3 + 2] = pointZ(layout, point);
      const east = rise(Math.max(i - 1, 0), j, false) + rise(Math.min(i, width - 1), j, false);
      const north = rise(i, Math.max(j - 1, 0), true) + rise(i, Math.min(j, height - 1), true);
      setNormal(normals, point, -east, -north, 2 * TILE);
    }
  }

  const has = (i: number, j: number): boolean =>
    kinds[j * width + i] < CLIFF && !isSlope(layout, i, j) && !isCovered?.(j * width + i);
  const { indices, runs } = indexByChunk(terrain, (i, j, list) => {
    const south = j * stride + i;
    if (has(i, j)) addQuad(list, south, south + 1, south + stride, south + stride + 1);
  });
  const coarse = mergeEven(terrain, { has, positions, vertexAt: (i, j) => j * stride + i }, FAR_TOLERANCE);
  return { positions, normals, indices, chunks: chunksOf(positions, indices, runs), coarse };
}
