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

/** Where the frame header begins, going from segment to segment. */
function findFrame(jpeg: Uint8Array): number {
  for (let at = 2; at + 9 < jpeg.length; at++) {
    const marker = jpeg[at] === 0xff ? jpeg[at + 1] : 0;
    if (marker >= 0xc0 && marker <= 0xc2) return at;
    if (marker === 0xda) break;
    if (marker >= 0xc0 && marker < 0xff) at += 1 + ((jpeg[at + 2] << 8) | jpeg[at + 3]);
  }
  throw new ReadError('its JPEG data has no frame header');
}

/**
 * The decoder allocates whatever the first frame header claims, and in damaged data it may find another than we do.
 * So ours is checked and moved to the front, after which the decoder refuses any other.
 */
function withCheckedFrame(jpeg: Uint8Array): Uint8Array {
  const start = findFrame(jpeg);
  const channels = jpeg[start + 9];
  if (channels < 3 || channels > 4) throw new ReadError(`its JPEG data has ${channels} channels`);
  const frame = new Reader(jpeg.subarray(start)).view(10 + channels * 3);
  // A block of 64 pixels takes at least two bits in each of three or four channels.
  checkPictureSize((frame[7] << 8) | frame[8], (frame[5] << 8) | frame[6], jpeg.length * 128);
  // The decoder would scramble such a channel.
  if (frame.some((sampling, at) => at > 10 && at % 3 === 2 && sampling !== frame[11]))
    throw new ReadError('its JPEG data has subsampled channels, which are not supported');
  const moved = new Uint8Array(jpeg).copyWithin(2 + frame.length, 2, start);
  moved.set(frame, 2);
  return moved;
}

/** The channels are plain B, G, R and A, which general JPEG decoders take for CMYK. */
function decodeJpeg(jpeg: Uint8Array, alphaInUse: boolean): Picture {
  const checked = withCheckedFrame(jpeg);
  const image = new JpegImage();
  decoding('its JPEG data is damaged', () => image.parse(checked));
  const channels = image.components?.length ?? 0;
  const { width, height } = image;
  const data = new Uint8Array(width * height * channels);
  image.getData({ data });

  const picture = createPicture(width, height, alphaInUse && channels === 4);
  for (let i = 0; i < width * height; i++) {
    for (let channel = 0; channel < 3; channel++) picture.pixels[i * 4 + channel] = data[i * channels + channel];
    picture.pixels[i * 4 + 3] = picture.hasAlpha ? data[i * 4 + 3] : 255;
  }
  return picture;
}
