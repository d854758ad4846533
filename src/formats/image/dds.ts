import { ReadError } from '../../errors.ts';
import { Reader } from '../reader.ts';
import { decodeDxt, dxtLength } from './dxt.ts';
import type { MipmappedPicture } from './mipmaps.ts';
import { checkPictureSize, levelFor, sizeAt, type Picture, type Size } from './picture.ts';
import { readPlain, type ChannelBytes } from './plain.ts';
import { decodeRows, type Rows } from './shrink.ts';

/** DXT1, DXT3 and DXT5, as the DX10 header numbers them, in linear and sRGB form. */
const DX10_FORMATS: Record<number, string> = { 71: 'DXT1', 72: 'DXT1', 74: 'DXT3', 75: 'DXT3', 77: 'DXT5', 78: 'DXT5' };

/** A DXT1, DXT3, DXT5 or uncompressed 24- or 32-bit texture. */
export function readDds(bytes: Uint8Array): MipmappedPicture {
  const reader = new Reader(bytes);
  reader.skip(12);
  const size = { height: reader.u32(), width: reader.u32() };
  reader.skip(4);
  const [depth, mipmapCount] = [reader.u32(), reader.u32()];
  reader.skip(52);
  let name = reader.id();
  const bits = reader.u32();
  const byteOf = (mask: number): number => (31 - Math.clz32(mask)) >> 3;
  const order: ChannelBytes = [byteOf(reader.u32()), byteOf(reader.u32()), byteOf(reader.u32()), byteOf(reader.u32())];
  reader.skip(20);
  if (name === 'DX10') {
    const number = reader.u32();
    name = DX10_FORMATS[number] ?? `DXGI ${number}`;
    reader.skip(16);
  }
  checkPictureSize(size.width, size.height, reader.remaining * 2);
  const format = name === 'DXT1' || name === 'DXT3' || name === 'DXT5' ? name : undefined;
  if (!format && (name !== '' || (bits !== 24 && bits !== 32)))
    throw new ReadError(`its DDS format (${name || `${bits}-bit`}) is not supported`);

  const step = bits >> 3;
  const lengthOf = (level: Size): number => (format ? dxtLength(format, level) : level.width * level.height * step);
  const levels = [reader.view(lengthOf(size))];
  // In a volume, further slices follow the first.
  const count = depth > 1 ? 1 : Math.min(mipmapCount, levelFor(size, 1) + 1);
  while (levels.length < count && lengthOf(sizeAt(size, levels.length)) <= reader.remaining)
    levels.push(reader.view(lengthOf(sizeAt(size, levels.length))));

  const decode = (level: number, maxSide: number): Picture => {
    const { width, height } = sizeAt(size, level);
    if (format) return decodeDxt(levels[level], format, { width, height }, maxSide);
    const read: Rows['read'] = (y, out) => readPlain(levels[level], y * width * step, step, order, out);
    return decodeRows({ width, height, hasAlpha: order[3] >= 0, read }, maxSide);
  };
  return { ...size, levels, decode, format };
}
