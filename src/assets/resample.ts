import type { Picture } from '../formats/image/picture.ts';
import { shrink } from '../formats/image/shrink.ts';
import { clamp } from '../math/scalar.ts';

/** In pixels. A negative width or height mirrors. */
type Box = readonly [left: number, top: number, width: number, height: number];

/** Stretches a box of a picture over a box of `out`, never sampling outside the first. */
function blit(
  { width, pixels }: Picture,
  [left, top, across, down]: Box,
  out: Uint8Array,
  outWidth: number,
  to: Box,
): void {
  const [columns, rows] = [Math.abs(to[2]), Math.abs(to[3])];
  if (across === to[2] && down === rows) {
    for (let row = 0; row < rows; row++) {
      const from = ((top + (to[3] < 0 ? rows - 1 - row : row)) * width + left) * 4;
      out.set(pixels.subarray(from, from + columns * 4), ((to[1] + row) * outWidth + to[0]) * 4);
    }
    return;
  }
  const source = (index: number, count: number, isMirrored: boolean, start: number, length: number): number =>
    start +
    clamp((((isMirrored ? count - 1 - index : index) + 0.5) * length) / count - 0.5, 0, Math.max(0, length - 1.001));
  const xs = Float64Array.from({ length: columns }, (_, column) => source(column, columns, to[2] < 0, left, across));
  for (let row = 0; row < rows; row++) {
    const y = source(row, rows, to[3] < 0, top, down);
    const v = y % 1;
    const line = Math.floor(y) * width;
    const next = v > 0 ? width * 4 : 0;
    for (let column = 0, at = ((to[1] + row) * outWidth + to[0]) * 4; column < columns; column++) {
      const x = xs[column] | 0;
      const u = xs[column] - x;
      const first = (line + x) * 4;
      for (let k = first, side = u > 0 ? 4 : 0; k < first + 4; k++) {
        const upper = pixels[k] + (pixels[k + side] - pixels[k]) * u;
        out[at++] = 0.5 + upper + (pixels[k + next] + (pixels[k + next + side] - pixels[k + next]) * u - upper) * v;
      }
    }
  }
}

/** A ground atlas, or one of its `halves`, as a texture layer with the south row first. */
export function atlasLayer(full: Picture, side: number, half = 0, halves = 1): Uint8Array {
  const picture = shrink(full, side * halves);
  const [across, down, cell] = [picture.width / (4 * halves), picture.height / 4, side / 4];
  const layer = new Uint8Array(side * side * 4);
  for (let index = 0; index < 16; index++) {
    const [column, row] = [index & 3, index >> 2];
    const from: Box = [(half * 4 + column) * across, row * down, across, down];
    blit(picture, from, layer, side, [column * cell, (3 - row) * cell, cell, -cell]);
  }
  return layer;
}

/** A whole picture as a texture layer with its top row first, which is how a model's coordinates count. */
export function wholeLayer(full: Picture, side: number): Uint8Array {
  const picture = shrink(full, side);
  const layer = new Uint8Array(side * side * 4);
  blit(picture, [0, 0, picture.width, picture.height], layer, side, [0, 0, side, side]);
  return layer;
}

/** For generated cliffs: the strip of rock face at the top left of a cliff texture, mirrored so that it repeats. */
export function cliffFaceLayer(full: Picture, side: number): Uint8Array {
  const picture = shrink(full, side);
  const strip: Box = [0, picture.height * 0.03, picture.width * 0.72, picture.height * 0.19];
  const layer = new Uint8Array(side * side * 4);
  for (let block = 0; block < 8; block++) {
    const [column, row] = [block & 1, block >> 1];
    blit(picture, strip, layer, side, [
      (column * side) / 2,
      (row * side) / 4,
      ((column ? -1 : 1) * side) / 2,
      ((row & 1 ? 1 : -1) * side) / 4,
    ]);
  }
  return layer;
}
