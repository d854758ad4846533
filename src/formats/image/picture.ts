import { ReadError } from '../../errors.ts';

export interface Size {
  width: number;
  height: number;
}

/** RGBA, top row first. */
export interface Picture extends Size {
  pixels: Uint8Array;
  hasAlpha: boolean;
}

export const MAX_PICTURE_SIDE = 8192;

/** `maxPixels` is the most that the stored bytes could hold, so that a false size allocates nothing. */
export function checkPictureSize(width: number, height: number, maxPixels: number): void {
  if (width < 1 || height < 1 || width > MAX_PICTURE_SIDE || height > MAX_PICTURE_SIDE) {
    throw new ReadError(`it claims ${width}×${height} pixels; the limit is 1 to ${MAX_PICTURE_SIDE} a side`);
  }
  if (width * height > maxPixels) throw new ReadError(`it has too few bytes for ${width}×${height} pixels`);
}

export function createPicture(width: number, height: number, hasAlpha: boolean): Picture {
  return { width, height, pixels: new Uint8Array(width * height * 4), hasAlpha };
}

/** One number for each pixel, with red in its lowest byte. */
export function wordsOf({ pixels }: Picture): Int32Array {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length >> 2);
}

/** The size after `level` halvings. */
export function sizeAt({ width, height }: Size, level: number): Size {
  return { width: Math.max(1, width >> level), height: Math.max(1, height >> level) };
}

/** How many halvings bring the longer side down to `maxSide`. */
export function levelFor({ width, height }: Size, maxSide: number): number {
  let level = 0;
  while (Math.max(width, height) >> level > Math.max(1, maxSide)) level++;
  return level;
}
