import { createViewer } from '../scene/create-viewer.ts';
import { RecentMaps } from '../storage/recent-maps.ts';
import { followAddress } from '../ui/address.ts';
import { App } from '../ui/app.tsx';
import { RecentContext } from '../ui/frame/recent-maps.tsx';
import { BrowserContext, FolderBrowser } from '../ui/gallery/browser.ts';
import { createViewport, mountFrame } from '../ui/mount.tsx';
import type { ViewerApi } from '../viewer/api-types.ts';
import { apiOf } from '../viewer/api.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { keepForOffline, takeLaunchedFiles } from './installed-app.ts';

declare global {
  interface Window {
    /** For scripts that drive the page, such as screenshot tools. */
    farsight: ViewerApi;
  }
}

const startWorker = (): Worker => new Worker(new URL('../worker/worker.ts', import.meta.url), { type: 'module' });

/** A site that `farsight gallery` wrote names its list of maps in the page, and `farsight FOLDER` in the address. */
const siteList = (): string | undefined =>
  document.querySelector<HTMLMetaElement>('meta[name=farsight-gallery]')?.content;
const servedList = (): string | undefined =>
  new URLSearchParams(location.search).has('gallery') ? 'folder.json' : undefined;

function showPage(root: HTMLElement, viewer: Viewer, recent: RecentMaps, browser: FolderBrowser | null): void {
  window.farsight = apiOf(viewer);
  const hasMap = followAddress(viewer);
  const list = siteList() ?? servedList();
  if (browser && list) void browser.openList(list, hasMap);
  else if (!hasMap) viewer.workers.prepare();
  mountFrame(
    root,
    viewer,
    <RecentContext value={recent}>
      <BrowserContext value={browser}>
        <App />
      </BrowserContext>
    </RecentContext>,
  );
}

/** A page that is not secure has no `serviceWorker`, and a sandboxed one throws at the question. */
function mustDownloadCode(): boolean {
  try {
    return !navigator.serviceWorker.controller;
  } catch {
    return true;
  }
}

export function startApp(root: HTMLElement): void {
  const viewer = createViewer(createViewport(), {
    startWorker,
    keepsSpares: true,
    fetchSample: async () => (await fetch('sample.w3x')).blob(),
    usesStorage: true,
    isEmbedded: false,
    mustDownloadCode,
  });
  const recent = new RecentMaps();
  showPage(root, viewer, recent, new FolderBrowser(viewer));
  rememberMaps(viewer, recent);
  takeLaunchedFiles(viewer);
  void recent.load();
  if (!siteList()) void keepForOffline();
}

/** In a frame of another site. It keeps no recent maps and installs nothing. */
export function startEmbed(root: HTMLElement): void {
  const viewer = createViewer(createViewport(), {
    startWorker,
    keepsSpares: false,
    usesStorage: true,
    isEmbedded: true,
    mustDownloadCode,
  });
  showPage(root, viewer, new RecentMaps(), null);
}

/** Copies each map once, after its objects are placed. */
function rememberMaps(viewer: Viewer, recent: RecentMaps): void {
  let lastId = 0;
  viewer.subscribe(() => {
    const { doc } = viewer;
    if (!doc || doc.id <= lastId || doc.state.isPlacing) return;
    lastId = doc.id;
    if (!viewer.settings.getState().keepsRecent) return;
    const { fileName, index, request, map, terrain } = doc;
    void recent.add({
      title: map.info?.name ?? '',
      fileName,
      files: request.files,
      index,
      picture: terrain?.minimap ?? null,
    });
  });
}
