import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { createRegion, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createCells, writePathing } from '../../scripts/mapkit/terrain.ts';
import { NO_BUILD, NO_WALK } from '../../src/formats/cells.ts';
import { createUnit } from '../../src/formats/units.ts';
import { FLAG_FOG } from '../../src/formats/w3i-types.ts';
import { BOUNDARY } from '../../src/formats/w3e.ts';
import { isColour, MAGENTA, plateMap } from '../support/art-maps.ts';
import { farsight, scratch } from '../support/cli.ts';
import { buildMap, terrainOf } from '../support/maps.ts';
import { fromMenu, choose, difference, getView, idle, openIn, picture, servedSite, setView } from '../support/page.ts';

const site = servedSite();
const file = scratch();
const viewport = { width: 900, height: 700 };

const terrain = terrainOf(
  `2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
   2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
   2 2 2 2 2 2 2 2 2 2 2 3 3 3 3 2 2 2 2
   2 2 2 3 3 3 2 2 2 2 2 3 3 3 d c c 2 2
   2 2 2 3 3 3 d c c 2 2 3 3 3 d c c 2 2
   2 2 2 3 3 3 d c c 2 2 3 3 3 3 2 2 2 2
   2 2 2 3 4 3 2 2 2 2 2 2 2 2 2 2 2 2 2
   2 2 2 3 3 3 2 2 2 2 2 2 2 2 2 2 2 2 2
   2 2 2 2 2 2 2 ~ ~ ~ ~ ~ 2 2 2 2 2 2 2
   2 2 2 2 2 2 ~ ~ ~ ~ ~ ~ ~ 2 2 x x 2 2
   2 2 2 2 2 2 ~ ~ ~ ~ ~ ~ ~ 2 2 x x 2 2
   2 2 2 2 2 2 2 ~ ~ ~ ~ 2 2 2 2 2 2 2 2
   2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
   2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2`,
  { groundTiles: ['Ldrt', 'Lgrs', 'Lrok', 'Ysqd'], cliffTiles: ['CLdi', 'CYsq'] },
);
terrain.layer.forEach((_, point) => {
  const [i, j] = [point % 19, Math.floor(point / 19)];
  terrain.texture[point] = (Math.floor(i / 3) + Math.floor(j / 4)) % 3;
  terrain.cliffTexture[point] = Number(i > 9);
  terrain.bump[point] = j < 6 && i > 5 && i < 13 ? (i - 9) * 14 : 20 * Math.sin(i * 0.9 + j);
  if (i < 2) terrain.flags[point] |= BOUNDARY;
});
const MAP = buildMap({
  terrain,
  info: {
    margins: { left: 2, right: 1, bottom: 0, top: 1 },
    flags: FLAG_FOG,
    fog: { style: 0, start: 0, end: 3000, density: 0, colour: [255, 255, 255, 255] },
  },
  members: {
    'war3map.doo': writeDoodads([
      { id: 'LTlt', x: 0, y: 0 },
      { id: 'LRrk', x: -700, y: -500 },
    ]),
    'war3mapUnits.doo': writeUnits([createUnit('hhou', 600, -100, 0)]),
    'war3map.wpm': writePathing(createCells(terrain, (i, j) => (j < 6 && i > 50 ? (i > 60 ? NO_WALK : NO_BUILD) : 0))),
    'war3map.shd': createCells(terrain, (i, j) => (j < 6 && i > 12 && i < 22 ? 255 : 0)).cells,
    'war3map.w3r': writeRegions([createRegion('A region across four tiles', [-200, -200, 200, 200])]),
  },
});
const PLAIN = 'water,doodads,units';

function commandPicture(...flags) {
  expect(farsight('export', file('map.w3x', MAP), '--png', file('map.png'), ...flags).status).toBe(0);
  return PNG.sync.read(readFileSync(file('map.png')));
}

const follow = (page, link) => page.evaluate((hash) => void (location.hash = `v=1&${hash}`), link);

async function begin(page, size, isCropped) {
  await fromMenu(page, 'Export and share');
  await page.getByLabel('Size of the picture').selectOption(String(size));
  await page.getByLabel('Only the playable area').setChecked(isCropped);
  await page.getByRole('button', { name: ': The whole map' }).click();
}

const close = (page) => page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();

async function pagePicture(page, size, isCropped = false) {
  const [download] = await Promise.all([page.waitForEvent('download'), begin(page, size, isCropped)]);
  await close(page);
  return PNG.sync.read(readFileSync(await download.path()));
}

const colourAt = ({ data, width }, x, y) => [...data.subarray((y * width + x) * 4).subarray(0, 3)];

function aroundFarm(image) {
  const part = new PNG({ width: 160, height: 160 });
  PNG.bitblt(image, part, 700, 335, 160, 160, 0, 0);
  return part;
}

