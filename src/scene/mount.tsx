import { createRoot } from '@react-three/fiber';
import { WebGLRenderer } from 'three';
import { GpuCache } from '../render/gpu-cache.ts';
import { ViewerContext } from '../viewer/context.tsx';
import type { Viewer } from '../viewer/viewer.ts';
import { FrameLoop } from './frame-loop.tsx';
import { Scene } from './scene.tsx';
import { WARM_UP_SIDE, warmUp } from './warm-up.ts';

const NO_WEBGL =
  'This browser cannot draw the 3D view, because WebGL 2 is missing or switched off. The panels still work.';
const CONTEXT_LOST =
  'The browser took the graphics context away (WebGL context lost). The panels still work, and the view returns when the browser gives it back.';

/** Draws a viewer's maps on a canvas, with markers and labels on a second one above it, until the viewer ends. */
export async function mountScene(viewer: Viewer, canvas: HTMLCanvasElement, markers: HTMLCanvasElement): Promise<void> {
  const { lifetime, store } = viewer;
  const context = canvas.getContext('webgl2', { antialias: true, alpha: false, powerPreference: 'high-performance' });
  if (!context) return store.setState({ graphicsProblem: NO_WEBGL });
  const { signal } = lifetime;
  canvas.addEventListener('webglcontextlost', () => store.setState({ graphicsProblem: CONTEXT_LOST }), { signal });
  canvas.addEventListener('webglcontextrestored', () => store.setState({ graphicsProblem: null }), { signal });

  const root = createRoot(canvas);
  const gpu = new GpuCache();
  lifetime.onEnd(() => {
    gpu.dispose();
    root.unmount();
  });
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setClearColor(0x14181e);
  const size = { width: WARM_UP_SIDE, height: WARM_UP_SIDE, top: 0, left: 0 };
  // Given by a function, the renderer is the root's to dispose of.
  await lifetime.within(root.configure({ gl: () => renderer, frameloop: 'demand', size, dpr: 1 }));
  // Before the first frame, which would otherwise block the page until the same shaders are ready.
  await warmUp(renderer, gpu, lifetime);
  root.render(
    <ViewerContext value={viewer}>
      <FrameLoop gpu={gpu} markers={markers} />
      <Scene gpu={gpu} />
    </ViewerContext>,
  );
}
