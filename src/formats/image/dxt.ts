import { Reader } from '../reader.ts';
import { checkPictureSize, createPicture, levelFor, sizeAt, wordsOf, type Picture, type Size } from './picture.ts';
import { decodeRows, shrink, type Rows } from './shrink.ts';

export type DxtFormat = 'DXT1' | 'DXT3' | 'DXT5';

const OPAQUE = 255 << 24;
const EVEN_BYTES = 0xff00ff;

const blockSize = (format: DxtFormat): number => (format === 'DXT1' ? 8 : 16);

export function dxtLength(format: DxtFormat, { width, height }: Size): number {
  return Math.ceil(width / 4) * Math.ceil(height / 4) * blockSize(format);
}

function widen(colour: number): number {
  const redAndBlue = ((colour >> 8) & 0xf8) | ((colour & 31) << 19);
  return redAndBlue | ((redAndBlue >> 5) & 0x70007) | ((colour & 0x7e0) << 5) | ((colour >> 1) & 0x300);
}

/** A third of the way. Multiplying by 683 and shifting divides by three. */
function third(from: number, to: number): number {
  const redAndBlue = 2 * (from & EVEN_BYTES) + (to & EVEN_BYTES) + 0x10001;
  const green = (2 * (from & 0xff00) + (to & 0xff00) + 256) >> 8;
  return (
    (((redAndBlue & 1023) * 683) >> 11) | (((green * 683) >> 11) << 8) | ((((redAndBlue >> 16) * 683) >> 11) << 16)
  );
}

/** Four colours. Only DXT1 has alpha here, and the mode with three colours and transparent black. */
function fillColours(data: Uint8Array, at: number, isDxt1: boolean, colours: Int32Array): void {
  const first = data[at] | (data[at + 1] << 8);
  const second = data[at + 2] | (data[at + 3] << 8);
  const from = widen(first);
  const to = widen(second);
  const alpha = isDxt1 ? OPAQUE : 0;
  const hasHole = isDxt1 && first <= second;
  colours[0] = from | alpha;
  colours[1] = to | alpha;
  colours[2] = (hasHole ? (from | to) - (((from ^ to) & 0xfefefe) >> 1) : third(from, to)) | alpha;
  colours[3] = hasHole ? 0 : third(to, from) | alpha;
}

/** DXT5's eight alphas, each in its top byte. */
function fillAlphas(first: number, second: number, alphas: Int32Array): void {
  alphas[0] = first << 24;
  alphas[1] = second << 24;
  if (first > second) {
    for (let step = 1; step < 7; step++) alphas[step + 1] = ((first * 7 + (second - first) * step + 3) / 7) << 24;
    return;
  }
  for (let step = 1; step < 5; step++) alphas[step + 1] = ((first * 5 + (second - first) * step + 2) / 5) << 24;
  alphas[6] = 0;
  alphas[7] = OPAQUE;
}

/** Gives a function that writes the block at `at` to `out`, from `to` on. */
function blockDecoder(data: Uint8Array, format: DxtFormat, out: Int32Array, stride: number) {
  const colours = new Int32Array(4);
  const alphas = new Int32Array(8);
  const [isDxt1, isDxt3] = [format === 'DXT1', format === 'DXT3'];
  return (at: number, to: number): void => {
    const colourAt = isDxt1 ? at : at + 8;
    fillColours(data, colourAt, isDxt1, colours);
    if (!isDxt1 && !isDxt3) fillAlphas(data[at], data[at + 1], alphas);
    for (let y = 0; y < 4; y++, to += stride) {
      const codes = data[colourAt + 4 + y];
      if (isDxt1) {
        out[to] = colours[codes & 3];
        out[to + 1] = colours[(codes >> 2) & 3];
        out[to + 2] = colours[(codes >> 4) & 3];
        out[to + 3] = colours[codes >> 6];
      } else if (isDxt3) {
        const row = data[at + y * 2] | (data[at + y * 2 + 1] << 8);
        for (let x = 0; x < 4; x++)
          out[to + x] = colours[(codes >> (x * 2)) & 3] | ((((row >> (x * 4)) & 15) * 17) << 24);
      } else {
        const from = at + 2 + ((y * 3) >> 1);
        const row = (data[from] | (data[from + 1] << 8)) >> ((y & 1) * 4);
        out[to] = colours[codes & 3] | alphas[row & 7];
        out[to + 1] = colours[(codes >> 2) & 3] | alphas[(row >> 3) & 7];
        out[to + 2] = colours[(codes >> 4) & 3] | alphas[(row >> 6) & 7];
        out[to + 3] = colours[codes >> 6] | alphas[(row >> 9) & 7];
      }
    }
  };
}

/** The picture at a quarter of its size, with one pixel for each block. */
function blockMeans(data: Uint8Array, format: DxtFormat, size: Size): Rows {
  const block = new Int32Array(16);
  const decodeBlock = blockDecoder(data, format, block, 4);
  const [step, rowLength] = [blockSize(format), dxtLength(format, { width: size.width, height: 4 })];
  const read: Rows['read'] = (y, out) => {
    for (let x = 0; x < out.length; x++) {
      decodeBlock(y * rowLength + x * step, 0);
      let even = 0x80008;
      let odd = 0x80008;
      for (let i = 0; i < 16; i++) {
        even += block[i] & EVEN_BYTES;
        odd += (block[i] >> 8) & EVEN_BYTES;
      }
      out[x] = ((even >> 4) & EVEN_BYTES) | (((odd >> 4) & EVEN_BYTES) << 8);
    }
  };
  return { ...sizeAt(size, 2), hasAlpha: true, read };
}

/** Blocks of 4×4 pixels. Those at the right and bottom edges are stored whole, and cut to the picture's size. */
export function decodeDxt(bytes: Uint8Array, format: DxtFormat, size: Size, maxSide = Infinity): Picture {
  const { width, height } = size;
  checkPictureSize(width, height, bytes.length * 2);
  const data = new Reader(bytes).view(dxtLength(format, size));
  if (levelFor(size, maxSide) >= 2 && Math.min(width, height) >= 4)
    return decodeRows(blockMeans(data, format, size), maxSide);

  const padded = createPicture((width + 3) & ~3, (height + 3) & ~3, true);
  const [words, stride, step] = [wordsOf(padded), padded.width, blockSize(format)];
  const decodeBlock = blockDecoder(data, format, words, stride);
  for (let top = 0, at = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4, at += step) decodeBlock(at, top * stride + left);
  }
  if (words.length === width * height) return shrink(padded, maxSide);
  const read: Rows['read'] = (y, out) => out.set(words.subarray(y * stride, y * stride + width));
  return decodeRows({ width, height, hasAlpha: true, read }, maxSide);
}

/** Whether any pixel of DXT1 blocks is transparent. */
export function hasHoles(data: Uint8Array): boolean {
  for (let at = 0; at < data.length; at += 8) {
    if ((data[at] | (data[at + 1] << 8)) > (data[at + 2] | (data[at + 3] << 8))) continue;
    for (let row = at + 4; row < at + 8; row++) if (data[row] & (data[row] >> 1) & 0x55) return true;
  }
  return false;
}
