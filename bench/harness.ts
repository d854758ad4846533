import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import sirv from 'sirv';
import { launchChromium } from '../scripts/chromium.ts';
import { ensureBuilt, ROOT } from './build.ts';
import type { GameFolder } from './game-folder.ts';
import type { Options } from './options.ts';
import { installProbe, type Frame } from './probe.ts';
import { sample } from './report.ts';

export const SIZE = { width: 1280, height: 720 };
export const TIMEOUT_MS = 300_000;

const PEER_PAGE = `<!doctype html><meta charset="utf-8"><body style="margin:0">
<canvas width="${SIZE.width}" height="${SIZE.height}" style="display:block"></canvas><script src="viewer.js"></script>`;

/** One Chromium, and a server on loopback for both programs. */
export interface Harness {
  browser: Browser;
  options: Options;
  game?: GameFolder;
  /** The site's scripts that were fetched since the last visit began, and when. */
  scripts: Map<string, number>;
  /** Runs `use` on a page with an empty cache and storage. */
  visit<T>(path: string, use: (page: Page) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export async function openHarness(options: Options, game?: GameFolder): Promise<Harness> {
  ensureBuilt('site');
  const site = sirv(join(ROOT, 'dist'));
  const scripts = new Map<string, number>();
  const peerFile = (path: string): string | Buffer | undefined => {
    if (path === '') return PEER_PAGE;
    if (path === 'viewer.js') return readFileSync(join(ROOT, 'node_modules/mdx-m3-viewer/dist/umd/viewer.min.js'));
    return game?.read(decodeURIComponent(path));
  };
  const server = createServer((request, response) => {
    const path = request.url ?? '/';
    // Only an isolated page may measure its memory.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    if (!path.startsWith('/peer/')) {
      if (path.endsWith('.js') && !scripts.has(path)) scripts.set(path, Date.now());
      return site(request, response);
    }
    const body = peerFile(path.slice('/peer/'.length));
    response.writeHead(body ? 200 : 404, body === PEER_PAGE ? { 'Content-Type': 'text/html' } : {}).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref();
  const browser = await launchChromium(['--enable-blink-features=ForceEagerMeasureMemory']);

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
  return { browser, options, game, scripts, visit, close: () => browser.close() };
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

/** The times of frames drawn by `draw`. `picture` names the screenshot, if those are wanted. */
export async function timeFrames(
  { options }: Harness,
  page: Page,
  picture: string,
  draw: () => Promise<Frame>,
): Promise<number[]> {
  const frames = await sample(options.frames, options, draw);
  const odd = frames.find(({ width, height }) => width !== SIZE.width || height !== SIZE.height);
  if (odd && options.quality !== 'low') throw new Error(`${picture} was drawn at ${odd.width}×${odd.height}`);
  if (options.pictures) await page.screenshot({ path: join(options.pictures, `${picture}.png`) });
  return frames.map(({ time }) => time);
}
