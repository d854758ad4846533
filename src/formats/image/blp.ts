import { JpegImage } from 'mdx-m3-viewer/dist/cjs/parsers/blp/jpg.js';
import { decoding, ReadError } from '../../errors.ts';
import { hasMagic, Reader } from '../reader.ts';
import { decodeDxt, type DxtFormat } from './dxt.ts';
import { checkPictureSize, createPicture, type Picture } from './picture.ts';

const [JPEG, DIRECT] = [0, 1];
const [PALETTE, DXT, PLAIN] = [1, 2, 3];
const DXT_FORMATS: Record<number, DxtFormat | undefined> = { 0: 'DXT1', 1: 'DXT3', 7: 'DXT5' };

/** The largest mipmap of a BLP1 or BLP2, or of a BLP0, whose pixels lie in a separate `.b00` file. */
export function decodeBlp(bytes: Uint8Array, firstMipmapFile?: Uint8Array): Picture {
  const reader = new Reader(bytes);
  const magic = reader.id();
  if (!/^BLP[012]$/.test(magic)) throw new ReadError('it is a BLP of an unknown version');
  const content = reader.u32();
  const [encoding, alphaBits, dxtType] = magic === 'BLP2' ? reader.view(4) : [PALETTE, reader.u32(), 0];
  const [width, height] = [reader.u32(), reader.u32()];
  if (magic !== 'BLP2') reader.skip(8);
  let data = firstMipmapFile;
  if (magic !== 'BLP0') {
    const offset = reader.u32();
    reader.skip(60);
    data = bytes.subarray(offset, offset + reader.u32());
    reader.skip(60);
  }
  if (!data) throw new ReadError('its pixels are in a .b00 file, which is missing');
  if (content === JPEG) return decodeJpeg(joinJpeg(reader.view(reader.u32()), data), alphaBits !== 0);
  if (content !== DIRECT) throw new ReadError(`its BLP content type ${content} is unknown`);
  if (encoding === PALETTE) return decodePalette(reader.view(1024), data, width, height, alphaBits);

  const format = encoding === DXT ? DXT_FORMATS[dxtType] : undefined;
  if (!format && encoding !== PLAIN) throw new ReadError(`its BLP encoding ${encoding}, type ${dxtType}, is unknown`);
  const picture = format ? decodeDxt(data, format, width, height) : decodePlain(data, width, height);
  return alphaBits === 0 ? opaque(picture) : picture;
}

function opaque(picture: Picture): Picture {
  for (let at = 3; at < picture.pixels.length; at += 4) picture.pixels[at] = 255;
  return { ...picture, hasAlpha: false };
}

function decodePlain(bgra: Uint8Array, width: number, height: number): Picture {
  checkPictureSize(width, height, bgra.length / 4);
  const picture = createPicture(width, height, true);
  for (let at = 0; at < picture.pixels.length; at++) picture.pixels[at] = bgra[at & 1 ? at : at ^ 2];
  return picture;
}

/** Most writers cut one stream in two. Some store two whole ones: the tables, and a picture that relies on them. */
function joinJpeg(shared: Uint8Array, own: Uint8Array): Uint8Array {
  let [head, tail] = [shared, own];
  if (hasMagic(own, '\xff\xd8\xff')) {
    if (!hasMagic(shared, '\xff\xd8')) return own;
    const end = shared.findLastIndex((byte) => byte !== 0) - 1;
    [head, tail] = [hasMagic(shared, '\xff\xd9', end) ? shared.subarray(0, end) : shared, own.subarray(2)];
  }
  const jpeg = new Uint8Array(head.length + tail.length);
  jpeg.set(head);
  jpeg.set(tail, head.length);
  return jpeg;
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
  decoding('its JPEG data is damaged', () => image.parse(jpeg));
  const channels = image.components?.length ?? 0;
  if (channels < 3 || channels > 4) throw new ReadError(`its JPEG data has ${channels} channels`);
  // The decoder would scramble such a channel.
  if (image.components?.some(({ scaleX, scaleY }) => scaleX !== 1 || scaleY !== 1))
    throw new ReadError('its JPEG data has subsampled channels, which are not supported');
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
