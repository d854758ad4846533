import type { Atmosphere } from '../art/atmosphere.ts';
import { waterType } from '../catalog/water.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import { FLAG_WATER_TINT, type MapInfo } from '../formats/w3i-types.ts';
import type { Colour } from '../math/colour.ts';
import { blur, type HeightGrid } from '../math/grid.ts';
import type { WaterSheet } from '../terrain/water-sheet.ts';

/** A depth is stored as `(depth + DEPTH_BIAS) / DEPTH_SPAN`; the bias lets the shoreline be interpolated. */
export const DEPTH_BIAS = 64;
export const DEPTH_SPAN = 384;

export interface WaterLook {
  /** RGBA from 0 to 1 at each of the four `WATER_DEPTHS`, with the map's tint applied. */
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
  { tiles, z: waterLevel }: WaterSheet,
  atmosphere: Atmosphere,
): WaterLook {
  const colours = tintedWater(terrain.tileset, info, atmosphere.water);
  const { columns, z } = surface;
  const { width } = terrain;
  const depths = new Uint8ClampedArray(z.length * 2);
  const wet = new Float32Array(z.length);
  let isVisible = false;
  for (let j = 0; j < terrain.height; j++) {
    for (let i = 0, point = j * (width + 1); i < width; i++, point++) {
      if (!tiles[j * width + i]) continue;
      for (let v = 0; v <= CELLS_A_TILE; v++) {
        const west = waterLevel[point] + ((waterLevel[point + width + 1] - waterLevel[point]) * v) / CELLS_A_TILE;
        const east =
          waterLevel[point + 1] + ((waterLevel[point + width + 2] - waterLevel[point + 1]) * v) / CELLS_A_TILE;
        for (let u = 0, at = (j * CELLS_A_TILE + v) * columns + i * CELLS_A_TILE; u <= CELLS_A_TILE; u++, at++) {
          const depth = west + ((east - west) * u) / CELLS_A_TILE - z[at];
          depths[at * 2] = ((depth + DEPTH_BIAS) * 255) / DEPTH_SPAN;
          wet[at] = Math.min(1, Math.max(0, 0.5 + depth / 24));
          isVisible ||= depth > 0;
        }
      }
    }
  }
  if (isVisible) {
    const nearby = blur(blur(wet, columns, 1), columns, 2);
    for (let at = 0; at < nearby.length; at++) depths[at * 2 + 1] = nearby[at] * 255;
  }
  return { colours, isVoid: terrain.tileset === 'O', depths: new Uint8Array(depths.buffer), isVisible };
}
