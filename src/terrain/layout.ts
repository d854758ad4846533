import { cliffType, type CliffType } from '../catalog/tiles.ts';
import { NO_CLIFF_TEXTURE, RAMP, TILE, type Terrain } from '../formats/w3e.ts';
import { BASE_LAYER } from '../map/heights.ts';
import { List } from '../math/list.ts';
import { modelName, RAMP_NAMES, variationCount } from './cliff-names.ts';

/** Kinds of tile. From CLIFF on, a model takes the place of the ground. */
export const FLAT = 0;
export const RAMP_SLOPE = 1;
export const CLIFF = 2;
export const RAMP_SIDE = 3;

/** A cliff model on one tile, or a ramp's side piece on two. */
export interface Piece {
  name: string;
  variation: number;
  isRamp: boolean;
  /** Index into `Layout.cliffTypes`. */
  type: number;
  /** The south-west tile, and the size in tiles. */
  i: number;
  j: number;
  width: number;
  height: number;
  lowestLayer: number;
}

/** What each tile is, decided once for the meshes, the textures and the status line. */
export interface Layout {
  terrain: Terrain;
  kinds: Uint8Array;
  /** For each tilepoint, its height without the bump in half layers: a ramp's foot is raised by one. */
  levels: Int8Array;
  pieces: Piece[];
  /** For each tile, its index in `pieces`, or −1. */
  pieceAt: Int32Array;
  cliffTypes: CliffType[];
}

export const HALF_LAYER = TILE / 2;

export const pointZ = (layout: Layout, point: number): number =>
  layout.terrain.bump[point] + HALF_LAYER * layout.levels[point];

/** Whether a tile is one of the two over which a ramp climbs, not counting the ramp's sides. */
export function isSlope({ terrain: { width }, kinds, levels }: Layout, i: number, j: number): boolean {
  const south = j * (width + 1) + i;
  const level = levels[south];
  return (
    kinds[j * width + i] < CLIFF &&
    (levels[south + 1] !== level || levels[south + width + 1] !== level || levels[south + width + 2] !== level)
  );
}

/** The outer corners of a block of tiles, in the order of model names: TL, TR, BR, BL. */
function cornersOf(terrain: Terrain, i: number, j: number, width: number, height: number): number[] {
  const bottomLeft = j * (terrain.width + 1) + i;
  const topLeft = bottomLeft + height * (terrain.width + 1);
  return [topLeft, topLeft + width, bottomLeft + width, bottomLeft];
}

export function layOut(terrain: Terrain): Layout {
  const { width, height, layer } = terrain;
  const layout: Layout = {
    terrain,
    kinds: new Uint8Array(width * height),
    levels: new Int8Array(layer.length),
    pieces: [],
    pieceAt: new Int32Array(width * height).fill(-1),
    cliffTypes: (terrain.cliffTiles.length > 0 ? terrain.cliffTiles : [`C${terrain.tileset}di`]).map(cliffType),
  };
  const stepped = new List<Uint32Array>(Uint32Array);
  for (let j = 0; j <= height; j++) levelRow(layout, j, stepped);
  stepped.done().forEach((tile) => placeRamp(layout, tile % width, Math.floor(tile / width)));
  stepped.done().forEach((tile) => {
    if (layout.kinds[tile] === FLAT) addPiece(layout, tile % width, Math.floor(tile / width), 1, 1, '');
  });
  return layout;
}

/** Sets the levels of a row of tilepoints, and lists the tiles to their north that have a step. */
function levelRow({ terrain: { width, height, layer }, levels }: Layout, j: number, stepped: List<Uint32Array>): void {
  for (let i = 0, south = j * (width + 1); i <= width; i++, south++) {
    const north = south + width + 1;
    const level = layer[south];
    levels[south] = 2 * (level - BASE_LAYER);
    if (i === width || j === height) continue;
    if (layer[south + 1] !== level || layer[north] !== level || layer[north + 1] !== level) stepped.push(j * width + i);
  }
}

