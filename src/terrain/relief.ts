import { TILE, type Terrain } from '../formats/w3e.ts';
import { List } from '../math/list.ts';
import { pointZ, type Layout } from './layout.ts';
import { settleWater, type WaterSheet } from './water-sheet.ts';

/** The whole terrain for far views, as one height field in which a cliff is a slope one tile wide. */
export interface Relief {
  /** The tilepoints that the finest level uses. */
  positions: Float32Array;
  /** Finest first, counter-clockwise from above. No tilepoint lies more than `tolerance` above or below its level. */
  levels: { tolerance: number; indices: Uint32Array }[];
}

const TOLERANCES = [10, 24, 56];
const COARSEST = Math.max(...TOLERANCES);
/** The error that is allowed on the map's border, where the rim meets it, and at the water's level. */
const TIGHT = 3;
/** The share of its distance from the water's level by which the ground may move toward it. */
const SHORE_SHARE = 0.8;

interface Field {
  width: number;
  height: number;
  z: Float32Array;
  /** For each tilepoint, the heights between which every level must stay. */
  lows: Float32Array;
  highs: Float32Array;
  /** For each tilepoint, the greatest error that comes of leaving it out, and with it all that depend on it. */
  errors: Float32Array;
}

/** The mesh as it grows. */
interface Network {
  terrain: Terrain;
  field: Field;
  vertexAt: Int32Array;
  positions: List<Float32Array>;
  indices: List<Uint32Array>;
}

/**
 * A right-triangulated irregular network: a square whose side is a power of two is halved into right triangles, again
 * and again. Both triangles on a hypotenuse split by the error of its middle, so no crack opens.
 */
export function buildRelief(layout: Layout, water = settleWater(layout)): Relief {
  const { width, height, bump } = layout.terrain;
  const [z, lows, highs, errors] = [0, 1, 2, 3].map(() => new Float32Array(bump.length));
  const field = { width, height, z, lows, highs, errors };
  for (let y = 0; y <= height; y++) limitRow(layout, water, field, y);
  const side = 1 << (32 - Math.clz32(Math.max(width, height) - 1));
  for (let half = 1; half < side; half *= 2) {
    for (let y = 0; y <= height; y += half) measureSides(field, y, half);
    for (let y = half; y <= height; y += 2 * half) measureDiagonals(field, y, half);
  }

  const network: Network = {
    terrain: layout.terrain,
    field,
    vertexAt: new Int32Array(z.length).fill(-1),
    positions: new List<Float32Array>(Float32Array),
    indices: new List<Uint32Array>(Uint32Array),
  };
  const levels = TOLERANCES.map((tolerance) => {
    network.indices.length = 0;
    split(network, tolerance, 0, 0, side, side, 0, side);
    split(network, tolerance, side, side, 0, 0, side, 0);
    return { tolerance, indices: network.indices.done().slice() };
  });
  return { positions: network.positions.done(), levels };
}

/** Adds a triangle whose right angle is at c, or its halves. */
function split(
  network: Network,
  tolerance: number,
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
): void {
  const { width, height, errors } = network.field;
  if (Math.min(ax, bx, cx) >= width || Math.min(ay, by, cy) >= height) return;
  const x = (ax + bx) >> 1;
  const y = (ay + by) >> 1;
  if (((ax + bx) & 1) === 0 && (x > width || y > height || errors[y * (width + 1) + x] > tolerance)) {
    split(network, tolerance, cx, cy, ax, ay, x, y);
    split(network, tolerance, bx, by, cx, cy, x, y);
  } else network.indices.push3(vertexOf(network, ax, ay), vertexOf(network, bx, by), vertexOf(network, cx, cy));
}

function vertexOf({ terrain, field, vertexAt, positions }: Network, x: number, y: number): number {
  const point = y * (field.width + 1) + x;
  if (vertexAt[point] < 0) {
    vertexAt[point] = positions.length / 3;
    positions.push3(terrain.offsetX + x * TILE, terrain.offsetY + y * TILE, field.z[point]);
  }
  return vertexAt[point];
}

function limitRow(layout: Layout, water: WaterSheet, { width, height, z, lows, highs }: Field, y: number): void {
  for (let x = 0, point = y * (width + 1); x <= width; x++, point++) {
    z[point] = pointZ(layout, point);
    const onBorder = x === 0 || y === 0 || x === width || y === height;
    const depth = water.z[point] - z[point];
    const room = onBorder ? TIGHT : COARSEST;
    const toWater = water.wetTiles[point] && !onBorder ? Math.max(TIGHT, SHORE_SHARE * Math.abs(depth)) : room;
    lows[point] = z[point] - (depth > 0 ? room : toWater);
    highs[point] = z[point] + (depth > 0 ? toWater : room);
  }
}

/** In one row, the middles of the sides of squares that are `2 * half` wide. */
function measureSides(field: Field, y: number, half: number): void {
  const northward = y & half;
  for (let x = half - northward; x <= field.width; x += 2 * half) measure(field, x, y, half - northward, northward);
}

/** In one row, the middles of those squares, whose diagonals alternate. */
function measureDiagonals(field: Field, y: number, half: number): void {
  for (let x = half; x <= field.width; x += 2 * half) measure(field, x, y, half, (x ^ y) & (2 * half) ? -half : half);
}

/** Finds the error of the middle (x, y) of the hypotenuse whose ends lie (dx, dy) to either side. */
function measure(field: Field, x: number, y: number, dx: number, dy: number): void {
  const error = Math.max(errorOf(field, x, y, dx, dy), errorOf(field, x, y, -dx, -dy));
  field.errors[y * (field.width + 1) + x] = error;
}

/** The error of the triangle to the left of such a hypotenuse. One that crosses the map's border must split. */
function errorOf(
  { width, height, z, lows, highs, errors }: Field,
  x: number,
  y: number,
  dx: number,
  dy: number,
): number {
  const left = x - Math.max(Math.abs(dx), dy);
  const right = x + Math.max(Math.abs(dx), -dy);
  const bottom = y - Math.max(Math.abs(dy), -dx);
  const top = y + Math.max(Math.abs(dy), dx);
  if (left < 0 || bottom < 0 || left >= width || bottom >= height) return 0;
  if (right > width || top > height) return Infinity;

  const stride = width + 1;
  const middle = y * stride + x;
  const end = dy * stride + dx;
  const apex = dx * stride - dy;
  const level = (z[middle + end] + z[middle - end]) / 2;
  let error = Math.abs(level - z[middle]);
  if (Math.abs(dx) + Math.abs(dy) === 1) return level < lows[middle] || level > highs[middle] ? Infinity : error;
  const ofHalves = Math.max(errors[middle + ((apex + end) >> 1)], errors[middle + ((apex - end) >> 1)]);
  if (error === 0 || Math.max(error, ofHalves) > COARSEST) return Math.max(error, ofHalves);

  const square = dx * dx + dy * dy;
  const riseAlong = (z[middle + end] - level) / square;
  const riseAcross = (z[middle + apex] - level) / square;
  for (let v = bottom - y; v <= top - y; v++) {
    for (let u = left - x; u <= right - x; u++) {
      const along = u * dx + v * dy;
      const across = v * dx - u * dy;
      if (across < 0 || across + Math.abs(along) > square) continue;
      const point = middle + v * stride + u;
      const drawn = level + along * riseAlong + across * riseAcross;
      if (drawn < lows[point] || drawn > highs[point]) return Infinity;
      const miss = Math.abs(drawn - z[point]);
      if (miss > error) error = miss;
    }
  }
  return Math.max(error, ofHalves);
}
