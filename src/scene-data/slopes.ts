import { CELLS_A_TILE } from '../formats/cells.ts';
import type { HeightGrid } from '../math/grid.ts';
import type { Layout } from '../terrain/layout.ts';

/**
 * The terrain's normals, for baking it without its meshes: x and y of each surface sample, as bytes around 128. They
 * are the ground's own, which `normals` has by tilepoint, except inside the tiles of cliffs.
 */
export function bakeSlopes(
  { terrain: { width, height }, pieceAt }: Layout,
  normals: Float32Array,
  surface: HeightGrid,
): Uint8Array {
  const slopes = new Uint8Array(surface.z.length * 2);
  for (let y = 0; y < surface.rows; y++) {
    const j = Math.min(Math.floor(y / CELLS_A_TILE), height - 1);
    smoothRow(slopes, y * surface.columns * 2, normals, j * (width + 1) * 3, width, y / CELLS_A_TILE - j);
  }
  for (let tile = 0; tile < pieceAt.length; tile++) {
    if (pieceAt[tile] >= 0)
      steepen(slopes, surface, (Math.floor(tile / width) * surface.columns + (tile % width)) * CELLS_A_TILE);
  }
  return slopes;
}

/** A row of samples that lies `v` of the way from the tilepoints at `south` to those north of them. */
function smoothRow(
  slopes: Uint8Array,
  start: number,
  normals: Float32Array,
  south: number,
  width: number,
  v: number,
): void {
  const north = (width + 1) * 3;
  for (let axis = 0; axis < 2; axis++) {
    let at = start + axis;
    let point = south + axis;
    let west = 128.5 + 127 * (normals[point] + (normals[point + north] - normals[point]) * v);
    for (let i = 0; i < width; i++) {
      point += 3;
      const east = 128.5 + 127 * (normals[point] + (normals[point + north] - normals[point]) * v);
      for (let k = 0; k < CELLS_A_TILE; k++, at += 2) slopes[at] = west + ((east - west) * k) / CELLS_A_TILE;
      west = east;
    }
    slopes[at] = west;
  }
}

function steepen(slopes: Uint8Array, { columns, step, z }: HeightGrid, corner: number): void {
  for (let j = 0; j < CELLS_A_TILE; j++) {
    for (let i = 0, at = corner + j * columns; i < CELLS_A_TILE; i++, at++) {
      // On the tile's edges, only the slope along the edge can be its own.
      const east = i > 0 ? (z[at + 1] - z[at - 1]) / (2 * step) : 0;
      const north = j > 0 ? (z[at + columns] - z[at - columns]) / (2 * step) : 0;
      const length = Math.sqrt(1 + east * east + north * north);
      if ((i === 0 || j === 0) && length < 1.2) continue;
      slopes[at * 2] = 128.5 - (127 * east) / length;
      slopes[at * 2 + 1] = 128.5 - (127 * north) / length;
    }
  }
}
