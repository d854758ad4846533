import axe from 'axe-core';
import { expect, test } from 'vitest';
import { SAMPLE } from '../support/cli.ts';
import { triggerFiles } from '../support/contents.ts';
import { buildMap } from '../support/maps.ts';
import { openIn, servedSite, upload } from '../support/page.ts';

const site = servedSite();

test.each([
  ['a desktop', 1280, 720],
  ['a phone', 390, 780],
])('axe finds nothing on %s, and nothing is wider than the screen', async (_, width, height) => {
  const page = await site.visit({ viewport: { width, height } });
  await page.evaluate(axe.source);
  const found = [];
  async function check(where) {
    await page.getByText(/^(Working|Comparing|Walking the map)…$/).waitFor({ state: 'hidden' });
    const { violations } = await page.evaluate(() => window.axe.run());
    found.push(...violations.map(({ id, nodes }) => `${where}: ${id}: ${nodes[0].html.slice(0, 120)}`));
    const right = await page.locator('.top-bar > :last-child').evaluate((last) => last.getBoundingClientRect().right);
    if (right > width) found.push(`${where}: the top bar overflows`);
  }
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  async function checkTabs(list) {
    await page.getByRole('tablist', { name: list }).waitFor();
    for (const tab of await page.getByRole('tablist', { name: list }).getByRole('tab').all()) {
      await tab.click();
      await check(await tab.textContent());
    }
  }

  await check('welcome');
  await openIn(page, SAMPLE);
  await page.keyboard.press('m');
  if (width < 760) await press('Side panel');
  await checkTabs('Panels');
  for (const dialog of ['Settings', 'Export and share']) {
    await press(dialog);
    await page.getByRole('dialog').waitFor();
    await check(dialog);
    await page.keyboard.press('Escape');
  }
  await page.getByLabel('Version to compare with').setInputFiles(
    upload(
      'b.w3x',
      buildMap({
        members: { ...triggerFiles(true), 'war3map.j': 'function main takes nothing returns nothing\nendfunction' },
      }),
    ),
  );
  await page.getByLabel('List of changes').waitFor();
  await check('comparison');
  await press('Inside the map');
  await checkTabs('Parts of the map');
  expect(found).toEqual([]);
});
