import { expect, test } from 'vitest';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createCells, createTerrain, writePathing } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { SAMPLE } from '../support/cli.ts';
import { buildMap, terrainOf } from '../support/maps.ts';
import {
  coloursAt,
  difference,
  getView,
  idle,
  locate,
  openIn,
  picture,
  setView,
  toggle,
  servedSite,
} from '../support/page.ts';

const site = servedSite();
const POND = buildMap({
  terrain: terrainOf(['22222222', '2~~~~222', '2~~~~222', '2~~~~222', '22222222', '22222222'].join('\n')),
});

async function visitWith(map, options) {
  const page = await site.visit(options);
  await openIn(page, map);
  return page;
}

async function drag(page, [x, y], [dx, dy], button = 'left') {
  await page.mouse.move(x, y);
  await page.mouse.down({ button });
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up({ button });
}

test('each toggle changes the picture', async () => {
  const page = await visitWith(SAMPLE);
  let before = await picture(page);
  const changes = async (name) => {
    await page.getByRole('checkbox', { name }).click();
    const after = await picture(page);
    expect(difference(before, after), name).toBeGreaterThan(0.0002);
    before = after;
  };
  for (const name of [
    'Doodads',
    'Units',
    'Water',
    'Shadows',
    'Regions',
    'Cameras',
    'Grid',
    'Pathing',
    'No walk',
    'No fly',
    'Add trees',
  ]) {
    if (name === 'Add trees') await toggle(page, 'No walk');
    await changes(name);
  }
  await page.getByRole('button', { name: 'More' }).click();
  for (const name of ['Camera bounds', 'fog', 'Height colours']) await changes(name);
});

test('pathing and shadows lie on their own cells, the right way up, on an off-centre map', async () => {
  const terrain = createTerrain(6, 4, { offsetX: 1024, offsetY: -2048 });
  const bits = { '1 2': 0x02, '20 3': 0x04, '2 13': 0x08 };
  const members = {
    'war3map.wpm': writePathing(createCells(terrain, (column, row) => bits[`${column} ${row}`] ?? 0)),
    'war3map.shd': createCells(terrain, (column, row) => (column === 5 && row === 1 ? 255 : 0)).cells,
  };
  const page = await visitWith(buildMap({ terrain, members: { 'war3map.shd': createCells(terrain).cells } }));
  const cells = [
    [1, 2],
    [20, 3],
    [2, 13],
    [5, 1],
    [1, 3],
    [2, 2],
    [5, 2],
  ].map(([column, row]) => [1040 + column * 32, -2032 + row * 32, 0]);
  const view = await getView(page);
  const baked = await coloursAt(page, ...cells);
  await toggle(page, 'Pathing');
  await toggle(page, 'Shadows');
  // Under an overlay the ground is not baked, and is filtered a little differently. So a blank map is the measure.
  const plain = await coloursAt(page, ...cells);
  expect(Math.max(...plain.flat().map((value, i) => Math.abs(value - baked.flat()[i])))).toBeLessThan(10);
  await openIn(page, buildMap({ terrain, members }));
  await setView(page, view);
  const shown = await coloursAt(page, ...cells);
  expect(shown.slice(0, 3).map((colour) => colour.indexOf(Math.max(...colour)))).toEqual([0, 1, 2]);
  expect(shown[0][1]).toBeLessThan(plain[0][1] - 20);
  expect(shown[3][0]).toBeLessThan(plain[3][0] / 2);
  expect(shown.slice(4)).toEqual(plain.slice(4));
});

test('units have their owner’s colour', async () => {
  const units = writeUnits([createUnit('hbar', -300, 0, 0), createUnit('hbar', 300, 0, 1)]);
  const page = await visitWith(buildMap({ terrain: createTerrain(12, 8), members: { 'war3mapUnits.doo': units } }));
  const [[red, , notBlue], [notRed, , blue]] = await coloursAt(page, [-340, -30, 160], [260, -30, 160]);
  expect([red > 3 * notBlue, blue > 3 * notRed]).toEqual([true, true]);
});

