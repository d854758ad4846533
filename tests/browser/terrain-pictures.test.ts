import { expect, test } from 'vitest';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { BOUNDARY, WATER } from '../../src/formats/w3e.ts';
import { buildMap, paint, terrainOf } from '../support/maps.ts';
import { distanceFromExpected, openIn, picture, servedSite } from '../support/page.ts';

const site = servedSite();
const CITY = { tileset: 'Y', groundTiles: ['Ydrt', 'Ysqd'], cliffTiles: ['CYsq'] };

const each = (terrain, set) => {
  terrain.layer.forEach((_, point) =>
    set(terrain, point, point % (terrain.width + 1), Math.floor(point / (terrain.width + 1))),
  );
  return terrain;
};
const textured = (grid, fields) => {
  const terrain = terrainOf(grid.replace(/\S/g, '2'), fields);
  return paint(terrain, grid, (point, char) => (terrain.texture[point] = parseInt(char, 36)));
};

const STEPS = `
  2 2 2 2 2 2 2 2
  2 3 3 4 4 2 2 2
  2 3 3 4 3 2 4 2
  2 2 3 3 2 2 2 2
  2 2 2 2 3 2 2 2
  2 2 2 2 2 2 2 2`;
const RAMPS = `
  2 2 2 2 c c 2 2 2 2
  2 2 2 2 c c 2 2 2 2
  2 2 3 3 d d 2 2 2 2
  2 2 3 3 3 3 3 2 2 2
  c c d 3 3 3 3 d c c
  c c d 3 3 3 3 d c c
  2 2 2 3 3 3 3 3 2 2
  2 2 2 2 d d 3 3 2 2
  2 2 2 2 c c 2 2 2 2
  2 2 2 2 c c 2 2 2 2`;
const shore = (fields) =>
  each(createTerrain(8, 6, fields), (terrain, point, i, j) => {
    terrain.bump[point] = -30 - i * 28 + 14 * Math.sin(j * 1.5);
    terrain.flags[point] = WATER;
  });

const FEATURES = {
  heights: {
    terrain: each(
      createTerrain(8, 6),
      (terrain, point, i, j) => (terrain.bump[point] = 220 * Math.exp(-((i - 3) ** 2 + (j - 3) ** 2) / 3)),
    ),
  },
  'corner-bitmask': { terrain: textured('0 0 0 0 0 0 0\n0 4 0 4 4 0 0\n0 0 4 4 4 0 4\n0 4 4 0 0 0 4\n0 0 0 0 0 4 4') },
  'layer-order': { terrain: textured('0 0 3 3 5 5\n0 0 3 3 5 5\n4 4 2 2 3 0\n4 4 2 2 4 5') },
  variations: {
    terrain: each(textured('4 4 4 4 4\n'.repeat(4)), (terrain, point) => (terrain.variation[point] = point % 16)),
  },
  'many-textures': {
    terrain: textured('h h i i j j\nh h i i j j\nk k l l m m\nk k l l m m', {
      version: 12,
      groundTiles: [...Array(17).fill('Ldrt'), 'Dlav', 'Nice', 'Ywmb', 'Alvd', 'Zsan', 'Yrtl'],
    }),
  },
  blight: { terrain: terrainOf('2 2 2 2 2 2\n2 x x x 2 2\n2 x x x x 2\n2 2 x 2 2 2') },
  'off-centre-border': {
    terrain: each(
      createTerrain(10, 5, { offsetX: 2048, offsetY: -4096 }),
      (terrain, point, i, j) => (terrain.flags[point] = i < 2 || j > 3 ? BOUNDARY : 0),
    ),
  },
  'rock-cliffs': { terrain: terrainOf(STEPS) },
  'city-cliffs': { terrain: terrainOf(STEPS, CITY) },
  'tall-step': { terrain: terrainOf('6 6 6 2 2 2\n6 6 6 2 2 2\n2 2 2 2 2 2\n2 2 2 2 2 2') },
  'cliff-on-a-slope': { terrain: each(terrainOf(STEPS), (terrain, point, i) => (terrain.bump[point] = i * 40)) },
  'rock-ramps': { terrain: terrainOf(RAMPS) },
  'city-ramps': { terrain: terrainOf(RAMPS, CITY) },
  'water-depths': { terrain: shore() },
  'water-tint': { terrain: shore({ tileset: 'A' }), info: { flags: 0x10000, waterTint: [255, 120, 40, 255] } },
};

test('each terrain feature matches its expected picture', async () => {
  const page = await site.visit({ viewport: { width: 400, height: 422 }, deviceScaleFactor: 1 });
  for (const [name, parts] of Object.entries(FEATURES)) {
    await openIn(page, buildMap(parts));
    expect.soft(distanceFromExpected(name, await picture(page)), name).toBeLessThan(0.001);
  }
});
