import type { Picture } from '../formats/image/picture.ts';
import { shrink } from '../formats/image/shrink.ts';
import { clamp } from '../math/scalar.ts';
import { TEXTURE_SIZE, PIXELS } from '../art/ground/fields.ts';

/** In pixels. A negative width or height mirrors. */
type Box = readonly [left: number, top: number, width: number, height: number];

/** Stretches a box of a picture over a box of `out`, never sampling outside the first. */
export function blit(
  { width, pixels }: Picture,
  [left, top, across, down]: Box,
  out: Uint8Array,
  outWidth: number,
  to: Box,
): void {
  const [columns, rows] = [Math.abs(to[2]), Math.abs(to[3])];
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

/** A ground atlas as one texture layer, or two if it is extended, with the south row first. */
export function atlasLayers(full: Picture): Uint8Array[] {
  const count = full.width >= full.height * 2 ? 2 : 1;
  const picture = shrink(full, TEXTURE_SIZE * count);
  const [across, down, side] = [picture.width / (4 * count), picture.height / 4, TEXTURE_SIZE / 4];
  return Array.from({ length: count }, (_, half) => {
    const layer = new Uint8Array(PIXELS * 4);
    for (let cell = 0; cell < 16; cell++) {
      const [column, row] = [cell & 3, cell >> 2];
      blit(picture, [(half * 4 + column) * across, row * down, across, down], layer, TEXTURE_SIZE, [
        column * side,
        (3 - row) * side,
        side,
        -side,
      ]);
    }
    return layer;
  });
}

/** A whole picture as a texture layer with its top row first, which is how a model's coordinates count. */
export function wholeLayer(full: Picture, side = TEXTURE_SIZE): Uint8Array {
  const picture = shrink(full, side);
  const layer = new Uint8Array(side * side * 4);
  blit(picture, [0, 0, picture.width, picture.height], layer, side, [0, 0, side, side]);
  return layer;
}

/** For generated cliffs: the strip of rock face at the top left of a cliff texture, mirrored so that it repeats. */
export function cliffFaceLayer(full: Picture): Uint8Array {
  const picture = shrink(full, TEXTURE_SIZE);
  const strip: Box = [0, picture.height * 0.03, picture.width * 0.72, picture.height * 0.19];
  const layer = new Uint8Array(PIXELS * 4);
  for (let block = 0; block < 8; block++) {
    const [column, row] = [block & 1, block >> 1];
    blit(picture, strip, layer, TEXTURE_SIZE, [
      (column * TEXTURE_SIZE) / 2,
      (row * TEXTURE_SIZE) / 4,
      ((column ? -1 : 1) * TEXTURE_SIZE) / 2,
      ((row & 1 ? 1 : -1) * TEXTURE_SIZE) / 4,
    ]);
  }
  return layer;
}
