import { CELL, CELLS_A_TILE } from '../formats/cells.ts';
import { scanTriangle, type HeightGrid } from '../math/grid.ts';
import { pointZ, type Layout } from './layout.ts';
import type { TerrainMesh } from './mesh.ts';

/** The drawn surface, sampled at every pathing cell's corner: for picking, draping, light and the camera. */
export function sampleSurface(layout: Layout, cliffs: TerrainMesh): HeightGrid {
  const { width, height, offsetX, offsetY } = layout.terrain;
  const columns = width * CELLS_A_TILE + 1;
  const rows = height * CELLS_A_TILE + 1;
  const z = new Float32Array(columns * rows);

  for (let j = 0; j < height; j++) {
    for (let i = 0, south = j * (width + 1); i < width; i++, south++) {
      const bl = pointZ(layout, south);
      const br = pointZ(layout, south + 1);
      const tl = pointZ(layout, south + width + 1);
      const tr = pointZ(layout, south + width + 2);
      for (let v = 0; v <= CELLS_A_TILE; v++) {
        for (let u = 0, at = (j * CELLS_A_TILE + v) * columns + i * CELLS_A_TILE; u <= CELLS_A_TILE; u++, at++) {
          z[at] = bl + (u > v ? (br - bl) * u + (tr - br) * v : (tl - bl) * v + (tr - tl) * u) / CELLS_A_TILE;
        }
      }
    }
  }

  const { positions, indices } = cliffs;
  const corners = [0, 0, 0, 0, 0, 0];
  const heights = [0, 0, 0];
  const write = (index: number, b: number, c: number): void => {
    z[index] = heights[0] + (heights[1] - heights[0]) * b + (heights[2] - heights[0]) * c;
  };
  for (let at = 0; at < indices.length; at += 3) {
    for (let k = 0; k < 3; k++) {
      const vertex = indices[at + k] * 3;
      corners[k * 2] = (positions[vertex] - offsetX) / CELL;
      corners[k * 2 + 1] = (positions[vertex + 1] - offsetY) / CELL;
      heights[k] = positions[vertex + 2];
    }
    scanTriangle(corners, columns, rows, write);
  }
  return { columns, rows, left: offsetX, bottom: offsetY, step: CELL, z };
}
