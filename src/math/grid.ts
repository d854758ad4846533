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

/** A box blur that repeats the border. */
export function blur(values: Float32Array, columns: number, radius: number): Float32Array {
  const rows = values.length / columns;
  const out = new Float32Array(values.length);
  // Each column's sum over the rows in reach, with room to repeat the border on both sides.
  const sums = new Float64Array(columns + 2 * radius + 1);
  const rowAt = (j: number): number => clamp(j, 0, rows - 1) * columns;
  for (let j = -radius; j <= radius; j++) {
    for (let i = 0, start = rowAt(j); i < columns; i++) sums[radius + i] += values[start + i];
  }
  for (let j = 0; j < rows; j++) {
    sums.fill(sums[radius], 0, radius).fill(sums[radius + columns - 1], radius + columns);
    blurRow(sums, 2 * radius + 1, out, j * columns);
    slide(sums, radius, values, rowAt(j + radius + 1), rowAt(j - radius));
  }
  return out;
}

// The two loops stand alone so that the engine optimises them after a few rows, not after a whole blur.

function blurRow(sums: Float64Array, span: number, out: Float32Array, start: number): void {
  const weight = 1 / (span * span);
  let sum = 0;
  for (let i = 0; i < span; i++) sum += sums[i];
  for (let i = 0; i < sums.length - span; i++) {
    out[start + i] = sum * weight;
    sum += sums[i + span] - sums[i];
  }
}

function slide(sums: Float64Array, radius: number, values: Float32Array, entering: number, leaving: number): void {
  for (let i = 0; i < sums.length - 2 * radius - 1; i++) sums[radius + i] += values[entering + i] - values[leaving + i];
}

/** Calls `visit` for each whole (x, y) inside a triangle, with the weights of its second and third corners. */
export function scanTriangle(
  [ax, ay, bx, by, cx, cy]: readonly number[],
  columns: number,
  rows: number,
  visit: (index: number, b: number, c: number) => void,
): void {
  const slack = 1e-3;
  const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
  if (Math.abs(area) < 1e-9) return;
  const left = Math.max(0, Math.ceil(Math.min(ax, bx, cx) - slack));
  const right = Math.min(columns - 1, Math.max(ax, bx, cx) + slack);
  const top = Math.min(rows - 1, Math.max(ay, by, cy) + slack);
  for (let y = Math.max(0, Math.ceil(Math.min(ay, by, cy) - slack)); y <= top; y++) {
    for (let x = left; x <= right; x++) {
      const b = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
      const c = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
      if (b >= -slack && c >= -slack && b + c <= 1 + slack) visit(y * columns + x, b, c);
    }
  }
}
