import { paintDetails } from '../art/ground/details.ts';
import { PIXELS } from '../art/ground/fields.ts';
import { BLIGHT_TILE, materialOf, paintTile, paintWall } from '../art/ground/tiles.ts';
import { tileType } from '../catalog/tiles.ts';
import { BLIGHT_ID, layerGround, LAYERS_A_TILE, NO_LAYER, type GroundPaint } from '../terrain/ground-layers.ts';
import type { Layout } from '../terrain/layout.ts';

/** WebGL 2 guarantees 256 layers in an array texture, and the table has a byte for a page's number. */
const MAX_PAGES = 255;

/** Bits of a table entry above its page (8 bits) and its cell (4 bits). shaders/chunks/ground.glsl reads them. */
const PRESENT = 1 << 12;
const SEAMLESS = 1 << 13;
const HAS_DETAILS = 1 << 14;
const MASONRY = 1 << 15;
const DETAILS_SHIFT = 16;
const WALL_SHIFT = 24;

export interface GroundArt {
  /** Square RGBA pages of 4×4 cells, one after another. */
  pages: Uint8Array;
  pageCount: number;
  /** Four words a tile, one a layer. The first also names the tile's details and wall. */
  table: Uint32Array;
}

/** Paints the textures in use, and works out which cells of them each tile shows. */
export function buildGroundArt(layout: Layout, paint: GroundPaint): GroundArt {
  const { tileset } = layout.terrain;
  const pages = new Map<string, { index: number; pixels: Uint8Array }>();
  const pageOf = (key: string, make: () => Uint8Array): number => {
    if (!pages.has(key) && pages.size < MAX_PAGES) pages.set(key, { index: pages.size, pixels: make() });
    return pages.get(key)?.index ?? 0;
  };

  const textures = paint.ids.map((id) => {
    const tile = id === BLIGHT_ID ? BLIGHT_TILE : tileType(id, tileset);
    const { details } = materialOf(tile);
    const marks = details ? HAS_DETAILS | (pageOf(details, () => paintDetails(details)) << DETAILS_SHIFT) : 0;
    return { bits: pageOf(`tile ${id}`, () => paintTile(tile)) | PRESENT | SEAMLESS, marks };
  });
  const layers = layerGround(
    layout,
    paint,
    paint.ids.map(() => true),
  );

  const table = new Uint32Array(layers.length);
  for (let at = 0; at < layers.length; at++) {
    if (layers[at] === NO_LAYER) continue;
    const { bits, marks } = textures[layers[at] >> 5];
    const cell = layers[at] & 31;
    table[at] = bits | ((cell & 15) << 8) | (cell >= 16 ? marks : 0);
  }
  layout.pieceAt.forEach((piece, tile) => {
    if (piece < 0) return;
    const cliff = layout.cliffTypes[layout.pieces[piece].type];
    const page = pageOf(cliff.id, () => paintWall(cliff, tileset));
    table[tile * LAYERS_A_TILE] |= (page << WALL_SHIFT) | (cliff.city ? MASONRY : 0);
  });

  const pixels = new Uint8Array(pages.size * PIXELS * 4);
  for (const page of pages.values()) pixels.set(page.pixels, page.index * PIXELS * 4);
  return { pages: pixels, pageCount: pages.size, table };
}
