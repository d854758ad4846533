import { Mesh, type Camera, type Object3D, type WebGLRenderer } from 'three';
import { ORDER } from './gpu.ts';
import { createMultisampling, type Multisampling } from './multisampling.ts';

/** Masks of three's layers, in the order of drawing. */
const [SOLID, CUT_OUT, BLENDED] = [1, 2, 4];
const ALL = SOLID | CUT_OUT | BLENDED;

/** What is multisampled. Foliage, sprites, water and lines have their edges in their alpha, and gain little from it. */
export type Smoothing = 'none' | 'solids' | 'all';

function sortIntoLayers(scene: Object3D): void {
  scene.traverse((object) => {
    if (!(object instanceof Mesh)) return;
    object.layers.mask =
      object.renderOrder < ORDER.cutOut ? SOLID : object.renderOrder < ORDER.water ? CUT_OUT : BLENDED;
  });
}

/**
 * Puts frames on the canvas, which has one sample a pixel. What is smoothed goes through a multisampled target. That
 * can also keep all that is not blended in a still view, so that only water and effects are drawn again.
 */
export class FrameTarget {
  #multisampling: Multisampling | undefined;
  #keepsStill = false;

  draw(renderer: WebGLRenderer, scene: Object3D, camera: Camera, smoothing: Smoothing): void {
    this.#keepsStill = false;
    sortIntoLayers(scene);
    if (smoothing === 'none') return this.#render(renderer, scene, camera, ALL, true);
    const smoothed = smoothing === 'all' ? ALL : SOLID;
    this.#drawSmooth(renderer, scene, camera, smoothed);
    this.#finish(renderer, scene, camera, ALL & ~smoothed);
  }

  /** For when nothing but the time has changed since `draw`. Whatever is not blended stands still. */
  drawBlended(renderer: WebGLRenderer, scene: Object3D, camera: Camera): void {
    if (!this.#keepsStill) this.#drawSmooth(renderer, scene, camera, SOLID | CUT_OUT);
    this.#keepsStill = true;
    this.#finish(renderer, scene, camera, BLENDED);
  }

  /** It can be used again, as it must be in a restored context. */
  dispose(): void {
    this.#multisampling?.dispose();
    [this.#multisampling, this.#keepsStill] = [undefined, false];
  }

  #drawSmooth(renderer: WebGLRenderer, scene: Object3D, camera: Camera, layers: number): void {
    (this.#multisampling ??= createMultisampling(renderer)).begin(renderer, layers !== ALL);
    try {
      this.#render(renderer, scene, camera, layers, true);
    } finally {
      renderer.setRenderTarget(null);
    }
  }

  /** Copies the target to the canvas, and draws the other layers over it. */
  #finish(renderer: WebGLRenderer, scene: Object3D, camera: Camera, layers: number): void {
    this.#multisampling!.show(renderer, layers !== 0);
    if (layers !== 0) this.#render(renderer, scene, camera, layers, false);
  }

  #render(renderer: WebGLRenderer, scene: Object3D, camera: Camera, layers: number, clears: boolean): void {
    camera.layers.mask = layers;
    renderer.autoClear = clears;
    try {
      renderer.render(scene, camera);
    } finally {
      camera.layers.mask = ALL;
      renderer.autoClear = true;
    }
  }
}