test('the mouse orbits, pans, zooms toward the cursor and sets the pivot', async () => {
  const page = await visitWith(POND);
  const [start, before] = [await getView(page), await picture(page)];
  await drag(page, [500, 400], [90, -30]);
  const orbited = await getView(page);
  expect([orbited.yaw < start.yaw - 10, orbited.pitch < start.pitch - 3]).toEqual([true, true]);
  expect(difference(before, await picture(page))).toBeGreaterThan(0.05);

  const point = [300, -200, 0];
  const at = await locate(page, ...point);
  await page.mouse.move(...at);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await getView(page)).distance).toBeLessThan(orbited.distance * 0.8);
  await drag(page, at, [-60, -20], 'right');
  const moved = await locate(page, ...point);
  expect(Math.hypot(moved[0] - at[0] + 60, moved[1] - at[1] + 20)).toBeLessThan(3);

  await page.mouse.dblclick(...moved);
  const { x, y } = await getView(page);
  expect(Math.hypot(x - 300, y + 200)).toBeLessThan(5);
  expect((await getView(page)).distance).toBeLessThan(orbited.distance * 0.5);
});

test('keys move the camera, choose views and show the shortcuts', async () => {
  const page = await visitWith(POND);
  await page.keyboard.press('t');
  expect(await getView(page)).toMatchObject({ orthographic: true, pitch: 90 });
  await page.keyboard.press('g');
  const game = await getView(page);
  expect([game.distance, Math.round(game.pitch), Math.round(game.fov)]).toEqual([1650, 56, 57]);
  for (const key of ['ArrowRight', 'e', '+']) await page.keyboard.press(key);
  const moved = await getView(page);
  expect([moved.x > game.x, moved.yaw > game.yaw, moved.distance < game.distance]).toEqual([true, true, true]);
  await page.keyboard.press('?');
  expect(await page.getByRole('dialog').textContent()).toMatch(/double-click/i);
});

test('two fingers pinch', async () => {
  const page = await visitWith(POND, { hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const before = await getView(page);
  for (const [type, gap] of [
    ['touchStart', 40],
    ['touchMove', 60],
    ['touchMove', 80],
  ]) {
    await session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: [
        { x: 470 - gap, y: 400, id: 0 },
        { x: 470 + gap, y: 400, id: 1 },
      ],
    });
  }
  await expect.poll(async () => (await getView(page)).distance / before.distance).toBeCloseTo(0.5, 1);
});

test('the minimap jumps, and the status line reads the ground', async () => {
  const page = await visitWith(POND);
  await page.mouse.move(...(await locate(page, -130, 64, -128)));
  await expect
    .poll(() => page.locator('footer').textContent())
    .toMatch(/Height -128.*Cliff level 1.*Dirt.*Water depth 38.*Pathing: open/);
  await setView(page, { distance: 900 });
  const box = await page.getByRole('img', { name: 'Minimap: click' }).boundingBox();
  await page.mouse.click(box.x + box.width * 0.75, box.y + box.height * 0.25);
  const { x, y } = await getView(page);
  expect(Math.hypot(x - 224, y - 160)).toBeLessThan(10);
});

test.each([
  ['reduce', false],
  ['no-preference', true],
])('with motion set to %s, an untouched view draws frames: %s', async (reducedMotion, draws) => {
  const init = () => {
    const { clear } = WebGL2RenderingContext.prototype;
    window.drawn = 0;
    WebGL2RenderingContext.prototype.clear = function (bits) {
      window.drawn++;
      clear.call(this, bits);
    };
  };
  const page = await visitWith(POND, { reducedMotion, init, viewport: { width: 400, height: 300 } });
  await idle(page);
  const before = await page.evaluate(() => window.drawn);
  await page.waitForTimeout(1000);
  await expect.poll(async () => (await page.evaluate(() => window.drawn)) > before).toBe(draws);
});
