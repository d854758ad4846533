import axe from 'axe-core';
import { expect, test } from 'vitest';
import { layoutFaults, ringMap } from '../support/layout.ts';
import { fromMenu, getView, openIn, openTab, servedSite, upload } from '../support/page.ts';

const site = servedSite();
const MAP = ringMap(12, 'The Ring of Twelve Mines');
const TOUCH = { hasTouch: true, isMobile: true };

// The share of the width that the map has at first, whether it stays beside Inside, and the most tables of the report.
test.each([
  ['a phone', 390, 844, TOUCH, 1, false, 4],
  ['a phone held sideways', 844, 390, TOUCH, 1, false, 6],
  ['a tablet', 820, 1180, TOUCH, 1, false, 2],
  ['a laptop', 1280, 720, {}, 0.7, true, 3],
  ['a large screen', 2560, 1440, { deviceScaleFactor: 0.25 }, 0.78, true, 1],
  ['a laptop at 200%', 640, 360, { deviceScaleFactor: 2 }, 1, false, 6],
])('on %s every screen is whole, and axe finds nothing', async (_, width, height, options, share, isBeside, tables) => {
  const page = await site.visit({ viewport: { width, height }, ...options });
  await page.evaluate(axe.source);
  const found = [];
  async function check(where, shown) {
    await shown.first().waitFor();
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    const faults = await page.evaluate(layoutFaults);
    faults.push(...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`));
    found.push(...faults.map((fault) => `${where}: ${fault}`));
  }
  const mapBox = () => page.locator('.map-area').boundingBox();

  await check('first page', page.getByRole('heading'));
  // With its chooser, as for a campaign.
  await openIn(page, [upload('a.w3x', MAP), upload('b.w3x', MAP)]);
  await check('map', page.getByRole('searchbox'));
  expect((await mapBox()).width / width).toBeGreaterThanOrEqual(share);
  expect((await mapBox()).height / height).toBeGreaterThan(0.8);
  const labels = await page.getByRole('navigation', { name: 'Destinations' }).getByRole('button').allInnerTexts();
  expect(labels).toEqual(['Overview', 'Analyse', 'Inside', 'Compare']);

  await openTab(page, 'Info');
  await check('Info', page.locator('.verdict.uneven'));
  await openTab(page, 'Regions');
  await check('Regions', page.getByText('North Ford'));
  await openTab(page, 'Fairness');
  const report = page.getByRole('group', { name: 'Starts side by side' });
  await check('Fairness', report.getByText('125,000'));
  expect(await report.getByRole('cell', { name: /12,500|125,000/ }).count()).toBeGreaterThanOrEqual(12);
  expect(await report.getByRole('table').count()).toBeLessThanOrEqual(tables);
  const free = await mapBox();
  expect((free.width * free.height) / (width * height)).toBeGreaterThan(0.38);
  await openTab(page, 'Versions');
  await check('Compare', page.getByText('another version'));
  await openTab(page, 'Script');
  await check('Script', page.locator('.cm-line'));
  expect(await page.locator('.map-area').evaluate((area) => !area.inert)).toBe(isBeside);

  // A result is shown on the map, whatever was open.
  await page.getByRole('searchbox', { name: /Search the map/ }).fill('south ford');
  await check('search', page.getByRole('option', { name: /South Ford/ }));
  await page.getByRole('option', { name: /South Ford/ }).click();
  await page.getByRole('region', { name: 'Selection' }).getByRole('heading', { name: 'South Ford' }).click();
  const { x, y } = await getView(page);
  expect(Math.hypot(x - 500, y + 1000)).toBeLessThan(900);
  expect(await page.locator('.cm-editor').isVisible()).toBe(isBeside);

  await page.getByRole('button', { name: /^(Open|Menu)$/ }).click();
  await check('menu', page.getByLabel('Web address of a map'));
  await page.keyboard.press('Escape');
  await fromMenu(page, 'Export and share');
  await check('export', page.getByRole('dialog'));
  expect(found).toEqual([]);
});
