import { createRoot } from '@react-three/fiber';
import { WebGLRenderer } from 'three';
import { addPoint, useAnalysis } from '../store/analysis.ts';
import { usePointer } from '../store/pointer.ts';
import { select, useViewer } from '../store/viewer.ts';
import { listenToPointer } from './camera/gestures.ts';
import { rig } from './camera/rig.ts';
import { pageApi } from './page-api.ts';
import { pointAt } from './pointing.ts';
import { rehearse } from './rehearsal.ts';
import { Scene } from './scene.tsx';

const NO_WEBGL =
  'This browser cannot draw the 3D view, because WebGL 2 is missing or switched off. The panels still work.';
const CONTEXT_LOST =
  'The browser took the graphics context away (WebGL context lost). The panels still work, and the view returns when the browser gives it back.';

/** Starts the 3D view on a canvas, with markers and labels on a second one above it. Gives a function that ends it. */
export function mountScene(canvas: HTMLCanvasElement, signs: HTMLCanvasElement, yieldsScrolling: boolean): () => void {
  window.farsight = pageApi;
  const context = canvas.getContext('webgl2', { antialias: true, alpha: false, powerPreference: 'high-performance' });
  if (!context) {
    useViewer.setState({ graphicsProblem: NO_WEBGL });
    return () => undefined;
  }
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setClearColor(0x14181e);
  const root = createRoot(canvas);
  // The director sizes the drawing buffer, so the size given here is only a placeholder.
  void root
    .configure({ gl: renderer, frameloop: 'demand', size: { width: 1, height: 1, top: 0, left: 0 } })
    .then(async () => {
      canvas.removeAttribute('style');
      // Before the first frame, which would otherwise block the page until the same shaders are ready.
      await rehearse(renderer);
      root.render(<Scene signs={signs} />);
    });

  canvas.addEventListener('webglcontextlost', () => useViewer.setState({ graphicsProblem: CONTEXT_LOST }));
  canvas.addEventListener('webglcontextrestored', () => {
    useViewer.setState({ graphicsProblem: null });
    rig.finish();
  });

  const observer = new ResizeObserver(([{ contentRect }]) => {
    rig.resize({ width: Math.max(1, contentRect.width), height: Math.max(1, contentRect.height) });
  });
  observer.observe(canvas.parentElement!);

  let pendingHover = 0;
  const stopListening = listenToPointer(canvas, rig, {
    click(x, y) {
      const { ground, hovered } = pointAt(x, y);
      const { doc } = useViewer.getState();
      // A measurement to a unit runs to its middle, wherever on it or its marker the click fell.
      const point = hovered?.kind === 'unit' ? doc?.map.units[hovered.index] : ground && { x: ground[0], y: ground[1] };
      if (!useAnalysis.getState().points) select(hovered);
      else if (point) addPoint({ x: point.x, y: point.y });
    },
    hover(position) {
      cancelAnimationFrame(pendingHover);
      pendingHover = requestAnimationFrame(() => {
        usePointer.setState(position ? pointAt(...position) : { ground: null, hovered: null });
      });
    },
    yieldsScrolling,
  });

  return () => {
    stopListening();
    observer.disconnect();
    root.unmount();
  };
}
