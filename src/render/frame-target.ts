import { AlwaysDepth, BufferAttribute, BufferGeometry, DepthTexture, Mesh, Sphere, Vector2, WebGLRenderTarget } from 'three';
import type { Camera, Material, Object3D, WebGLRenderer } from 'three';
import { OwningGroup, shader } from './gpu.ts';

const SAMPLES = 4;
/** Masks of three's layers. Everything is in the first. */
const [ALL, SOLID, BLENDED] = [1, 2, 4];

/**
 * Puts frames on the canvas, which has one sample a pixel. Smooth ones go through a multisampled target, which can
 * also keep what is solid in a still view, so that only what is blended over it, such as water, is drawn again.
 */
export class FrameTarget extends OwningGroup {
  /** The alpha below which an impostor is cut: lower where alpha can become coverage. */
  readonly uCutoff = { value: 0 };
  readonly #target = this.own(new WebGLRenderTarget(1, 1, { samples: SAMPLES, depthTexture: new DepthTexture(1, 1) }));
  readonly #copies: Mesh[];
  #keepsSolids = false;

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

  draw(renderer: WebGLRenderer, scene: Object3D, camera: Camera, isSmooth: boolean): void {
    this.#keepsSolids = false;
    this.uCutoff.value = isSmooth ? 0.1 : 0.4;
    if (!isSmooth) return renderer.render(scene, camera);
    this.#drawSmooth(renderer, scene, camera, false);
    this.#over(renderer, this.#copies[0], camera);
  }

  /** For when nothing but the time has changed since `draw`. Whatever is solid stands still. */
  drawBlended(renderer: WebGLRenderer, scene: Object3D, camera: Camera): void {
    try {
      if (!this.#keepsSolids) {
        scene.traverse((object) => {
          if (object instanceof Mesh) object.layers.mask = ALL | ((object.material as Material).transparent ? BLENDED : SOLID);
        });
        camera.layers.mask = SOLID;
        this.#drawSmooth(renderer, scene, camera, true);
        this.#keepsSolids = true;
      }
      camera.layers.mask = ALL;
      this.#over(renderer, this.#copies[1], camera);
      camera.layers.mask = BLENDED;
      this.#over(renderer, scene, camera);
    } finally {
      camera.layers.mask = ALL;
    }
  }

  #drawSmooth(renderer: WebGLRenderer, scene: Object3D, camera: Camera, keepsDepth: boolean): void {
    const { x, y } = renderer.getDrawingBufferSize(new Vector2());
    this.#target.setSize(x, y);
    this.#target.resolveDepthBuffer = keepsDepth;
    renderer.setRenderTarget(this.#target);
    try {
      renderer.render(scene, camera);
    } finally {
      renderer.setRenderTarget(null);
    }
  }

  #over(renderer: WebGLRenderer, scene: Object3D, camera: Camera): void {
    renderer.autoClear = false;
    try {
      renderer.render(scene, camera);
    } finally {
      renderer.autoClear = true;
    }
  }
}
