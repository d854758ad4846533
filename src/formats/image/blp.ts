import { JpegImage } from 'mdx-m3-viewer/dist/cjs/parsers/blp/jpg.js';
import { messageOf, ReadError } from '../../errors.ts';
import { Reader } from '../reader.ts';
import { checkPictureSize, createPicture, type Picture } from './picture.ts';

/** The largest mipmap of a BLP1, or of a BLP0, whose pixels lie in a separate `.b00` file. */
export function decodeBlp(bytes: Uint8Array, firstMipmapFile?: Uint8Array): Picture {
  const reader = new Reader(bytes);
  const magic = reader.id();
  if (magic !== 'BLP0' && magic !== 'BLP1') throw new ReadError('it is a BLP of another game');
  const [content, alphaBits, width, height] = [reader.u32(), reader.u32(), reader.u32(), reader.u32()];
  reader.skip(8);
  let data = firstMipmapFile;
  if (magic === 'BLP1') {
    const offset = reader.u32();
    reader.skip(60);
    data = bytes.subarray(offset, offset + reader.u32());
    reader.skip(60);
  }
  if (!data) throw new ReadError('its pixels are in a .b00 file, which is missing');
  if (content === 1) return decodePalette(reader.view(1024), data, width, height, alphaBits);
  if (content !== 0) throw new ReadError(`its BLP content type ${content} is unknown`);

  const header = reader.view(reader.u32());
  const jpeg = new Uint8Array(header.length + data.length);
  jpeg.set(header);
  jpeg.set(data, header.length);
  return decodeJpeg(jpeg, alphaBits !== 0);
}

function decodePalette(palette: Uint8Array, data: Uint8Array, width: number, height: number, bits: number): Picture {
  checkPictureSize(width, height, data.length);
  const count = width * height;
  const hasAlpha = [1, 4, 8].includes(bits) && data.length >= count + (count * bits) / 8;
  const picture = createPicture(width, height, hasAlpha);
  const max = (1 << bits) - 1;
  for (let i = 0; i < count; i++) {
    for (let channel = 0; channel < 3; channel++) picture.pixels[i * 4 + channel] = palette[data[i] * 4 + 2 - channel];
    const alpha = hasAlpha ? (data[count + ((i * bits) >> 3)] >> ((i * bits) & 7)) & max : 0;
    picture.pixels[i * 4 + 3] = hasAlpha ? (alpha * 255) / max : 255;
  }
  return picture;
}

/** The decoder allocates whatever a frame header claims, so every one before the first scan is checked first. */
function checkFrame(jpeg: Uint8Array): void {
  const u16 = (at: number): number => (jpeg[at] << 8) | jpeg[at + 1];
  for (let at = 2; at + 9 < jpeg.length && u16(at) !== 0xffda; at++) {
    if (u16(at) < 0xffc0 || u16(at) > 0xfffe) continue;
    // A block of 64 pixels takes at least two bits in each of three or four channels.
    if (u16(at) <= 0xffc2) checkPictureSize(u16(at + 7), u16(at + 5), jpeg.length * 128);
    at += 1 + u16(at + 2);
  }
}

/** The channels are plain B, G, R and A, which general JPEG decoders take for CMYK. */
function decodeJpeg(jpeg: Uint8Array, alphaInUse: boolean): Picture {
  checkFrame(jpeg);
  const image = new JpegImage();
  try {
    image.parse(jpeg);
  } catch (cause) {
    throw new ReadError(`its JPEG data is damaged (${messageOf(cause)})`, { cause });
  }
  const channels = image.components?.length ?? 0;
  if (channels < 3 || channels > 4) throw new ReadError(`its JPEG data has ${channels} channels`);
  const { width, height } = image;
  checkPictureSize(width, height, jpeg.length * 128);
  const data = new Uint8Array(width * height * channels);
  image.getData({ data });

  const picture = createPicture(width, height, alphaInUse && channels === 4);
  for (let i = 0; i < width * height; i++) {
    for (let channel = 0; channel < 3; channel++) picture.pixels[i * 4 + channel] = data[i * channels + channel];
    picture.pixels[i * 4 + 3] = picture.hasAlpha ? data[i * 4 + 3] : 255;
  }
  return picture;
}
