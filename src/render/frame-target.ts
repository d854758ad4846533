import { Mesh, type Camera, type Object3D, type WebGLRenderer, type WebGLRenderTarget } from 'three';
import { ORDER } from './gpu.ts';
import { createMultisampling, type Multisampling } from './multisampling.ts';

/** Masks of three's layers, in the order of drawing. */
export const LAYER = { solid: 1, cutOut: 2, water: 4, blended: 8 } as const;
const ALL = LAYER.solid | LAYER.cutOut | LAYER.water | LAYER.blended;

/** What is multisampled. Foliage, sprites, water and lines have their edges in their alpha, and gain little from it. */
export type Smoothing = 'none' | 'solids' | 'all';

function layerOf(order: number): number {
  if (order < ORDER.water) return order < ORDER.cutOut ? LAYER.solid : LAYER.cutOut;
  return order === ORDER.water ? LAYER.water : LAYER.blended;
}

export function drawLayers(
  renderer: WebGLRenderer,
  scene: Object3D,
  camera: Camera,
  layers: number,
  clears = false,
): void {
  camera.layers.mask = layers;
  renderer.autoClear = clears;
  try {
    renderer.render(scene, camera);
  } finally {
    camera.layers.mask = ALL;
    renderer.autoClear = true;
  }
}

/** Puts frames on the canvas, which has one sample a pixel. What is smoothed goes through a multisampled target. */
export class FrameTarget {
  #multisampling: Multisampling | undefined;

  draw(renderer: WebGLRenderer, scene: Object3D, camera: Camera, smoothing: Smoothing): void {
    scene.traverse((object) => void (object instanceof Mesh && (object.layers.mask = layerOf(object.renderOrder))));
    if (smoothing === 'none') return drawLayers(renderer, scene, camera, ALL, true);
    const isAll = smoothing === 'all';
    this.keep(renderer, scene, camera, isAll ? ALL : LAYER.solid);
    this.show(renderer, !isAll);
    if (!isAll) drawLayers(renderer, scene, camera, ALL & ~LAYER.solid);
  }

  /** Draws some layers, as `draw` has sorted them, into the multisampled target. They stay there until the next time. */
  keep(renderer: WebGLRenderer, scene: Object3D, camera: Camera, layers: number): void {
    (this.#multisampling ??= createMultisampling(renderer)).begin(renderer, layers !== ALL);
    try {
      drawLayers(renderer, scene, camera, layers, true);
    } finally {
      renderer.setRenderTarget(null);
    }
  }

  /** Copies what is kept to the canvas, or to a target of the canvas's formats. */
  show(renderer: WebGLRenderer, withDepth: boolean, into?: WebGLRenderTarget): void {
    this.#multisampling!.show(renderer, withDepth, into);
    renderer.setRenderTarget(null);
  }

  /** It can be used again, as it must be in a restored context. */
  dispose(): void {
    this.#multisampling?.dispose();
    this.#multisampling = undefined;
  }
}
