import { ClampToEdgeWrapping, LinearMipmapLinearFilter, RepeatWrapping, type Texture } from 'three';
import type { Picture } from '../formats/image/picture.ts';
import { ByteTexture } from './gpu.ts';

/** Uploads each picture once for each way that it is wrapped. */
export class TextureCache {
  readonly #pictures = new Map<string | null, Picture>();
  readonly #textures = new Map<string, Texture>();

  add(pictures: Record<string, Picture>): void {
    for (const [key, picture] of Object.entries(pictures)) this.#pictures.set(key, picture);
  }

  /** One clear texel where there is no picture. */
  get(key: string | null, wrap: number): Texture {
    const { pixels, width, height } = this.#pictures.get(key) ?? { pixels: new Uint8Array(4), width: 1, height: 1 };
    const texture = this.#textures.get(`${wrap} ${key}`) ?? new ByteTexture(pixels, width, height, true);
    this.#textures.set(`${wrap} ${key}`, texture);
    const [wrapS, wrapT] = [1, 2].map((bit) => (wrap & bit ? RepeatWrapping : ClampToEdgeWrapping));
    return Object.assign(texture, { wrapS, wrapT, generateMipmaps: true, minFilter: LinearMipmapLinearFilter });
  }

  dispose(): void {
    for (const texture of this.#textures.values()) texture.dispose();
  }
}
