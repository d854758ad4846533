import { cliffType, type CliffType } from '../catalog/tiles.ts';
import { NO_CLIFF_TEXTURE, RAMP, TILE, type Terrain } from '../formats/w3e.ts';
import { BASE_LAYER } from '../map/heights.ts';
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
function cornersOf(terrain: Terrain, i: number, j: number, width = 1, height = 1): number[] {
  const bottomLeft = j * (terrain.width + 1) + i;
  const topLeft = bottomLeft + height * (terrain.width + 1);
  return [topLeft, topLeft + width, bottomLeft + width, bottomLeft];
}

export function layOut(terrain: Terrain): Layout {
  const { width, height, layer, flags } = terrain;
  const layout: Layout = {
    terrain,
    kinds: new Uint8Array(width * height),
    levels: new Int8Array(layer).map((value) => 2 * (value - BASE_LAYER)),
    pieces: [],
    pieceAt: new Int32Array(width * height).fill(-1),
    cliffTypes: (terrain.cliffTiles.length > 0 ? terrain.cliffTiles : [`C${terrain.tileset}di`]).map(cliffType),
  };

  const stepped: [i: number, j: number][] = [];
  for (let j = 0; j < height; j++) {
    for (let i = 0, south = j * (width + 1); i < width; i++, south++) {
      const north = south + width + 1;
      const level = layer[south];
      if (layer[south + 1] !== level || layer[north] !== level || layer[north + 1] !== level) stepped.push([i, j]);
    }
  }
  for (const [i, j] of stepped) {
    const corners = cornersOf(terrain, i, j);
    const [tl, tr, br, bl] = corners.map((point) => layer[point]);
    if (corners.every((point) => flags[point] & RAMP) && !(bl === tr && tl === br)) {
      layout.kinds[j * width + i] = RAMP_SLOPE;
      const lowest = Math.min(tl, tr, br, bl);
      for (const point of corners) if (layer[point] === lowest) layout.levels[point] = 2 * (lowest - BASE_LAYER) + 1;
    } else if (corners.some((point) => flags[point] & RAMP)) {
      // A side piece always has a stepped tile, as its first or its second.
      placeRampSide(layout, i, j - 1, 1, 2);
      placeRampSide(layout, i - 1, j, 2, 1);
      placeRampSide(layout, i, j, 1, 2);
      placeRampSide(layout, i, j, 2, 1);
    }
  }
  for (const [i, j] of stepped) {
    if (layout.kinds[j * width + i] !== FLAT) continue;
    const name = modelName(cornersOf(terrain, i, j).map((point) => layer[point]));
    addPiece(layout, { name, isRamp: false, i, j, width: 1, height: 1 });
  }
  return layout;
}

function placeRampSide(layout: Layout, i: number, j: number, width: number, height: number): void {
  const { terrain, kinds } = layout;
  const { layer, flags } = terrain;
  if (i < 0 || j < 0 || i + width > terrain.width || j + height > terrain.height) return;
  if (kinds[j * terrain.width + i] !== FLAT || kinds[(j + height - 1) * terrain.width + i + width - 1] !== FLAT) return;

  const corners = cornersOf(terrain, i, j, width, height);
  const [along, across] = width === 2 ? [1, terrain.width + 1] : [terrain.width + 1, 1];
  const edges = [corners[3], corners[3] + across].map((first) => [first, first + along, first + 2 * along]);
  const flagged = edges.map((edge) => edge.filter((point) => flags[point] & RAMP).length);
  if (Math.max(...flagged) !== 3 || Math.min(...flagged) !== 0) return;
  if (edges.some(([a, middle, b]) => layer[middle] !== Math.min(layer[a], layer[b]))) return;

  const name = modelName(
    corners.map((point) => layer[point]),
    corners.map((point) => (flags[point] & RAMP) !== 0),
  );
  const slopesAlong = edges[flagged.indexOf(3)].some((point, _, edge) => layer[point] !== layer[edge[0]]);
  if (!RAMP_NAMES.has(name) || !slopesAlong) return;
  addPiece(layout, { name, isRamp: true, i, j, width, height });
}

function addPiece(layout: Layout, block: Omit<Piece, 'type' | 'variation' | 'lowestLayer'>): void {
  const { terrain, cliffTypes } = layout;
  const { i, j, width, height, name, isRamp } = block;
  const [tl, tr, br, bl] = cornersOf(terrain, i, j, width, height);
  const stored = [bl, tl, tr, br].map((point) => terrain.cliffTexture[point]).find((t) => t !== NO_CLIFF_TEXTURE);
  const type = Math.min(stored ?? 1, cliffTypes.length - 1);
  const variation = Math.min(terrain.cliffVariation[bl], variationCount(name, cliffTypes[type].city) - 1);
  const lowestLayer = Math.min(...[tl, tr, br, bl].map((point) => terrain.layer[point]));
  const index = layout.pieces.push({ ...block, type, variation, lowestLayer }) - 1;
  for (const tile of [j * terrain.width + i, (j + height - 1) * terrain.width + i + width - 1]) {
    layout.kinds[tile] = isRamp ? RAMP_SIDE : CLIFF;
    layout.pieceAt[tile] = index;
  }
}
