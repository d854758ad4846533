import type { WebGLRenderer } from 'three';

const POLL_MS = 4;
const SMOOTH_FRAME_MS = 34;

/** Resolves, with the milliseconds that it took, when the GPU has finished what was drawn so far. */
export function whenDrawn(renderer: WebGLRenderer): Promise<number> {
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const started = performance.now();
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  return new Promise((resolve) => {
    const poll = (): void => {
      if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return void setTimeout(poll, POLL_MS);
      gl.deleteSync(fence);
      resolve(performance.now() - started);
    };
    setTimeout(poll);
  });
}

/** What frames at full resolution have been measured to cost, and what follows from that. */
export class FrameCost {
  /** 0 until the first. */
  milliseconds = 0;

  /** A quicker frame counts at once, since the first ones also pay for uploads. */
  add(cost: number): void {
    const known = this.milliseconds;
    this.milliseconds = known === 0 || cost < known ? cost : (known + cost) / 2;
  }

  /** More frames than this would queue up behind a slow GPU, and the page would block on the next call. */
  get framesAhead(): number {
    return this.milliseconds > 0 && this.milliseconds < SMOOTH_FRAME_MS ? 3 : 1;
  }

  /** Whether multisampling is given up while the camera moves. */
  get isSlow(): boolean {
    return this.milliseconds >= SMOOTH_FRAME_MS;
  }

  /** The share of the full resolution to draw at while the camera moves. */
  get motionScale(): number {
    return this.milliseconds < SMOOTH_FRAME_MS * 1.5 ? 1 : this.milliseconds < SMOOTH_FRAME_MS * 3 ? 0.7 : 0.5;
  }

  /** Whether whole frames would come too seldom to read as motion. */
  get isTooSlowToAnimate(): boolean {
    return this.milliseconds > SMOOTH_FRAME_MS * 2;
  }
}

/** The wait between frames of idle animation, which may take up at most a quarter of the GPU's time. */
export const animationDelay = (frameMs: number): number => Math.max(24, frameMs * 3);
