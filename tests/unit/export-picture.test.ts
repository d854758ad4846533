import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { createRegion, writeCameras, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createCells, createTerrain, writePathing } from '../../scripts/mapkit/terrain.ts';
import { exportPicture } from '../../src/export/exports.ts';
import { NO_WALK } from '../../src/formats/cells.ts';
import { createUnit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { BOUNDARY, WATER } from '../../src/formats/w3e.ts';
import { openMap } from '../../src/index.ts';
import { buildMap, paint, terrainOf } from '../support/maps.ts';

const GRASS = 4;
const open = (terrain, members = {}) => openMap(buildMap({ terrain, members }));
const draw = async (map, size, layers = []) => PNG.sync.read(Buffer.from(await exportPicture(map, { size, layers })));

/** The mean colour of the pixels within `reach` of one. */
function colourAt({ data, width }, x, y, reach = 0) {
  const sums = [0, 0, 0];
  for (let j = y - reach; j <= y + reach; j++) {
    for (let i = x - reach; i <= x + reach; i++) sums.forEach((_, k) => (sums[k] += data[(j * width + i) * 4 + k]));
  }
  return sums.map((sum) => sum / (2 * reach + 1) ** 2);
}
const strongest = (colour) => ['red', 'green', 'blue'][colour.indexOf(Math.max(...colour))];
const brightness = ([r, g, b]) => r + g + b;

/** The left, top, right and bottom of the pixels that differ. */
function changedBox(a, b) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  a.data.forEach((value, at) => {
    if (Math.abs(value - b.data[at]) < 6) return;
    const [x, y] = [(at >> 2) % a.width, Math.floor((at >> 2) / a.width)];
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1));
  });
  return box;
}

test.each([
  [8, 4, 100, [100, 50]],
  [3, 7, 100, [43, 100]],
  [40, 1, 8, [8, 1]],
  [4, 4, 1, [1, 1]],
  [64, 1, 8192, [8192, 128]],
])('%i×%i tiles at size %i', async (columns, rows, size, expected) => {
  const picture = await draw(await open(createTerrain(columns, rows)), size);
  expect([picture.width, picture.height]).toEqual(expected);
  expect(strongest(colourAt(picture, picture.width - 1, picture.height - 1))).toBe('red');
});

test('refuses a bad size, an unknown layer and a map without terrain', async () => {
  const map = await open(createTerrain(2, 2));
  for (const size of [0, 8193, 1.5, NaN]) await expect(draw(map, size)).rejects.toThrow('from 1 to 8192');
  await expect(draw(map, 8, ['trees'])).rejects.toThrow('no layer named trees');
  await expect(draw({ ...map, terrain: null }, 8)).rejects.toThrow('no terrain');
});

describe('cropped to the playable area', () => {
  const terrain = terrainOf(
    '2 2 2 2 2 2 2 2 2\n2 2 3 3 2 2 2 2 2\n2 2 3 3 2 ~ ~ 2 2\n2 2 2 2 2 ~ ~ 2 2\n2 x 2 2 2 2 2 2 2\n2 2 2 2 2 2 2 2 2',
  );
  const members = { 'war3map.doo': writeDoodads([{ id: 'LTlt', x: -380, y: 0 }]) };
  async function crop(margins, size, layers = []) {
    const map = await openMap(buildMap({ terrain, members, info: { margins } }));
    return PNG.sync.read(Buffer.from(await exportPicture(map, { size, layers, playable: true })));
  }

  test('it is that part of the whole picture', async () => {
    const layers = ['water', 'doodads', 'grid'];
    const whole = await draw(await open(terrain, members), 8 * 32, layers);
    const cropped = await crop({ left: 1, right: 2, bottom: 2, top: 0 }, 5 * 32, layers);
    expect([cropped.width, cropped.height]).toEqual([5 * 32, 3 * 32]);
    const part = new PNG(cropped);
    PNG.bitblt(whole, part, 32, 0, part.width, part.height, 0, 0);
    expect(changedBox(part, cropped)).toEqual([Infinity, Infinity, -Infinity, -Infinity]);
  });

  test.each([{ left: 8 }, { bottom: 3, top: 3 }, { right: -1 }])('margins of %o crop nothing', async (margins) => {
    const picture = await crop({ left: 0, right: 0, bottom: 0, top: 0, ...margins }, 16);
    expect([picture.width, picture.height]).toEqual([16, 10]);
  });
});

