import { PAGE, PIXELS } from '../../art/ground/fields.ts';
import { DETAILS_SHIFT, HAS_DETAILS, MASONRY, PRESENT, WALL_SHIFT, type GroundArt } from '../../diorama/ground-art.ts';

export const isPresent = (entry: number): boolean => (entry & PRESENT) !== 0;
export const hasDetails = (entry: number): boolean => (entry & HAS_DETAILS) !== 0;
export const isMasonry = (entry: number): boolean => (entry & MASONRY) !== 0;
export const groundPage = (entry: number): number => entry & 255;
export const cellOf = (entry: number): number => (entry >> 8) & 15;
export const detailsPage = (entry: number): number => (entry >> DETAILS_SHIFT) & 255;
export const wallPage = (entry: number): number => entry >>> WALL_SHIFT;

/** A page repeats after this many tiles. */
export const TILES_A_PAGE = 4;
export const TEXELS_A_TILE = PAGE / TILES_A_PAGE;
/** How far up its page a wall starts, in map units. */
export const WALL_LIFT = 64;

export function splitPages({ pages }: GroundArt): Uint8Array[] {
  const bytes = PIXELS * 4;
  return Array.from({ length: pages.length / bytes }, (_, page) => pages.subarray(page * bytes, (page + 1) * bytes));
}
