import { TILE } from '../formats/w3e.ts';
import { isStraight } from './edges.ts';
import { CLIFF, HALF_LAYER, isSlope, pointZ, type Layout } from './layout.ts';
import { setNormal, type LevelledMesh } from './mesh.ts';
import { indexSheet, mergeEven } from './merge.ts';

/** Under half a pixel wherever the coarse ground is drawn. */
const FAR_TOLERANCE = 5;

/** One vertex a tilepoint, in the terrain's own order, and two triangles for each tile that is neither cliff nor ramp. */
export function buildGround(layout: Layout, isCovered?: (tile: number) => boolean): LevelledMesh {
  const { terrain } = layout;
  const positions = new Float32Array(terrain.bump.length * 3);
  const normals = new Float32Array(positions.length);
  const tiles = new Uint8Array(layout.kinds.length);
  for (let j = 0; j <= terrain.height; j++) placeRow(layout, j, positions, normals);
  for (let j = 0; j < terrain.height; j++) markRow(layout, j, tiles);
  if (isCovered) for (let tile = 0; tile < tiles.length; tile++) if (isCovered(tile)) tiles[tile] = 0;
  const sheet = { terrain, tiles, positions };
  return { positions, normals, ...indexSheet(sheet), coarse: mergeEven(sheet, FAR_TOLERANCE) };
}

function placeRow(layout: Layout, j: number, positions: Float32Array, normals: Float32Array): void {
  const { width, height, offsetX, offsetY } = layout.terrain;
  for (let i = 0, point = j * (width + 1); i <= width; i++, point++) {
    positions[point * 3] = offsetX + i * TILE;
    positions[point * 3 + 1] = offsetY + j * TILE;
    positions[point * 3 + 2] = pointZ(layout, point);
    const east = rise(layout, Math.max(i - 1, 0), j, false) + rise(layout, Math.min(i, width - 1), j, false);
    const north = rise(layout, i, Math.max(j - 1, 0), true) + rise(layout, i, Math.min(j, height - 1), true);
    setNormal(normals, point, -east, -north, 2 * TILE);
  }
}

/** The rise of the walkable surface along an edge: a cliff's step does not tilt the ground beside it. */
function rise(layout: Layout, i: number, j: number, northward: boolean): number {
  const { width, bump } = layout.terrain;
  const from = j * (width + 1) + i;
  const to = from + (northward ? width + 1 : 1);
  const step = layout.levels[to] - layout.levels[from];
  return bump[to] - bump[from] + (step !== 0 && isStraight(layout, i, j, northward) ? step * HALF_LAYER : 0);
}

function markRow(layout: Layout, j: number, tiles: Uint8Array): void {
  const { width } = layout.terrain;
  for (let i = 0; i < width; i++)
    if (layout.kinds[j * width + i] < CLIFF && !isSlope(layout, i, j)) tiles[j * width + i] = 1;
}
