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
  const weight = 1 / (2 * radius + 1);
  const across = new Float32Array(values.length);
  for (let start = 0; start < values.length; start += columns) {
    let sum = 0;
    for (let i = -radius; i <= radius; i++) sum += values[start + clamp(i, 0, columns - 1)];
    for (let i = 0; i < columns; i++) {
      across[start + i] = sum * weight;
      sum += values[start + Math.min(i + radius + 1, columns - 1)] - values[start + Math.max(i - radius, 0)];
    }
  }
  const out = new Float32Array(values.length);
  const sums = new Float64Array(columns);
  for (let j = -radius; j <= radius; j++) {
    for (let i = 0, start = clamp(j, 0, rows - 1) * columns; i < columns; i++) sums[i] += across[start + i];
  }
  for (let j = 0; j < rows; j++) {
    const entering = Math.min(j + radius + 1, rows - 1) * columns;
    const leaving = Math.max(j - radius, 0) * columns;
    for (let i = 0; i < columns; i++) {
      out[j * columns + i] = sums[i] * weight;
      sums[i] += across[entering + i] - across[leaving + i];
    }
  }
  return out;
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
