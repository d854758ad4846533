import { readFileSync } from 'node:fs';
import { validateBytes } from 'gltf-validator';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { buildMap } from '../support/maps.ts';
import {
  difference,
  getView,
  idle,
  locate,
  marks,
  openIn,
  opening,
  picture,
  servedSite,
  setView,
  title,
  toggle,
} from '../support/page.ts';

const MAP = buildMap({
  terrain: createTerrain(12, 8),
  info: { name: 'Linked' },
  members: { 'war3mapUnits.doo': writeUnits([createUnit('ngol', 100, 50, 15)]) },
});
const requests = [];
const site = servedSite({
  routes: {
    '/a.w3x': (request, response) => response.end(MAP, () => requests.push(request.headers)),
    '/slow.w3x': (_, response) => response.writeHead(200, { 'Content-Length': 1000 }).write(new Uint8Array(400)),
    '/huge.w3x': (_, response) => response.writeHead(200, { 'Content-Length': 3e9 }).write(new Uint8Array(400)),
    '/private.w3x': (_, response) => response.writeHead(403).end(),
    '/host.html': (_, response) =>
      response
        .writeHead(200, { 'Content-Type': 'text/html' })
        .end(
          `<body style="height:3000px"><iframe src="${site.url}?embed&map=/a.w3x" width="700" height="440"></iframe>`,
        ),
  },
});
const ready = (page) => expect.poll(() => marks(page, 'ready')).toBeGreaterThan(0);

test('a link reopens the same camera, layers and selection', async () => {
  const page = await site.visit({ path: '?map=/a.w3x' });
  await ready(page);
  await setView(page, { x: 120, y: -40, distance: 1500, yaw: 30, pitch: 41 });
  await toggle(page, 'Grid');
  await idle(page);
  await page.mouse.click(...(await locate(page, 100, 50, 40)));
  await expect.poll(() => page.url()).toContain('select=unit:0');

  const again = await site.visit({ path: page.url() });
  await ready(again);
  await again.getByRole('region', { name: 'Selection' }).getByText('Gold Mine').waitFor();
  expect(await getView(again)).toMatchObject({
    x: 120,
    y: -40,
    distance: expect.closeTo(1500, 1),
    yaw: expect.closeTo(30),
    pitch: expect.closeTo(41),
  });
  expect(difference(await picture(page), await picture(again))).toBeLessThan(0.001);

  await openIn(again, buildMap());
  await expect.poll(() => again.url()).not.toContain('map=');
});

test('a download sends no cookie, can be cancelled, and each failure is explained', async () => {
  const page = await site.visit({ path: '?map=/slow.w3x' });
  await expect.poll(() => page.getByRole('progressbar').getAttribute('value')).toBe('0.4');
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect([await page.getByRole('progressbar').count(), await page.getByRole('alert').count()]).toEqual([0, 0]);

  const otherSite = site.origin.replace('127.0.0.1', 'localhost');
  const failures = {
    '/none.w3x': /no such file/,
    '/private.w3x': /refused/,
    '/huge.w3x': /limit/,
    [`${otherSite}/a.w3x`]: /CORS/,
    'data:,x': /Only http/,
  };
  for (const [address, reason] of Object.entries(failures)) {
    await page.goto(`${site.url}?map=${address}`);
    expect(await page.getByRole('alert').textContent()).toMatch(reason);
  }

  await page.context().addCookies([{ name: 'secret', value: '1', url: site.origin }]);
  await page.goto(`${site.url}?map=/a.w3x`);
  await ready(page);
  expect(requests.at(-1).cookie).toBeUndefined();
});

test('an embedded viewer is compact, and leaves the wheel to the page unless Ctrl is held', async () => {
  const page = await site.visit({ path: '/host.html' });
  const frame = page.frames()[1];
  await ready(frame);
  expect([await title(frame), await frame.getByRole('tab').count()]).toEqual(['Linked', 0]);
  const { distance } = await getView(frame);
  await page.mouse.move(350, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect((await getView(frame)).distance).toBe(distance);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await getView(frame)).distance).toBeLessThan(distance);
  expect(await frame.getByRole('link', { name: 'Open in Farsight' }).getAttribute('href')).not.toContain('embed');
});

