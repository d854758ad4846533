import { paintDetails } from '../art/ground/details.ts';
import { PIXELS } from '../art/ground/fields.ts';
import { groundTile, materialOf, paintTile, paintWall } from '../art/ground/tiles.ts';
import { layerGround, LAYERS_A_TILE, NO_LAYER, type GroundPaint } from '../terrain/ground-layers.ts';
import type { Layout } from '../terrain/layout.ts';

/** WebGL 2 guarantees 256 layers in an array texture, and the table has a byte for a page's number. */
const MAX_PAGES = 255;

/** Bits of a table entry above its page (8 bits) and its cell (4 bits). shaders/chunks/ground.glsl reads them. */
export const PRESENT = 1 << 12;
const SEAMLESS = 1 << 13;
export const HAS_DETAILS = 1 << 14;
export const MASONRY = 1 << 15;
export const DETAILS_SHIFT = 16;
export const WALL_SHIFT = 24;

export interface GroundArt {
  /** Square RGBA pages of 4×4 cells, one after another. */
  pages: Uint8Array;
  /** Four words a tile, one a layer. The first also names the tile's details and wall. */
  table: Uint32Array;
}

/** Collects pages by key, making each once. */
export class Pages {
  readonly #pages = new Map<string, { index: number; pixels: Uint8Array }>();

  indexOf(key: string, make: () => Uint8Array): number {
    const pages = this.#pages;
    if (!pages.has(key) && pages.size < MAX_PAGES) pages.set(key, { index: pages.size, pixels: make() });
    return pages.get(key)?.index ?? 0;
  }

  join(): Uint8Array {
    const pages = new Uint8Array(this.#pages.size * PIXELS * 4);
    for (const { index, pixels } of this.#pages.values()) pages.set(pixels, index * PIXELS * 4);
    return pages;
  }
}

/** Pages of real art, by index in the paint and by cliff type. What is undefined is painted instead. */
export interface RealPages {
  atlases: (Uint8Array[] | undefined)[];
  walls: (Uint8Array | undefined)[];
}

/** Gathers the textures in use, and works out which cells of them each tile shows. */
export function buildGroundArt(layout: Layout, paint: GroundPaint, pages = new Pages(), real?: RealPages): GroundArt {
  const { tileset } = layout.terrain;
  // For each texture, the bits of an entry in the left half of its atlas and, if it is extended, in the right half.
  const halves = paint.ids.map((id, index) => {
    const atlas = real?.atlases[index];
    if (atlas) return atlas.map((page, half) => pages.indexOf(`atlas ${id} ${half}`, () => page) | PRESENT);
    const tile = groundTile(id, tileset);
    const { details } = materialOf(tile);
    const bits = pages.indexOf(`tile ${id}`, () => paintTile(tile)) | PRESENT | SEAMLESS;
    return [
      bits,
      details ? bits | HAS_DETAILS | (pages.indexOf(details, () => paintDetails(details)) << DETAILS_SHIFT) : bits,
    ];
  });
  const layers = layerGround(
    layout,
    paint,
    halves.map((bits) => bits.length > 1),
  );

  const table = new Uint32Array(layers.length);
  for (let at = 0; at < layers.length; at++) {
    if (layers[at] !== NO_LAYER) table[at] = halves[layers[at] >> 5][(layers[at] >> 4) & 1] | ((layers[at] & 15) << 8);
  }
  layout.pieceAt.forEach((piece, tile) => {
    if (piece < 0) return;
    const { type } = layout.pieces[piece];
    const cliff = layout.cliffTypes[type];
    const page = pages.indexOf(cliff.id, () => real?.walls[type] ?? paintWall(cliff, tileset));
    table[tile * LAYERS_A_TILE] |= (page << WALL_SHIFT) | (cliff.city ? MASONRY : 0);
  });
  return { pages: pages.join(), table };
}
