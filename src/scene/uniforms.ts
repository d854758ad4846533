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
import { paintRipples, RIPPLE_SIDE } from '../art/ripples.ts';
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
  uCellOverlay: { value: BLANK },
  uPathingBits: { value: 0 },
  uOverlays: { value: new Vector4(0, 0, 0, 0) },
  uHeightRange: { value: new Vector2(0, 1) },
};

/** Seconds of animation, and the view's size in CSS pixels. */
export const uTime = { value: 0 };
export const uViewport = { value: new Vector2(1, 1) };
export const uRipples = { value: makeRipples() };

export const unitColour = (colour: readonly number[]): Vector3 => new Vector3().fromArray(colour).divideScalar(255);

function makeRipples(): DataTexture {
  const texture = byteTexture(paintRipples(), RIPPLE_SIDE, RIPPLE_SIDE, true);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.generateMipmaps = true;
  texture.minFilter = LinearMipmapLinearFilter;
  return texture;
}
