import { dxtLength, hasHoles, type DxtFormat } from './dxt.ts';
import type { MipmappedPicture } from './mipmaps.ts';
import { levelFor, MAX_PICTURE_SIDE, sizeAt, type Size } from './picture.ts';

/** For WEBGL_compressed_texture_s3tc, top row first. DXT1 is always its RGBA form. */
export interface CompressedPicture extends Size {
  format: DxtFormat;
  /** Down to 1×1, each with a buffer of its own. */
  mipmaps: Uint8Array[];
}

/** WebGL takes whole blocks, and sides of 1 and 2 in any level but the first. */
const suitsWebGl = (side: number, isFirst: boolean): boolean => side % 4 === 0 || (!isFirst && side < 3);
const isZero = (data: Uint8Array): boolean => data.every((byte) => byte === 0);

export function compressedOf(file: MipmappedPicture, maxSide: number): CompressedPicture | undefined {
  const { format, levels } = file;
  if (!format || Math.min(file.width, file.height) < 1 || Math.max(file.width, file.height) > MAX_PICTURE_SIDE)
    return undefined;
  const [first, last] = [levelFor(file, maxSide), levelFor(file, 1)];
  if (levels.length <= last) return undefined;
  const mipmaps: Uint8Array[] = [];
  for (let level = first; level <= last; level++) {
    const size = sizeAt(file, level);
    const length = dxtLength(format, size);
    const data = levels[level].subarray(0, length);
    if (data.length < length || !suitsWebGl(size.width, level === first) || !suitsWebGl(size.height, level === first))
      return undefined;
    // The GPU would heed the alpha.
    if (file.isOpaque && (format !== 'DXT1' || hasHoles(data))) return undefined;
    // A writer left it blank. The smallest levels of a faint picture may truly be.
    if (Math.min(size.width, size.height) >= 4 && isZero(data) && !isZero(levels[0])) return undefined;
    mipmaps.push(new Uint8Array(data));
  }
  return { format, ...sizeAt(file, first), mipmaps };
}
