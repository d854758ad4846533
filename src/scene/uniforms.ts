import {
  LinearMipmapLinearFilter,
  RepeatWrapping,
  Vector2,
  Vector3,
  Vector4,
  type DataTexture,
  type Texture,
} from 'three';
import { SUN } from '../art/atmosphere.ts';
import { hash } from '../math/random.ts';
import { byteTexture } from './gpu.ts';

export const BLANK: Texture = byteTexture(new Uint8Array(4), 1, 1, false);

/** The uniforms of shaders/chunks/world.glsl, which every material shares. */
export const world = {
  uSun: { value: new Vector3(...SUN) },
  uSunColour: { value: new Vector3() },
  uSkyColour: { value: new Vector3() },
  uMap: { value: new Vector4(0, 0, 1, 1) },
  uLight: { value: BLANK },
  uFogColour: { value: new Vector4(0, 0, 0, 0) },
  uFog: { value: new Vector4(0, 1, 0, 1) },
};

/** What other layers lay on the terrain. */
export const onTerrain = {
  uObjectShadows: { value: BLANK },
  uObjectShade: { value: new Vector2() },
  uPathing: { value: BLANK },
  uFootprints: { value: BLANK },
  uShadows: { value: BLANK },
  uWash: { value: BLANK },
  uPathingBits: { value: 0 },
  uOverlays: { value: new Vector4(0, 0, 0, 0) },
  uHeightRange: { value: new Vector2(0, 1) },
};

/** Seconds of animation, and the view's size in CSS pixels. */
export const uTime = { value: 0 };
export const uViewport = { value: new Vector2(1, 1) };
export const uRipples = { value: makeRipples() };

export const unitColour = (colour: readonly number[]): Vector3 => new Vector3().fromArray(colour).divideScalar(255);

/** A seamless sum of waves: its slope in red and green, and its height in blue. */
function makeRipples(): DataTexture {
  const side = 128;
  const sums = new Float32Array(side * side * 4).fill(0.5);
  const sines = Float32Array.from({ length: side }, (_, i) => Math.sin((2 * Math.PI * i) / side));
  for (let wave = 0; wave < 28; wave++) {
    const [angle, rate] = [hash(wave) * 2 * Math.PI, 2 + wave * 0.55];
    const [kx, ky] = [Math.round(Math.cos(angle) * rate), Math.round(Math.sin(angle) * rate)];
    const [height, phase] = [0.085 / Math.sqrt(rate), Math.floor(hash(wave, 1) * side)];
    for (let i = 0; i < side * side; i++) {
      const turn = kx * (i % side) + ky * Math.floor(i / side) + phase;
      const slope = sines[(turn + side / 4) & (side - 1)] * height * 0.09;
      sums[i * 4] += slope * kx;
      sums[i * 4 + 1] += slope * ky;
      sums[i * 4 + 2] += sines[turn & (side - 1)] * height;
    }
  }
  const texture = byteTexture(
    new Uint8Array(new Uint8ClampedArray(sums.map((sum) => sum * 255)).buffer),
    side,
    side,
    true,
  );
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.generateMipmaps = true;
  texture.minFilter = LinearMipmapLinearFilter;
  return texture;
}
