import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeCampaignInfo, writeStrings } from '../../scripts/mapkit/data.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { SAMPLE, scratch } from '../support/cli.ts';
import { FULL_INFO } from '../support/fixtures.ts';
import { buildMap, membersOf, utf8 } from '../support/maps.ts';
import { projectOf } from '../support/projects.ts';
import {
  choose,
  difference,
  drop,
  marks,
  openIn,
  opening,
  openTab,
  picture,
  servedSite,
  title,
  upload,
} from '../support/page.ts';
import { hasShared, realPath } from '../support/shared.ts';

const site = servedSite();
const file = scratch();
const named = (name, parts) => buildMap({ info: { name }, ...parts });
const alert = (page) => page.getByRole('alert').textContent();

test('the empty page says what it is, and its sample opens with the marks in order', async () => {
  const page = await site.visit();
  expect(await page.locator('main').textContent()).toMatch(/Warcraft III map.*never leaves your computer/s);
  await opening(page, () => page.getByRole('button', { name: 'Try the sample map' }).click());
  expect(await title(page)).toBe('Farsight Vale');
  const names = await page.evaluate(() => performance.getEntriesByType('mark').map((mark) => mark.name));
  expect(names).toEqual(['farsight:open', 'farsight:terrain', 'farsight:built-in', 'farsight:ready']);
});

test('a dropped map opens; a file that is no map is named, and the map stays', async () => {
  const page = await site.visit();
  await opening(page, () => drop(page, file('vale.w3m', readFileSync(SAMPLE))));
  const before = await picture(page);
  await drop(page, file('page.w3x', '<!doctype html><p>Download</p>'));
  expect(await alert(page)).toMatch(/page\.w3x.*web page/);
  expect(await title(page)).toBe('Farsight Vale');
  expect(difference(before, await picture(page))).toBe(0);
});

test('a second map cancels the first', async () => {
  // The first worker never hears its request, so the first map is surely still loading.
  const init = () => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.request[0]?.files?.[0].path !== 'slow.w3x') return postMessage.call(this, message, ...rest);
      this.terminate = () => (window.wasCancelled = true);
    };
  };
  const page = await site.visit({ init });
  await choose(page, upload('slow.w3x', named('Slow')));
  await page.getByRole('progressbar').waitFor();
  await openIn(page, named('Quick'));
  expect([await title(page), await marks(page, 'ready'), await page.evaluate(() => window.wasCancelled)]).toEqual([
    'Quick',
    1,
    true,
  ]);
});

test('a folder opens by a drop and by the picker, and several files give a chooser', async () => {
  for (const { name, data } of membersOf({ info: { name: 'Folder map' } })) file(`folder/${name}`, data);
  const page = await site.visit();
  await opening(page, () => drop(page, file('folder')));
  expect(await title(page)).toBe('Folder map');
  await opening(page, () => drop(page, file('a.w3x', 'broken'), file('b.w3x', named('B')), file('c.w3x', named('C'))));
  expect(await title(page)).toBe('B');
  expect(await page.getByRole('list', { name: 'Warnings' }).textContent()).toContain('a.w3x');
  await opening(page, () => page.getByLabel('Map folder').setInputFiles(file('folder')));
  expect(await title(page)).toBe('Folder map');
  for (const [path, data] of Object.entries(projectOf({}, 'project/'))) file(path, data);
  await opening(page, () => page.getByLabel('Map folder').setInputFiles(file('project')));
  expect(await title(page)).toBe('Project');
});

test('a campaign shows its info and a chooser', async () => {
  const chapters = [
    { title: 'Start', path: '1.w3x' },
    { title: 'End', path: '2.w3x' },
  ];
  const page = await site.visit();
  await openIn(
    page,
    writeMpq([
      { name: 'war3campaign.w3f', data: writeCampaignInfo('Saga', chapters) },
      { name: '1.w3x', data: named('One') },
      { name: '2.w3x', data: named('Two') },
    ]),
  );
  await opening(page, () => page.getByLabel('Choose a map').selectOption({ index: 1 }));
  expect(await title(page)).toBe('Two');
  await expect.poll(() => page.getByRole('tabpanel').textContent()).toMatch(/Saga.*Campaign author/);
});

