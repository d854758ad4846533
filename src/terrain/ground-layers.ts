import { BLIGHT_ID } from '../catalog/tiles.ts';
import { BLIGHT, RAMP, type Terrain } from '../formats/w3e.ts';
import type { Layout, Piece } from './layout.ts';

export interface GroundPaint {
  /** The tile ids in use, in drawing order, with `BLIGHT_ID` last. */
  ids: string[];
  /** For each tilepoint, its index in `ids`. */
  points: Uint16Array;
}

/** Each tilepoint's effective texture: the ground that a cliff forces, else blight, else its own. */
export function paintGround({ terrain, pieces, cliffTypes }: Layout): GroundPaint {
  const all = terrain.groundTiles.length > 0 ? [...terrain.groundTiles] : [`${terrain.tileset}drt`];
  const last = all.length - 1;
  const indexOf = (id: string): number => (id === '' ? -1 : all.includes(id) ? all.indexOf(id) : all.push(id) - 1);
  const forced = cliffTypes.map((type) => [indexOf(type.groundTile), indexOf(type.upperTile || type.groundTile)]);
  const blight = all.push(BLIGHT_ID) - 1;

  const points = new Uint16Array(terrain.texture.length);
  paintOwn(terrain, points, last, blight);
  pieces.forEach((piece) => paintPiece(terrain, points, piece, forced[piece.type]));
  const inUse = new Uint8Array(all.length);
  markUsed(points, inUse);
  let rank = 0;
  renumber(
    points,
    Uint16Array.from(inUse, (used) => (used ? rank++ : 0)),
  );
  return { ids: all.filter((_, i) => inUse[i]), points };
}

function paintOwn({ flags, texture }: Terrain, points: Uint16Array, last: number, blight: number): void {
  for (let point = 0; point < points.length; point++)
    points[point] = flags[point] & BLIGHT ? blight : Math.min(texture[point], last);
}

/** `forced` has the tile below the cliff and the one above, or −1. */
function paintPiece({ width, layer, flags }: Terrain, points: Uint16Array, piece: Piece, forced: number[]): void {
  for (let j = piece.j; j <= piece.j + piece.height; j++) {
    for (let i = piece.i; i <= piece.i + piece.width; i++) {
      const point = j * (width + 1) + i;
      const tile = forced[layer[point] > piece.lowestLayer ? 1 : 0];
      // The walkable part of a ramp keeps its paint.
      if (tile >= 0 && (piece.isRamp || !(flags[point] & RAMP))) points[point] = tile;
    }
  }
}

function markUsed(points: Uint16Array, inUse: Uint8Array): void {
  for (let point = 0; point < points.length; point++) inUse[points[point]] = 1;
}

function renumber(points: Uint16Array, ranks: Uint16Array): void {
  for (let point = 0; point < points.length; point++) points[point] = ranks[points[point]];
}

/** The atlas cell of a tile's lowest texture. An extended atlas has 16 more cells than a square one. */
export function fullCell(variation: number, extended: boolean): number {
  if (!extended) return variation === 0 ? 0 : 15;
  return variation < 16 ? 16 + variation : variation === 16 ? 15 : 0;
}

export const LAYERS_A_TILE = 4;
export const NO_LAYER = -1;

/**
 * Four entries a tile, lowest texture first, each `texture << 5 | cell` or NO_LAYER. Above the first, the cell is the
 * corner bitmask: 8 TL, 4 TR, 2 BL, 1 BR.
 */
export function layerGround({ terrain }: Layout, { points }: GroundPaint, extended: readonly boolean[]): Int32Array {
  const { width, height, variation } = terrain;
  const layers = new Int32Array(width * height * LAYERS_A_TILE).fill(NO_LAYER);
  // By texture and variation.
  const cells = Uint8Array.from({ length: extended.length << 5 }, (_, at) => fullCell(at & 31, extended[at >> 5]));
  for (let j = 0; j < height; j++) layerRow(layers, points, variation, cells, width, j);
  return layers;
}

function layerRow(
  layers: Int32Array,
  points: Uint16Array,
  variation: Uint8Array,
  cells: Uint8Array,
  width: number,
  j: number,
): void {
  for (let i = 0, south = j * (width + 1); i < width; i++, south++) {
    const bl = points[south];
    const br = points[south + 1];
    const tl = points[south + width + 1];
    const tr = points[south + width + 2];
    let at = (j * width + i) * LAYERS_A_TILE;
    let texture = Math.min(bl, br, tl, tr);
    layers[at++] = (texture << 5) | cells[(texture << 5) | variation[south]];
    for (const highest = Math.max(bl, br, tl, tr); texture++ < highest;) {
      const mask = 8 * +(tl === texture) + 4 * +(tr === texture) + 2 * +(bl === texture) + +(br === texture);
      if (mask) layers[at++] = (texture << 5) | mask;
    }
  }
}
