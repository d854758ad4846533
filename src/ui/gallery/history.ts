import type { Viewer } from '../../viewer/viewer.ts';
import type { Folder } from './folder.ts';

export function showsNoMap(viewer: Viewer): boolean {
  const { doc, draft, nonMapFile } = viewer.store.getState();
  return !doc && !draft && !nonMapFile;
}

/** What an entry of the browser's history shows. One that has no state is the first, or was typed. */
type Entry = 'gallery' | 'map';

function enter(how: 'pushState' | 'replaceState', entry: Entry): void {
  const url = new URL(location.href);
  if (entry === 'gallery') url.searchParams.delete('map');
  if (entry === 'gallery') url.hash = '';
  try {
    history[how](entry, '', url);
  } catch {
    // A sandboxed frame may not change its address.
  }
}

/** Gives a gallery and the map in front of it an entry each, so that Back and Forward step between them. */
export function followHistory(viewer: Viewer, folder: Folder): void {
  let isReturning = false;
  function keepInStep(): void {
    if (isReturning) return;
    if (!showsNoMap(viewer)) {
      if (history.state === 'gallery') enter('pushState', 'map');
    } else if (history.state === 'map') {
      isReturning = true;
      history.back();
    } else if (history.state !== 'gallery')
      enter(new URLSearchParams(location.search).has('map') ? 'pushState' : 'replaceState', 'gallery');
  }

  function onPop(): void {
    const url = new URLSearchParams(location.search).get('map');
    if (isReturning) {
      isReturning = false;
      enter('replaceState', 'gallery');
      keepInStep();
    } else if (history.state === 'gallery') folder.comeBack();
    else if (showsNoMap(viewer)) folder.goForward(url);
  }

  keepInStep();
  folder.lifetime.onEnd(viewer.watch(() => [showsNoMap(viewer)], keepInStep));
  window.addEventListener('popstate', onPop, { signal: folder.lifetime.signal });
}
