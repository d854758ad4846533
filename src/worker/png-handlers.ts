import { PngWriter, withoutAlpha, type PictureSize } from '../export/png.ts';
import type { PngMessages } from './messages.ts';

export function pngHandlers(size: PictureSize): PngMessages {
  const png = new PngWriter(size, 3);
  return { addPngRows: (rgba) => png.add(withoutAlpha(rgba)), finishPng: () => png.finish() };
}
