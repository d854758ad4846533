import { ReadError } from '../../errors.ts';
import { Reader } from '../reader.ts';
import { checkPictureSize, createPicture, type Picture } from './picture.ts';

const PALETTE = 1;
const GREY = 3;
const RUN_LENGTH = 8;

/** True colour, grey or palette, plain or run-length coded. */
export function decodeTga(bytes: Uint8Array): Picture {
  const reader = new Reader(bytes);
  const [idLength, hasPalette, type] = reader.view(3);
  const [firstEntry, entries, entryBits] = [reader.u16(), reader.u16(), reader.u8()];
  reader.skip(4);
  const [width, height, bits, descriptor] = [reader.u16(), reader.u16(), reader.u8(), reader.u8()];
  if (![1, 2, 3, 9, 10, 11].includes(type) || ![8, 15, 16, 24, 32].includes(bits)) {
    throw new ReadError('it is not a BLP, DDS or TGA picture');
  }
  reader.skip(idLength);
  const entrySize = (entryBits + 7) >> 3;
  const palette = reader.view(hasPalette ? entries * entrySize : 0);
  checkPictureSize(width, height, reader.remaining * (type & RUN_LENGTH ? 64 : 1));

  const kind = type & ~RUN_LENGTH;
  const storedSize = (bits + 7) >> 3;
  const [colours, size] = kind === PALETTE ? [palette, entrySize] : [bytes, storedSize];
  const picture = createPicture(width, height, size === 4);
  const { pixels } = picture;
  let left = 0;
  let repeats = false;
  let from = 0;
  for (let i = 0; i < width * height; i++, left--) {
    const startsPacket = left === 0 && (type & RUN_LENGTH) !== 0;
    if (startsPacket) {
      const packet = reader.u8();
      [left, repeats] = [(packet & 127) + 1, packet > 127];
    }
    if (startsPacket || !repeats) {
      from = reader.skip(storedSize);
      if (kind === PALETTE) from = (bytes[from] - firstEntry) * size;
    }
    const x = i % width;
    const y = (i - x) / width;
    const to = ((descriptor & 0x20 ? y : height - 1 - y) * width + (descriptor & 0x10 ? width - 1 - x : x)) * 4;
    for (let channel = 0; channel < 3; channel++) {
      if (kind === GREY || size === 1) pixels[to + channel] = colours[from];
      else if (size > 2) pixels[to + channel] = colours[from + 2 - channel];
      else
        pixels[to + channel] = (((colours[from] | (colours[from + 1] << 8)) >> (10 - 5 * channel)) & 31) * (255 / 31);
    }
    pixels[to + 3] = size === 4 ? colours[from + 3] : 255;
  }
  return picture;
}
