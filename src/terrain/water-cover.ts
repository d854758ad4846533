import { TILE } from '../formats/w3e.ts';
import { List } from '../math/list.ts';
import { pointZ, type Layout } from './layout.ts';
import { addQuad } from './mesh.ts';
import type { WaterSheet } from './water-sheet.ts';

/** Water this far under the ground cannot show, not even through the coarse ground. */
const BURIED_DEPTH = 12;
/** A rectangle grows by a row or column only if water shows on this share of its tiles, as hidden pixels cost too. */
const LEAST_SHOWN = 0.7;

const LEVEL = 1;
const SLOPING = 2;
const TAKEN = 3;

interface Tiles {
  width: number;
  height: number;
  /** 0 where no water shows. */
  states: Uint8Array;
  /** The height of the water that shows, or else the greatest at which water would be buried. */
  heights: Float32Array;
}

/**
 * The water that shows, as few rectangles, which may run on under the shore. Each has a vertex wherever another has a
 * corner on its side, so no crack opens.
 */
export function coverWater(layout: Layout, sheet: WaterSheet, positions: List<Float32Array>): Uint32Array {
  const { width, height, offsetX, offsetY } = layout.terrain;
  const states = new Uint8Array(width * height);
  const heights = new Float32Array(states.length);
  const tiles = { width, height, states, heights };
  for (let j = 0; j < height; j++) classifyRow(layout, sheet, tiles, j);
  const stride = width + 1;
  const rectangles: number[][] = [];
  const isCorner = new Uint8Array(sheet.z.length);
  for (let tile = nextOpen(states, 0); tile < states.length; tile = nextOpen(states, tile)) {
    const level = states[tile] === LEVEL ? heights[tile] : NaN;
    const [left, bottom, right, top] = grow(tiles, tile % width, Math.floor(tile / width), level);
    for (let j = bottom; j < top; j++) states.fill(TAKEN, j * width + left, j * width + right);
    isCorner[bottom * stride + left] = isCorner[bottom * stride + right] = 1;
    isCorner[top * stride + left] = isCorner[top * stride + right] = 1;
    rectangles.push([left, bottom, right, top, level]);
  }

  const addVertex = (i: number, j: number, z: number): number => {
    positions.push3(offsetX + i * TILE, offsetY + j * TILE, z);
    return positions.length / 3 - 1;
  };
  const indices = new List<Uint32Array>(Uint32Array);
  for (const [left, bottom, right, top, level] of rectangles) {
    const ring: number[] = [];
    const pass = (i: number, j: number): void => {
      const point = j * stride + i;
      if (isCorner[point]) ring.push(addVertex(i, j, Number.isNaN(level) ? sheet.z[point] : level));
    };
    for (let i = left; i < right; i++) pass(i, bottom);
    for (let j = bottom; j < top; j++) pass(right, j);
    for (let i = right; i > left; i--) pass(i, top);
    for (let j = top; j > bottom; j--) pass(left, j);
    if (ring.length === 4) addQuad(indices, ring[0], ring[1], ring[3], ring[2]);
    else {
      const middle = addVertex((left + right) / 2, (bottom + top) / 2, level);
      for (let k = 0; k < ring.length; k++) indices.push3(middle, ring[k], ring[(k + 1) % ring.length]);
    }
  }
  return indices.done();
}

function nextOpen(states: Uint8Array, tile: number): number {
  while (tile < states.length && (states[tile] === 0 || states[tile] === TAKEN)) tile++;
  return tile;
}

function classifyRow(layout: Layout, { tiles, z }: WaterSheet, { width, states, heights }: Tiles, j: number): void {
  for (let tile = j * width, south = tile + j; tile < (j + 1) * width; south++, tile++) {
    const north = south + width + 1;
    const bl = pointZ(layout, south);
    const br = pointZ(layout, south + 1);
    const tl = pointZ(layout, north);
    const tr = pointZ(layout, north + 1);
    heights[tile] = Math.min(bl, br, tl, tr) - BURIED_DEPTH;
    if (!tiles[tile]) continue;
    const cover = Math.min(bl - z[south], br - z[south + 1], tl - z[north], tr - z[north + 1]);
    if (cover > BURIED_DEPTH && layout.pieceAt[tile] < 0) continue;
    states[tile] = z[south] === z[south + 1] && z[south] === z[north] && z[south] === z[north + 1] ? LEVEL : SLOPING;
    heights[tile] = z[south];
  }
}

/** Grows a rectangle of one level from a tile, on each side in turn. The rows below it are covered already. */
function grow(tiles: Tiles, left: number, bottom: number, level: number): number[] {
  let right = left + 1;
  let top = bottom + 1;
  for (let size = 0; size < right - left + top - bottom;) {
    size = right - left + top - bottom;
    if (right < tiles.width && fits(tiles, bottom * tiles.width + right, tiles.width, top - bottom, level)) right++;
    if (left > 0 && fits(tiles, bottom * tiles.width + left - 1, tiles.width, top - bottom, level)) left--;
    if (top < tiles.height && fits(tiles, top * tiles.width + left, 1, right - left, level)) top++;
  }
  return [left, bottom, right, top];
}

function fits({ states, heights }: Tiles, first: number, step: number, count: number, level: number): boolean {
  let shown = 0;
  for (let tile = first; tile < first + count * step; tile += step) {
    if (states[tile] === LEVEL && heights[tile] === level) shown++;
    else if (states[tile] !== 0 || heights[tile] < level) return false;
  }
  return shown >= count * LEAST_SHOWN;
}
