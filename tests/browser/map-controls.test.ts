import axe from 'axe-core';
import { expect, test } from 'vitest';
import { writeDoodads, writeRegions, writeCameras, writeUnits, createRegion } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { SAMPLE } from '../support/cli.ts';
import { buildMap, terrainOf } from '../support/maps.ts';
import { coloursAt, getView, idle, locate, openIn, openTab, servedSite, setView, toggle } from '../support/page.ts';

const mapOf = (units, members) =>
  buildMap({ terrain: createTerrain(64, 48), members: { 'war3mapUnits.doo': writeUnits(units), ...members } });
const CREEP = createUnit('nogr', 0, -1500, 12);
const MINE = [-3000, 1800, 0];
const MELEE = mapOf(
  [
    createUnit('sloc', -3400, 1000, 0),
    createUnit('sloc', 3400, -1000, 1),
    createUnit('ngol', MINE[0], MINE[1], 15),
    createUnit('ngol', 3000, -1800, 15),
    createUnit('nogr', MINE[0], MINE[1] + 20, 12),
    CREEP,
  ],
  {
    'war3map.doo': writeDoodads([{ id: 'LTlt', x: -3220, y: 1000 }]),
    'war3map.w3r': writeRegions([createRegion('Lair', [-1500, -1500, 1500, 1500])]),
    'war3map.w3c': writeCameras([{ ...createCamera('Intro'), x: 500, y: 500, rotation: 200 }]),
  },
);
/** Three starts on one spot, and two that are near each other. */
const CUSTOM = mapOf([
  ...[0, 1, 2].map((player) => createUnit('sloc', 1000, 0, player)),
  ...[3, 4].map((player) => createUnit('sloc', player * 130 - 1500, 0, player)),
  CREEP,
]);
const site = servedSite({ routes: { '/melee.w3x': (...parts) => parts.at(-1).end(MELEE) } });

const button = (page, name) => page.getByRole('button', { name });
const card = (page, name = 'Selection') => page.getByRole('region', { name });
const hasCamps = async (page) => (await idle(page), page.locator('.legend').getByText('Camp level').isVisible());
const isOn = (page, name) => page.getByRole('checkbox', { name, exact: true }).isChecked();
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

async function visitWith(map, options) {
  const page = await site.visit(options);
  await openIn(page, map);
  await button(page, 'Zoom in').waitFor();
  await idle(page);
  return page;
}

/** Waits until the positions are in view and the card covers none of them. */
async function expectBeside(page, name, ...positions) {
  const isFree = async () => {
    const [box, view] = [await card(page, name).boundingBox(), await page.locator('canvas').first().boundingBox()];
    const pixels = await page.evaluate((all) => all.map((one) => window.farsight.project(...one)), positions);
    return pixels.every((at) => at && !overlap(box, { x: view.x + at[0], y: view.y + at[1], width: 1, height: 1 }));
  };
  await expect.poll(isFree).toBe(true);
}

test('a melee map opens with its camps, and only the user’s own layers carry over', async () => {
  const page = await visitWith(MELEE);
  expect(await hasCamps(page)).toBe(true);
  await toggle(page, 'Grid');
  await openTab(page, 'Regions');
  await button(page, /^Lair/).click();
  await expectBeside(page, 'Selection', [-1500, -1500, 0], [-1500, 1500, 0], [1500, -1500, 0]);
  expect(await isOn(page, 'Regions')).toBe(true);
  await openIn(page, CUSTOM);
  expect([await hasCamps(page), await isOn(page, 'Regions'), await isOn(page, 'Grid')]).toEqual([false, false, true]);

  await openIn(page, MELEE);
  expect(await hasCamps(page)).toBe(true);
  await button(page, 'More').first().click();
  await toggle(page, 'Creep camps by level');
  await openIn(page, MELEE);
  expect(await hasCamps(page)).toBe(false);

  const linked = await site.visit({ path: '?map=/melee.w3x#v=1&layers=units,markers' });
  await button(linked, 'Zoom in').waitFor();
  expect(await hasCamps(linked)).toBe(false);
});

