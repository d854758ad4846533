import { TABLE_BITS } from '../art/look.ts';
import { PIXELS } from '../art/ground/fields.ts';
import type { GroundPainter } from '../art/ground/painter.ts';
import { groundTile, materialOf } from '../art/ground/tiles.ts';
import { layerGround, LAYERS_A_TILE, NO_LAYER, type GroundPaint } from '../terrain/ground-layers.ts';
import type { Layout } from '../terrain/layout.ts';

/** WebGL 2 guarantees 256 layers in an array texture, and the table has a byte to number them. */
const MAX_TEXTURE_LAYERS = 255;

const { PRESENT, SEAMLESS, HAS_DETAILS, MASONRY, DETAILS_SHIFT, WALL_SHIFT } = TABLE_BITS;

export interface GroundArt {
  /** Square RGBA texture layers of 4×4 cells, one after another. */
  textureLayers: Uint8Array;
  /** Four words a tile, one for each texture that it shows. The first also names the tile's details and wall. */
  table: Uint32Array;
}

/** Collects texture layers by key, making each once. */
export class TextureLayers {
  readonly #byKey = new Map<string, { index: number; pixels: Uint8Array }>();

  indexOf(key: string, make: () => Uint8Array): number {
    const byKey = this.#byKey;
    if (!byKey.has(key) && byKey.size < MAX_TEXTURE_LAYERS) byKey.set(key, { index: byKey.size, pixels: make() });
    return byKey.get(key)?.index ?? 0;
  }

  join(): Uint8Array {
    const joined = new Uint8Array(this.#byKey.size * PIXELS * 4);
    for (const { index, pixels } of this.#byKey.values()) joined.set(pixels, index * PIXELS * 4);
    return joined;
  }
}

/** Texture layers of real art, by index in the paint and by cliff type. What is undefined is painted instead. */
export interface RealTextureLayers {
  atlases: (Uint8Array[] | undefined)[];
  walls: (Uint8Array | undefined)[];
}

/** Gathers the textures in use, and works out which cells of them each tile shows. */
export function buildGroundArt(
  layout: Layout,
  paint: GroundPaint,
  painter: GroundPainter,
  textureLayers = new TextureLayers(),
  real?: RealTextureLayers,
): GroundArt {
  const { tileset } = layout.terrain;
  // For each texture, the bits of an entry in the left half of its atlas and, if it is extended, in the right half.
  const halves = paint.ids.map((id, index) => {
    const atlas = real?.atlases[index];
    if (atlas) return atlas.map((pixels, half) => textureLayers.indexOf(`atlas ${id} ${half}`, () => pixels) | PRESENT);
    const tile = groundTile(id, tileset);
    const { details } = materialOf(tile);
    const bits = textureLayers.indexOf(`tile ${id}`, () => painter.tile(tile)) | PRESENT | SEAMLESS;
    return [
      bits,
      details
        ? bits | HAS_DETAILS | (textureLayers.indexOf(details, () => painter.details(details)) << DETAILS_SHIFT)
        : bits,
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
    const textureLayer = textureLayers.indexOf(cliff.id, () => real?.walls[type] ?? painter.wall(cliff, tileset));
    table[tile * LAYERS_A_TILE] |= (textureLayer << WALL_SHIFT) | (cliff.city ? MASONRY : 0);
  });
  return { textureLayers: textureLayers.join(), table };
}
