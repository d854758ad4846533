import { hasMagic, Reader } from '../reader.ts';
import { decodeBlp } from './blp.ts';
import { decodeDds } from './dds.ts';
import type { DxtFormat } from './dxt.ts';
import type { Picture } from './picture.ts';
import { shrink } from './shrink.ts';
import { decodeTga } from './tga.ts';

export interface DecodeOptions {
  /** The picture is halved until its longer side is at most this. */
  maxSide?: number;
  /** The `.b00` file that holds a BLP0's pixels. */
  firstMipmapFile?: Uint8Array;
}

export interface CompressedPicture {
  format: DxtFormat;
  width: number;
  height: number;
  mipmaps: Uint8Array[];
}

/** Goes by the first bytes, because extensions lie. TGA has no magic, so it is the last resort. */
export function decodePicture(bytes: Uint8Array, { maxSide = Infinity, firstMipmapFile }: DecodeOptions = {}): Picture {
  if (hasMagic(bytes, 'BLP')) return shrink(decodeBlp(bytes, firstMipmapFile), maxSide);
  return shrink(hasMagic(bytes, 'DDS ') ? decodeDds(bytes) : decodeTga(bytes), maxSide);
}

export function pictureSize(bytes: Uint8Array): { width: number; height: number } {
  const reader = new Reader(bytes);
  reader.skip(12);
  if (hasMagic(bytes, 'BLP')) return { width: reader.u32(), height: reader.u32() };
  if (hasMagic(bytes, 'DDS ')) return { height: reader.u32(), width: reader.u32() };
  return { width: reader.u16(), height: reader.u16() };
}

/** Undefined unless the GPU can take the file's blocks as they are. */
export function readCompressed(bytes: Uint8Array, maxSide: number): CompressedPicture | undefined {
  if (!hasMagic(bytes, 'DDS ') || bytes.length < 128) return undefined;
  const format = (['DXT1', 'DXT3', 'DXT5'] as const).find((name) => hasMagic(bytes, name, 84));
  const { width, height } = pictureSize(bytes);
  if (!format || width & (width - 1) || height & (height - 1) || width > 8192 || height > 8192) return undefined;
  let found: CompressedPicture | undefined;
  for (let level = 0, at = 128; Math.max(width, height) >> level; level++) {
    const [across, down] = [Math.max(1, width >> level), Math.max(1, height >> level)];
    const end = at + Math.ceil(across / 4) * Math.ceil(down / 4) * (format === 'DXT1' ? 8 : 16);
    if (end > bytes.length) return undefined;
    if (Math.max(across, down) <= maxSide) found ??= { format, width: across, height: down, mipmaps: [] };
    found?.mipmaps.push(new Uint8Array(bytes.subarray(at, end)));
    at = end;
  }
  return found && found.width >= 4 && found.height >= 4 ? found : undefined;
}
