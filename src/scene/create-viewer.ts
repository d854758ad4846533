import { LAYERS } from '../layers/index.ts';
import { Viewer, type ViewerOptions } from '../viewer/viewer.ts';
import { mountScene } from './mount.tsx';
import { followPointer } from './pointing.ts';

/** Puts a 3D view in a container, which it fills. Whoever calls this also calls `dispose`, which frees everything. */
export function createViewer(container: HTMLElement, options: ViewerOptions): Viewer {
  const viewer = new Viewer(container, LAYERS, options);
  const canvas = Object.assign(document.createElement('canvas'), { className: 'scene', tabIndex: -1 });
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', '3D view of the map. Press ? for the keys.');
  const markers = Object.assign(document.createElement('canvas'), { className: 'markers' });
  markers.setAttribute('aria-hidden', 'true');
  container.prepend(canvas, markers);
  viewer.store.subscribe(({ doc }) => (canvas.tabIndex = doc?.terrain ? 0 : -1));

  const observer = new ResizeObserver(([{ contentRect }]) =>
    viewer.rig.resize({ width: Math.max(1, contentRect.width), height: Math.max(1, contentRect.height) }),
  );
  observer.observe(container);
  viewer.lifetime.onEnd(() => {
    observer.disconnect();
    canvas.remove();
    markers.remove();
  });

  followPointer(viewer, canvas);
  mountScene(viewer, canvas, markers).catch((error: unknown) => viewer.report('Could not start the 3D view.', error));

  // Not before, because starting a worker would slow the map that is being opened.
  const isReady = (): boolean =>
    Boolean(viewer.doc && (viewer.doc.state.reached.includes('ready') || viewer.store.getState().graphicsProblem));
  viewer.watch(
    () => [viewer.doc?.id, isReady()],
    () => void (isReady() && viewer.workers.prepare()),
  );
  return viewer;
}
