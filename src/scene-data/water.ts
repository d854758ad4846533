import type { Atmosphere } from '../art/atmosphere.ts';
import { waterType } from '../catalog/water.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import { FLAG_WATER_TINT, type MapInfo } from '../formats/w3i-types.ts';
import type { Colour } from '../math/colour.ts';
import { blur, type HeightGrid } from '../math/grid.ts';
import { lerp } from '../math/scalar.ts';
import type { WaterSheet } from '../terrain/water-sheet.ts';

/** A depth is stored as `(depth + DEPTH_BIAS) / DEPTH_SPAN`; the bias lets the shoreline be interpolated. */
export const DEPTH_BIAS = 64;
export const DEPTH_SPAN = 384;

/** The side in tiles of the patches that are worked out one by one, so that dry land and open sea cost little. */
const PATCH = 14;
/** A sample is wholly wet at this depth, and wholly dry this far above the water. */
const SHORE_DEPTH = 12;

/** Tiles from `left` and `bottom` up to `right` and `top`. */
type Area = Record<'left' | 'bottom' | 'right' | 'top', number>;

export interface WaterLook {
  /** RGBA from 0 to 1 at both ends of `LOOK.SHALLOW_RANGE` and of `LOOK.DEEP_RANGE`, with the map's tint applied. */
  colours: number[][];
  /** Outland's "water" is a bottomless pit, which has no waves or foam. */
  isVoid: boolean;
  /** Two bytes a surface sample: the depth, and the share of water nearby, which is a half at the shore. */
  depths: Uint8Array;
  /** Whether any water lies above the ground. */
  isVisible: boolean;
}

/** A tileset's water colours, or the `stated` ones, times a texture's colour and the map's tint. */
export function tintedWater(
  tileset: string,
  info: MapInfo | null,
  texture: Colour,
  stated = waterType(tileset).colours,
): number[][] {
  const tint = (info && info.flags & FLAG_WATER_TINT && info.waterTint) || [255, 255, 255];
  // A pure tint would leave the water one flat colour.
  const factors = [...texture.map((value, channel) => (value / 255) * (0.15 + (0.85 * tint[channel]) / 255)), 1];
  return stated.map((colour) => colour.map((value, channel) => (value / 255) * factors[channel]));
}

export function waterLook(
  terrain: Terrain,
  info: MapInfo | null,
  surface: HeightGrid,
  sheet: WaterSheet,
  atmosphere: Atmosphere,
): WaterLook {
  const colours = tintedWater(terrain.tileset, info, atmosphere.water);
  const { width, height } = terrain;
  const depths = new Uint8ClampedArray(surface.z.length * 2);
  const [wet, spare] = [0, 1].map(() => new Float32Array(((PATCH + 2) * CELLS_A_TILE + 1) ** 2));
  let isVisible = false;
  for (let j = 0; j < height; j += PATCH) {
    for (let i = 0; i < width; i += PATCH) {
      const patch = { left: i, bottom: j, right: Math.min(i + PATCH, width), top: Math.min(j + PATCH, height) };
      // The blur reaches less than a tile.
      const area = {
        left: Math.max(i - 1, 0),
        bottom: Math.max(j - 1, 0),
        right: Math.min(patch.right + 1, width),
        top: Math.min(patch.top + 1, height),
      };
      const columns = (area.right - area.left) * CELLS_A_TILE + 1;
      const shares = wet.subarray(0, columns * ((area.top - area.bottom) * CELLS_A_TILE + 1)).fill(0);
      const deepest = sound(width, surface, sheet, area, depths, shares);
      isVisible ||= deepest > 0;
      if (deepest <= -SHORE_DEPTH) continue;
      if (!isAllWet(shares)) blur(blur(shares, columns, 1, spare.subarray(0, shares.length)), columns, 2, shares);
      storeShares(shares, area, patch, depths, surface.columns);
    }
  }
  return { colours, isVoid: terrain.tileset === 'O', depths: new Uint8Array(depths.buffer), isVisible };
}

/** Stores the depths of an area, writes how wet each of its samples is, and gives the greatest depth. */
function sound(
  width: number,
  { columns, z }: HeightGrid,
  { tiles, z: level }: WaterSheet,
  { left, bottom, right, top }: Area,
  depths: Uint8ClampedArray,
  wet: Float32Array,
): number {
  const wetColumns = (right - left) * CELLS_A_TILE + 1;
  let deepest = -Infinity;
  for (let j = bottom; j < top; j++) {
    for (let i = left, point = j * (width + 1) + i; i < right; i++, point++) {
      if (!tiles[j * width + i]) continue;
      // A tile leaves its far sides to its neighbours, if they have water.
      const lastU = CELLS_A_TILE - (i + 1 < right ? tiles[j * width + i + 1] : 0);
      const lastV = CELLS_A_TILE - (j + 1 < top ? tiles[(j + 1) * width + i] : 0);
      for (let v = 0; v <= lastV; v++) {
        const west = lerp(level[point], level[point + width + 1], v / CELLS_A_TILE);
        const rise = (lerp(level[point + 1], level[point + width + 2], v / CELLS_A_TILE) - west) / CELLS_A_TILE;
        const at = (j * CELLS_A_TILE + v) * columns + i * CELLS_A_TILE;
        const wetAt = ((j - bottom) * CELLS_A_TILE + v) * wetColumns + (i - left) * CELLS_A_TILE;
        for (let u = 0; u <= lastU; u++) {
          const depth = west + rise * u - z[at + u];
          depths[(at + u) * 2] = (depth + DEPTH_BIAS) * (255 / DEPTH_SPAN);
          if (depth > -SHORE_DEPTH) wet[wetAt + u] = depth < SHORE_DEPTH ? 0.5 + depth / (2 * SHORE_DEPTH) : 1;
          if (depth > deepest) deepest = depth;
        }
      }
    }
  }
  return deepest;
}

function isAllWet(shares: Float32Array): boolean {
  for (let at = 0; at < shares.length; at++) if (shares[at] < 1) return false;
  return true;
}

/** Stores those of an area's shares that lie in a patch. */
function storeShares(shares: Float32Array, area: Area, patch: Area, depths: Uint8ClampedArray, columns: number): void {
  const areaColumns = (area.right - area.left) * CELLS_A_TILE + 1;
  for (let y = patch.bottom * CELLS_A_TILE; y <= patch.top * CELLS_A_TILE; y++) {
    const start = (y - area.bottom * CELLS_A_TILE) * areaColumns - area.left * CELLS_A_TILE;
    for (let x = patch.left * CELLS_A_TILE, last = patch.right * CELLS_A_TILE; x <= last; x++)
      depths[(y * columns + x) * 2 + 1] = shares[start + x] * 255;
  }
}
