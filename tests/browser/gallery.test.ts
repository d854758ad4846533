import axe from 'axe-core';
import { zipSync } from 'fflate';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, onTestFinished, test } from 'vitest';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { serve, subjectAt } from '../../src/cli/serve.ts';
import { farsight, ROOT, scratch } from '../support/cli.ts';
import { buildMap, folderOf } from '../support/maps.ts';
import { choose, drop, opening, servedSite, title, upload } from '../support/page.ts';
import { listen } from '../support/server.ts';

const site = servedSite();
const file = scratch();
const named = (name, side = 4) => buildMap({ info: { name, author: 'Ann' }, terrain: createTerrain(side, 4) });

file('maps/a1.w3x', named('Arena v1.0'));
file('maps/a2.w3x', named('Arena v1.1'));
file('maps/broken.w3x', 'not a map');
file('maps/moor.w3x', named('<b>Moor</b>', 8));
file('maps/moor (1).w3x', named('<b>Moor</b>', 8));
file('maps/notes.txt', 'no card');
file('maps/pack.zip', zipSync({ 'z.w3x': named('Zipped') }));
for (const [path, data] of Object.entries(folderOf({ info: { name: 'Unpacked' } }, 'maps/unpacked'))) file(path, data);
const FOLDER = file('maps');
const TITLES = ['Arena v1.1', 'broken.w3x', '<b>Moor</b>', '<b>Moor</b>', 'Zipped', 'Unpacked'];

const button = (page, name) => page.getByRole('button', { name });
const card = (page, text) => page.locator('.gallery-card-open', { hasText: text });
const titles = (page) => page.locator('.gallery-card b').allTextContents();
const pictures = (page) =>
  page.locator('.gallery-card img').evaluateAll((images) => images.filter((image) => image.naturalWidth > 0).length);
const focused = (page) => page.evaluate(() => document.activeElement.querySelector('b')?.textContent);
const reads = (page) => page.evaluate(() => window.reads);

/** Lists the files that are read. `window.fault` may name what becomes of one instead. */
function watchReads() {
  window.reads = [];
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 });
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    const path = message.name === 'readCard' && message.request[0][0].path;
    if (path) window.reads.push(path);
    const fault = path && window.fault?.(path);
    if (fault === 'dies') this.dispatchEvent(new Event('error'));
    else if (!fault) postMessage.call(this, message, ...rest);
  };
}

test('a dropped folder becomes a gallery, which is kept until all is cleared', async () => {
  const page = await site.visit({ init: watchReads, viewport: { width: 1400, height: 720 } });
  const isShown = async () => {
    await expect.poll(() => titles(page)).toEqual(TITLES);
    await expect.poll(() => pictures(page)).toBe(5);
  };
  await drop(page, FOLDER);
  await isShown();
  expect(await card(page, 'broken').textContent()).toContain('This is a text file');
  expect(await card(page, 'moor (1)').textContent()).toMatch(/Ann.*Custom.*8 × 4.*Lordaeron Summer.*Copy of moor\.w3x/);

  await page.evaluate(axe.source);
  const violations = async () =>
    (await page.evaluate(() => window.axe.run())).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  expect(await violations()).toEqual([]);
  await page.setViewportSize({ width: 360, height: 640 });
  await button(page, 'Filters').click();
  await page.getByLabel('Kind').selectOption('unreadable');
  await expect.poll(() => titles(page)).toEqual(['broken.w3x']);
  expect(await page.locator('.gallery').evaluate((gallery) => gallery.scrollWidth)).toBe(360);
  await button(page, 'Clear filters').click();
  await button(page, '2 versions').click();
  expect(await violations()).toEqual([]);

  await page.setViewportSize({ width: 1400, height: 720 });
  await page.reload();
  await page.getByLabel('Map folder').setInputFiles(FOLDER);
  await isShown();
  await expect.poll(() => reads(page)).toEqual(['broken.w3x']);

  await button(page, 'Settings').click();
  await button(page, 'Clear all').click();
  await page.getByText('Cleared.').waitFor();
  await page.reload();
  await drop(page, FOLDER);
  await isShown();
  expect(await reads(page)).toHaveLength(7);
});

