import { unlessDamaged } from '../../errors.ts';
import type { DxtFormat } from './dxt.ts';
import { levelFor, wordsOf, type Picture, type Size } from './picture.ts';
import { shrink } from './shrink.ts';

/** A level of this size is cheap, and still shows what a picture is of. */
const PROBE_SIDE = 16;

/** A file whose header has been read. Level 0 is the whole picture, and each further one is half the size. */
export interface MipmappedPicture extends Size {
  /** The bytes of the levels that the file seems to have, from 0 on without a gap. */
  levels: Uint8Array[];
  decode(level: number, maxSide: number): Picture;
  /** Set if the levels are DXT blocks. */
  format?: DxtFormat;
  /** Set if whatever alpha those blocks hold must be ignored. */
  isOpaque?: boolean;
}

function isFlat(picture: Picture): boolean {
  const words = wordsOf(picture);
  for (let at = 1; at < words.length; at++) if (words[at] !== words[0]) return false;
  return true;
}

/** How far a picture is from the top left corner of another. */
function distance(picture: Picture, other: Picture): number {
  let sum = 0;
  for (let y = 0, at = 0; y < picture.height; y++) {
    for (let from = y * other.width * 4, end = at + picture.width * 4; at < end; at++, from++)
      sum += Math.abs(picture.pixels[at] - other.pixels[from]);
  }
  return sum;
}

function decodeLevel(file: MipmappedPicture, level: number, maxSide: number): Picture | undefined {
  return level < file.levels.length ? unlessDamaged(() => file.decode(level, maxSide)) : undefined;
}

/** Some writers make each level by cutting out the top left corner, which a smaller level gives away. */
function isCutOut(file: MipmappedPicture, level: number, picture: Picture): boolean {
  const probe = decodeLevel(file, Math.max(level + 1, levelFor(file, PROBE_SIDE)), Infinity);
  if (!probe || probe.width > picture.width || probe.height > picture.height) return false;
  return distance(probe, picture) * 2 < distance(probe, shrink(picture, Math.max(probe.width, probe.height)));
}

/** Decodes the smallest level that is large enough. One that is damaged, blank or false gives way to a larger. */
export function decodeMipmap(file: MipmappedPicture, maxSide: number): Picture {
  for (let level = Math.min(levelFor(file, maxSide), file.levels.length - 1); level > 0; level--) {
    const picture = decodeLevel(file, level, maxSide);
    if (!picture || isFlat(picture)) continue;
    if (isCutOut(file, level, picture)) break;
    return picture;
  }
  return file.decode(0, maxSide);
}
