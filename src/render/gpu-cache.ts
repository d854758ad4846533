import { LinearMipmapLinearFilter, LinearMipmapNearestFilter, RepeatWrapping, Vector2, WebGLRenderTarget } from 'three';
import type { Camera, Object3D, MinificationTextureFilter, WebGLRenderer } from 'three';
import { paintRipples, RIPPLE_SIDE } from '../art/ripples.ts';
import type { BandedTexture } from './banded-texture.ts';
import { FrameTarget, type Smoothing } from './frame-target.ts';
import { ByteTexture, OwningGroup } from './gpu.ts';
import type { ObjectMeshes } from './object-meshes.ts';
import type { StillFrames } from './still-frames.ts';

/**
 * Work for the GPU. While it gives true, it has more to do and is called again. If `isAhead`, the frame still waits for
 * a part of the map, and only what will not have to be done again is worth doing.
 */
export type Pass = (renderer: WebGLRenderer, isAhead: boolean) => boolean | void;

export type Animated = 'solid' | 'water' | 'effects';

/** What a renderer keeps from one map to the next. Its children are the meshes that keep the shaders compiled. */
export class GpuCache extends OwningGroup {
  /** For a sampler with nothing to show. */
  readonly blank = this.own(new ByteTexture(new Uint8Array(4), 1, 1, false));
  readonly ripples = Object.assign(this.own(new ByteTexture(paintRipples(), RIPPLE_SIDE, RIPPLE_SIDE, true)), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    generateMipmaps: true,
    minFilter: LinearMipmapNearestFilter,
  });
  /**
   * The atlases of baked ground and of impostors. They are large, so all maps share them: one that finds another `turn`
   * than it left starts afresh.
   */
  readonly pages = { target: this.own(new WebGLRenderTarget(1, 1, { depthBuffer: false })), turn: 1 };
  readonly sprites = { target: this.own(new WebGLRenderTarget(2048, 1024)), turn: 1 };
  readonly frame = this.own(new FrameTarget());
  /** Seconds of animation. */
  readonly uTime = { value: 0 };
  /** The view's size in CSS pixels. */
  readonly uViewport = { value: new Vector2(1, 1) };
  /** Set once the code that draws objects and still frames has been downloaded. */
  objectCode: { ObjectMeshes: typeof ObjectMeshes; StillFrames: typeof StillFrames } | undefined;
  /** The ids of the maps whose meshes the scene has. */
  builtMaps: number[] = [];
  /** The view's pixels to a CSS pixel when the camera rests. */
  pixelRatio = 1;
  /** Whether the device has proved quick enough to layer and filter the ground afresh in every frame. */
  isQuick = false;
  /** Whether it takes DXT textures as they are. */
  takesDxt = false;
  /** The textures that the frame at hand needs whole. */
  readonly uploads: BandedTexture[] = [];
  /** What is to be done on the GPU before the frame at hand, if that frame comes to be drawn. */
  readonly passes: Pass[] = [];
  /** Whatever moves by itself in the frame being drawn adds its kind, and the frame then needs another. */
  readonly animated = new Set<Animated>();

  /** Whether the frame being drawn has any outline that only multisampling smooths. A far view may have none. */
  hasHardEdges = true;

  /** For the textures of the ground, the water and objects. Blending two mipmaps doubles the reads. */
  get minFilter(): MinificationTextureFilter {
    return this.isQuick ? LinearMipmapLinearFilter : LinearMipmapNearestFilter;
  }

  /** For the picture of a camera at rest. */
  get smoothing(): Smoothing {
    return this.isQuick ? 'all' : this.hasHardEdges ? 'solids' : 'none';
  }

  /** Draws in each way that a frame may, since drivers compile a shader for each. */
  warmUp(renderer: WebGLRenderer, object: Object3D, camera: Camera): void {
    for (const smoothing of [this.isQuick ? 'all' : 'solids', 'none'] as const)
      this.frame.draw(renderer, object, camera, smoothing);
  }

  /** What was drawn into a texture is lost with its context. */
  restore(): void {
    this.frame.dispose();
    this.pages.turn++;
    this.sprites.turn++;
  }
}
