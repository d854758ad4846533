import { AlwaysDepth, BufferAttribute, BufferGeometry, DepthTexture, Mesh, Sphere, Vector2 } from 'three';
import { WebGLRenderTarget, type Camera, type Object3D, type WebGLRenderer } from 'three';
import { ORDER, OwningGroup, shader } from './gpu.ts';

const SAMPLES = 4;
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
export class FrameTarget extends OwningGroup {
  readonly #target = this.own(new WebGLRenderTarget(1, 1, { samples: SAMPLES, depthTexture: new DepthTexture(1, 1) }));
  /** Of colour alone, and with depth. */
  readonly #copies: Mesh[];
  #keepsStill = false;

  constructor() {
    super();
    const corners = new BufferAttribute(Float32Array.of(-1, -1, 3, -1, -1, 3), 2);
    const geometry = Object.assign(this.own(new BufferGeometry()), { boundingSphere: new Sphere() });
    geometry.setAttribute('position', corners);
    const uniforms = { uColour: { value: this.#target.texture }, uDepth: { value: this.#target.depthTexture } };
    this.#copies = [false, true].map((DEPTH) => {
      const material = shader('copy', uniforms, { defines: { DEPTH }, depthTest: DEPTH, depthFunc: AlwaysDepth });
      return Object.assign(new Mesh(geometry, this.own(material)), { frustumCulled: false });
    });
  }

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

  #drawSmooth(renderer: WebGLRenderer, scene: Object3D, camera: Camera, layers: number): void {
    const { x, y } = renderer.getDrawingBufferSize(new Vector2());
    this.#target.setSize(x, y);
    this.#target.resolveDepthBuffer = layers !== ALL;
    renderer.setRenderTarget(this.#target);
    try {
      this.#render(renderer, scene, camera, layers, true);
    } finally {
      renderer.setRenderTarget(null);
    }
  }

  /** Copies the target to the canvas, and draws the other layers over it. */
  #finish(renderer: WebGLRenderer, scene: Object3D, camera: Camera, layers: number): void {
    this.#render(renderer, this.#copies[Number(layers !== 0)], camera, ALL, false);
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
