import { createRoot } from '@react-three/fiber';
import { WebGLRenderer } from 'three';
import { GpuCache } from '../render/gpu-cache.ts';
import { ViewerContext } from '../viewer/context.tsx';
import type { Viewer } from '../viewer/viewer.ts';
import { Draft } from './draft.tsx';
import { FrameLoop } from './frame-loop.tsx';
import { Scene } from './scene.tsx';
import { WARM_UP_SIDE, warmUp } from './warm-up.ts';

const NO_WEBGL =
  'This browser cannot draw the 3D view, because WebGL 2 is missing or switched off. The panels still work.';
const CONTEXT_LOST =
  'The browser took the graphics context away (WebGL context lost). The panels still work, and the view returns when the browser gives it back.';

/** While no map is on its way, readies the objects' shaders, and those of real models once there are game files. */
function warmUpWhileIdle(viewer: Viewer, renderer: WebGLRenderer, gpu: GpuCache): void {
  const isIdle = (): boolean => !viewer.doc && !viewer.store.getState().loading && !viewer.lifetime.hasEnded;
  const warm = async (): Promise<void> => {
    const code = isIdle() && (await import('./object-code.ts'));
    if (code) gpu.objectCode = code;
    if (code) await code.warmUpObjects(renderer, gpu, viewer.store.getState().game !== null, isIdle);
  };
  // Whatever fails here fails again when a map needs it, and is reported then.
  const start = (): void => void warm().catch(() => undefined);
  viewer.watch(() => [viewer.store.getState().game], start);
  start();
}

/** Draws a viewer's maps on a canvas, with markers and labels on a second one above it, until the viewer ends. */
export async function mountScene(viewer: Viewer, canvas: HTMLCanvasElement, markers: HTMLCanvasElement): Promise<void> {
  const { lifetime, store } = viewer;
  const context = canvas.getContext('webgl2', { antialias: false, alpha: false, powerPreference: 'high-performance' });
  if (!context) return store.setState({ graphicsProblem: NO_WEBGL });
  const { signal } = lifetime;
  canvas.addEventListener('webglcontextlost', () => store.setState({ graphicsProblem: CONTEXT_LOST }), { signal });
  const gpu = new GpuCache();
  const restore = (): void => {
    gpu.restore();
    store.setState({ graphicsProblem: null });
  };
  canvas.addEventListener('webglcontextrestored', restore, { signal });

  const root = createRoot(canvas);
  lifetime.onEnd(() => {
    gpu.dispose();
    root.unmount();
  });
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setClearColor(0x14181e);
  gpu.takesDxt = renderer.extensions.has('WEBGL_compressed_texture_s3tc');
  const size = { width: WARM_UP_SIDE, height: WARM_UP_SIDE, top: 0, left: 0 };
  // Given by a function, the renderer is the root's to dispose of.
  await lifetime.within(root.configure({ gl: () => renderer, frameloop: 'demand', size, dpr: 1 }));
  // Before the first frame, which would otherwise block the page until the same shaders are ready.
  await warmUp(renderer, gpu, lifetime);
  root.render(
    <ViewerContext value={viewer}>
      <FrameLoop gpu={gpu} markers={markers} />
      <Draft gpu={gpu} />
      <Scene gpu={gpu} />
    </ViewerContext>,
  );
  if (viewer.options.keepsSpares) warmUpWhileIdle(viewer, renderer, gpu);
}
