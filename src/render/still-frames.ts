import { BufferAttribute, BufferGeometry, DepthStencilFormat, DepthTexture, FramebufferTexture, Mesh } from 'three';
import { RGBFormat, Sphere, UnsignedInt248Type, Vector2, WebGLRenderTarget } from 'three';
import type { Camera, IUniform, Object3D, RawShaderMaterial, WebGLRenderer } from 'three';
import { drawLayers, LAYER, type FrameTarget } from './frame-target.ts';
import type { GpuCache } from './gpu-cache.ts';
import { compose, OwningGroup, shader } from './gpu.ts';
import { copyOf } from './multisampling.ts';

const SOURCES = compose(
  import.meta.glob<string>('../../shaders/still/*.glsl', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);

/** A key picture is drawn in this many bands, one in each frame. */
const BANDS = 12;
/** The most seconds of animation between key pictures. Ripples that have moved farther would show double. */
const MAX_INTERVAL = 0.8;
const CANVAS_FORMAT = { format: RGBFormat, internalFormat: 'RGB8' } as const;

/** Rows of the view, in three key pictures: the earlier and the later that it fades between, and the next. */
interface Band {
  corner: Vector2;
  keys: FramebufferTexture[];
  material: RawShaderMaterial;
}

export interface StillView {
  scene: Object3D;
  camera: Camera;
  /** Whether any water is seen to move. */
  hasWater: boolean;
  /** Particles are too quick to be faded, so they and all else that lies over the water are drawn in every frame. */
  hasEffects: boolean;
}

/** Water moves by a few pixels a second, so it fades from one key picture to another while a third is being drawn. */
class FadedWater extends OwningGroup {
  readonly #time: IUniform<number>;
  readonly #view: StillView;
  /** All that lies under the water. Some drivers lose a part that is copied straight from the multisampled target. */
  readonly #still: Mesh;
  readonly #bands: Band[];
  readonly #share = { value: 0 };
  #frames = 0;
  /** The time of the newest key picture, and the clock when it was begun. */
  #newest: { time: number; begunAt: number };

  constructor(renderer: WebGLRenderer, { frame, uTime }: GpuCache, view: StillView) {
    super();
    this.#time = uTime;
    this.#view = view;
    const { width, height } = renderer.domElement;
    const depthTexture = Object.assign(new DepthTexture(width, height, UnsignedInt248Type), {
      format: DepthStencilFormat,
    });
    const still = this.own(
      new WebGLRenderTarget(width, height, { ...CANVAS_FORMAT, stencilBuffer: true, depthTexture }),
    );
    frame.show(renderer, true, still);
    this.#still = copyOf(this, still, true);

    const quad = Object.assign(this.own(new BufferGeometry()), { boundingSphere: new Sphere() });
    quad.setAttribute('position', new BufferAttribute(Float32Array.of(0, 0, 1, 0, 0, 1, 1, 1), 2));
    quad.setIndex([0, 1, 3, 0, 3, 2]);
    const count = Math.min(BANDS, height);
    this.#bands = Array.from({ length: count }, (_, band) => {
      const [bottom, top] = [band, band + 1].map((edge) => Math.floor((edge * height) / count));
      const keys = [0, 1, 2].map(() =>
        Object.assign(this.own(new FramebufferTexture(width, top - bottom)), CANVAS_FORMAT),
      );
      const uBand = { value: [(2 * bottom) / height - 1, (2 * (top - bottom)) / height] };
      const uniforms = { uBand, uShare: this.#share, uEarlier: { value: null }, uLater: { value: null } };
      const material = this.own(shader('fade', uniforms, { depthTest: false }, SOURCES));
      this.add(Object.assign(new Mesh(quad, material), { frustumCulled: false }));
      return { corner: new Vector2(0, bottom), keys, material };
    });

    const now = uTime.value;
    this.#newest = { time: now - MAX_INTERVAL, begunAt: -Infinity };
    for (const ago of [2, 1]) {
      this.#beginKey(now - ago * MAX_INTERVAL);
      for (const band of this.#bands) this.#drawKey(renderer, band);
    }
  }

  draw(renderer: WebGLRenderer): void {
    const step = this.#frames++ % this.#bands.length;
    if (step === 0) this.#beginKey(this.#time.value);
    this.#drawKey(renderer, this.#bands[step]);
    this.#share.value = (step + 1) / this.#bands.length;
    drawLayers(renderer, this, this.#view.camera, LAYER.solid);
  }

  /** Key pictures lie as far apart as the last one took to draw, so the water keeps the clock's pace if it can. */
  #beginKey(now: number): void {
    this.#newest = { time: this.#newest.time + Math.min(MAX_INTERVAL, now - this.#newest.begunAt), begunAt: now };
    for (const { keys, material } of this.#bands) {
      keys.push(keys.shift()!);
      [material.uniforms.uEarlier.value, material.uniforms.uLater.value] = keys;
    }
  }

  /** The canvas serves as the place to draw it, since the fade then covers all of that. */
  #drawKey(renderer: WebGLRenderer, { corner, keys: [, , key] }: Band): void {
    const [{ scene, camera, hasEffects }, now, ratio] = [this.#view, this.#time.value, renderer.getPixelRatio()];
    // It takes CSS pixels, and rounds them.
    renderer.setScissor(0, (corner.y - 1) / ratio, (key.width + 1) / ratio, (key.height + 3) / ratio);
    renderer.setScissorTest(true);
    this.#time.value = this.#newest.time;
    try {
      drawLayers(renderer, this.#still, camera, LAYER.solid);
      drawLayers(renderer, scene, camera, hasEffects ? LAYER.water : LAYER.water | LAYER.blended);
      renderer.copyFramebufferToTexture(key, corner);
    } finally {
      this.#time.value = now;
      renderer.setScissorTest(false);
    }
  }
}

/** The frames of a slow device while nothing but the time changes. Whatever is not blended stands still. */
export class StillFrames {
  readonly #target: FrameTarget;
  readonly #view: StillView;
  readonly #water: FadedWater | undefined;

  constructor(renderer: WebGLRenderer, gpu: GpuCache, view: StillView) {
    this.#target = gpu.frame;
    this.#view = view;
    gpu.frame.keep(renderer, view.scene, view.camera, LAYER.solid | LAYER.cutOut | (view.hasWater ? 0 : LAYER.water));
    this.#water = view.hasWater ? new FadedWater(renderer, gpu, view) : undefined;
  }

  draw(renderer: WebGLRenderer): void {
    const { scene, camera, hasEffects } = this.#view;
    if (hasEffects) this.#target.show(renderer, true);
    this.#water?.draw(renderer);
    if (hasEffects) drawLayers(renderer, scene, camera, LAYER.blended);
  }

  dispose(): void {
    this.#water?.dispose();
  }
}
