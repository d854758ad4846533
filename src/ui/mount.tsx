import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { ViewerContext } from '../viewer/context.tsx';
import type { Viewer } from '../viewer/viewer.ts';
import { createUiStore, UiContext } from './ui-state.ts';

/** The container to make a viewer in. `Viewport` gives it its place in the frame. */
export const createViewport = (): HTMLElement =>
  Object.assign(document.createElement('div'), { className: 'viewport' });

/** Shows a frame around a viewer, until the viewer ends. */
export function mountFrame(host: HTMLElement, viewer: Viewer, frame: ReactNode): void {
  const root = createRoot(host);
  root.render(
    <ViewerContext value={viewer}>
      <UiContext value={createUiStore(viewer)}>{frame}</UiContext>
    </ViewerContext>,
  );
  viewer.lifetime.onEnd(() => root.unmount());
}
