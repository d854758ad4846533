import { TILE } from '../formats/w3e.ts';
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
/** The share of its distance from the water's level by which the ground may move. */
const SHORE_SHARE = 0.8;

interface Field {
  width: number;
  height: number;
  z: Float32Array;
  /** For each tilepoint, the error that no level may exceed. */
  limits: Float32Array;
  /** For each tilepoint, the greatest error that comes of leaving it out, and with it all that depend on it. */
  errors: Float32Array;
}

/**
 * A right-triangulated irregular network: a square whose side is a power of two is halved into right triangles, again
 * and again. Both triangles on a hypotenuse split by the error of its middle, so no crack opens.
 */
export function buildRelief(layout: Layout, water = settleWater(layout)): Relief {
  const { width, height, offsetX, offsetY } = layout.terrain;
  const field = fieldOf(layout, water);
  const { z, errors } = field;
  const side = 1 << (32 - Math.clz32(Math.max(width, height) - 1));
  for (let half = 1; half < side; half *= 2) {
    for (let y = 0; y <= height; y += half) measureSides(field, y, half);
    for (let y = half; y <= height; y += 2 * half) measureDiagonals(field, y, half);
  }

  // Each counts from 1.
  const vertexAt = new Uint32Array(z.length);
  const positions = new Float32Array(z.length * 3);
  const indices = new Uint32Array(width * height * 6);
  let vertices = 0;
  let count = 0;
  const add = (x: number, y: number): void => {
    const point = y * (width + 1) + x;
    if (vertexAt[point] === 0) {
      positions[vertices * 3] = offsetX + x * TILE;
      positions[vertices * 3 + 1] = offsetY + y * TILE;
      positions[vertices * 3 + 2] = z[point];
      vertexAt[point] = ++vertices;
    }
    indices[count++] = vertexAt[point] - 1;
  };
  /** The right angle is at c. */
  const split = (tolerance: number, ax: number, ay: number, bx: number, by: number, cx: number, cy: number): void => {
    if (Math.min(ax, bx, cx) >= width || Math.min(ay, by, cy) >= height) return;
    const x = (ax + bx) >> 1;
    const y = (ay + by) >> 1;
    if (((ax + bx) & 1) === 0 && (x > width || y > height || errors[y * (width + 1) + x] > tolerance)) {
      split(tolerance, cx, cy, ax, ay, x, y);
      split(tolerance, bx, by, cx, cy, x, y);
    } else {
      add(ax, ay);
      add(bx, by);
      add(cx, cy);
    }
  };
  const levels = TOLERANCES.map((tolerance) => {
    count = 0;
    split(tolerance, 0, 0, side, side, 0, side);
    split(tolerance, side, side, 0, 0, side, 0);
    return { tolerance, indices: indices.slice(0, count) };
  });
  return { positions: positions.slice(0, vertices * 3), levels };
}

function fieldOf(layout: Layout, water: WaterSheet): Field {
  const { width, height, bump } = layout.terrain;
  const z = new Float32Array(bump.length);
  const limits = new Float32Array(z.length).fill(COARSEST);
  for (let point = 0; point < z.length; point++) {
    z[point] = pointZ(layout, point);
    if (water.wetTiles[point]) limits[point] = Math.max(TIGHT, SHORE_SHARE * Math.abs(z[point] - water.z[point]));
  }
  limits.fill(TIGHT, 0, width).fill(TIGHT, -width);
  for (let west = 0; west < z.length; west += width + 1) limits[west] = limits[west + width] = TIGHT;
  return { width, height, z, limits, errors: new Float32Array(z.length) };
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
function errorOf({ width, height, z, limits, errors }: Field, x: number, y: number, dx: number, dy: number): number {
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
  if (Math.abs(dx) + Math.abs(dy) === 1) return error > limits[middle] ? Infinity : error;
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
      const miss = Math.abs(level + along * riseAlong + across * riseAcross - z[point]);
      if (miss > limits[point]) return Infinity;
      if (miss > error) error = miss;
    }
  }
  return Math.max(error, ofHalves);
}
