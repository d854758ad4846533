import axe from 'axe-core';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { createUnit } from '../../src/formats/units.ts';
import { CYAN, isColour, MAGENTA, plateMap } from '../support/art-maps.ts';
import { difference, servedSite } from '../support/page.ts';
import { liveMaps, runningWorkers, watchWorkers } from '../support/workers.ts';

const VIEW = '0,0,0,1200,90,89,0,44';
const MAPS = {
  '/pink.w3x': plateMap({ name: 'Pink', units: [createUnit('ngol', 330, -100, 15)] }),
  '/blue.w3x': plateMap({ name: 'Blue', colour: CYAN }),
  '/far.w3x': plateMap({ name: 'Far' }),
};
const asked = [];
let body = '';
const site = servedSite({
  sharesFiles: true,
  routes: {
    ...Object.fromEntries(
      Object.entries(MAPS).map(([path, bytes]) => [path, (_, response) => response.end(bytes, () => asked.push(path))]),
    ),
    '/elsewhere/page.html': (_, response) =>
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(
        `<!doctype html><html lang="en"><title>Host</title><style>farsight-map { width: 420px }</style>
        <script>
          window.heard = [];
          for (const type of ['ready', 'select', 'error'])
            document.addEventListener(type, ({ target, detail }) => heard.push([type, target.id, detail]));
        </script><main><h1>Host</h1>${body}</main>`,
      ),
  },
});

function visit(html, script = `${site.url}element.js`) {
  body = `${html}<script type="module" src="${script}"></script>`;
  return site.visit({ path: '/elsewhere/page.html', init: watchWorkers, viewport: { width: 900, height: 500 } });
}
const heard = (page, type) =>
  page.evaluate((own) => window.heard.filter(([other]) => other === own).map((event) => event.slice(1)), type);
const whenReady = (page, count) => expect.poll(async () => (await heard(page, 'ready')).length).toBe(count);

async function shot(element) {
  await element.evaluate((map) => map.idle());
  return PNG.sync.read(await element.screenshot({ scale: 'css' }));
}
async function middleOf(element) {
  const { data, width } = await shot(element);
  const [x, y] = await element.evaluate((map) => map.project(0, 0, 50).map(Math.floor));
  return [...data.subarray((y * width + x) * 4).subarray(0, 3)];
}

test('several to a page each have their own map, camera, layers, keys and events', async () => {
  const page = await visit(`<div style="display: flex; height: 2000px; align-items: start">
    <farsight-map id="a" src="/pink.w3x" view="${VIEW}"></farsight-map>
    <farsight-map id="b" src="/blue.w3x" view="${VIEW}" layers="units,pathing"></farsight-map></div>`);
  const [a, b] = [page.locator('#a'), page.locator('#b')];
  await whenReady(page, 2);
  expect((await heard(page, 'ready')).sort()).toEqual([
    ['a', { name: 'Pink' }],
    ['b', { name: 'Blue' }],
  ]);
  const checked = async (element) =>
    (await element.locator('label:has(:checked)').allInnerTexts()).map((text) => text.trim());
  expect([await checked(a), await checked(b)]).toEqual([
    ['Water', 'Doodads', 'Units'],
    ['Pathing', 'Units', 'No walk', 'No fly', 'No build'],
  ]);
  await b.evaluate((map) => (map.layers = 'units'));
  expect([isColour(MAGENTA, await middleOf(a)), isColour(CYAN, await middleOf(b))]).toEqual([true, true]);

  const hasStock = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('stock')));
  expect(await hasStock()).toBe(false);
  const [x, y] = await a.evaluate((map) => map.project(330, -100, 100));
  await a.click({ position: { x, y } });
  await a.getByText('Fortified').waitFor();
  expect(await hasStock()).toBe(true);
  await page.keyboard.press('Escape');
  await page.keyboard.press('t');
  expect(await heard(page, 'select')).toEqual([
    ['a', { kind: 'unit', index: 1, id: 'ngol', name: 'Gold Mine' }],
    ['a', null],
  ]);
  const isFlat = (element) => element.evaluate((map) => map.getView().orthographic);
  expect([await isFlat(a), await isFlat(b)]).toEqual([true, false]);
  await a.getByRole('button', { name: 'More' }).click();
  await a.getByRole('checkbox', { name: 'Camera bounds' }).check();
  await page.keyboard.press('Escape');

  const distance = () => b.evaluate((map) => map.getView().distance);
  await b.hover();
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await distance()).toBe(1200);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -200);
  await expect.poll(distance).toBeLessThan(1200);
  expect(
    await b
      .locator('canvas')
      .first()
      .evaluate((canvas) => getComputedStyle(canvas).touchAction),
  ).toBe('pan-y');

  await b.evaluate((map) => (map.src = '/none.w3x'));
  await expect.poll(() => heard(page, 'error')).toEqual([['b', { message: expect.stringContaining('no such file') }]]);
  expect([await b.getByRole('heading').textContent(), await a.getByRole('alert').count()]).toEqual(['Blue', 0]);
  await b.evaluate((map, bytes) => map.open(new File([Uint8Array.from(bytes)], 'own.w3x')), [...MAPS['/far.w3x']]);
  expect(await b.getByRole('heading').textContent()).toBe('Far');

  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
  const traces = () =>
    page.evaluate(async () => [
      document.title,
      location.hash,
      localStorage.length,
      await indexedDB.databases(),
      'farsight' in window,
    ]);
  expect(await traces()).toEqual(['Host', '', 0, [], false]);
});