test('the panel shows all of the info, with colours and without markup', async () => {
  const members = { 'war3map.wts': writeStrings({ 1: '|cffff8000Amber|r <img src=x onerror="document.title=1">' }) };
  const page = await site.visit();
  await openIn(page, buildMap({ info: { ...FULL_INFO, name: 'TRIGSTR_001' }, members }));
  expect(await title(page)).toBe('Amber <img src=x onerror="document.title=1">');
  expect(
    await page
      .getByText('Amber', { exact: true })
      .first()
      .evaluate((span) => span.style.color),
  ).toBe('rgb(255, 128, 0)');
  const panel = page.getByRole('tabpanel');
  await panel.getByText('Computer, Undead').waitFor();
  expect(await panel.innerText()).not.toMatch(/priority|Start at|start at|Camera bounds/);
  for (const summary of await panel.locator('summary').all())
    if (await summary.evaluate(({ parentElement }) => !parentElement.open)) await summary.click();
  await panel.getByText('3.0.1.24371').waitFor();
  const shown = await panel.innerText();
  const facts = [
    'Author',
    'Two or three',
    'Melee map',
    'Computer, Undead',
    'Shared vision',
    'Load title',
    'Pro text',
    'Light snow',
    '29, 30, 31',
  ];
  for (const fact of [
    ...facts,
    'Exponential, from 19 to 20',
    'Researched',
    'Footman',
    'Ogre Warrior',
    'Any level 3 permanent item',
    '3.0.1.24371',
  ]) {
    expect(shown).toContain(fact);
  }
});

test('the encoding can be overridden', async () => {
  const page = await site.visit();
  const wts = Uint8Array.from([...utf8('STRING 1\n{\nGr'), 0xf6, 0xdf, ...utf8('e\n}\n')]);
  await openIn(page, named('TRIGSTR_1', { members: { 'war3map.wts': wts } }));
  expect(await title(page)).toBe('Größe');
  await opening(page, () => page.getByLabel('Text encoding').selectOption('windows-1251'));
  expect(await title(page)).toBe('GrцЯe');
});

test('a map without terrain still shows its info', async () => {
  const page = await site.visit();
  await openIn(page, named('Bare', { members: { 'war3map.w3e': undefined } }));
  expect(await page.getByRole('list', { name: 'Warnings' }).textContent()).toContain('The terrain is missing');
});

test('without WebGL there is a message, and the panels work', async () => {
  const init = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  };
  const page = await site.visit({ init });
  await choose(page, SAMPLE);
  await openTab(page, 'Regions');
  await page.getByRole('button', { name: 'West Ford' }).waitFor();
  expect(await alert(page)).toContain('WebGL 2 is missing');
});

test('a lost context is reported, and the picture returns with it', async () => {
  const page = await site.visit();
  await openIn(page, named('Map', { terrain: createTerrain(8, 8) }));
  const before = await picture(page);
  await page.evaluate(() =>
    (window.lose = document
      .querySelector('canvas')
      .getContext('webgl2')
      .getExtension('WEBGL_lose_context')).loseContext(),
  );
  expect(await alert(page)).toContain('context lost');
  await page.evaluate(() => window.lose.restoreContext());
  await page.getByRole('alert').waitFor({ state: 'detached' });
  await expect.poll(async () => difference(before, await picture(page))).toBe(0);
});

test('a worker that dies is reported, and the open map stays', async () => {
  const page = await site.visit();
  await openIn(page, named('Kept'));
  await page.evaluate(() => {
    Worker.prototype.postMessage = function () {
      setTimeout(() => this.dispatchEvent(new ErrorEvent('error')));
    };
  });
  await choose(page, named('Lost'));
  expect([await alert(page), await title(page)]).toEqual([expect.stringContaining('worker stopped'), 'Kept']);
});

test.skipIf(!hasShared)('real maps open by a drop', async () => {
  const page = await site.visit({ viewport: { width: 800, height: 500 } });
  const maps = {
    '4-losttemple.w3m': 'Lost Temple',
    '2-echoisles.w3x': 'Echo Isles',
    '4-warchasers.w3m': 'WarChasers',
    'dota-allstars-v6-60.w3x': 'DotA Allstars v6.60',
  };
  for (const [name, heading] of Object.entries(maps)) {
    await opening(page, () => drop(page, realPath(name)));
    expect(await title(page)).toBe(heading);
  }
});