test('cards leave their subjects in sight, and a route from the report does not start measuring', async () => {
  const page = await visitWith(MELEE);
  await openTab(page, 'Fairness');
  await page.getByRole('row', { name: 'Nearest start' }).getByRole('button').first().click();
  await card(page, 'Measure').getByText('Time').waitFor();
  await expectBeside(page, 'Measure', [-3400, 1000, 0], [3400, -1000, 0]);
  expect(await button(page, 'Measure a route').first().getAttribute('aria-pressed')).toBe('false');

  // The mine lies where its card will come, and its guard's badge on top of its own.
  await setView(page, { x: 0, y: 0, distance: 11_000, pitch: 89 });
  await page.mouse.click(...(await locate(page, 3400, -1000, 0)));
  await expect.poll(() => card(page).textContent()).toContain('Player 2');
  await page.keyboard.press('Escape');
  await idle(page);
  const [x, y] = await locate(page, MINE[0], MINE[1], 200);
  await page.mouse.click(x, y - 5);
  const title = card(page).getByRole('heading', { name: 'Gold Mine' });
  const top = (await title.boundingBox()).y;
  expect(overlap(await card(page).boundingBox(), { x, y, width: 1, height: 1 })).toBe(true);
  await expectBeside(page, 'Selection', MINE);
  await card(page).getByText('Life', { exact: true }).waitFor();
  expect((await title.boundingBox()).y).toBe(top);
});

test('piled starts are one marker, which lists them or zooms in', async () => {
  const page = await visitWith(CUSTOM);
  await page.mouse.click(...(await locate(page, 1000, 0, 0)));
  expect(await card(page).textContent()).toContain('3 start locations');
  await button(page, 'Player 2').click();
  await expect.poll(() => card(page).textContent()).toMatch(/Start Location.*Player 2/i);

  await setView(page, { x: 0, y: 0, distance: 16_000 });
  await idle(page);
  await page.mouse.click(...(await locate(page, -1045, 0, 0)));
  expect(await getView(page)).toMatchObject({ x: -1045, distance: 5000 });
});

test('a finger picks the marker beside a tree, and zooms by taps', async () => {
  const page = await visitWith(MELEE, { hasTouch: true, isMobile: true });
  await page.touchscreen.tap(...(await locate(page, -3220, 1000, 60)));
  await expect.poll(() => card(page).textContent()).toContain('Player 1');
  await button(page, 'Measure a route').first().tap();
  await card(page, 'Measure').getByText('Tap where the route begins').waitFor();
  await button(page, 'Stop measuring').tap();
  await idle(page);

  // In one task, so that a busy machine cannot part the taps.
  const tap = (...touches) =>
    page
      .locator('canvas')
      .first()
      .evaluate((canvas, all) => {
        canvas.setPointerCapture = () => undefined;
        for (const xs of all)
          for (const type of ['pointerdown', 'pointerup'])
            xs.forEach((clientX, pointerId) =>
              canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY: 400, pointerId, pointerType: 'touch' })),
            );
      }, touches);
  const whole = await getView(page);
  await tap([600], [604]);
  const close = await getView(page);
  expect([close.distance < whole.distance * 0.6, close.x > 500]).toEqual([true, true]);
  await tap([400, 500]);
  expect((await getView(page)).distance / close.distance).toBeCloseTo(2, 0);
});

