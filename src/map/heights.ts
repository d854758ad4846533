import { waterType } from '../catalog/water.ts';
import { TILE, type Terrain } from '../formats/w3e.ts';

/** The layer that lies at height 0. */
export const BASE_LAYER = 2;

/** A tilepoint's ground height, before any ramp raise. */
export function groundZ(terrain: Terrain, point: number): number {
  return terrain.bump[point] + TILE * (terrain.layer[point] - BASE_LAYER);
}

export function waterZ(terrain: Terrain, point: number): number {
  return terrain.waterLevel[point] + waterType(terrain.tileset).offset;
}

/** Interpolates a value of the tilepoints at a map position, which is kept inside the terrain. */
export function interpolate(terrain: Terrain, x: number, y: number, valueOf: (point: number) => number): number {
  const column = Math.min(Math.max((x - terrain.offsetX) / TILE, 0), terrain.width);
  const row = Math.min(Math.max((y - terrain.offsetY) / TILE, 0), terrain.height);
  const i = Math.min(Math.floor(column), terrain.width - 1);
  const j = Math.min(Math.floor(row), terrain.height - 1);
  const along = (point: number): number => valueOf(point) + (valueOf(point + 1) - valueOf(point)) * (column - i);
  const south = along(j * (terrain.width + 1) + i);
  return south + (along((j + 1) * (terrain.width + 1) + i) - south) * (row - j);
}

/** The ground's height as the editor takes it: bilinear between tilepoints. */
export function groundHeightAt(terrain: Terrain, x: number, y: number): number {
  return interpolate(terrain, x, y, (point) => groundZ(terrain, point));
}
