import type { DetailKind } from '../art/ground/details.ts';
import { TEXTURE_SIZE } from '../art/ground/fields.ts';
import type { GroundPainter } from '../art/ground/painter.ts';
import { groundTile, materialOf } from '../art/ground/tiles.ts';
import { TABLE_BITS } from '../art/look.ts';
import type { CliffType, TileType } from '../catalog/tiles.ts';
import { layerGround, LAYERS_A_TILE, NO_LAYER, type GroundPaint } from '../terrain/ground-layers.ts';
import type { Layout } from '../terrain/layout.ts';

/** WebGL 2 guarantees 256 layers in an array texture, and the table has a byte to number them. */
const MAX_TEXTURE_LAYERS = 255;

const { PRESENT, SEAMLESS, HAS_DETAILS, MASONRY, DETAILS_SHIFT, WALL_SHIFT } = TABLE_BITS;

export type PaintedSource =
  | { kind: 'tile'; tile: TileType }
  | { kind: 'details'; details: DetailKind }
  | { kind: 'wall'; cliff: CliffType; tileset: string };

/** A part of a real texture. An extended atlas has a left and a right half. */
export interface RealSource {
  kind: 'atlas' | 'left' | 'right' | 'cliffFace' | 'whole';
  /** The texture's key. */
  texture: string;
  /** The side that would lose none of it. */
  side: number;
}

/** How one layer of an array texture is made, at whatever size a view needs. */
export type LayerSource = PaintedSource | RealSource;

/** Square RGBA texture layers, one after another. */
export interface TextureLayers {
  side: number;
  texels: Uint8Array;
}

export interface GroundPlan {
  /** Each a texture of 4×4 cells. */
  sources: LayerSource[];
  /** Four words a tile, one for each texture that it shows. The first also names the tile's details and wall. */
  table: Uint32Array;
}

export const isReal = (source: LayerSource): source is RealSource => 'texture' in source;

/** The layers of one array have one size, which is that of the finest. */
export function fullSideOf(sources: readonly LayerSource[]): number {
  const finest = Math.max(64, ...sources.map((source) => (isReal(source) ? source.side : TEXTURE_SIZE)));
  return Math.min(TEXTURE_SIZE, 2 ** Math.ceil(Math.log2(finest)));
}

export function paintLayer(source: PaintedSource, painter: GroundPainter): Uint8Array {
  if (source.kind === 'tile') return painter.tile(source.tile);
  return source.kind === 'wall' ? painter.wall(source.cliff, source.tileset) : painter.details(source.details);
}

export function joinLayers(layers: readonly Uint8Array[], side: number): TextureLayers {
  const texels = new Uint8Array(layers.length * side * side * 4);
  layers.forEach((layer, index) => texels.set(layer, index * side * side * 4));
  return { side, texels };
}

/** Numbers the layers of an array texture, each once. */
export class LayerList {
  readonly sources: LayerSource[] = [];
  readonly #indices = new Map<string, number>();

  indexOf(key: string, source: LayerSource): number {
    if (!this.#indices.has(key) && this.sources.length < MAX_TEXTURE_LAYERS)
      this.#indices.set(key, this.sources.push(source) - 1);
    return this.#indices.get(key) ?? 0;
  }
}

/** Real textures, by index in the paint and by cliff type. What is undefined is painted instead. */
export interface RealSources {
  atlases: (RealSource[] | undefined)[];
  walls: (RealSource | undefined)[];
}

/** Gathers the textures in use, and works out which cells of them each tile shows. */
export function planGround(layout: Layout, paint: GroundPaint, list = new LayerList(), real?: RealSources): GroundPlan {
  const { tileset } = layout.terrain;
  // For each texture, the bits of an entry in the left half of its atlas and, if it is extended, in the right half.
  const halves = paint.ids.map((id, index) => {
    const atlas = real?.atlases[index];
    if (atlas) return atlas.map((source) => list.indexOf(`${source.kind} ${source.texture}`, source) | PRESENT);
    const tile = groundTile(id, tileset);
    const { details } = materialOf(tile);
    const bits = list.indexOf(`tile ${id}`, { kind: 'tile', tile }) | PRESENT | SEAMLESS;
    const marks = details ? HAS_DETAILS | (list.indexOf(details, { kind: 'details', details }) << DETAILS_SHIFT) : 0;
    return [bits, bits | marks];
  });
  const layers = layerGround(
    layout,
    paint,
    halves.map((bits) => bits.length > 1),
  );

  const table = new Uint32Array(layers.length);
  const entries = Int32Array.from(halves.flatMap(([left, right = left]) => [left, right]));
  const wallOf = (type: number): number => {
    const cliff = layout.cliffTypes[type];
    const layer = list.indexOf(cliff.id, real?.walls[type] ?? { kind: 'wall', cliff, tileset });
    return (layer << WALL_SHIFT) | (cliff.city ? MASONRY : 0);
  };
  const byType = new Map([...new Set(layout.pieces.map(({ type }) => type))].map((type) => [type, wallOf(type)]));
  const walls = Int32Array.from(layout.pieces, ({ type }) => byType.get(type)!);
  const { width, height } = layout.terrain;
  for (let j = 0; j < height; j++) fillRow(table, layers, entries, layout.pieceAt, walls, j * width, width);
  return { sources: list.sources, table };
}

/** `entries` has the bits of each half of each texture, and `walls` those of each piece. */
function fillRow(
  table: Uint32Array,
  layers: Int32Array,
  entries: Int32Array,
  pieceAt: Layout['pieceAt'],
  walls: Int32Array,
  first: number,
  width: number,
): void {
  for (let tile = first; tile < first + width; tile++) {
    const lowest = tile * LAYERS_A_TILE;
    for (let at = lowest; at < lowest + LAYERS_A_TILE && layers[at] !== NO_LAYER; at++)
      table[at] = entries[layers[at] >> 4] | ((layers[at] & 15) << 8);
    if (pieceAt[tile] >= 0) table[lowest] |= walls[pieceAt[tile]];
  }
}