test('the keyboard alone turns, zooms, selects, measures and leaves a camera', async () => {
  const page = await visitWith(MELEE);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press(...'qqqqqqqqqqqq');
  await button(page, 'Face north (facing east)').press('Enter');
  const north = await getView(page);
  await button(page, 'Zoom in').press('Enter');
  expect([north.yaw, (await getView(page)).distance / north.distance]).toEqual([90, expect.closeTo(0.6)]);
  await button(page, 'Full screen').press('Enter');
  await button(page, 'Leave full screen').press('Enter');
  await button(page, /^Full screen/).waitFor();

  await setView(page, { x: 3400, y: -1000, distance: 9000 });
  await idle(page);
  await page.locator('canvas').first().press('Enter');
  await expect.poll(() => card(page).textContent()).toContain('Player 2');
  await press('m', 'Enter', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter');
  await card(page, 'Measure').getByText('Time').waitFor();
  await press('Escape');

  const before = await getView(page);
  await openTab(page, 'Cameras');
  for (const leave of [() => press('Escape'), () => button(page, 'Go back').press('Enter')]) {
    await button(page, 'Look through Intro').press('Enter');
    expect(await card(page, 'Camera view').textContent()).toContain('Looking through Intro');
    await leave();
    expect((await getView(page)).distance).toBeGreaterThanOrEqual(before.distance - 1);
    expect((await getView(page)).yaw % 360).toBeCloseTo(90);
  }
});

test('shadows leave the water alone and have a legend, and what fades the water says so', async () => {
  const page = await visitWith(buildMap({ terrain: terrainOf(['22222', '2~~~2', '2~~~2', '22222'].join('\n')) }));
  const [before] = await coloursAt(page, [0, 0, -90]);
  await toggle(page, 'Shadows');
  const [after] = await coloursAt(page, [0, 0, -90]);
  expect(Math.max(...after.map((value, i) => Math.abs(value - before[i])))).toBeLessThan(8);
  expect(await page.locator('.legend').textContent()).toMatch(/^Shadows/);
  await toggle(page, 'Pathing');
  expect(await page.locator('.legend').textContent()).toMatch(/No build.*Water\s*faded/);
});

test.each([
  [
    'a mouse',
    {},
    [
      [1280, 720],
      [2560, 1440],
      [640, 360],
      [500, 700],
      [500, 400],
    ],
  ],
  [
    'a finger',
    { hasTouch: true, isMobile: true },
    [
      [390, 844],
      [844, 390],
      [820, 1180],
    ],
  ],
])('for %s the controls never overlap, and axe finds nothing', async (_, options, sizes) => {
  const page = await visitWith(SAMPLE, { ...options, deviceScaleFactor: 0.25 });
  await page.evaluate(axe.source);
  const found = [];
  const parts = '.layer-bar, .legend, .minimap, .view-buttons, .zoom-buttons, .map-card, .camera-note';
  async function check(state) {
    for (const [width, height] of sizes) {
      await page.setViewportSize({ width, height });
      await idle(page);
      const [view, ...boxes] = await page
        .locator(`.viewport, ${parts}`)
        .evaluateAll((all) =>
          all
            .map((one) => ({ name: one.className, ...one.getBoundingClientRect().toJSON() }))
            .filter((box) => box.width > 0),
        );
      const note = (fault) => found.push(`${state} at ${width}×${height}: ${fault}`);
      boxes.forEach((box, i) => {
        if (box.right > view.right || box.bottom > view.bottom) note(`${box.name} is cut off`);
        if (box.name.includes('map-card') && box.width * box.height > 0.42 * view.width * view.height)
          note('a large card');
        if (box.name.includes('buttons') && options.hasTouch && Math.min(box.width, box.height) < 44)
          note('small buttons');
        for (const other of boxes.slice(i + 1)) if (overlap(box, other)) note(`${box.name} covers ${other.name}`);
      });
    }
    const { violations } = await page.evaluate(() => window.axe.run('.viewport'));
    found.push(...violations.map(({ id, nodes }) => `${state}: ${id}: ${nodes[0].html.slice(0, 120)}`));
  }
  const toggles = page.locator('.layer-bar .toggles');
  // With the narrowest panel open, and then a wide one.
  for (const tab of options.hasTouch ? [] : ['Info', 'Script']) {
    await openTab(page, tab);
    await idle(page);
    expect(await toggles.evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  }
  if (!options.hasTouch) await openTab(page, 'Info');
  // Nothing needs drawing but the legends.
  await page.evaluate(() => (location.hash = 'v=1&layers=pathing,shadows,camps,heights'));
  await check('legends');
  await page.evaluate(() => (location.hash = 'v=1&layers=camps&select=camp:0'));
  await card(page).getByText('Experience', { exact: true }).waitFor();
  await check('a camp');
  await page.evaluate(() => (location.hash = 'v=1&layers=camps&select=camera:0'));
  await card(page).getByRole('button', { name: 'Look through' }).click();
  await card(page, 'Camera view').waitFor();
  await page.keyboard.press('m');
  await card(page, 'Measure').waitFor();
  await check('measuring in a camera');
  expect(found).toEqual([]);
});
