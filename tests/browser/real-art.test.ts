import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { change } from '../support/fixtures.ts';
import { INSTALLS, writeFolder } from '../support/installs.ts';
import { buildMap, terrainOf } from '../support/maps.ts';
import { fileTexture, materialOf, modelOf, paintedTga, pieceModelOf, replaceable } from '../support/models.ts';
import { trackOf } from '../support/models.ts';
import { coloursAt, drop, marks, openIn, openTab, servedSite, setView, toggle } from '../support/page.ts';

const site = servedSite();
const scratch = mkdtempSync(join(tmpdir(), 'farsight-art-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const COLOURS = { red: [255, 0, 0], blue: [0, 0, 255], magenta: [255, 0, 255], cyan: [0, 255, 255] };

/** Names a colour whatever the light on it. The built-in look has none so pure at the places that are tried. */
function nameOf(colour) {
  const most = Math.max(...colour);
  const fits = (pure) => pure.every((value, i) => (value ? colour[i] > most * 0.7 : colour[i] < most * 0.35));
  return Object.keys(COLOURS).find((name) => fits(COLOURS[name])) ?? 'built-in';
}

async function seenAt(page, ...positions) {
  await setView(page, { x: 0, y: 0, distance: 1200, pitch: 89, yaw: 90 });
  return (await coloursAt(page, ...positions)).map(nameOf);
}

async function restyling(page, action) {
  const before = await marks(page, 'art');
  await action();
  await expect.poll(() => marks(page, 'art')).toBeGreaterThan(before);
}

async function visit(map, options) {
  const page = await site.visit({ viewport: { width: 1000, height: 600 }, ...options });
  await openIn(page, map);
  await openTab(page, 'Art');
  return page;
}

const panelOf = (page) => page.getByLabel('Art panel');
const unit = (id, fields) => ({
  id,
  baseId: 'hfoo',
  changes: Object.entries(fields).map(([field, value]) => change(field, value)),
});

test('imports are drawn with team colour, tint and scale, and a switch goes between the looks', async () => {
  const textures = [fileTexture('Skin.blp'), replaceable(1)];
  const clear = [0, 0, 0, 0];
  const members = {
    'war3map.w3u': writeObjectData([
      unit('h000', { umdl: 'Plate.mdl' }),
      unit('h001', { umdl: 'Plate.mdl', usca: 1.5, uclb: 0 }),
      unit('h002', { umdl: 'Broken.mdl' }),
    ]),
    'war3mapUnits.doo': writeUnits(
      [createUnit('h000', -200, 0, 1), createUnit('h001', 200, 0, 1), createUnit('h002', 0, 300, 1)].map((placed) => ({
        ...placed,
        angle: 0,
      })),
    ),
    'Plate.mdx': writeMdx(modelOf({ textures, materials: [materialOf({ texture: 1 }, { filter: 'blend' })] })),
    'Skin.tga': paintedTga(COLOURS.magenta, COLOURS.cyan, clear, clear),
    'Broken.mdx': 'not a model',
  };
  const page = await visit(buildMap({ terrain: createTerrain(8, 8), members }));
  const places = [
    [-260, 60, 50],
    [-140, 60, 50],
    [-260, -60, 50],
    [75, 125, 75],
  ];
  expect(await seenAt(page, ...places)).toEqual(['magenta', 'cyan', 'blue', 'red']);
  expect(await panelOf(page).textContent()).toMatch(/Broken.*neither an MDX nor an MDL/);

  await panelOf(page).getByRole('switch').click();
  expect(await seenAt(page, ...places)).toEqual(places.map(() => 'built-in'));
  await panelOf(page).getByRole('switch').click();
  expect(await seenAt(page, places[0])).toEqual(['magenta']);
});

test('a near model plays its Stand animation until that is switched off', async () => {
  // It rests in the middle, and spends all but an instant of its animation to the east.
  const KGTR = trackOf({ 0: [0, 0, 0], 30: [300, 0, 0] }, { interpolation: 0 });
  const members = {
    'war3map.w3u': writeObjectData([unit('h000', { umdl: 'Plate.mdl' })]),
    'war3mapUnits.doo': writeUnits([{ ...createUnit('h000', 0, 0, 1), angle: 0 }]),
    'Plate.mdx': writeMdx(modelOf({ nodes: [{ id: 0, parent: -1, flags: 0, tracks: { KGTR } }] })),
    'Skin.tga': paintedTga(COLOURS.magenta),
  };
  const page = await visit(buildMap({ terrain: createTerrain(8, 8), members }), { reducedMotion: 'no-preference' });
  const seen = () => seenAt(page, [0, 0, 50], [300, 0, 50]);
  await expect.poll(seen).toEqual(['built-in', 'magenta']);
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await toggle(page, 'Animation');
  expect(await seen()).toEqual(['magenta', 'built-in']);
});

/** Its middle tile has the cliff model BAAA. */
const CLIFF_MAP = buildMap({ terrain: terrainOf('3 3 2 2\n3 3 2 2\n2 2 2 2\n2 2 2 2') });
const GAME = {
  'Doodads/Terrain/Cliffs/CliffsBAAA0.mdx': writeMdx(pieceModelOf('BAAA')),
  'ReplaceableTextures/Cliff/Cliff1.tga': paintedTga(...Object.values(COLOURS)),
};
const QUARTERS = [
  [-32, 32, 64],
  [32, 32, 0],
  [-32, -32, 0],
  [32, -32, 0],
];

test('a chosen installation draws its cliffs, survives a reload, and can be forgotten', async () => {
  const page = await visit(CLIFF_MAP);
  const folder = writeFolder(join(scratch, 'Reforged'), INSTALLS['Reforged storage'](GAME));
  await restyling(page, () => page.setInputFiles('#game-folder', folder));
  expect(await panelOf(page).textContent()).toContain('Using Reforged (Reforged storage)');
  expect(await seenAt(page, ...QUARTERS)).toEqual(Object.keys(COLOURS));

  const reopen = async () => {
    await page.reload();
    await openIn(page, CLIFF_MAP);
    await openTab(page, 'Art');
  };
  await reopen();
  expect(await panelOf(page).textContent()).toContain('3 files kept from earlier maps');
  expect(await seenAt(page, ...QUARTERS)).toEqual(Object.keys(COLOURS));

  await restyling(page, () => page.getByRole('button', { name: 'Forget and clear' }).click());
  expect(await seenAt(page, QUARTERS[3])).toEqual(['built-in']);
  await reopen();
  expect(await panelOf(page).textContent()).toMatch(/Real art in use: none.*Choose or drop/);
});

test('a folder that is no installation is told so, and a dropped one is taken', async () => {
  const page = await visit(CLIFF_MAP);
  await page.setInputFiles('#game-folder', writeFolder(join(scratch, 'Holiday'), { 'beach.jpg': 'sand' }));
  expect(await page.getByRole('alert').textContent()).toMatch(/Could not use Holiday.*no Warcraft III installation/);

  // Only a file of over 16 MB is read by slices in the page.
  const archive = Buffer.concat([INSTALLS.archives(GAME)['War3.mpq'], Buffer.alloc(17 << 20)]);
  await restyling(page, () =>
    drop(page, { at: [200, 300] }, writeFolder(join(scratch, 'Classic'), { 'War3.mpq': archive })),
  );
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await panelOf(page).textContent()).toMatch(/terrain models.*classic archives/);
});
