import { unlessDamaged } from '../../errors.ts';
import { hasMagic, Reader } from '../reader.ts';
import { readBlp } from './blp.ts';
import { compressedOf, type CompressedPicture } from './compressed.ts';
import { readDds } from './dds.ts';
import { decodeMipmap, type MipmappedPicture } from './mipmaps.ts';
import { checkPictureSize, type Picture, type Size } from './picture.ts';
import { decodeTga } from './tga.ts';

export type { CompressedPicture };

export interface DecodeOptions {
  /** The picture is halved until its longer side is at most this. */
  maxSide?: number;
  /** The `.b00` file that holds a BLP0's pixels. */
  firstMipmapFile?: Uint8Array;
}

/** Goes by the first bytes, because extensions lie. */
function readMipmapped(bytes: Uint8Array, firstMipmapFile?: Uint8Array): MipmappedPicture | undefined {
  if (hasMagic(bytes, 'BLP')) return readBlp(bytes, firstMipmapFile);
  return hasMagic(bytes, 'DDS ') ? readDds(bytes) : undefined;
}

/** A BLP, a DDS or, as it has no magic, a TGA in the last resort. */
export function decodePicture(bytes: Uint8Array, { maxSide = Infinity, firstMipmapFile }: DecodeOptions = {}): Picture {
  const file = readMipmapped(bytes, firstMipmapFile);
  return file ? decodeMipmap(file, maxSide) : decodeTga(bytes, maxSide);
}

/** What the header claims. The first 20 bytes are enough. */
export function pictureSize(bytes: Uint8Array): Size {
  const reader = new Reader(bytes);
  reader.skip(12);
  const isDds = hasMagic(bytes, 'DDS ');
  const [first, second] = isDds || hasMagic(bytes, 'BLP') ? [reader.u32(), reader.u32()] : [reader.u16(), reader.u16()];
  const [width, height] = isDds ? [second, first] : [first, second];
  checkPictureSize(width, height, Infinity);
  return { width, height };
}

/** The DXT blocks from the first level that fits `maxSide`. Undefined unless the GPU can take them as they are. */
export function readCompressed(bytes: Uint8Array, maxSide: number): CompressedPicture | undefined {
  const file = unlessDamaged(() => readMipmapped(bytes));
  return file && compressedOf(file, maxSide);
}
