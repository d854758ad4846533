import { ReadError } from '../../errors.ts';
import { Reader } from '../reader.ts';
import { decodeDxt } from './dxt.ts';
import { checkPictureSize, createPicture, type Picture } from './picture.ts';

/** DXT1, DXT3 and DXT5, as the DX10 header numbers them, in linear and sRGB form. */
const DX10_FORMATS: Record<number, string> = { 71: 'DXT1', 72: 'DXT1', 74: 'DXT3', 75: 'DXT3', 77: 'DXT5', 78: 'DXT5' };

/** The largest mipmap of a DXT1, DXT3, DXT5 or uncompressed 24- or 32-bit texture. */
export function decodeDds(bytes: Uint8Array): Picture {
  const reader = new Reader(bytes);
  reader.skip(12);
  const height = reader.u32();
  const width = reader.u32();
  reader.skip(64);
  let format = reader.id();
  const bits = reader.u32();
  const masks = [reader.u32(), reader.u32(), reader.u32(), reader.u32()];
  reader.skip(20);
  if (format === 'DX10') {
    const number = reader.u32();
    format = DX10_FORMATS[number] ?? `DXGI ${number}`;
    reader.skip(16);
  }
  checkPictureSize(width, height, reader.remaining * 2);

  if (format === 'DXT1' || format === 'DXT3' || format === 'DXT5')
    return decodeDxt(reader.view(reader.remaining), format, width, height);
  if (format !== '' || (bits !== 24 && bits !== 32)) {
    throw new ReadError(`its DDS format (${format || `${bits}-bit`}) is not supported`);
  }
  const size = bits / 8;
  const data = reader.view(width * height * size);
  const picture = createPicture(width, height, masks[3] !== 0);
  masks.forEach((mask, channel) => {
    const byte = (31 - Math.clz32(mask)) >> 3;
    for (let i = 0; i < width * height; i++) picture.pixels[i * 4 + channel] = mask ? data[i * size + byte] : 255;
  });
  return picture;
}
