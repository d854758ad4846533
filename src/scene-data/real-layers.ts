import { atlasLayer, cliffFaceLayer, wholeLayer } from '../assets/resample.ts';
import { decodeTexture, type TextureFile } from '../assets/texture-files.ts';
import type { RealSource } from './ground-art.ts';

/** Gives a function that cuts texture layers from files, each decoded once and no larger than `side` needs. */
export function layerCutter(files: readonly TextureFile[], side: number): (source: RealSource) => Uint8Array {
  const pictures = new Map<string, ReturnType<typeof decodeTexture>>();
  return ({ kind, texture }) => {
    const halves = kind === 'left' || kind === 'right' ? 2 : 1;
    const file = files.find(({ key }) => key === texture) ?? { key: texture };
    if (!pictures.has(texture)) pictures.set(texture, decodeTexture(file, side * halves));
    const { picture } = pictures.get(texture)!;
    if (kind === 'whole') return wholeLayer(picture, side);
    if (kind === 'cliffFace') return cliffFaceLayer(picture, side);
    return atlasLayer(picture, side, Number(kind === 'right'), halves);
  };
}
