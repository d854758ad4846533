import { TEXTURE_SIZE, PIXELS } from '../../art/ground/fields.ts';
import { TABLE_BITS } from '../../art/look.ts';
import type { GroundArt } from '../../scene-data/terrain-scene.ts';

const { PRESENT, HAS_DETAILS, MASONRY, DETAILS_SHIFT, WALL_SHIFT } = TABLE_BITS;

export const isPresent = (entry: number): boolean => (entry & PRESENT) !== 0;
export const hasDetails = (entry: number): boolean => (entry & HAS_DETAILS) !== 0;
export const isMasonry = (entry: number): boolean => (entry & MASONRY) !== 0;
export const groundLayer = (entry: number): number => entry & 255;
export const cellOf = (entry: number): number => (entry >> 8) & 15;
export const detailsLayer = (entry: number): number => (entry >> DETAILS_SHIFT) & 255;
export const wallLayer = (entry: number): number => entry >>> WALL_SHIFT;

/** A ground texture repeats after this many tiles. */
export const TILES_A_TEXTURE = 4;
export const TEXELS_A_TILE = TEXTURE_SIZE / TILES_A_TEXTURE;

export function splitLayers({ textureLayers }: GroundArt): Uint8Array[] {
  const bytes = PIXELS * 4;
  return Array.from({ length: textureLayers.length / bytes }, (_, index) =>
    textureLayers.subarray(index * bytes, (index + 1) * bytes),
  );
}
