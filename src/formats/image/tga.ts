import { ReadError } from '../../errors.ts';
import { Reader } from '../reader.ts';
import { checkPictureSize, type Picture } from './picture.ts';
import { BGR, BGRA, readIndexed, readPlain } from './plain.ts';
import { decodeRows, type Rows } from './shrink.ts';

const PALETTE = 1;
const GREY = 3;
const RUN_LENGTH = 8;

function unpackRuns(reader: Reader, count: number, size: number): Uint8Array {
  const { bytes } = reader;
  const out = new Uint8Array(count * size);
  for (let to = 0; to < out.length;) {
    const packet = reader.u8();
    const end = Math.min(out.length, to + ((packet & 127) + 1) * size);
    for (let from = reader.skip(packet > 127 ? size : end - to); from < reader.offset;) out[to++] = bytes[from++];
    for (; to < end; to++) out[to] = out[to - size];
  }
  return out;
}

function readColours(data: Uint8Array, from: number, size: number, isGrey: boolean, out: Int32Array): void {
  if (isGrey || size < 2) return readPlain(data, from, size, [0, 0, 0, size === 4 ? 3 : -1], out);
  if (size > 2) return readPlain(data, from, size, size === 4 ? BGRA : BGR, out);
  const widen = (bits: number): number => ((bits & 31) * 255) / 31;
  for (let x = 0; x < out.length; x++, from += 2) {
    const colour = data[from] | (data[from + 1] << 8);
    out[x] = widen(colour >> 10) | (widen(colour >> 5) << 8) | (widen(colour) << 16) | (255 << 24);
  }
}

/** True colour, grey or palette, plain or run-length coded. */
export function decodeTga(bytes: Uint8Array, maxSide = Infinity): Picture {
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
  const storedPalette = reader.view(hasPalette ? entries * entrySize : 0);
  checkPictureSize(width, height, reader.remaining * (type & RUN_LENGTH ? 64 : 1));

  const kind = type & ~RUN_LENGTH;
  const size = (bits + 7) >> 3;
  const data = type & RUN_LENGTH ? unpackRuns(reader, width * height, size) : reader.view(width * height * size);
  const palette = kind === PALETTE ? new Int32Array(256).fill(255 << 24) : undefined;
  if (palette) readColours(storedPalette, 0, entrySize, false, palette.subarray(firstEntry, firstEntry + entries));
  const read: Rows['read'] = (y, out) => {
    const from = (descriptor & 0x20 ? y : height - 1 - y) * width * size;
    if (palette) readIndexed(data, from, size, palette, out);
    else readColours(data, from, size, kind === GREY, out);
    if (descriptor & 0x10) out.reverse();
  };
  return decodeRows({ width, height, hasAlpha: (palette ? entrySize : size) === 4, read }, maxSide);
}
