import { expect, test } from 'vitest';
import { layoutFaults, ringMap } from '../support/layout.ts';
import { buildMap } from '../support/maps.ts';
import { fromMenu, getView, marks, openIn, opening, openTab, servedSite, title } from '../support/page.ts';

const MAP = ringMap(8);
const html = (body) => (_, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(body);
const site = servedSite({
  routes: {
    '/first.w3x': (_, response) => response.end(buildMap({ info: { name: 'First' } })),
    '/second.w3x': (_, response) => response.end(buildMap({ info: { name: 'Second' } })),
    '/page.html': html('<!doctype html><title>A page about a map</title>'),
  },
});
const sizeOf = async (page, side) => (await page.locator('#side-panel').boundingBox())[side];

test('the panel is resized by the mouse and by keys, and its size is remembered until all is cleared', async () => {
  const page = await site.visit({ path: '?map=/first.w3x' });
  const splitter = page.getByRole('separator', { name: 'Size of the panel' });
  const { x } = await splitter.boundingBox();
  await page.mouse.move(x + 5, 300);
  await page.mouse.down();
  await page.mouse.move(x - 135, 320);
  await page.mouse.up();
  await expect.poll(() => sizeOf(page, 'width')).toBe(500);
  await splitter.press('ArrowLeft');
  await page.reload();
  expect([await sizeOf(page, 'width'), await splitter.getAttribute('aria-valuenow')]).toEqual([532, '532']);
  await splitter.press('End');
  expect((await page.locator('.map-area').boundingBox()).width).toBe(320);
  await fromMenu(page, 'Settings');
  await page.getByRole('button', { name: 'Clear all' }).click();
  await expect.poll(() => sizeOf(page, 'width')).toBe(360);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('on a phone a finger resizes the panel, and a list keeps its filter while the map is shown', async () => {
  const page = await site.visit({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  await openIn(page, MAP);
  await openTab(page, 'Regions');
  const before = await sizeOf(page, 'height');
  const { y } = await page.getByRole('separator', { name: 'Size of the panel' }).boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: 195, y: y + 12 });
  await touch('touchMove', { x: 195, y: y - 88 });
  await touch('touchEnd');
  await expect.poll(() => sizeOf(page, 'height')).toBe(before + 100);

  await page.getByLabel('Filter regions').fill('ford');
  await page.getByRole('button', { name: /South Ford/ }).tap();
  await page.locator('#side-panel').waitFor({ state: 'hidden' });
  await page.getByRole('button', { name: 'Overview' }).tap();
  expect(await page.getByLabel('Filter regions').inputValue()).toBe('ford');
});

test('a melee map is understood by keyboard alone: its summary, its report, its lists and its script', async () => {
  const page = await site.visit({ viewport: { width: 1024, height: 640 } });
  await openIn(page, MAP);
  const panel = page.getByRole('tabpanel');
  await panel.locator('.verdict.uneven').waitFor();
  expect(await panel.innerText()).toMatch(/Players\s+8.*48 × 48.*start 1.*8, with 212,500 gold.*1 easy.*1 × Tavern/is);

  await panel.getByRole('button', { name: 'Starts side by side' }).press('Enter');
  await panel.getByText(/better off.*worse off.*than the starts/).waitFor();
  const gold = panel.getByRole('row', { name: /Gold in it/ });
  expect(await gold.getByRole('cell', { name: /better off/ }).allTextContents()).toEqual(['125,000']);
  expect(await gold.getByRole('img', { name: 'worse off' }).count()).toBe(7);
  await panel
    .getByRole('row', { name: /Tavern/ })
    .getByRole('button')
    .first()
    .press('Enter');
  await page.getByRole('region', { name: /Route|Measure/ }).waitFor();
  expect(await panel.getByRole('button', { name: 'Measure' }).getAttribute('aria-pressed')).toBe('false');

  await page.getByRole('button', { name: 'Overview' }).press('Enter');
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await page.getByLabel('Filter regions').fill('ford s');
  expect(await panel.getByRole('listitem').allTextContents()).toEqual([expect.stringContaining('South Ford')]);
  await panel.getByText('1 of 3').waitFor();
  await page.getByRole('tab', { name: 'Regions' }).press('ArrowRight');
  await page.getByLabel('Filter cameras').fill('ford');
  await panel.getByText('No cameras match “ford”.').waitFor();

  await page.getByRole('button', { name: 'Inside the map' }).press('Enter');
  for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
  await page.locator('.cm-line').first().waitFor();
  expect(await page.evaluate(layoutFaults)).toEqual([]);
  await page.keyboard.press('Control+f');
  await page.keyboard.type('announce');
  const counted = (text) => page.locator('.find-bar').getByText(text, { exact: true }).waitFor();
  await counted('1 of 41');
  for (const key of ['Enter', 'Enter']) await page.keyboard.press(key);
  await counted('3 of 41');
  expect(await page.locator('.cm-activeLine').textContent()).toContain('Announce(2)');
  await page.getByRole('button', { name: 'Match case' }).press('Enter');
  await counted('No matches');

  // Escape closes the find bar, and then goes back to where the panel was.
  await page.keyboard.press('Escape');
  await page.locator('.find-bar').waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
  await page.getByLabel('Filter cameras').waitFor();
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe('Inside');
});

test('an address is typed on the first page or in the menu, or pasted anywhere', async () => {
  const page = await site.visit({ permissions: ['clipboard-read', 'clipboard-write'] });
  const field = page.getByLabel('Web address of a map');
  async function enter(text) {
    await field.fill(text);
    await page.getByRole('button', { name: 'Go', exact: true }).click();
  }
  async function paste(text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('Control+v');
  }
  const says = (words) => page.getByRole('alert').filter({ hasText: words }).waitFor();
  await enter('echo isles');
  await says('not a web address');
  await enter(`${site.origin}/page.html`);
  await says('web page');
  await opening(page, () => enter(`${site.origin}/first.w3x`));
  expect(await title(page)).toBe('First');

  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await enter('C:\\Maps\\second.w3x');
  await says('a path on this device');
  await opening(page, () => enter(` ${site.origin}/second.w3x `));
  expect([await title(page), await field.count()]).toEqual(['Second', 0]);

  await paste('a shopping list');
  await says('Could not open what was pasted');
  await opening(page, () => paste(`${site.url}?map=/first.w3x#v=1&view=10,-20,0,1300,80,85,0,44`));
  expect([await title(page), (await getView(page)).distance]).toEqual(['First', 1300]);
  await page.getByRole('searchbox').focus();
  await paste(`${site.origin}/second.w3x`);
  expect([await page.getByRole('searchbox').inputValue(), await marks(page, 'open')]).toEqual([
    `${site.origin}/second.w3x`,
    4,
  ]);
});

test('an embed that fails shows its error and nothing else', async () => {
  const page = await site.visit({ path: '?embed&map=/none.w3x', viewport: { width: 600, height: 400 } });
  expect(await page.getByRole('alert').textContent()).toContain('no such file');
  expect([await page.getByRole('button').count(), await page.getByRole('heading').count()]).toEqual([0, 0]);

  await page.goto(`${site.origin}/page.html`);
  await page.addScriptTag({ type: 'module', url: `${site.url}element.js` });
  await page.evaluate(() => (document.body.innerHTML = '<farsight-map src="/none.w3x"></farsight-map>'));
  expect(await page.getByRole('alert').textContent()).toContain('no such file');
  expect([await page.getByRole('button').count(), await page.getByRole('heading').count()]).toEqual([0, 0]);
});