test('every export of the page can be read back', async () => {
  const page = await site.visit({ deviceScaleFactor: 1 });
  await openIn(page, MAP);
  const shown = await picture(page);
  await page.getByRole('button', { name: 'Export and share' }).click();
  await page.getByLabel('Size of the picture').selectOption('512');
  const saved = async (name) => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: `: ${name}` }).click(),
    ]);
    return readFileSync(await download.path());
  };
  expect(difference(PNG.sync.read(await saved('This view')), shown)).toBeLessThan(0.001);
  expect(PNG.sync.read(await saved('The whole map'))).toMatchObject({ width: 512, height: 341 });
  expect(PNG.sync.read(await saved('Heightmap'))).toMatchObject({ width: 13, height: 9, depth: 16 });
  expect((await validateBytes(new Uint8Array(await saved('3D model')))).issues.numErrors).toBe(0);
  expect(JSON.parse(await saved('Data')).units).toMatchObject([{ name: 'Gold Mine', x: 100 }]);
});

test('once visited it works with no network, and asks no other site for anything', async () => {
  const page = await site.visit({ serviceWorkers: 'allow' });
  const origins = new Set();
  page.context().on('request', (request) => origins.add(new URL(request.url()).origin));
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  const session = await page.context().newCDPSession(page);
  expect(JSON.parse((await session.send('Page.getAppManifest')).data).file_handlers[0].accept).toEqual({
    'application/x-warcraft3-map': expect.arrayContaining(['.w3x']),
  });

  site.isDown = true;
  await page.reload();
  await openIn(page, MAP);
  await page.getByRole('button', { name: 'Inside the map' }).click();
  await page.getByText('What makes the map large').waitFor();
  site.isDown = false;
  expect([...origins]).toEqual([site.origin]);
  expect(await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content')).toContain(
    "default-src 'none'; script-src 'self';",
  );
});

test('a map from the desktop opens in the installed app', async () => {
  const page = await site.visit({
    init: () =>
      Object.defineProperty(window, 'launchQueue', { value: { setConsumer: (consume) => (window.launch = consume) } }),
  });
  await opening(page, () =>
    page.evaluate(
      (bytes) => window.launch({ files: [{ getFile: async () => new File([Uint8Array.from(bytes)], 'a.w3x') }] }),
      [...MAP],
    ),
  );
  expect(await title(page)).toBe('Linked');
});

test('recent maps and settings survive a reload, and can be cleared', async () => {
  const page = await site.visit();
  await page.evaluate(() =>
    localStorage.setItem('farsight-settings', '{"version":1,"quality":"low","animate":"damaged"}'),
  );
  await page.reload();
  await openIn(page, MAP);
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await page.getByRole('button', { name: 'Linked' }).waitFor();
  await page.getByRole('button', { name: 'Settings' }).click();
  await toggle(page, 'Animation');

  await page.reload();
  await opening(page, () => page.getByRole('region', { name: 'Recent maps' }).getByText('Linked').click());
  await page.getByRole('button', { name: 'Settings' }).click();
  expect([await page.getByLabel('Quality').inputValue(), await page.getByLabel('Animation').isChecked()]).toEqual([
    'low',
    false,
  ]);
  await page.getByRole('button', { name: 'Clear all' }).click();
  await page.getByText('Cleared.').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  expect([
    await page.getByRole('button', { name: 'Linked' }).count(),
    await page.evaluate(() => localStorage.length),
  ]).toEqual([0, 0]);
});

test('blocked storage does no harm', async () => {
  const page = await site.visit({
    init: () => {
      for (const name of ['localStorage', 'indexedDB']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        });
      }
    },
  });
  await openIn(page, MAP);
  await page.getByRole('button', { name: 'Settings' }).click();
  await toggle(page, 'Animation');
  expect([await page.getByLabel('Animation').isChecked(), await page.getByRole('alert').count()]).toEqual([false, 0]);
});
