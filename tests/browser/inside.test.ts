import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { writeObjectData, writeStrings, writeTga } from '../../scripts/mapkit/data.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { createUnit } from '../../src/formats/units.ts';
import {
  action,
  aiFile,
  gameCaches,
  GUARD,
  objectExport,
  packedFile,
  replay,
  triggerFiles,
  wav,
} from '../support/contents.ts';
import { change, soundsFile } from '../support/fixtures.ts';
import { buildMap } from '../support/maps.ts';
import { choose, openIn, servedSite, title, upload } from '../support/page.ts';
import { paletteBlp } from '../support/pictures.ts';

const site = servedSite();
const MARKUP = '<img src=x onerror="document.title=1">';
const SCRIPT = Array.from(
  { length: 60_000 },
  (_, i) => `function Step${i} takes nothing returns nothing\n  call Say("line ${i}")\nendfunction\n`,
).join('');
const TRIANGLE = `Version { FormatVersion 800, }
Textures 1 { Bitmap { Image "", ReplaceableId 1, } }
Materials 1 { Material { Layer { FilterMode None, TwoSided, Unshaded, static TextureID 0, } } }
Geoset {
  Vertices 3 { { 0, -50, 0 }, { 0, 50, 0 }, { 0, 0, 90 }, }
  Normals 3 { { 1, 0, 0 }, { 1, 0, 0 }, { 1, 0, 0 }, }
  TVertices 3 { { 0, 0 }, { 1, 0 }, { 0, 1 }, }
  VertexGroup { 0, 0, 0, }
  Faces 1 3 { Triangles { { 0, 1, 2 }, } }
  Groups 1 1 { Matrices { 0 }, }
  MaterialID 0,
}`;
const MAP = buildMap({
  info: { name: 'Full' },
  members: {
    ...triggerFiles(true),
    'war3map.wtg': triggerFiles(true, [action('HomeMade')])['war3map.wtg'].slice(0, -2),
    'war3map.j': SCRIPT,
    'war3map.wts': writeStrings({ 1: MARKUP, 2: 'Second' }),
    'war3map.w3u': writeObjectData([{ ...GUARD, changes: [...GUARD.changes, change('uico', 'Art\\Red.tga')] }]),
    'war3mapUnits.doo': writeUnits([createUnit('h000', 100, 50, 0)]),
    'war3map.w3s': soundsFile(1),
    'war3map.imp': new Writer().i32(1, 2).u8(13).string('Art\\Red.blp').u8(13).string('gone.mdx').done(),
    'war3mapMisc.txt': '[Misc]\nMaxHeroLevel=25\n',
    'war3mapPreview.tga': writeTga({ width: 2, height: 2, pixels: new Uint8Array(16).fill(200) }),
    'Art\\Red.blp': paletteBlp([255, 0, 0], 4),
    'Art\\Sail.mdl': TRIANGLE,
    'Sound\\Rain.wav': wav(),
    'Data.slk': 'ID;P\nC;X1;Y1;K"id"\nC;X2;K"cost"\nC;X1;Y2;K"axe"\nC;X2;K31\nE',
    'Notes.txt': MARKUP,
  },
});

test('every view of the pane shows its part of the map, as text', async () => {
  const page = await site.visit();
  await openIn(page, MAP);
  await page.getByRole('button', { name: 'Inside the map' }).click();
  const pane = page.getByRole('complementary', { name: 'Inside the map' });
  const shows = (text) => pane.getByText(text).first().waitFor();
  const tab = (name) => pane.getByRole('tab', { name, exact: true }).click();
  const pick = async (list, name) => {
    await pane.getByLabel(`Search ${list}`).fill(name);
    await pane.getByLabel(`List of ${list}`).getByRole('button', { name }).first().click();
  };

  await shows('What makes the map large');
  expect(await pane.locator('.sizes button').first().textContent()).toBe('war3map.j');
  await pick('files', 'Data.slk');
  await pane.getByRole('cell', { name: '31' }).waitFor();
  await pick('files', 'Notes.txt');
  await shows(MARKUP);
  await pane.getByRole('button', { name: 'Hex' }).click();
  await shows('3c 69 6d 67');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    pane.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual(['Notes.txt', MARKUP]);
  await pick('files', 'Sail.mdl');
  const { data } = PNG.sync.read(await pane.locator('.model-preview canvas').screenshot({ scale: 'css' }));
  expect(data.filter((red, at) => at % 4 === 0 && red > 200 && data[at + 1] < 40).length).toBeGreaterThan(1000);

  await tab('Script');
  await pick('functions', 'Step59000');
  await shows('"line 59000"');
  const colourOf = (text) =>
    pane
      .locator('.cm-line span', { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  expect(await colourOf('"line 59000"')).not.toBe(await colourOf('endfunction'));
  await pane.getByRole('button', { name: 'Find' }).click();
  await page.keyboard.type('line 123"');
  await page.keyboard.press('Enter');
  await shows('function Step123 ');

  await tab('Triggers');
  await shows('Kills[2] > 3');
  await shows(/stopped in “Last”.*HomeMade/);
  await pick('triggers', 'Variables');
  await shows('integer array (12)');
  await pane.getByLabel('Search triggers').fill('');
  await pane.getByRole('button', { name: 'Custom', exact: true }).click();
  await shows('InitTrig_Custom');

  await tab('Strings');
  await shows(MARKUP);
  await tab('Sounds');
  await pane.getByRole('button', { name: 'Sound\\Rain.wav' }).click();
  await expect.poll(() => pane.locator('audio').evaluate((audio) => audio.duration)).toBeCloseTo(0.1);
  await tab('Imports');
  await shows('Missing');
  await pane.getByRole('button', { name: 'Art\\Red.blp' }).click();
  await pane.getByRole('img', { name: 'Art\\Red.blp' }).waitFor();
  await tab('Settings');
  await shows('Misc.MaxHeroLevel');
  await pane.getByRole('button', { name: 'Preview picture' }).click();
  await pane.getByRole('img', { name: 'preview picture' }).waitFor();
  await pane.getByRole('button', { name: 'Signature' }).click();
  await shows('not signed');

  await tab('Object data');
  await pane.getByRole('cell', { name: '987' }).waitFor();
  await pane.getByRole('img', { name: 'Icon' }).waitFor();
  await pane.getByRole('button', { name: 'Show on the map' }).click();
  await page.getByRole('region', { name: 'Selection' }).getByRole('heading', { name: 'Royal Guard' }).waitFor();
  expect([await pane.count(), await page.locator('img[src=x]').count(), await page.title()]).toEqual([
    1,
    0,
    'Full · Farsight',
  ]);
});

test('a file that is no map is shown over the open map, which stays', async () => {
  const page = await site.visit();
  await openIn(page, buildMap({ info: { name: 'Stays' } }));
  const files = [
    ['a.w3g', replay(), 'Maps\\Ford.w3x'],
    ['a.w3o', objectExport(), /^987$/],
    ['a.wai', aiFile(), 'Rusher'],
    ['a.w3v', packedFile(gameCaches()), 'a game cache'],
  ];
  for (const [name, bytes, text] of files) {
    await choose(page, upload(name, bytes));
    await page.getByRole('main', { name }).getByText(text).waitFor();
  }
  await page.keyboard.press('Escape');
  expect([await page.locator('.pane').count(), await title(page)]).toEqual([0, 'Stays']);
});
