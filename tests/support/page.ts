import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { destinationOf } from '../../src/ui/destinations.ts';
import { ROOT } from './cli.ts';
import { siteServer } from './server.ts';

/** A browser, and the built site under a sub-path. `routes` serves more addresses, by their path. */
export function servedSite({ routes = {}, args = [], sharesFiles = false } = {}) {
  const site = Object.assign(siteServer(routes, sharesFiles), { visit });
  let browser;
  const crashes = (site.crashes = []);

  beforeAll(async () => {
    // Compositing the page on an emulated GPU costs more than drawing a small map.
    browser = await launchChromium(['--disable-gpu-compositing', ...args]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(crashes.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function visit({ path = '', init, ...options } = {}) {
    const defaults = { viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce', serviceWorkers: 'block' };
    // A quarter of the pixels to draw. Tests that compare with a committed picture ask for all.
    options.deviceScaleFactor ??= 0.5;
    const page = await (await browser.newContext({ ...defaults, ...options })).newPage();
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => crashes.push(error.message));
    page.on(
      'console',
      (message) => /Shader Error|Content Security Policy/.test(message.text()) && crashes.push(message.text()),
    );
    if (init) await page.addInitScript(init);
    await page.goto(new URL(path, site.url).href);
    return page;
  }
  return site;
}

export const marks = (page, name) =>
  page.evaluate((mark) => performance.getEntriesByName(`farsight:${mark}`).length, name);

/** Runs an action, and waits for the map that it opens. */
export async function opening(page, action) {
  const before = await marks(page, 'ready');
  await action();
  await expect.poll(() => marks(page, 'ready')).toBeGreaterThan(before);
}

export const upload = (name, bytes) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });

export const choose = (page, file) =>
  page
    .locator('input[type=file]')
    .first()
    .setInputFiles(file instanceof Uint8Array ? upload('map.w3x', file) : file);

export const openIn = (page, file) => opening(page, () => choose(page, file));

/** A drop from the desktop, through the browser's own input pipeline. `{ at }` may come before the paths. */
export async function drop(page, ...files) {
  const [x, y] = typeof files[0] === 'object' ? files.shift().at : [300, 200];
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x,
      y,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}

export const idle = (page) => page.evaluate(() => window.farsight.idle());
export const getView = (page) => page.evaluate(() => window.farsight.getView());
export const setView = (page, view) => page.evaluate((changes) => window.farsight.setView(changes), view);
export const toggle = (page, name) => page.getByRole('checkbox', { name, exact: true }).click();
export const title = (page) => page.getByRole('heading', { level: 1 }).textContent();

/** Chooses something that is a button of the top bar on a wide screen, and in the menu on others. */
export async function fromMenu(page, name) {
  const bar = page.getByRole('banner');
  await bar.getByRole('button', { name: /^(Menu|Open)$/ }).waitFor();
  const menu = bar.getByRole('button', { name: 'Menu', exact: true });
  if (await menu.isVisible()) await menu.click();
  await bar.getByRole('button', { name, exact: true }).click();
}

/** Shows a tab of the panel as a user would, by way of its destination. */
export async function openTab(page, name) {
  if (name === 'Art') {
    await fromMenu(page, 'Settings');
    await page.getByRole('button', { name: 'Set up' }).click();
    return page.getByText('Real art in use').waitFor();
  }
  const destination = page.getByRole('navigation').getByRole('button', { name: destinationOf(name) });
  if ((await destination.getAttribute('aria-pressed')) !== 'true') await destination.click();
  if (!(await page.getByLabel(`${name} panel`, { exact: true }).isVisible()))
    await page.getByRole('tab', { name, exact: true }).click();
}

/** The page position of a map position. */
export async function locate(page, ...position) {
  const [x, y] = await page.evaluate((point) => window.farsight.project(...point), position);
  const box = await page.locator('canvas').first().boundingBox();
  return [box.x + x, box.y + y];
}

/** The 3D view without the controls over it. */
export async function picture(page) {
  await idle(page);
  const clip = await page.locator('canvas').first().boundingBox();
  const show = (visibility) =>
    page.evaluate((value) => {
      for (const element of document.querySelectorAll('.viewport > :not(canvas), .notices'))
        element.style.visibility = value;
    }, visibility);
  await show('hidden');
  const image = PNG.sync.read(await page.screenshot({ clip, scale: 'css' }));
  await show('');
  return image;
}

/** The colour at each of some map positions. */
export async function coloursAt(page, ...positions) {
  const { data, width } = await picture(page);
  const pixels = await page.evaluate((points) => points.map((point) => window.farsight.project(...point)), positions);
  return pixels.map(([x, y]) => [...data.subarray((Math.floor(y) * width + Math.floor(x)) * 4).subarray(0, 3)]);
}

/** The share of pixels that differ. */
export const difference = (a, b, threshold = 0.05) =>
  pixelmatch(a.data, b.data, null, a.width, a.height, { threshold }) / (a.width * a.height);

/** How far a picture is from the committed one. With UPDATE_PICTURES set, it becomes the committed one. */
export function distanceFromExpected(name, image) {
  const path = join(ROOT, 'tests/browser/expected', `${name}.png`);
  if (process.env.UPDATE_PICTURES) writeFileSync(path, PNG.sync.write(image, { colorType: 2 }));
  const distance = difference(PNG.sync.read(readFileSync(path)), image);
  if (distance > 0) {
    mkdirSync(join(ROOT, 'tests/browser/failures'), { recursive: true });
    writeFileSync(join(ROOT, 'tests/browser/failures', `${name}.png`), PNG.sync.write(image));
  }
  return distance;
}
