import { Vector2, Vector3, Vector4, type IUniform, type Texture } from 'three';
import type { GpuCache } from './gpu-cache.ts';

interface Values {
  // shaders/chunks/world.glsl
  uSunColour: Vector3;
  uSkyColour: Vector3;
  uMap: Vector4;
  uLight: Texture;
  uFogColour: Vector4;
  uFog: Vector4;
  // shaders/chunks/overlays.glsl
  uPathing: Texture;
  uFootprints: Texture;
  uShadows: Texture;
  uCellOverlay: Texture;
  uPathingBits: number;
  uShowsShadows: boolean;
  uShowsGrid: boolean;
  uShowsHeights: boolean;
  uShowsCells: boolean;
  uHeightRange: Vector2;
  // The rest
  uBackdrop: Vector3;
  uObjectShadows: Texture;
  uObjectShade: Vector2;
  uShowsWater: boolean;
  uRipples: Texture;
  uTime: number;
  uViewport: Vector2;
}

/** The uniforms that all the materials of one map share. Its layers set them. */
export type Uniforms = { readonly [Name in keyof Values]: IUniform<Values[Name]> };

export function createUniforms({ blank, ripples, uTime, uViewport }: GpuCache): Uniforms {
  return {
    uSunColour: { value: new Vector3() },
    uSkyColour: { value: new Vector3() },
    uMap: { value: new Vector4(0, 0, 1, 1) },
    uLight: { value: blank },
    uFogColour: { value: new Vector4(0, 0, 0, 0) },
    uFog: { value: new Vector4(0, 1, 0, 1) },
    uPathing: { value: blank },
    uFootprints: { value: blank },
    uShadows: { value: blank },
    uCellOverlay: { value: blank },
    uPathingBits: { value: 0 },
    uShowsShadows: { value: false },
    uShowsGrid: { value: false },
    uShowsHeights: { value: false },
    uShowsCells: { value: false },
    uHeightRange: { value: new Vector2(0, 1) },
    uBackdrop: { value: new Vector3() },
    uObjectShadows: { value: blank },
    uObjectShade: { value: new Vector2() },
    uShowsWater: { value: false },
    uRipples: { value: ripples },
    uTime,
    uViewport,
  };
}

export const hasOverlays = (uniforms: Uniforms): boolean =>
  (['uPathingBits', 'uShowsShadows', 'uShowsGrid', 'uShowsHeights', 'uShowsCells'] as const).some(
    (name) => uniforms[name].value,
  );

export const unitColour = (colour: readonly number[]): Vector3 => new Vector3().fromArray(colour).divideScalar(255);
