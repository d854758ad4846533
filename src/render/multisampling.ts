import { AlwaysDepth, BufferAttribute, BufferGeometry, Camera, DepthTexture, Mesh, Sphere } from 'three';
import { WebGLRenderTarget, type WebGLRenderer } from 'three';
import { OwningGroup, shader } from './gpu.ts';

declare module 'three' {
  interface WebGLRenderer {
    /** three has it for WebXR's framebuffers, and its types leave it out. */
    setRenderTargetFramebuffer(target: WebGLRenderTarget, framebuffer: WebGLFramebuffer): void;
  }
}

const SAMPLES = 4;

/** A multisampled picture of the canvas's size, and its way to the canvas. It stays until it is drawn over. */
export interface Multisampling {
  /** Makes it the renderer's target. */
  begin(renderer: WebGLRenderer, needsDepth: boolean): void;
  /** Copies it whole to the canvas, or to a target of the canvas's formats, and leaves that as the renderer's. */
  show(renderer: WebGLRenderer, withDepth: boolean, into?: WebGLRenderTarget): void;
  dispose(): void;
}

/** Resolves straight into the canvas, which WebGL allows only if the two have the same formats. */
class DirectMultisampling implements Multisampling {
  readonly #gl: WebGL2RenderingContext;
  readonly #framebuffer: WebGLFramebuffer;
  readonly #buffers: { buffer: WebGLRenderbuffer; format: GLenum; attachment: GLenum }[];
  /** How three knows the framebuffer. It has no memory of its own. */
  readonly #target = new WebGLRenderTarget(0, 0);

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#framebuffer = gl.createFramebuffer();
    this.#buffers = [
      { buffer: gl.createRenderbuffer(), format: gl.RGB8, attachment: gl.COLOR_ATTACHMENT0 },
      { buffer: gl.createRenderbuffer(), format: gl.DEPTH24_STENCIL8, attachment: gl.DEPTH_STENCIL_ATTACHMENT },
    ];
  }

  begin(renderer: WebGLRenderer): void {
    const [gl, { width, height }] = [this.#gl, renderer.domElement];
    const isResized = this.#target.width !== width || this.#target.height !== height;
    this.#target.setSize(width, height);
    renderer.setRenderTargetFramebuffer(this.#target, this.#framebuffer);
    renderer.setRenderTarget(this.#target);
    for (const { buffer, format, attachment } of isResized ? this.#buffers : []) {
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, SAMPLES, format, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
    }
  }

  show(renderer: WebGLRenderer, withDepth: boolean, into?: WebGLRenderTarget): void {
    const [gl, { width, height }] = [this.#gl, this.#target];
    renderer.setRenderTarget(into ?? null);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#framebuffer);
    const parts = gl.COLOR_BUFFER_BIT | (withDepth ? gl.DEPTH_BUFFER_BIT : 0);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, parts, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  }

  dispose(): void {
    this.#gl.deleteFramebuffer(this.#framebuffer);
    for (const { buffer } of this.#buffers) this.#gl.deleteRenderbuffer(buffer);
  }
}

/** Fills the view with a target's picture, and if `DEPTH` with its depths. */
export function copyOf(owner: OwningGroup, { texture, depthTexture }: WebGLRenderTarget, DEPTH: boolean): Mesh {
  const geometry = Object.assign(owner.own(new BufferGeometry()), { boundingSphere: new Sphere() });
  geometry.setAttribute('position', new BufferAttribute(Float32Array.of(-1, -1, 3, -1, -1, 3), 2));
  const uniforms = { uColour: { value: texture }, uDepth: { value: depthTexture } };
  const material = shader('copy', uniforms, { defines: { DEPTH }, depthTest: DEPTH, depthFunc: AlwaysDepth });
  return Object.assign(new Mesh(geometry, owner.own(material)), { frustumCulled: false });
}

/** Resolves into textures, and draws those on the canvas. */
class CopiedMultisampling extends OwningGroup implements Multisampling {
  readonly #target = this.own(new WebGLRenderTarget(1, 1, { samples: SAMPLES, depthTexture: new DepthTexture(1, 1) }));
  readonly #camera = new Camera();
  /** Of colour alone, and with depth. */
  readonly #copies = [false, true].map((withDepth) => copyOf(this, this.#target, withDepth));

  begin(renderer: WebGLRenderer, needsDepth: boolean): void {
    this.#target.setSize(renderer.domElement.width, renderer.domElement.height);
    this.#target.resolveDepthBuffer = needsDepth;
    renderer.setRenderTarget(this.#target);
  }

  show(renderer: WebGLRenderer, withDepth: boolean, into?: WebGLRenderTarget): void {
    renderer.setRenderTarget(into ?? null);
    renderer.render(this.#copies[Number(withDepth)], this.#camera);
  }
}

/** A canvas does not tell its formats, so the direct way is tried. */
export function createMultisampling(renderer: WebGLRenderer): Multisampling {
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const direct = new DirectMultisampling(gl);
  direct.begin(renderer);
  direct.show(renderer, true);
  if (gl.getError() === gl.NO_ERROR) return direct;
  direct.dispose();
  return new CopiedMultisampling();
}
