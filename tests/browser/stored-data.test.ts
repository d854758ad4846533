import { expect, test } from 'vitest';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { gameWith, isColour, MAGENTA } from '../support/art-maps.ts';
import { buildMap } from '../support/maps.ts';
import { coloursAt, fromMenu, getView, marks, opening, servedSite, title } from '../support/page.ts';

const MAP = buildMap({
  terrain: createTerrain(8, 8),
  info: { name: 'Stored' },
  members: { 'war3mapUnits.doo': writeUnits([createUnit('hfoo', 300, 300, 0)]) },
});
const site = servedSite({
  routes: {
    '/a.w3x': (_, response) => response.end(MAP),
    '/blank.html': (_, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(),
  },
});

// All of this is as commit 038bd8b wrote it, and must never be changed to suit later code.
const SETTINGS = '{"version":1,"quality":"high","animate":false,"realArt":true,"keepsRecent":true}';
const LINK =
  '#v=1&view=10,-20,0,1300,80,85,0,44&layers=pathing,water,doodads,units,markers,noWalk,noBuild,changes&select=unit:0';

async function storeAsReleased({ settings, map, game }) {
  const fill = (database, store, entries) =>
    new Promise((resolve) => {
      const request = indexedDB.open(database);
      request.onupgradeneeded = () => {
        const created = request.result.createObjectStore(store);
        for (const [key, value] of entries) created.put(value, key);
      };
      request.onsuccess = () => resolve(request.result.close());
    });
  const blobOf = (bytes) => new Blob([Uint8Array.from(bytes)]);
  localStorage.setItem('farsight-settings', settings);
  const recent = {
    version: 1,
    key: 'stored.w3x Stored',
    title: 'Stored',
    fileName: 'stored.w3x',
    openedAt: 1_790_000_000_000,
    files: [{ path: 'stored.w3x', blob: blobOf(map) }],
    index: 0,
    picture: { width: 1, height: 1, pixels: Uint8Array.of(1, 2, 3, 255) },
  };
  await fill('farsight-recent', 'maps', [[recent.key, recent]]);
  await fill(
    'farsight-game-files-v1',
    'files',
    game.map(([path, bytes]) => [path, blobOf(bytes)]),
  );
}

test('settings, recent maps, game files and links of the first release open whole', async () => {
  const page = await site.visit({ path: '/blank.html', viewport: { width: 900, height: 500 } });
  const game = Object.entries(gameWith('Pikeman', MAGENTA)).map(([path, data]) => [
    path.toLowerCase().replaceAll('/', '\\'),
    [...Buffer.from(data)],
  ]);
  await page.evaluate(storeAsReleased, { settings: SETTINGS, map: [...MAP], game });

  await page.goto(site.url);
  await opening(page, () => page.getByRole('region', { name: 'Recent maps' }).getByText('Stored').click());
  expect([await title(page), isColour(MAGENTA, (await coloursAt(page, [0, 0, 0]))[0])]).toEqual(['Stored', true]);
  await fromMenu(page, 'Settings');
  expect([await page.getByLabel('Quality').inputValue(), await page.getByLabel('Animation').isChecked()]).toEqual([
    'high',
    false,
  ]);
  const notices = await page.getByRole('link', { name: 'Third-party licences' }).evaluate((link) => link.href);
  expect(await (await fetch(notices)).text()).toContain('Apache License');

  await page.goto(`${site.url}?map=/a.w3x${LINK}`);
  await expect.poll(() => marks(page, 'ready')).toBe(1);
  await page.getByRole('region', { name: 'Selection' }).getByText('Pikeman').waitFor();
  expect(await getView(page)).toMatchObject({
    x: 10,
    y: -20,
    distance: 1300,
    yaw: expect.closeTo(80),
    pitch: expect.closeTo(85),
  });
  const checked = await page.locator('.viewport label:has(:checked)').allInnerTexts();
  expect(checked.map((label) => label.trim())).toEqual(['Pathing', 'Water', 'Doodads', 'Units', 'No walk', 'No build']);
  expect(await page.evaluate(() => localStorage.getItem('farsight-settings'))).toBe(SETTINGS);
});