function placeRamp(layout: Layout, i: number, j: number): void {
  const { width, layer, flags } = layout.terrain;
  const bl = j * (width + 1) + i;
  const tl = bl + width + 1;
  if (!((flags[bl] | flags[bl + 1] | flags[tl] | flags[tl + 1]) & RAMP)) return;
  const isSaddle = layer[bl] === layer[tl + 1] && layer[tl] === layer[bl + 1];
  if (flags[bl] & flags[bl + 1] & flags[tl] & flags[tl + 1] & RAMP && !isSaddle) {
    layout.kinds[j * width + i] = RAMP_SLOPE;
    const lowest = Math.min(layer[bl], layer[bl + 1], layer[tl], layer[tl + 1]);
    for (const point of [bl, bl + 1, tl, tl + 1])
      if (layer[point] === lowest) layout.levels[point] = 2 * (lowest - BASE_LAYER) + 1;
  } else {
    // A side piece always has a stepped tile, as its first or its second.
    placeRampSide(layout, i, j - 1, 1, 2);
    placeRampSide(layout, i - 1, j, 2, 1);
    placeRampSide(layout, i, j, 1, 2);
    placeRampSide(layout, i, j, 2, 1);
  }
}

function placeRampSide(layout: Layout, i: number, j: number, width: number, height: number): void {
  const { terrain, kinds } = layout;
  const { layer, flags } = terrain;
  if (i < 0 || j < 0 || i + width > terrain.width || j + height > terrain.height) return;
  if (kinds[j * terrain.width + i] !== FLAT || kinds[(j + height - 1) * terrain.width + i + width - 1] !== FLAT) return;

  // The first points of the two long edges, of which one must be all ramp and the other not at all.
  const corners = cornersOf(terrain, i, j, width, height);
  const along = width === 2 ? 1 : terrain.width + 1;
  const across = width === 2 ? terrain.width + 1 : 1;
  const ramp = corners[3] + (flags[corners[3]] & RAMP ? 0 : across);
  const cliff = 2 * corners[3] + across - ramp;
  for (let k = 0; k < 3; k++) if (!(flags[ramp + k * along] & RAMP) || flags[cliff + k * along] & RAMP) return;
  for (const first of [ramp, cliff])
    if (layer[first + along] !== Math.min(layer[first], layer[first + 2 * along])) return;
  if (layer[ramp] === layer[ramp + 2 * along]) return;

  const name = modelName(
    corners.map((point) => layer[point]),
    corners.map((point) => (flags[point] & RAMP) !== 0),
  );
  if (RAMP_NAMES.has(name)) addPiece(layout, i, j, width, height, name);
}

/** With no `rampName`, the piece is a cliff. */
function addPiece(layout: Layout, i: number, j: number, width: number, height: number, rampName: string): void {
  const { terrain, cliffTypes, kinds, pieceAt } = layout;
  const { layer, cliffTexture } = terrain;
  const bl = j * (terrain.width + 1) + i;
  const tl = bl + height * (terrain.width + 1);
  const br = bl + width;
  const tr = tl + width;
  let stored = cliffTexture[bl];
  if (stored === NO_CLIFF_TEXTURE) stored = cliffTexture[tl];
  if (stored === NO_CLIFF_TEXTURE) stored = cliffTexture[tr];
  if (stored === NO_CLIFF_TEXTURE) stored = cliffTexture[br];
  const type = Math.min(stored === NO_CLIFF_TEXTURE ? 1 : stored, cliffTypes.length - 1);
  const isRamp = rampName !== '';
  const name = rampName || modelName([layer[tl], layer[tr], layer[br], layer[bl]]);
  const variation = Math.min(terrain.cliffVariation[bl], variationCount(name, cliffTypes[type].city) - 1);
  const lowestLayer = Math.min(layer[tl], layer[tr], layer[br], layer[bl]);
  const first = j * terrain.width + i;
  const last = first + (height - 1) * terrain.width + width - 1;
  kinds[first] = kinds[last] = isRamp ? RAMP_SIDE : CLIFF;
  pieceAt[first] = pieceAt[last] = layout.pieces.length;
  layout.pieces.push({ name, variation, isRamp, type, i, j, width, height, lowestLayer });
}
