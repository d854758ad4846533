import { readLink, writeLink } from '../viewer/link.ts';
import type { Viewer } from '../viewer/viewer.ts';

/** Browsers limit how often the address may change. */
const SETTLE_MS = 250;

/** The address of what is shown now. */
export function currentAddress(viewer: Viewer, keepsEmbed = true): URL {
  const { doc } = viewer;
  const url = new URL(location.href);
  if (!keepsEmbed) url.searchParams.delete('embed');
  if (!doc) return url;
  if (!doc.request.url) url.searchParams.delete('map');
  else if (url.searchParams.get('map') !== doc.request.url) url.searchParams.set('map', doc.request.url);
  url.hash = writeLink(viewer.link);
  return url;
}

/** Opens what the address names, and from then on keeps the address true. False if it names no map. */
export function followAddress(viewer: Viewer): boolean {
  let timer = 0;
  const update = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      try {
        history.replaceState(history.state, '', currentAddress(viewer));
      } catch {
        // A sandboxed frame may not change its address.
      }
    }, SETTLE_MS);
  };
  viewer.rig.subscribe(update);
  viewer.subscribe(update);
  viewer.lifetime.onEnd(() => clearTimeout(timer));
  const follow = (): void => void (viewer.doc && viewer.follow(readLink(location.hash)));
  window.addEventListener('hashchange', follow, { signal: viewer.lifetime.signal });

  const url = new URLSearchParams(location.search).get('map');
  if (url) void viewer.opener.openUrl(url, { link: () => readLink(location.hash) });
  return Boolean(url);
}
