import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import sirv from 'sirv';
import { launchChromium } from '../scripts/chromium.ts';
import { checkoutOf, ROOT } from './build.ts';
import type { GameFolder } from './game-folder.ts';
import type { BenchMap } from './maps.ts';
import type { Options } from './options.ts';
import { installProbe } from './probe.ts';

export const SIZE = { width: 1280, height: 720 };
export const TIMEOUT_MS = 300_000;
/** What each page gets between being ready and the drop: about what finding a file takes. */
export const CHOOSING_MS = 3000;

const PEER_PAGE = `<!doctype html><meta charset="utf-8"><body style="margin:0">
<canvas width="${SIZE.width}" height="${SIZE.height}" style="display:block"></canvas><script src="viewer.js"></script>`;

/** A program on a server of its own. */
export interface Site {
  name: string;
  /** The scripts that were fetched since the last visit began, and when. */
  scripts: Map<string, number>;
  /** Runs `use` on a page with an empty cache and storage. */
  visit<T>(path: string, use: (page: Page) => Promise<T>): Promise<T>;
}

/** One Chromium for all the programs. */
export interface Harness {
  browser: Browser;
  options: Options;
  game?: GameFolder;
  ours: Site;
  /** Another commit of Farsight. */
  earlier?: Site;
  peer?: Site;
}

/** Where every site serves a map. */
export const urlOf = ({ path }: BenchMap): string => `/maps/${encodeURIComponent(basename(path))}`;

async function openSite(browser: Browser, name: string, maps: BenchMap[], serve: RequestListener): Promise<Site> {
  const scripts = new Map<string, number>();
  const server = createServer((request, response) => {
    const path = request.url ?? '/';
    // Only an isolated page may measure its memory.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    if (path.endsWith('.js') && !scripts.has(path)) scripts.set(path, Date.now());
    const map = maps.find((candidate) => urlOf(candidate) === path);
    if (map) response.end(readFileSync(map.path));
    else serve(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();

  async function visit<T>(path: string, use: (page: Page) => Promise<T>): Promise<T> {
    const context = await browser.newContext({ viewport: SIZE, serviceWorkers: 'block' });
    try {
      const page = await context.newPage();
      page.setDefaultTimeout(TIMEOUT_MS);
      const crash = new Promise<never>((_, reject) => page.on('pageerror', reject));
      // tsx wraps named functions in `__name`, which the functions sent to the page then call.
      await page.addInitScript(`window.__name = (f) => f; (${installProbe})()`);
      scripts.clear();
      const loading = page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
      return await Promise.race([crash, loading.then(() => use(page))]);
    } finally {
      await context.close();
    }
  }
  return { name, scripts, visit };
}

function peerServer(game: GameFolder): RequestListener {
  const fileAt = (path: string): string | Buffer | undefined => {
    if (path === '') return PEER_PAGE;
    if (path === 'viewer.js') return readFileSync(join(ROOT, 'node_modules/mdx-m3-viewer/dist/umd/viewer.min.js'));
    if (path === 'sample.w3x') return readFileSync(join(ROOT, 'dist', path));
    return game.read(decodeURIComponent(path));
  };
  return (request, response) => {
    const body = fileAt(request.url!.slice(1));
    response.writeHead(body ? 200 : 404, body === PEER_PAGE ? { 'Content-Type': 'text/html' } : {}).end(body);
  };
}

export async function openHarness(
  options: Options,
  maps: BenchMap[],
  scratch: string,
  game?: GameFolder,
): Promise<Harness> {
  const { against } = options;
  const earlierSite = against && join(checkoutOf(against, scratch), 'dist');
  // The page is composited as Chromium does it on any machine without a GPU, and not through the emulated one.
  const browser = await launchChromium([
    '--disable-gpu-compositing',
    '--enable-blink-features=ForceEagerMeasureMemory',
  ]);
  return {
    browser,
    options,
    game,
    ours: await openSite(browser, 'Farsight', maps, sirv(join(ROOT, 'dist'))),
    earlier: earlierSite ? await openSite(browser, basename(against), maps, sirv(earlierSite)) : undefined,
    peer: options.peer && game ? await openSite(browser, 'the peer', maps, peerServer(game)) : undefined,
  };
}

/** A drop from the desktop, through the browser's own input pipeline. */
export async function drop(page: Page, path: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 200, data });
  }
  await session.detach();
}
