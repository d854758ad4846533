import { ReadError } from '../../errors.ts';

/** RGBA, top row first. */
export interface Picture {
  width: number;
  height: number;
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
