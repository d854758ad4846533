import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { scratch } from '../support/cli.ts';
import { change } from '../support/fixtures.ts';
import { buildMap } from '../support/maps.ts';
import {
  choose,
  coloursAt,
  drop,
  getView,
  idle,
  locate,
  openIn,
  openTab,
  servedSite,
  setView,
  title,
  toggle,
  upload,
} from '../support/page.ts';

const site = servedSite();
const write = scratch();
const WALL = [-320, -192, -64, 64, 192, 320].map((y) => ({ id: 'LTlt', x: 0, y }));
const UNITS = [
  createUnit('sloc', -700, 0, 0),
  createUnit('sloc', 700, 0, 1),
  { ...createUnit('nogr', 700, 600, 12), drops: [[{ id: 'stwp', chance: 40 }], [{ id: 'YkI2', chance: 100 }]] },
];

function mapOf(name, doodads = WALL, terrain = createTerrain(16, 12)) {
  return buildMap({
    terrain,
    info: { name },
    members: { 'war3map.doo': writeDoodads(doodads), 'war3mapUnits.doo': writeUnits(UNITS) },
  });
}

test('two clicks measure a route, which is drawn and follows the options', async () => {
  const page = await site.visit({ deviceScaleFactor: 1 });
  await openIn(page, mapOf('Wall'));
  await page.keyboard.press('t');
  await page.getByRole('button', { name: 'Measure a route' }).click();
  await idle(page);
  for (const x of [-300, 300]) await page.mouse.click(...(await locate(page, x, 100, 0)));
  const card = page.getByRole('region', { name: 'Measure' });
  const fact = async (label) =>
    parseFloat((await card.locator(`dt:text-is("${label}") + dd`).textContent()).replace(',', ''));
  // Around the wall's north end, at 384, and 32 more for the unit's width.
  const around = 2 * Math.hypot(300 - 96, 416 - 100) + 192;
  await expect.poll(async () => Math.abs((await fact('On foot')) - around)).toBeLessThan(25);
  expect(await fact('Time')).toBeCloseTo((await fact('On foot')) / 270, 0);
  const [[red, green, blue]] = await coloursAt(page, [0, 416, 2]);
  expect([red > 230, green > 210, blue < 160]).toEqual([true, true, true]);
  await toggle(page, 'Trees felled');
  await expect.poll(async () => Math.abs((await fact('On foot')) - (await fact('Straight')))).toBeLessThan(2);
});

test('two clicks tell what a camp drops, and the report and the nearest start follow', async () => {
  const page = await site.visit();
  await openIn(page, mapOf('Wall'));
  const whole = await getView(page);
  await page.getByRole('button', { name: 'Camps and their drops' }).click();
  await page.getByRole('button', { name: /Level 3.*60 XP/ }).click();
  const card = page.getByRole('region', { name: 'Selection' });
  await card.getByRole('list', { name: 'Creeps and their drops' }).waitFor();
  expect(await card.textContent()).toMatch(
    /Green.*Experience60.*Ogre Warrior.*Scroll of Town Portal 40%.*Tome of Agility \+2 \d+%.*patch 1\./,
  );
  // The list has the items too, and an item's card leads back to who drops it.
  await toggle(page, 'Every item and its chance');
  await page.locator('.camp-list').getByRole('button', { name: 'Tome of Agility +2' }).click();
  await page.getByRole('button', { name: /Ogre Warrior \d+%, in a camp of level 3/ }).click();
  await card.getByRole('heading', { name: /Ogre Warrior/ }).waitFor();
  await page.keyboard.press('Escape');
  await setView(page, whole);
  await openTab(page, 'Fairness');
  await page.getByText('This is not a melee map').waitFor();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save the report as CSV' }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toMatch(/Nearest start,map units,16\d\d/);
  await page.getByRole('row', { name: /Nearest start 1,6\d\d 1,6\d\d/ }).waitFor();
  await toggle(page, 'Nearest start');
  const [west, east] = await coloursAt(page, [-500, -500, 0], [500, -500, 0]);
  expect([west[0] - west[2] > 80, east[2] > east[0]]).toEqual([true, true]);
});

test('a second version is compared in the same view, and a key flips between them', async () => {
  const page = await site.visit();
  await openIn(page, mapOf('First'));
  await setView(page, { x: 100, y: 0, distance: 3000 });
  const view = await getView(page);
  await page.getByLabel('Version to compare with').setInputFiles(upload('junk.w3x', 'no map'));
  await page.getByRole('alert').waitFor();
  // The panel that takes the drop loads on first use.
  await page.getByText('Drop another version').waitFor();

  const raised = createTerrain(16, 12);
  raised.bump[3 * 17 + 4] = 8;
  await drop(
    page,
    { at: [1100, 400] },
    write('second.w3x', mapOf('Second', [...WALL.slice(1), { id: 'LRrk', x: 600, y: -500 }], raised)),
  );
  const list = page.getByLabel('List of changes');
  await list.getByRole('button', { name: 'Doodads 1 added, 1 removed' }).waitFor();
  expect([await title(page), await getView(page)]).toEqual(['Second', view]);
  const [changed, same] = await coloursAt(page, [-512, -384, 8], [-512, 384, 0]);
  expect([changed[2] > changed[1] + 20, same[2] > same[1]]).toEqual([true, false]);

  await page.keyboard.press('x');
  await idle(page);
  expect([await title(page), await getView(page)]).toEqual(['First', view]);
  await list.getByRole('button', { name: /Rock.* added/ }).click();
  await page.getByRole('region', { name: 'Selection' }).getByText('LRrk').waitFor();
  expect([await title(page), (await getView(page)).x]).toEqual(['Second', 600]);

  await choose(page, mapOf('Third'));
  await page.getByText('Drop another version').waitFor();
});

test('what changed is three clicks away, as a log to copy and as lines of the script', async () => {
  const version = (life, name) =>
    buildMap({
      members: {
        'war3map.w3u': writeObjectData([
          { id: 'hfoo', baseId: 'hfoo', changes: [change('uhpm', life), change('unam', '<i>Footman')] },
        ]),
        'war3map.j': `function ${name} takes nothing returns nothing\ncall Wait()\ncall Heal(${life})\nendfunction`,
      },
    });
  const page = await site.visit({ permissions: ['clipboard-read', 'clipboard-write'] });
  await openIn(page, version(420, 'O0'));
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Compare with…' }).click();
  await (await chooser).setFiles(upload('new.w3x', version(450, 'I1')));
  await page.getByRole('button', { name: 'Change log' }).click();
  await page.getByRole('listitem').filter({ hasText: '<i>Footman: life 420 → 450' }).waitFor();

  await page.getByRole('button', { name: 'Copy as Markdown' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('- **\\<i\\>Footman**: life 420 → 450');
  await page.getByRole('tab', { name: 'Script changes' }).click();
  await expect.poll(() => page.locator('.cm-changedText').allTextContents()).toEqual(['420', '450']);

  await page.getByRole('tab', { name: 'Change log' }).click();
  await page.getByRole('button', { name: 'Take the old for the new' }).and(page.locator('.pane *')).click();
  await page.getByRole('listitem').filter({ hasText: 'life 450 → 420' }).waitFor();
  await page.getByRole('button', { name: '<i>Footman', exact: true }).click();
  expect(await page.getByRole('article').innerText()).toMatch(/Life\s+420/);
});
