import { ClampToEdgeWrapping, CompressedTexture, LinearFilter } from 'three';
import { RepeatWrapping, RGBA_S3TC_DXT1_Format, RGBA_S3TC_DXT3_Format } from 'three';
import { RGBA_S3TC_DXT5_Format, type IUniform, type Texture } from 'three';
import type { GpuPicture } from '../assets/texture-files.ts';
import type { GpuCache } from './gpu-cache.ts';
import { ByteTexture } from './gpu.ts';

const FORMATS = { DXT1: RGBA_S3TC_DXT1_Format, DXT3: RGBA_S3TC_DXT3_Format, DXT5: RGBA_S3TC_DXT5_Format };

type Pictures = ReadonlyMap<string, { picture: GpuPicture }>;

interface Entry extends IUniform<Texture> {
  key: string | null;
  wrap: number;
  picture?: GpuPicture;
}

function textureOf(picture: GpuPicture): Texture {
  const { width, height } = picture;
  if ('pixels' in picture)
    return Object.assign(new ByteTexture(picture.pixels, width, height, true), { generateMipmaps: true });
  const mipmaps = picture.mipmaps.map((data, level) => ({
    data,
    width: Math.max(1, width >> level),
    height: Math.max(1, height >> level),
  }));
  return Object.assign(new CompressedTexture(mipmaps, width, height, FORMATS[picture.format]), { needsUpdate: true });
}

/** Models' textures on the GPU: each picture once for each way that it is wrapped. */
export class TextureCache {
  readonly #gpu: GpuCache;
  readonly #pictures: Pictures;
  readonly #entries = new Map<string, Entry>();

  /** `pictures` may change: `refresh` follows it. */
  constructor(gpu: GpuCache, pictures: Pictures) {
    this.#gpu = gpu;
    this.#pictures = pictures;
  }

  /** It holds one clear texel while there is no picture. */
  uniform(key: string | null, wrap: number): IUniform<Texture> {
    const entry = this.#entries.get(`${wrap} ${key}`) ?? { key, wrap, value: this.#gpu.blank };
    this.#entries.set(`${wrap} ${key}`, entry);
    this.#show(entry, key === null ? undefined : this.#pictures.get(key)?.picture);
    return entry;
  }

  refresh(): void {
    for (const { key, wrap } of this.#entries.values()) this.uniform(key, wrap);
  }

  #show(entry: Entry, picture: GpuPicture | undefined): void {
    if (picture === entry.picture) return;
    if (entry.picture) entry.value.dispose();
    const [wrapS, wrapT] = [1, 2].map((bit) => (entry.wrap & bit ? RepeatWrapping : ClampToEdgeWrapping));
    const filters = { magFilter: LinearFilter, minFilter: this.#gpu.minFilter };
    entry.picture = picture;
    entry.value = picture ? Object.assign(textureOf(picture), { wrapS, wrapT, ...filters }) : this.#gpu.blank;
  }

  dispose(): void {
    for (const entry of this.#entries.values()) this.#show(entry, undefined);
  }
}
