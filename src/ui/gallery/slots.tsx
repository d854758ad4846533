import { ArrowLeft } from 'lucide-react';
import { lazy, Suspense, use, useSyncExternalStore, type ReactNode } from 'react';
import { useDerived } from '../../viewer/context.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { BrowserContext, type BrowserState } from './browser.ts';
import { showsNoMap } from './history.ts';

const Gallery = lazy(() => import('./gallery.tsx'));

const never = () => (): void => undefined;

function useBrowser<T>(select: (state: BrowserState) => T): T | undefined {
  const store = use(BrowserContext)?.store;
  return useSyncExternalStore(store?.subscribe ?? never, () => store && select(store.getState()));
}

/** Whether a folder's gallery is in front, in the place of the welcome page or of a map. */
export function useIsBrowsing(): boolean {
  const hasFolder = useBrowser(({ folder, isAwaited }) => folder !== null || isAwaited);
  return useDerived(showsNoMap) && hasFolder === true;
}

/** Fills the area under the top bar while a folder is being browsed. */
export function GalleryPane(): ReactNode {
  const folder = useBrowser((state) => state.folder);
  if (!useIsBrowsing() || !folder) return null;
  return (
    <Contained name="gallery" key={folder.id}>
      <Suspense>
        <Gallery folder={folder} />
      </Suspense>
    </Contained>
  );
}

/** For the top bar. It shows while a map is in front of a gallery. */
export function BackToGallery(): ReactNode {
  const folder = useBrowser((state) => state.folder);
  if (useIsBrowsing() || !folder) return null;
  return (
    <button
      type="button"
      className="icon-button"
      aria-label="Back to the gallery"
      title="Back to the gallery"
      onClick={() => folder.comeBack()}
    >
      <ArrowLeft size={18} aria-hidden />
    </button>
  );
}