/** For each block of 16 pixels a side, the most that a channel's mean differs by. The least comes first. */
function blockErrors(a, b) {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  const columns = Math.ceil(a.width / 16);
  const sums = Array.from({ length: columns * Math.ceil(a.height / 16) }, () => [0, 0, 0, 0]);
  a.data.forEach((value, at) => {
    const [x, y] = [(at >> 2) % a.width, Math.floor((at >> 2) / a.width)];
    sums[(y >> 4) * columns + (x >> 4)][at & 3] += (value - b.data[at]) / 256;
  });
  return sums.map((sum) => Math.max(...sum.map(Math.abs))).sort((x, y) => x - y);
}

/** The two differ on purpose only in objects, which the processor draws with flat faces and no textures. */
function expectAlike(a, b) {
  const errors = blockErrors(a, b);
  const at = (share) => errors[Math.floor(errors.length * share)];
  // In levels of 255. Rounding accounts for a half.
  expect(at(0.9)).toBeLessThan(0.9);
  expect(at(0.95)).toBeLessThan(1.5);
  expect(at(0.98)).toBeLessThan(4.5);
}

/** The box around the white pixels that another picture lacks, which are a label's letters. */
function labelBox({ data, width }, unlabelled) {
  const box = [Infinity, Infinity, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (Math.min(data[at], data[at + 1], data[at + 2]) < 200 || unlabelled.data[at + 2] > 150) continue;
    const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
  }
  return box;
}

test('the page’s picture, in tiles, is the command’s with real art and labels, and leaves the view alone', async () => {
  const page = await site.visit({ viewport });
  await openIn(page, MAP);
  await follow(page, `layers=${PLAIN},fog&select=unit:0`);
  await setView(page, { x: 300, y: 100, distance: 1500, pitch: 40, yaw: 20 });
  await expect.poll(() => page.url()).toMatch(/view=300.*fog.*select=unit/);
  const state = async () => [await getView(page), page.url(), await page.locator('canvas').count()];
  const [shown, before] = [await picture(page), await state()];

  // Four tiles, with neither the fog nor the selection.
  const whole = await pagePicture(page, 1024);
  expectAlike(whole, commandPicture('--size', '1024', '--layers', PLAIN));
  // The tree has a quarter in each tile, on ground that is not green.
  const tree = [-15, 15].flatMap((x) => [-15, 15].map((y) => colourAt(whole, 512 + x, 370 + y)));
  expect(tree.map(([red, green]) => green > red * 1.3)).toEqual([true, true, true, true]);
  expect(difference(await picture(page), shown, 0)).toBe(0);
  expect(await state()).toEqual(before);

  let downloads = 0;
  page.on('download', () => downloads++);
  await begin(page, 8192, false);
  await page.getByRole('dialog').locator('progress[value]').waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('dialog').getByRole('progressbar').waitFor({ state: 'detached' });
  await close(page);
  expect(difference(await picture(page), shown, 0)).toBe(0);
  expect([downloads, ...(await state())]).toEqual([0, ...before]);

  await follow(page, `layers=${PLAIN},regions`);
  const labelled = await pagePicture(page, 1024);
  const [left, top, right, bottom] = labelBox(labelled, whole);
  // One line of letters, centred on the corner where the tiles meet.
  expect(Math.hypot((left + right) / 2 - 512, (top + bottom) / 2 - 370)).toBeLessThan(4);
  expect(right - left).toBeGreaterThan(120);
  expect(bottom - top).toBeLessThan(16);
  // This link selects nothing.
  expect(difference(aroundFarm(labelled), aroundFarm(whole), 0)).toBe(0);

  await follow(page, `layers=${PLAIN},pathing,noWalk,noFly,noBuild,shadows`);
  const cropped = await pagePicture(page, 512, true);
  expect([cropped.width, cropped.height]).toEqual([512, 410]);
  expectAlike(cropped, commandPicture('--size', '512', '--playable', '--layers', `${PLAIN},pathing,shadows`));

  await follow(page, `layers=${PLAIN}`);
  await openIn(page, plateMap());
  await idle(page);
  // The plate is 200 of the map's 1,024 units across.
  const plate = await pagePicture(page, 512);
  const isPlate = (x) => isColour(MAGENTA, colourAt(plate, x, 256));
  expect([203, 209, 303, 309].map(isPlate)).toEqual([false, true, true, false]);
});

test('without WebGL the page’s picture is the command’s', async () => {
  const init = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  };
  const page = await site.visit({ viewport, init });
  await choose(page, MAP);
  await page.getByRole('checkbox', { name: 'Doodads', exact: true }).uncheck();
  const expected = commandPicture('--size', '512', '--playable', '--layers', 'water,units,markers');
  expect(difference(await pagePicture(page, 512, true), expected, 0)).toBe(0);
});
