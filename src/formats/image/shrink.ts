import { createPicture, type Picture } from './picture.ts';

/** Halves a picture until it fits. */
export function shrink(picture: Picture, maxSide: number): Picture {
  const { width, height, pixels } = picture;
  if (Math.max(width, height) <= maxSide) return picture;
  const half = createPicture(Math.max(1, width >> 1), Math.max(1, height >> 1), picture.hasAlpha);
  const [right, down] = [width > 1 ? 4 : 0, height > 1 ? width * 4 : 0];
  for (let y = 0, out = 0; y < half.height; y++) {
    for (let x = 0, at = y * 2 * down; x < half.width; x++, at += 2 * right) {
      for (let k = at; k < at + 4; k++)
        half.pixels[out++] = (pixels[k] + pixels[k + right] + pixels[k + down] + pixels[k + down + right] + 2) >> 2;
    }
  }
  return shrink(half, maxSide);
}
