import { CELL, CELLS_A_TILE } from '../formats/cells.ts';
import { drawTriangles, type HeightGrid } from '../math/grid.ts';
import { pointZ, type Layout } from './layout.ts';
import type { TerrainMesh } from './mesh.ts';

/** The drawn surface, sampled at every pathing cell's corner: for picking, draping, light and the camera. */
export function sampleSurface(layout: Layout, cliffs: TerrainMesh): HeightGrid {
  const { width, height, offsetX, offsetY } = layout.terrain;
  const columns = width * CELLS_A_TILE + 1;
  const rows = height * CELLS_A_TILE + 1;
  const z = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) sampleRow(layout, row, z, row * columns);
  const surface = { columns, rows, left: offsetX, bottom: offsetY, step: CELL, z };
  drawTriangles(surface, cliffs.positions, cliffs.indices);
  return surface;
}

function sampleRow(layout: Layout, row: number, z: Float32Array, at: number): void {
  const { width, height } = layout.terrain;
  const j = Math.min(Math.floor(row / CELLS_A_TILE), height - 1);
  const v = row - j * CELLS_A_TILE;
  const first = j * (width + 1);
  let bl = pointZ(layout, first);
  let tl = pointZ(layout, first + width + 1);
  for (let point = first + 1; point <= first + width; point++) {
    const br = pointZ(layout, point);
    const tr = pointZ(layout, point + width + 1);
    for (let u = 0; u < CELLS_A_TILE; u++)
      z[at++] = bl + (u > v ? (br - bl) * u + (tr - br) * v : (tl - bl) * v + (tr - tl) * u) * (1 / CELLS_A_TILE);
    bl = br;
    tl = tr;
  }
  z[at] = bl + ((tl - bl) * v) / CELLS_A_TILE;
}