test('it loads when it scrolls into view, keeps its styles to itself, and frees everything when removed', async () => {
  // From another origin, as from a CDN.
  const script = `${site.url.replace('127.0.0.1', 'localhost')}element.js`;
  const page = await visit(
    '<p class="card spacer" style="height: 3000px">Text</p><farsight-map id="a" src="/far.w3x"></farsight-map>',
    script,
  );
  const element = page.locator('#a');
  await element.evaluate((map) => {
    map.configure({ realArt: false });
    map.setView({ distance: 900 });
    return new Promise((resolve) => new IntersectionObserver(resolve).observe(map));
  });
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect([
    asked.includes('/far.w3x'),
    fetched.filter((name) => /viewer/.test(name)),
    await runningWorkers(page),
  ]).toEqual([false, [], 0]);

  await element.scrollIntoViewIfNeeded();
  await whenReady(page, 1);
  expect([await element.evaluate((map) => map.getView().distance), isColour(MAGENTA, await middleOf(element))]).toEqual(
    [900, false],
  );
  const before = await shot(element);
  expect(await page.locator('main > p').evaluate((p) => getComputedStyle(p).borderTopWidth)).toBe('0px');
  await page.addStyleTag({
    content:
      'farsight-map, label, button, canvas { font: italic 40px serif; color: red; letter-spacing: 5px; text-transform: uppercase }',
  });
  expect(difference(before, await shot(element))).toBe(0);

  // A framework that reorders a list takes an element out and puts it back.
  await element.evaluate((map) => map.parentElement.append(map));
  expect([difference(before, await shot(element)), (await heard(page, 'ready')).length]).toEqual([0, 1]);

  // The browser takes a context away when a page has too many.
  await element.evaluate((map) =>
    map.shadowRoot.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
  );
  await element.getByRole('alert').waitFor();
  await element.evaluate((map) => {
    scrollTo(0, 0);
    return new Promise((resolve) => new IntersectionObserver(resolve).observe(map));
  });
  await element.scrollIntoViewIfNeeded();
  await whenReady(page, 2);
  expect(difference(before, await shot(element))).toBe(0);

  await element.evaluate((map) => {
    window.context = map.shadowRoot.querySelector('canvas').getContext('webgl2');
    (window.kept = map).remove();
  });
  await expect.poll(() => page.evaluate(() => window.context.isContextLost())).toBe(true);
  await page.evaluate(() => delete window.context);
  await expect.poll(() => liveMaps(page), { timeout: 15_000 }).toEqual([]);
  expect([await runningWorkers(page), await page.evaluate(() => window.kept.shadowRoot.childElementCount)]).toEqual([
    0, 0,
  ]);

  await page.evaluate(() => document.querySelector('main').prepend(window.kept));
  await element.scrollIntoViewIfNeeded();
  await whenReady(page, 3);
});
