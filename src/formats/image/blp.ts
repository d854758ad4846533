import { ReadError } from '../../errors.ts';
import { hasMagic, Reader } from '../reader.ts';
import { decodeDxt, type DxtFormat } from './dxt.ts';
import { decodeJpeg } from './jpeg/decode.ts';
import { readJpeg } from './jpeg/segments.ts';
import type { MipmappedPicture } from './mipmaps.ts';
import { checkPictureSize, sizeAt, type Picture, type Size } from './picture.ts';
import { BGR, BGRA, readIndexed, readPlain } from './plain.ts';
import { decodeRows, shrink, type Rows } from './shrink.ts';

const [JPEG, DIRECT] = [0, 1];
const [PALETTE, DXT, PLAIN] = [1, 2, 3];
const DXT_FORMATS: Record<number, DxtFormat | undefined> = { 0: 'DXT1', 1: 'DXT3', 7: 'DXT5' };
const MAX_LEVELS = 16;

/** A BLP1 or BLP2, or a BLP0, whose pixels lie in a separate `.b00` file. */
export function readBlp(bytes: Uint8Array, firstMipmapFile?: Uint8Array): MipmappedPicture {
  const reader = new Reader(bytes);
  const magic = reader.id();
  if (!/^BLP[012]$/.test(magic)) throw new ReadError('it is a BLP of an unknown version');
  const content = reader.u32();
  const [encoding, alphaBits, dxtType, mipmapFlag] = magic === 'BLP2' ? reader.view(4) : [PALETTE, reader.u32(), 0, 0];
  const size = { width: reader.u32(), height: reader.u32() };
  if (magic !== 'BLP2') reader.skip(4);
  const hasMipmaps = (magic === 'BLP2' ? mipmapFlag : reader.u32()) !== 0;
  const levels = magic === 'BLP0' ? firstMipmapFile && [firstMipmapFile] : readLevels(reader, hasMipmaps);
  if (!levels) throw new ReadError('its pixels are in a .b00 file, which is missing');
  const file = { ...size, levels };
  const isOpaque = alphaBits === 0;

  if (content === JPEG) {
    const shared = reader.view(reader.u32());
    const decode = (level: number, maxSide: number): Picture => {
      const jpeg = readJpeg(joinJpeg(shared, levels[level]));
      const { width, height } = sizeAt(size, level);
      if (level > 0 && (jpeg.width !== width || jpeg.height !== height)) throw wrongSize();
      return shrink(decodeJpeg(jpeg, !isOpaque, maxSide), maxSide);
    };
    return { ...file, decode };
  }
  if (content !== DIRECT) throw new ReadError(`its BLP content type ${content} is unknown`);
  const sizeOf = (level: number): Size => (level > 0 ? sizeAt(size, level) : size);
  if (encoding === PALETTE) {
    const palette = new Int32Array(256);
    readPlain(reader.view(1024), 0, 4, BGR, palette);
    const hasAlpha = [1, 4, 8].includes(alphaBits) && levels[0].length >= paletteLength(size, alphaBits);
    const decode = (level: number, maxSide: number): Picture => {
      if (level > 0 && levels[level].length < paletteLength(sizeOf(level), hasAlpha ? alphaBits : 0)) throw wrongSize();
      return decodeRows(paletteRows(palette, levels[level], sizeOf(level), hasAlpha ? alphaBits : 0), maxSide);
    };
    return { ...file, decode };
  }
  if (encoding === PLAIN)
    return {
      ...file,
      decode: (level, maxSide) => decodeRows(plainRows(levels[level], sizeOf(level), !isOpaque), maxSide),
    };
  const format = encoding === DXT ? DXT_FORMATS[dxtType] : undefined;
  if (!format) throw new ReadError(`its BLP encoding ${encoding}, type ${dxtType}, is unknown`);
  const decode = (level: number, maxSide: number): Picture => {
    const picture = decodeDxt(levels[level], format, sizeOf(level), maxSide);
    return isOpaque ? opaque(picture) : picture;
  };
  return { ...file, decode, format, isOpaque };
}

const wrongSize = (): ReadError => new ReadError('a mipmap has the wrong size');

/** Optimisers cut the smaller levels off, or point them at a larger one's bytes. The list ends there. */
function readLevels(reader: Reader, hasMipmaps: boolean): Uint8Array[] {
  const offsets = new Reader(reader.view(MAX_LEVELS * 4));
  const lengths = new Reader(reader.view(MAX_LEVELS * 4));
  const ranges: { start: number; end: number }[] = [];
  while (ranges.length < (hasMipmaps ? MAX_LEVELS : 1)) {
    const start = offsets.u32();
    const end = start + lengths.u32();
    const isOwn =
      start >= reader.offset && end > start && ranges.every((other) => start >= other.end || end <= other.start);
    if (ranges.length > 0 && !isOwn) break;
    ranges.push({ start, end });
  }
  return ranges.map(({ start, end }) => reader.bytes.subarray(start, end));
}

function opaque(picture: Picture): Picture {
  for (let at = 3; at < picture.pixels.length; at += 4) picture.pixels[at] = 255;
  return { ...picture, hasAlpha: false };
}

function plainRows(data: Uint8Array, { width, height }: Size, hasAlpha: boolean): Rows {
  checkPictureSize(width, height, data.length / 4);
  return { width, height, hasAlpha, read: (y, out) => readPlain(data, y * width * 4, 4, hasAlpha ? BGRA : BGR, out) };
}

const paletteLength = ({ width, height }: Size, alphaBits: number): number => width * height * (1 + alphaBits / 8);

/** An index for each pixel, and then the alpha plane. */
function paletteRows(palette: Int32Array, data: Uint8Array, { width, height }: Size, alphaBits: number): Rows {
  checkPictureSize(width, height, data.length);
  const alphas = data.subarray(width * height);
  const read: Rows['read'] = (y, out) => {
    readIndexed(data, y * width, 1, palette, out);
    if (alphaBits > 0) readAlphas(alphas, y * width * alphaBits, alphaBits, out);
  };
  return { width, height, hasAlpha: alphaBits > 0, read };
}

function readAlphas(alphas: Uint8Array, bit: number, bits: number, out: Int32Array): void {
  const max = (1 << bits) - 1;
  const scale = (255 / max) | 0;
  for (let x = 0; x < out.length; x++, bit += bits)
    out[x] = (out[x] & 0xffffff) | ((((alphas[bit >> 3] >> (bit & 7)) & max) * scale) << 24);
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
