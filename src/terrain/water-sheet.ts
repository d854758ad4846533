import { WATER, type Terrain } from '../formats/w3e.ts';
import { waterZ } from '../map/heights.ts';
import { pointZ, type Layout } from './layout.ts';
import { hasWater } from './water.ts';

/** The water as it is drawn: the file's, made to meet the ground all around. */
export interface WaterSheet {
  /** For each tile, 1 if it has water. */
  tiles: Uint8Array;
  /** For each corner of those tiles, the water's height. */
  z: Float32Array;
  /** For each tilepoint, how many of its tiles have water. */
  wetTiles: Uint8Array;
}

/** A hollow of more tilepoints than this is land that the map's author meant to be dry. */
const MAX_NOOK = 6;

/**
 * A file's water can stop at a tile's edge above lower ground, as it often does beside a ramp. There it fills the nook
 * beyond or, if that is open land, runs down to the ground.
 */
export function settleWater(layout: Layout): WaterSheet {
  const { terrain } = layout;
  const { width, height } = terrain;
  const tiles = new Uint8Array(width * height);
  const z = new Float32Array(terrain.flags.length);
  const wetTiles = new Uint8Array(z.length);

  const flood = (i: number, j: number, level?: number): void => {
    if (i < 0 || j < 0 || i >= width || j >= height || tiles[j * width + i]) return;
    tiles[j * width + i] = 1;
    for (let corner = 0; corner < 4; corner++) {
      const point = (j + (corner >> 1)) * (width + 1) + i + (corner & 1);
      if (wetTiles[point]++ === 0) z[point] = level ?? waterZ(terrain, point);
    }
  };
  const hangs = (point: number): boolean => {
    if (wetTiles[point] === 0 || wetTiles[point] === 4 || z[point] <= pointZ(layout, point)) return false;
    const [i, j] = placeOf(terrain, point);
    return wetTiles[point] < (i % width === 0 ? 1 : 2) * (j % height === 0 ? 1 : 2);
  };

  for (let j = 0; j < height; j++) for (let i = 0; i < width; i++) if (hasWater(terrain, i, j)) flood(i, j);
  for (let point = 0; point < z.length; point++) {
    if (!hangs(point)) continue;
    for (const low of nookAt(layout, point, z[point])) {
      const [i, j] = placeOf(terrain, low);
      for (let tile = 0; tile < 4; tile++) flood(i - (tile & 1), j - (tile >> 1), z[point]);
    }
  }
  for (let point = 0; point < z.length; point++) if (hangs(point)) z[point] = pointZ(layout, point);
  return { tiles, z, wetTiles };
}

const placeOf = ({ width }: Terrain, point: number): number[] => [point % (width + 1), Math.floor(point / (width + 1))];

/** The dry tilepoints below `level` that are joined to `start`; none if they are too many for a nook. */
function nookAt(layout: Layout, start: number, level: number): Iterable<number> {
  const { terrain } = layout;
  const nook = new Set([start]);
  for (const point of nook) {
    const [i, j] = placeOf(terrain, point);
    for (let row = Math.max(j - 1, 0); row <= Math.min(j + 1, terrain.height); row++) {
      for (let column = Math.max(i - 1, 0); column <= Math.min(i + 1, terrain.width); column++) {
        const next = row * (terrain.width + 1) + column;
        if (!(terrain.flags[next] & WATER) && pointZ(layout, next) < level) nook.add(next);
      }
    }
    if (nook.size > MAX_NOOK) return [];
  }
  return nook;
}
