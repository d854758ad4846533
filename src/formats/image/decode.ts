import { hasMagic } from '../reader.ts';
import { decodeBlp } from './blp.ts';
import { decodeDds } from './dds.ts';
import type { Picture } from './picture.ts';
import { decodeTga } from './tga.ts';

/** Goes by the first bytes, because extensions lie. TGA has no magic, so it is the last resort. */
export function decodePicture(bytes: Uint8Array, firstMipmapFile?: Uint8Array): Picture {
  if (hasMagic(bytes, 'BLP')) return decodeBlp(bytes, firstMipmapFile);
  return hasMagic(bytes, 'DDS ') ? decodeDds(bytes) : decodeTga(bytes);
}
