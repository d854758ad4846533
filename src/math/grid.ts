import { clamp } from './scalar.ts';

/** Heights at even steps over the map, in rows from south to north. */
export interface HeightGrid {
  columns: number;
  rows: number;
  /** The map position of the first sample, and the distance between samples. */
  left: number;
  bottom: number;
  step: number;
  z: Float32Array;
}

/** Splits each cell from south-west to north-east, as the ground mesh does, so that both give the same height. */
export function heightAt(grid: HeightGrid, x: number, y: number): number {
  const { columns, rows, z } = grid;
  const column = clamp((x - grid.left) / grid.step, 0, columns - 1);
  const row = clamp((y - grid.bottom) / grid.step, 0, rows - 1);
  const i = Math.min(Math.floor(column), columns - 2);
  const j = Math.min(Math.floor(row), rows - 2);
  const u = column - i;
  const v = row - j;
  const at = j * columns + i;
  const far = z[at + columns + 1];
  if (u > v) return z[at] + (z[at + 1] - z[at]) * u + (far - z[at + 1]) * v;
  return z[at] + (z[at + columns] - z[at]) * v + (far - z[at + columns]) * u;
}

/** A box blur that repeats the border, row by row, so that the result need not be kept whole. */
export class Blur {
  readonly #values: Float32Array;
  readonly #columns: number;
  readonly #rows: number;
  readonly #radius: number;
  /** Each column's sum over the rows in reach. */
  readonly #sums: Float64Array;
  #row: number;

  /** With more `rows` than it holds, `values` is a ring, which must be filled to `radius + 1` rows ahead. */
  constructor(values: Float32Array, columns: number, radius: number, rows = values.length / columns) {
    this.#rows = rows;
    this.#values = values;
    this.#columns = columns;
    this.#radius = radius;
    this.#sums = new Float64Array(columns);
    for (let i = 0; i < columns; i++) this.#sums[i] = values[i] * (2 * radius + 1);
    for (this.#row = -radius; this.#row < 0;) this.#slide();
  }

  nextRow(out: Float32Array, start: number): void {
    const sums = this.#sums;
    const radius = this.#radius;
    const last = this.#columns - 1;
    const weight = 1 / ((2 * radius + 1) * (2 * radius + 1));
    let sum = 0;
    for (let i = -radius; i <= radius; i++) sum += sums[clamp(i, 0, last)];
    for (let i = 0; i <= last; i++) {
      out[start + i] = sum * weight;
      sum += sums[i + radius < last ? i + radius + 1 : last] - sums[i > radius ? i - radius : 0];
    }
    this.#slide();
  }

  #slide(): void {
    const sums = this.#sums;
    const values = this.#values;
    const columns = this.#columns;
    const leaving = (Math.max(this.#row - this.#radius, 0) * columns) % values.length;
    const entering = (Math.min(++this.#row + this.#radius, this.#rows - 1) * columns) % values.length;
    for (let i = 0; i < columns; i++) sums[i] += values[entering + i] - values[leaving + i];
  }
}

export function blur(
  values: Float32Array,
  columns: number,
  radius: number,
  out: Float32Array = new Float32Array(values.length),
): Float32Array {
  const rows = new Blur(values, columns, radius);
  for (let start = 0; start < values.length; start += columns) rows.nextRow(out, start);
  return out;
}

/** How far outside a triangle a sample may lie, so that rounding leaves none between two triangles. */
const SLACK = 1e-3;

/** Gives each sample that lies in a triangle the triangle's height there. */
export function drawTriangles(grid: HeightGrid, positions: Float32Array, indices: Uint32Array): void {
  for (let at = 0; at < indices.length; at += 3)
    drawTriangle(grid, positions, indices[at] * 3, indices[at + 1] * 3, indices[at + 2] * 3);
}

function drawTriangle(grid: HeightGrid, p: Float32Array, a: number, b: number, c: number): void {
  const { columns, rows, left, bottom, z } = grid;
  const scale = 1 / grid.step;
  const ax = (p[a] - left) * scale;
  const bx = (p[b] - p[a]) * scale;
  const cx = (p[c] - p[a]) * scale;
  const west = Math.ceil(ax + least(bx, cx) - SLACK);
  const east = ax - least(-bx, -cx) + SLACK;
  if (west > east || west >= columns) return;
  const ay = (p[a + 1] - bottom) * scale;
  const by = (p[b + 1] - p[a + 1]) * scale;
  const cy = (p[c + 1] - p[a + 1]) * scale;
  const south = Math.ceil(ay + least(by, cy) - SLACK);
  const north = ay - least(-by, -cy) + SLACK;
  const area = bx * cy - cx * by;
  if (south > north || south >= rows || !(Math.abs(area) >= 1e-9)) return;

  const share = 1 / area;
  const az = p[a + 2];
  const bz = p[b + 2] - az;
  const cz = p[c + 2] - az;
  for (let y = south > 0 ? south | 0 : 0; y <= north && y < rows; y++) {
    for (let x = west > 0 ? west | 0 : 0, wasInside = false; x <= east && x < columns; x++) {
      const u = ((x - ax) * cy - cx * (y - ay)) * share;
      const v = (bx * (y - ay) - (x - ax) * by) * share;
      if (u >= -SLACK && v >= -SLACK && u + v <= 1 + SLACK) {
        z[y * columns + x] = az + bz * u + cz * v;
        wasInside = true;
      } else if (wasInside) break;
    }
  }
}

/** The least of 0 and two numbers. `Math.min` is several times slower, as it must mind NaN and −0. */
function least(a: number, b: number): number {
  const lower = a < b ? a : b;
  return lower < 0 ? lower : 0;
}
