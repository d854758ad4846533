import type { WebGLRenderer } from 'three';
import { rig } from './camera/rig.ts';

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** What layers have in view that needs frames of its own. */
export const moving = { models: false };

const softwareRenderers = new WeakMap<WebGLRenderer, boolean>();

export function isSoftware(renderer: WebGLRenderer): boolean {
  if (!softwareRenderers.has(renderer)) {
    const gl = renderer.getContext();
    const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    softwareRenderers.set(renderer, /swiftshader|llvmpipe|software|basic render/i.test(String(name)));
  }
  return softwareRenderers.get(renderer)!;
}

const POLL_MS = 4;
const unfinished = new Set<WebGLSync | null>();

/** Resolves, with the milliseconds that it took, when the GPU has finished what was drawn so far. */
export function whenDrawn(renderer: WebGLRenderer): Promise<number> {
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const started = performance.now();
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  unfinished.add(fence);
  return new Promise((resolve) => {
    const poll = (): void => {
      if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return void setTimeout(poll, POLL_MS);
      gl.deleteSync(fence);
      unfinished.delete(fence);
      resolve(performance.now() - started);
    };
    setTimeout(poll);
  });
}

export const SMOOTH_FRAME_MS = 34;

/** The share of the full resolution to draw at while the camera moves, given what a full frame costs. */
export function motionScale(fullFrameMs: number): number {
  return fullFrameMs < SMOOTH_FRAME_MS ? 1 : fullFrameMs < SMOOTH_FRAME_MS * 2 ? 0.7 : 0.5;
}

/** The wait between frames of idle animation, which may take up at most a quarter of the GPU's time. */
export function animationDelay(fullFrameMs: number): number {
  return Math.max(24, fullFrameMs * 3);
}

/** Resolves once the camera rests and the GPU has nothing left to draw. */
export async function whenIdle(): Promise<void> {
  // A change needs one frame for React to commit it before the director draws it.
  await new Promise(requestAnimationFrame);
  for (let quiet = 0; quiet < 2; quiet = unfinished.size > 0 || rig.isMoving ? 0 : quiet + 1) {
    await new Promise(requestAnimationFrame);
  }
}
