import { createPicture, levelFor, sizeAt, wordsOf, type Picture } from './picture.ts';

/** Two channels are summed in one number, where each has room for 16×16 pixels. */
const MAX_LEVEL = 4;
const EVEN_BYTES = 0xff00ff;

/** A picture whose rows can be decoded in any order. */
export interface Rows extends Omit<Picture, 'pixels'> {
  /** Fills `out` with a row's pixels, as `wordsOf` has them. */
  read(y: number, out: Int32Array): void;
}

/** Adds each run of pixels to a pair of sums: red with blue, and green with alpha. */
function addRow(row: Int32Array, run: number, sums: Int32Array): void {
  for (let to = 0, from = 0; to < sums.length; to += 2) {
    let even = sums[to];
    let odd = sums[to + 1];
    for (const end = from + run; from < end; from++) {
      even = (even + (row[from] & EVEN_BYTES)) | 0;
      odd = (odd + ((row[from] >> 8) & EVEN_BYTES)) | 0;
    }
    sums[to] = even;
    sums[to + 1] = odd;
  }
}

function storeMeans(sums: Int32Array, shift: number, out: Int32Array, to: number): void {
  for (let from = 0; from < sums.length; from += 2)
    out[to++] = ((sums[from] >> shift) & EVEN_BYTES) | (((sums[from + 1] >> shift) & EVEN_BYTES) << 8);
}

/** The mean of each box of pixels, from at most `maxRows` of its rows. */
function boxFilter(rows: Rows, level: number, maxRows: number): Picture {
  const { width, height } = sizeAt(rows, level);
  const picture = createPicture(width, height, rows.hasAlpha);
  const out = wordsOf(picture);
  const [across, down] = [rows.width, rows.height].map((side) => 1 << Math.min(level, 31 - Math.clz32(side)));
  const taken = Math.min(down, maxRows);
  const step = down / taken;
  const row = new Int32Array(rows.width);
  const sums = new Int32Array(width * 2);
  for (let y = 0; y < height; y++) {
    sums.fill(((across * taken) >> 1) * 0x10001);
    for (let i = 0; i < taken; i++) {
      // Uneven steps, so that fine stripes are not always met on the same line.
      rows.read(y * down + i * step + (i % step), row);
      addRow(row, across, sums);
    }
    storeMeans(sums, 31 - Math.clz32(across * taken), out, y * width);
  }
  return picture;
}

/** Halves a picture until it fits. Colour is not weighted by alpha, which opaque materials ignore. */
export function shrink(picture: Picture, maxSide: number): Picture {
  const level = Math.min(MAX_LEVEL, levelFor(picture, maxSide));
  if (level === 0) return picture;
  const { width, height, hasAlpha } = picture;
  const words = wordsOf(picture);
  const read: Rows['read'] = (y, out) => out.set(words.subarray(y * width, (y + 1) * width));
  return shrink(boxFilter({ width, height, hasAlpha, read }, level, Infinity), maxSide);
}

/** Decodes and shrinks at once. At an eighth of the size and below, only four rows of each box are decoded. */
export function decodeRows(rows: Rows, maxSide: number): Picture {
  const level = Math.min(MAX_LEVEL, levelFor(rows, maxSide));
  if (level > 0) return shrink(boxFilter(rows, level, 4), maxSide);
  const { width, height } = rows;
  const picture = createPicture(width, height, rows.hasAlpha);
  const words = wordsOf(picture);
  for (let y = 0; y < height; y++) rows.read(y, words.subarray(y * width, (y + 1) * width));
  return picture;
}