test('a map that hangs or kills its worker costs its own card, and blocked storage costs nothing', async () => {
  const page = await site.visit({ init: watchReads, viewport: { width: 1400, height: 720 } });
  await page.evaluate(() => {
    window.fault = (path) => ({ 'a1.w3x': 'dies', 'a2.w3x': 'hangs' })[path];
    IDBFactory.prototype.open = () => {
      throw new Error('Blocked');
    };
    // The wait for a map ends when the test says so.
    const wait = window.setTimeout;
    window.waits = [];
    window.setTimeout = (run, delay) => (delay === 60_000 ? -window.waits.push(run) : wait(run, delay));
  });
  await drop(page, FOLDER);
  await page.getByText('6 of 7 read').waitFor();
  await page.evaluate(() => window.waits[window.reads.indexOf('a2.w3x')]());
  await card(page, 'given up after 60 seconds').waitFor();
  expect(await card(page, 'a1.w3x').textContent()).toContain('stopped the worker');
  await expect.poll(() => pictures(page)).toBe(4);
});

test('of 10,000 maps those in view are read first, reading can be cancelled, and going back keeps the place', async () => {
  const map = named('Same');
  const entries = Array.from({ length: 10_000 }, (_, i) => [`${i}.w3x`, i < 9990 ? map : named(`Last ${i}`)]);
  const page = await site.visit({ init: watchReads });
  await page.evaluate(() => void (window.fault = () => 'hangs'));
  await choose(page, upload('archive.zip', zipSync(Object.fromEntries(entries), { level: 0 })));
  await page.getByText('0 of 10,000 read').waitFor();
  await button(page, 'Cancel').click();
  await page.getByLabel('Search maps').fill('w3x');
  await card(page, '0.w3x').first().focus();
  await page.keyboard.press('End');
  await expect.poll(() => focused(page)).toBe('9999.w3x');
  expect(await page.locator('.gallery-card').count()).toBeLessThan(40);
  await page.evaluate(() => void ([window.reads, window.fault] = [[], (path) => parseInt(path) < 9900 && 'hangs']));
  await button(page, 'Resume').click();
  await card(page, 'Last 9999').waitFor();
  expect(parseInt((await reads(page))[0])).toBeGreaterThan(9900);

  await card(page, 'Last 9999').focus();
  await page.keyboard.press('ArrowLeft');
  const scroll = () => page.locator('.gallery-grid').evaluate((grid) => grid.scrollTop);
  const before = await scroll();
  for (const goBack of [() => page.goBack(), () => button(page, 'Back to the gallery').click()]) {
    await opening(page, () => page.keyboard.press('Enter'));
    expect(await title(page)).toBe('Last 9998');
    await goBack();
    await expect.poll(() => focused(page)).toBe('Last 9998');
    expect([await scroll(), await page.getByLabel('Search maps').inputValue()]).toEqual([before, 'w3x']);
  }
  await expect.poll(() => page.evaluate(() => history.state)).toBe('gallery');
  await opening(page, () => page.goForward());
  expect(await title(page)).toBe('Last 9998');
});

test('the command serves the same gallery, in which two versions are compared', async () => {
  const { server, url } = await serve({ site: join(ROOT, 'dist'), port: 0, ...subjectAt(FOLDER) });
  onTestFinished(() => void server.close().closeAllConnections());
  const page = await site.visit({ path: url, viewport: { width: 1400, height: 720 } });
  await expect.poll(() => titles(page)).toEqual(TITLES);
  await button(page, '2 versions').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Compare' }).click();
  await expect.poll(() => page.locator('.versions').textContent()).toMatch(/(a1\.w3x|v1\.0).*(a2\.w3x|v1\.1)/);
});

test('a written site works under a sub-path, from a map’s plain page to the viewer and the gallery', async () => {
  farsight('gallery', FOLDER, '--out', file('host/sub/path'));
  const server = createServer(sirv(file('host')));
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${await listen(server)}/sub/path/`;
  const plain = await site.visit({ path: url, javaScriptEnabled: false });
  await plain.getByRole('link', { name: 'Unpacked' }).click();
  expect(await title(plain)).toBe('Unpacked');

  const page = await site.visit({ path: plain.url(), viewport: { width: 1400, height: 720 } });
  await page.getByRole('link', { name: 'View in 3D' }).click();
  await button(page, 'Back to the gallery').waitFor();
  expect(await title(page)).toBe('Unpacked');
  await button(page, 'Back to the gallery').click();
  await expect.poll(() => pictures(page)).toBe(5);
  expect(page.url()).toBe(url);
  await opening(page, () => card(page, 'Zipped').click());
  await expect.poll(() => page.url()).toMatch(/\?map=maps%2F\w+\.w3x/);
  await page.reload();
  await button(page, 'Back to the gallery').waitFor();
  await page.goBack();
  await expect.poll(() => pictures(page)).toBe(5);
});
