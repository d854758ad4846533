import axe from 'axe-core';
import { expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { createRegion, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createUnit } from '../../src/formats/units.ts';
import { DESTINATIONS } from '../../src/ui/destinations.ts';
import { SAMPLE } from '../support/cli.ts';
import { fn, triggerFiles, variable } from '../support/contents.ts';
import { buildMap } from '../support/maps.ts';
import { fromMenu, openIn, openTab, servedSite, upload } from '../support/page.ts';
import { jass, typeOf } from '../support/references.ts';

const site = servedSite();
/** Gives every view something to show: a camp, a hero, a region in use and a missing file. */
const SECOND = buildMap({
  members: {
    ...triggerFiles(true, [fn(2, 'RemoveRect', [variable('gg_rct_Lair')])]),
    'war3map.j': jass('main', "call CreateUnitAtLoc(p, 'H000', GetRectCenter(gg_rct_Lair), 0)"),
    'war3map.w3r': writeRegions([createRegion('Lair', [0, 0, 128, 128])]),
    'war3map.w3u': writeObjectData([
      typeOf('H000', 'Hpal', { unam: 'Gravedigger', umdl: 'war3mapImported\\Digger.mdl' }),
    ]),
    'war3mapUnits.doo': writeUnits([{ ...createUnit('nogr', 0, 0, 12), drops: [[{ id: 'YkI2', chance: 100 }]] }]),
  },
});

test.each([
  ['a desktop', 1280, 720],
  ['a phone', 390, 780],
])('axe finds nothing on %s, and nothing is wider than the screen', async (_, width, height) => {
  const page = await site.visit({ viewport: { width, height } });
  await page.evaluate(axe.source);
  const found = [];
  async function check(where) {
    await expect.poll(() => page.getByText(/^(Working|Comparing|Searching|Walking the map)…$/).count()).toBe(0);
    const { violations } = await page.evaluate(() => window.axe.run());
    found.push(...violations.map(({ id, nodes }) => `${where}: ${id}: ${nodes[0].html.slice(0, 120)}`));
    const right = await page.locator('.top-bar > :last-child').evaluate((last) => last.getBoundingClientRect().right);
    if (right > width) found.push(`${where}: the top bar overflows`);
  }
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  async function checkTabs(destination) {
    await openTab(page, DESTINATIONS[destination][0]);
    for (const tab of await page.getByRole('tablist', { name: destination }).getByRole('tab').all()) {
      await tab.click();
      await check(await tab.textContent());
    }
  }

  await check('welcome');
  await openIn(page, SAMPLE);
  await page.keyboard.press('m');
  await checkTabs('Overview');
  await checkTabs('Analyse');
  await openTab(page, 'Art');
  await check('art');
  for (const dialog of ['Settings', 'Export and share']) {
    await fromMenu(page, dialog);
    await page.getByRole('dialog').waitFor();
    await check(dialog);
    await page.keyboard.press('Escape');
  }
  await page.getByLabel('Version to compare with').setInputFiles(upload('b.w3x', SECOND));
  await page.getByLabel('List of changes').waitFor();
  await check('comparison');
  await checkTabs('Inside');

  async function checkOnce(where, shown) {
    await shown.first().waitFor();
    await check(where);
  }
  async function find(query, name) {
    await page.getByRole('searchbox', { name: /Search the map/ }).fill(query);
    await checkOnce('search', page.getByRole('option', { name }));
    await page.getByRole('option', { name }).first().click();
  }
  const uses = page.getByRole('region', { name: 'Used by' }).getByRole('button');
  await openTab(page, 'Change log');
  await checkOnce('change log', page.getByRole('button', { name: 'Gravedigger' }));
  await page.getByRole('tab', { name: 'Script changes' }).click();
  await checkOnce('script changes', page.locator('.cm-editor'));
  await find('gravedigger', /H000/);
  await checkOnce('a hero’s card', uses);
  await page.getByRole('article').getByRole('button', { name: 'Holy Light' }).first().click();
  await checkOnce('an ability’s card', page.getByRole('table', { name: 'By level' }));
  await find('lair', /Region/);
  await checkOnce('a region’s uses', uses);
  await uses.first().click();
  await checkOnce('a trigger', page.locator('.trigger-lines'));
  await press('Back to the map');
  await openTab(page, 'Check');
  await checkOnce('findings', page.locator('.findings'));
  await openTab(page, 'Camps');
  await page.getByLabel('Every item and its chance').check();
  await check('camps');
  await page.getByRole('button', { name: /Level 3.*XP/ }).click();
  await checkOnce('a camp', page.getByRole('list', { name: 'Creeps and their drops' }));
  expect(found).toEqual([]);
});
