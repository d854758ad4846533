import { expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { createRegion, writeRegions } from '../../scripts/mapkit/placed.ts';
import { fn, triggerFiles, variable } from '../support/contents.ts';
import { buildMap } from '../support/maps.ts';
import { openIn, openTab, servedSite } from '../support/page.ts';
import { jass, typeOf } from '../support/references.ts';

const site = servedSite();
const MAP = buildMap({
  members: {
    ...triggerFiles(true, [fn(2, 'RemoveRect', [variable('gg_rct_Lair')])]),
    'war3map.j': jass('Spawn', "call CreateUnitAtLoc(p, 'H000', GetRectCenter(gg_rct_Lair), 0)"),
    'war3map.w3r': writeRegions([createRegion('Lair', [0, 0, 128, 128])]),
    'war3map.w3u': writeObjectData([
      typeOf('H000', 'Hpal', { unam: 'Gravedigger', upro: 'Mortimer', umdl: 'war3mapImported\\Digger.mdl' }),
    ]),
    'Spare.blp': new Uint8Array(2048),
  },
});

test('a hero by name, what uses it and what is broken are each at most three clicks away', async () => {
  const page = await site.visit();
  await openIn(page, MAP);
  const search = page.getByRole('searchbox', { name: /Search the map/ });
  const usedBy = (name) => page.getByRole('region', { name: 'Used by' }).getByRole('button', { name });
  const selected = () =>
    page.getByRole('region', { name: 'Selection' }).getByRole('heading', { level: 2 }).textContent();
  const card = page.getByRole('article', { name: 'Gravedigger' });

  await search.fill('qqqq');
  await page.getByRole('option', { name: 'Nothing on this map matches' }).waitFor();

  // The hero, the line that makes it, and the region in that line.
  await search.fill('mortimer');
  await page.getByRole('option', { name: /Mortimer, Gravedigger/ }).click();
  await card.waitFor();
  await usedBy(/Spawn line 2/).click();
  await expect.poll(() => page.locator('.cm-activeLine').textContent()).toContain('CreateUnitAtLoc');
  await page.locator('.cm-place').click();
  expect(await selected()).toContain('Lair');

  // What uses the region, and back to it from the trigger.
  await usedBy(/Last/).click();
  const line = page.locator('.trigger-lines [aria-current=true]');
  expect(await line.textContent()).toBe('Remove rect: Lair');
  await line.getByRole('button', { name: 'Lair' }).click();
  expect(await selected()).toContain('Lair');

  await openTab(page, 'Check');
  await page.getByRole('button', { name: /Spare\.blp \(2 KB\) is not used/ }).waitFor();
  expect(await page.getByRole('heading', { name: /error/ }).textContent()).toBe('1 error, 1 warning');
  await page.getByRole('button', { name: /Digger\.mdl is missing/ }).click();
  await card.waitFor();
});
