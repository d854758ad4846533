import { LinearMipmapLinearFilter, RepeatWrapping, Vector2 } from 'three';
import { paintRipples, RIPPLE_SIDE } from '../art/ripples.ts';
import { ByteTexture, OwningGroup } from './gpu.ts';

/** What a renderer keeps from one map to the next. Its children are the meshes that keep the shaders compiled. */
export class GpuCache extends OwningGroup {
  /** For a sampler with nothing to show. */
  readonly blank = this.own(new ByteTexture(new Uint8Array(4), 1, 1, false));
  readonly ripples = Object.assign(this.own(new ByteTexture(paintRipples(), RIPPLE_SIDE, RIPPLE_SIDE, true)), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    generateMipmaps: true,
    minFilter: LinearMipmapLinearFilter,
  });
  /** Seconds of animation. */
  readonly uTime = { value: 0 };
  /** The view's size in CSS pixels. */
  readonly uViewport = { value: new Vector2(1, 1) };
  /** Whether the device has proved quick enough to filter the ground anisotropically. */
  isAnisotropic = false;
  /** Set by whatever moves by itself in the frame being drawn, which then needs another. */
  isAnimated = false;
}
