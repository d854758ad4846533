import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createCells, createTerrain, writePathing } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { WATER } from '../../src/formats/w3e.ts';
import { SAMPLE } from '../support/cli.ts';
import {
  coloursAt,
  download,
  inEachEngine,
  openIn,
  press,
  textsOf,
  watchedPage,
  watchedSite,
} from '../support/engines.ts';
import { SUB_PATH } from '../support/server.ts';
import { isColour, MAGENTA, plateMap } from '../support/art-maps.ts';
import { layoutFaults } from '../support/layout.ts';
import { buildMap, paint } from '../support/maps.ts';

const site = watchedSite({
  routes: {
    '/a.w3x': (_, response) => response.end(plateMap()),
    '/host.html': watchedPage(
      `<!doctype html><head></head><script type="module" src="${SUB_PATH}element.js"></script>
      <farsight-map src="/a.w3x" view="0,0,0,1200,90,89,0,44" style="width: 480px"></farsight-map>`,
    ),
  },
});

const terrain = createTerrain(12, 8, { groundTiles: ['Ldrt', 'Lgrs'] });
paint(terrain, '0000001111111\n'.repeat(9), (point, tile) => (terrain.texture[point] = Number(tile)));
const [DIRT, GRASS] = [
  [-256, 200, 0],
  [256, 200, 0],
];
const isAroundGrass = (column, row) => Math.abs(column - 32) < 3 && Math.abs(row - 22) < 3;
const SCRIPT = 'function main takes nothing returns nothing\n  call Say("Hello from the script")\nendfunction\n';
const MAP = buildMap({
  terrain,
  info: { name: 'Two fields' },
  members: {
    'war3map.wpm': writePathing(createCells(terrain, (column, row) => (isAroundGrass(column, row) ? 0x02 : 0))),
    'war3mapUnits.doo': writeUnits([createUnit('sloc', -500, -250, 0), createUnit('sloc', 500, -250, 1)]),
    'war3map.j': SCRIPT,
  },
});

const lake = createTerrain(12, 12);
paint(lake, '1111110000000\n'.repeat(13), (point, isWet) => {
  if (Number(isWet)) [lake.flags[point], lake.bump[point]] = [WATER, -300];
});

const lookDown = (page, distance) =>
  page.evaluate((view) => window.farsight.setView(view), { x: 0, y: 0, distance, pitch: 89, yaw: 90 });
const strongest = (colour) => ['red', 'green', 'blue'][colour.indexOf(Math.max(...colour))];
const isMagenta = (colour) => isColour(MAGENTA, colour);
const shows = (page, selector, pattern) =>
  expect.poll(async () => (await textsOf(page, selector)).join('\n')).toMatch(pattern);

/** Slows the page's clock, so that the device seems slow. */
async function expectFadedWaterLikeWhole(page) {
  await page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => now() * 10;
    const { prototype } = WebGL2RenderingContext;
    const { copyTexSubImage2D } = prototype;
    window.bands = 0;
    prototype.copyTexSubImage2D = function (...values) {
      window.bands++;
      copyTexSubImage2D.apply(this, values);
    };
  });
  await openIn(page, buildMap({ terrain: lake }));
  await lookDown(page, 1800);
  await expect.poll(() => page.evaluate(() => window.bands)).toBeGreaterThan(50);
  const places = [-300, 0, 300].flatMap((y) => [-260, 260].map((x) => [x, y, 0]));
  const faded = await coloursAt(page, ...places);
  await page.evaluate(() => window.farsight.configure({ animate: false }));
  const whole = await coloursAt(page, ...places);
  expect(faded.map(strongest)).toEqual(['blue', 'red', 'blue', 'red', 'blue', 'red']);
  // The ripples have moved on.
  expect(Math.max(...faded.flat().map((value, at) => Math.abs(value - whole.flat()[at])))).toBeLessThan(40);
}

inEachEngine((page) => {
  // One visit serves every step, because compiling the shaders in software is most of the cost.
  test('maps are drawn, analysed, looked into and exported, and an imported model and water move', async () => {
    await page.goto(site.url);
    await openIn(page, MAP);
    await shows(page, 'h1', /^Two fields$/);
    await lookDown(page, 1800);
    const [dirt, grass] = await coloursAt(page, DIRT, GRASS);
    expect([dirt, grass].map(strongest)).toEqual(['red', 'green']);

    await press(page, 'label', 'Pathing');
    const [open, blocked] = await coloursAt(page, DIRT, GRASS);
    // Under an overlay the ground is not baked, and is filtered a little differently.
    expect([open, strongest(blocked)]).toEqual([dirt.map((value) => expect.closeTo(value, -1)), 'red']);
    await press(page, 'label', 'Pathing');

    await press(page, 'nav button', 'Analyse');
    await shows(page, '[role=tabpanel] tr', /Nearest start\D*(?:1,0\d\d|9\d\d)/);

    await press(page, 'button', 'Inside the map');
    await shows(page, '[aria-label="List of files"]', /war3map\.j.*war3map\.w3e|war3map\.w3e.*war3map\.j/);
    await press(page, '[role=tab]', 'Script');
    await shows(page, '.cm-line', /call Say\("Hello from the script"\)/);
    expect(await page.evaluate(layoutFaults)).toEqual([]);
    await press(page, 'button', 'Inside the map');

    // In a small window it is in the menu.
    if ((await textsOf(page, '[aria-label=Menu]')).length > 0) await press(page, 'button', 'Menu');
    await press(page, 'button', 'Export and share');
    await press(page, 'dialog button', ': Data');
    const { name, text } = await download(page);
    expect(name).toMatch(/\.json$/);
    expect(JSON.parse(text)).toMatchObject({ info: { name: 'Two fields' }, units: [{ x: -500 }, { x: 500 }] });
    await press(page, 'dialog button', 'Close');

    await openIn(page, plateMap({ moves: true }));
    await lookDown(page, 1200);
    const seen = async () => (await coloursAt(page, [0, 0, 50], [300, 0, 50])).map(isMagenta);
    await expect.poll(seen).toEqual([false, true]);

    // Its many cliffs are what stalls a software renderer that is asked for anisotropic filtering.
    await openIn(page, readFileSync(SAMPLE));
    expect((await coloursAt(page, [3400, -3400, 0])).map(strongest)).toEqual(['blue']);

    await expectFadedWaterLikeWhole(page);
  });

  test('the element draws a map with its imports', async () => {
    await page.goto(`${site.origin}/host.html`);
    await expect.poll(() => page.evaluate(() => performance.getEntriesByName('farsight:ready').length)).toBe(1);
    await page.evaluate(() => void (window.farsight = document.querySelector('farsight-map')));
    expect((await coloursAt(page, [0, 0, 50], [300, 0, 50])).map(isMagenta)).toEqual([true, false]);
  });
});
