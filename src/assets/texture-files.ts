import { problemOf } from '../errors.ts';
import { decodePicture, readCompressed, type CompressedPicture } from '../formats/image/decode.ts';
import type { Picture } from '../formats/image/picture.ts';
import { shrink } from '../formats/image/shrink.ts';
import { meanOf, paintStandIn, type StandIn } from './stand-ins.ts';

/** All that any worker needs to make a texture. */
export interface TextureFile {
  key: string;
  /** Absent if the texture is not at hand. */
  bytes?: Uint8Array;
  firstMipmapFile?: Uint8Array;
  /** Painted if there are no bytes, or they prove to be damaged. Without one the texture is clear. */
  standIn?: StandIn;
}

export interface DecodedTexture<Form = Picture> {
  key: string;
  picture: Form;
  /** Why its bytes could not be used. */
  error?: string;
}

export type GpuPicture = Picture | CompressedPicture;

export function decodeTexture({ key, bytes, firstMipmapFile, standIn }: TextureFile, maxSide: number): DecodedTexture {
  let error: string | undefined;
  try {
    if (bytes) return { key, picture: decodePicture(bytes, { maxSide, firstMipmapFile }) };
  } catch (cause) {
    error = problemOf(cause);
  }
  const clear = { width: 1, height: 1, pixels: new Uint8Array(4), hasAlpha: true };
  return { key, picture: standIn ? shrink(paintStandIn(standIn), maxSide) : clear, error };
}

/** For far meshes, which need no more of a stand-in than its mean. */
export function decodeThumbnail(file: TextureFile, maxSide: number): DecodedTexture {
  return file.standIn && !file.bytes ? { key: file.key, picture: meanOf(file.standIn) } : decodeTexture(file, maxSide);
}

/** For a GPU that takes DXT blocks as they are. */
export function decodeUnlessDxt(file: TextureFile, maxSide: number): DecodedTexture<GpuPicture> {
  const picture = file.bytes && readCompressed(file.bytes, maxSide);
  return picture ? { key: file.key, picture } : decodeTexture(file, maxSide);
}