test('north is up and east is right: grass, water, dirt and the dark border each keep their corner', async () => {
  const terrain = createTerrain(7, 5);
  const grid = `
    g g g . . w w w
    g g g . . w w w
    . . . . . . . .
    . . . . . . . .
    . . . . . b b b
    . . . . . b b b`;
  paint(terrain, grid, (point, char) => {
    terrain.texture[point] = char === 'g' ? GRASS : 0;
    terrain.flags[point] = { w: WATER, b: BOUNDARY }[char] ?? 0;
    terrain.bump[point] = char === 'w' ? -300 : 0;
  });
  const map = await open(terrain);
  const [wet, dry] = [await draw(map, 140, ['water']), await draw(map, 140)];
  const [northWest, northEast, southWest, southEast] = [10, 90].flatMap((y) =>
    [10, 130].map((x) => colourAt(wet, x, y, 6)),
  );
  expect([northWest, northEast, southWest].map(strongest)).toEqual(['green', 'blue', 'red']);
  expect(brightness(southEast) / brightness(southWest)).toBeCloseTo(0.53, 1);
  expect(strongest(colourAt(dry, 130, 10, 6))).toBe('red');
});

test('a cliff throws its shadow away from the sun in the west', async () => {
  const picture = await draw(await open(terrainOf('2 2 2 2 4 4 2 2 2 2 2 2\n'.repeat(9))), 220);
  const [west, east] = [50, 126].map((x) => brightness(colourAt(picture, x, 60, 4)));
  expect(east / west).toBeLessThan(0.7);
});

describe('each layer draws where its data lies', async () => {
  // 16 × 8 tiles from (1024, −2048), at 8 map units a pixel.
  const terrain = createTerrain(16, 8, { offsetX: 1024, offsetY: -2048 });
  const at = (x, y) => [1024 + x * 8, -1024 - y * 8];
  const block = (left, bottom) => (column, row) =>
    column >= left && column < left + 4 && row >= bottom && row < bottom + 2 ? NO_WALK : 0;
  const [[treeX, treeY], [cameraX, cameraY]] = [at(40, 40), at(150, 30)];
  const map = await open(terrain, {
    'war3map.wpm': writePathing(createCells(terrain, block(4, 2))),
    'war3map.shd': createCells(terrain, block(50, 28)).cells,
    'war3map.doo': writeDoodads([{ id: 'LTlt', x: treeX, y: treeY }]),
    'war3mapUnits.doo': writeUnits([createUnit('sloc', ...at(200, 90), 1)]),
    'war3map.w3r': writeRegions([createRegion('R', [...at(100, 100), ...at(140, 80)], { colour: [0, 255, 0, 255] })]),
    'war3map.w3c': writeCameras([{ ...createCamera('C'), x: cameraX, y: cameraY, distance: 800 }]),
  });
  const bare = await draw(map, 256);
  const near = (box, slack) => box.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= slack));

  test.each([
    ['pathing', [16, 112, 32, 120], 0],
    ['shadows', [200, 8, 216, 16], 0],
    ['regions', [100, 80, 140, 100], 1],
    ['markers', [194, 84, 206, 96], 1],
    ['cameras', [131, 25, 169, 86], 2],
    ['grid', [0, 0, 256, 128], 0],
  ])('%s', async (layer, box, slack) => {
    expect(changedBox(await draw(map, 256, [layer]), bare)).toEqual(near(box, slack));
  });

  test('a tree is green, with its shadow to the north-east', async () => {
    const picture = await draw(map, 256, ['doodads']);
    expect([bare, picture].map((each) => strongest(colourAt(each, 40, 40, 3)))).toEqual(['red', 'green']);
    const darkening = (x, y) => brightness(colourAt(picture, x, y, 1)) / brightness(colourAt(bare, x, y, 1));
    expect([darkening(54, 32) < 0.75, darkening(20, 52)]).toEqual([true, 1]);
  });

  test('a start has its player’s colour, as a model and as a marker', async () => {
    expect(strongest(colourAt(await draw(map, 256, ['markers']), 197, 90))).toBe('blue');
    const [left, top, right, bottom] = changedBox(await draw(map, 256, ['units']), bare);
    expect([left < 200, top < 90, right > 200, bottom > 90, left > 128]).not.toContain(false);
  });
});

test('a thumbnail of a forest is the large picture scaled down, with no shimmer or seams', async () => {
  const terrain = createTerrain(16, 16);
  const trees = Array.from({ length: 196 }, (_, i) => ({
    id: 'LTlt',
    x: (i % 14) * 137 - 900,
    y: Math.floor(i / 14) * 137 - 900,
    variation: i % 10,
  }));
  const map = await open(terrain, { 'war3map.doo': writeDoodads(trees) });
  const [small, large] = [await draw(map, 23, ['doodads']), await draw(map, 23 * 45, ['doodads'])];
  const errors = Array.from({ length: 23 * 23 }, (_, i) => {
    const [x, y] = [i % 23, Math.floor(i / 23)];
    return Math.abs(colourAt(small, x, y)[1] - colourAt(large, x * 45 + 22, y * 45 + 22, 22)[1]);
  });
  expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(8);
});
