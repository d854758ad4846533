import { Reader } from '../reader.ts';
import { checkPictureSize, createPicture, type Picture } from './picture.ts';

export type DxtFormat = 'DXT1' | 'DXT3' | 'DXT5';

const widen = (value: number, bits: number): number => (value << (8 - bits)) | (value >> (2 * bits - 8));
const rgbOf = (colour: number): number[] => [
  widen(colour >> 11, 5),
  widen((colour >> 5) & 63, 6),
  widen(colour & 31, 5),
];
const between = (from: number, to: number, step: number, steps: number): number =>
  Math.round((from * (steps - step) + to * step) / steps);

/** Four RGBA colours. Only DXT1 has the mode with three colours and transparent black. */
function fillColours(colours: Uint8Array, first: number, second: number, format: DxtFormat): void {
  const hasHole = format === 'DXT1' && first <= second;
  const [from, to] = [rgbOf(first), rgbOf(second)];
  for (let channel = 0; channel < 3; channel++) {
    colours[channel] = from[channel];
    colours[4 + channel] = to[channel];
    colours[8 + channel] = between(from[channel], to[channel], 1, hasHole ? 2 : 3);
    colours[12 + channel] = hasHole ? 0 : between(from[channel], to[channel], 2, 3);
  }
  colours[15] = hasHole ? 0 : 255;
}

function dxt3Alpha(data: Uint8Array, block: number, pixel: number): number {
  return ((data[block + (pixel >> 1)] >> ((pixel & 1) * 4)) & 15) * 17;
}

function dxt5Alpha(data: Uint8Array, block: number, pixel: number): number {
  const at = block + 2 + ((pixel * 3) >> 3);
  const code = ((data[at] | (data[at + 1] << 8)) >> ((pixel * 3) & 7)) & 7;
  if (code < 2) return data[block + code];
  if (data[block] > data[block + 1]) return between(data[block], data[block + 1], code - 1, 7);
  return code < 6 ? between(data[block], data[block + 1], code - 1, 5) : (code - 6) * 255;
}

/** Blocks of 4×4 pixels. Those at the right and bottom edges are stored whole, and cut to the picture's size. */
export function decodeDxt(bytes: Uint8Array, format: DxtFormat, width: number, height: number): Picture {
  checkPictureSize(width, height, bytes.length * 2);
  const size = format === 'DXT1' ? 8 : 16;
  const data = new Reader(bytes).view(Math.ceil(width / 4) * Math.ceil(height / 4) * size);
  const alphaOf = { DXT1: undefined, DXT3: dxt3Alpha, DXT5: dxt5Alpha }[format];
  const picture = createPicture(width, height, true);
  const { pixels } = picture;
  const colours = new Uint8Array(16).fill(255);
  for (let top = 0, block = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4, block += size) {
      const at = block + size - 8;
      fillColours(colours, data[at] | (data[at + 1] << 8), data[at + 2] | (data[at + 3] << 8), format);
      for (let y = 0; y < 4 && top + y < height; y++) {
        for (let x = 0; x < 4 && left + x < width; x++) {
          const from = ((data[at + 4 + y] >> (x * 2)) & 3) * 4;
          const to = ((top + y) * width + left + x) * 4;
          for (let channel = 0; channel < 3; channel++) pixels[to + channel] = colours[from + channel];
          pixels[to + 3] = alphaOf ? alphaOf(data, block, y * 4 + x) : colours[from + 3];
        }
      }
    }
  }
  return picture;
}
