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
  const points = terrain.flags.length;
  const sheet = {
    tiles: new Uint8Array(layout.kinds.length),
    z: new Float32Array(points),
    wetTiles: new Uint8Array(points),
  };
  for (let j = 0; j < terrain.height; j++) floodRow(terrain, sheet, j);
  for (let point = nextHanging(layout, sheet, 0); point < points; point = nextHanging(layout, sheet, point + 1)) {
    for (const low of nookAt(layout, point, sheet.z[point])) {
      const [i, j] = placeOf(terrain, low);
      for (let tile = 0; tile < 4; tile++) flood(terrain, sheet, i - (tile & 1), j - (tile >> 1), point);
    }
  }
  for (let point = nextHanging(layout, sheet, 0); point < points; point = nextHanging(layout, sheet, point + 1))
    sheet.z[point] = pointZ(layout, point);
  return sheet;
}

function floodRow(terrain: Terrain, sheet: WaterSheet, j: number): void {
  for (let i = 0; i < terrain.width; i++) if (hasWater(terrain, i, j)) flood(terrain, sheet, i, j, -1);
}

/** The water takes the height that it has at the tilepoint `source`, or with −1 the file's. */
function flood(terrain: Terrain, { tiles, z, wetTiles }: WaterSheet, i: number, j: number, source: number): void {
  const { width, height } = terrain;
  if (i < 0 || j < 0 || i >= width || j >= height || tiles[j * width + i]) return;
  tiles[j * width + i] = 1;
  for (let corner = 0; corner < 4; corner++) {
    const point = (j + (corner >> 1)) * (width + 1) + i + (corner & 1);
    if (wetTiles[point]++ === 0) z[point] = source < 0 ? waterZ(terrain, point) : z[source];
  }
}

/** The first tilepoint from `point` on where the water ends above the ground, or else the number of tilepoints. */
function nextHanging(layout: Layout, { z, wetTiles }: WaterSheet, point: number): number {
  const { width, height } = layout.terrain;
  for (; point < z.length; point++) {
    if (wetTiles[point] === 0 || wetTiles[point] === 4 || z[point] <= pointZ(layout, point)) continue;
    const i = point % (width + 1);
    const j = (point - i) / (width + 1);
    if (wetTiles[point] < (i % width === 0 ? 1 : 2) * (j % height === 0 ? 1 : 2)) break;
  }
  return point;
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
