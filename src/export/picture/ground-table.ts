import { PAGE, PIXELS } from '../../art/ground/fields.ts';
import type { GroundArt } from '../../diorama/ground-art.ts';

// The bits of an entry in the table that src/diorama/ground-art.ts builds.
export const isPresent = (entry: number): boolean => (entry & (1 << 12)) !== 0;
export const hasDetails = (entry: number): boolean => (entry & (1 << 14)) !== 0;
export const isMasonry = (entry: number): boolean => (entry & (1 << 15)) !== 0;
export const groundPage = (entry: number): number => entry & 255;
export const cellOf = (entry: number): number => (entry >> 8) & 15;
export const detailsPage = (entry: number): number => (entry >> 16) & 255;
export const wallPage = (entry: number): number => entry >>> 24;

/** A page repeats after this many tiles. */
export const TILES_A_PAGE = 4;
export const TEXELS_A_TILE = PAGE / TILES_A_PAGE;
/** How far up its page a wall starts, in map units. */
export const WALL_LIFT = 64;

export function splitPages({ pages }: GroundArt): Uint8Array[] {
  const bytes = PIXELS * 4;
  return Array.from({ length: pages.length / bytes }, (_, page) => pages.subarray(page * bytes, (page + 1) * bytes));
}
