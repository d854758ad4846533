import { expect, test } from 'vitest';
import { createRegion, writeCameras, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { buildMap } from '../support/maps.ts';
import { difference, getView, locate, openIn, openTab, picture, servedSite } from '../support/page.ts';

const site = servedSite();
const HERO = {
  life: 40,
  mana: 22,
  heroLevel: 6,
  inventory: [{ slot: 1, id: 'stwp' }],
  abilities: [{ id: 'AHhb', autocast: false, level: 2 }],
};
const MAP = buildMap({
  terrain: createTerrain(16, 12),
  members: {
    'war3mapUnits.doo': writeUnits([
      { ...createUnit('Hpal', -400, -200, 1), ...HERO, drops: [[{ id: 'YjI2', chance: 35 }]] },
      { ...createUnit('ngol', 500, 200, 15), gold: 7500 },
      { ...createUnit('nwgt', -500, 400, 15), waygate: 4 },
    ]),
    'war3map.doo': writeDoodads([
      { id: 'LTlt', x: 100, y: -300 },
      { id: 'LTlt', x: 800, y: -500 },
      { id: 'YTpb', x: 0, y: 300 },
    ]),
    'war3map.w3r': writeRegions([
      createRegion('Far Shore', [600, -600, 900, -300], { number: 4, weather: 'SNls', sound: 'gg_snd_Wind' }),
    ]),
    'war3map.w3c': writeCameras([
      {
        ...createCamera('Intro'),
        x: 100,
        y: 50,
        zOffset: 30,
        rotation: 200,
        angleOfAttack: 340,
        distance: 900,
        roll: 10,
      },
    ]),
  },
});

async function visit(map = MAP) {
  const page = await site.visit();
  await openIn(page, map);
  return page;
}
const selected = (page) => page.getByRole('region', { name: 'Selection' }).innerText();

test('hovering names an object, and a click shows its numbers and leads to its card', async () => {
  const page = await visit();
  await page.mouse.move(...(await locate(page, 100, -300, 150)));
  expect(await page.getByRole('tooltip').textContent()).toContain('Summer Tree Wall');
  await page.mouse.click(...(await locate(page, -500, 400, 16)));
  expect(await selected(page)).toMatch(/Waygate to\s+Far Shore/);
  await page.mouse.click(...(await locate(page, 500, 200, 100)));
  expect(await selected(page)).toMatch(/Gold Mine.*Neutral passive.*7,500/s);
  await page.keyboard.press('Escape');
  await page.mouse.click(...(await locate(page, -400, -200, 70)));
  await page.getByRole('group', { name: 'Drops' }).getByText('Sentry Wards').waitFor();
  await expect.poll(() => selected(page)).toMatch(/Paladin.*Level\s+6.*390 of 975 \(40%\).*22 of 390.*Armour.*Damage/s);
  expect(await selected(page)).toMatch(
    /Player 2 \(blue\).*Any level 2 charged item\s+35%.*Town Portal.*Holy Light, level 2/s,
  );

  // The second click tells what it is, and the third what it casts.
  const card = (name) => page.getByRole('article', { name });
  await page.getByRole('region', { name: 'Selection' }).getByRole('button', { name: 'Paladin' }).click();
  expect(await card('Paladin').innerText()).toMatch(/Life\s+650.*Strength\s+22/s);
  await card('Paladin').getByRole('button', { name: 'Holy Light' }).first().click();
  expect(await card('Holy Light').innerText()).toMatch(/200\s+400\s+600/);
  await page.getByRole('button', { name: 'Previous card' }).click();
  await card('Paladin').waitFor();
  await page.getByRole('button', { name: 'Next card' }).click();
  await card('Holy Light').waitFor();
});

test('search finds objects by id, regions and cameras by name, and flies there', async () => {
  const page = await visit();
  const find = async (query) => {
    await page.getByRole('searchbox').fill(query);
    await page.keyboard.press('Enter');
    const { x, y } = await getView(page);
    return [x, y];
  };
  expect([
    await find('ngol'),
    await find('tree'),
    await find('tree'),
    await find('intro'),
    await find('shore'),
  ]).toEqual([
    [500, 200],
    [100, -300],
    [800, -500],
    [100, 50],
    [750, -450],
  ]);
  expect(await selected(page)).toMatch(/Light snow.*Wind/s);
});

test('look through takes the camera’s exact view', async () => {
  const page = await visit();
  await openTab(page, 'Cameras');
  await page.getByRole('button', { name: 'Look through Intro' }).click();
  const view = Object.fromEntries(Object.entries(await getView(page)).map(([key, value]) => [key, Math.round(value)]));
  expect(view).toMatchObject({ x: 100, y: 50, z: 30, yaw: 200, pitch: 20, distance: 900, roll: 10, fov: 57 });
});

test('a type can be hidden, and blockers are a layer that starts off', async () => {
  const page = await visit();
  const before = await picture(page);
  await openTab(page, 'Objects');
  await page.getByRole('button', { name: 'Hide Pathing Blocker' }).click();
  expect(difference(before, await picture(page))).toBe(0);
  await page.getByRole('button', { name: 'Show Pathing Blocker' }).click();
  await page.getByRole('button', { name: 'Hide Summer Tree Wall' }).click();
  const treeless = await picture(page);
  expect(difference(before, treeless)).toBeGreaterThan(0.005);
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('checkbox', { name: 'invisible helpers' }).click();
  expect(difference(treeless, await picture(page))).toBeGreaterThan(0.0005);
});

test('a list of 100,000 rows builds only those in view, and reaches its end', async () => {
  const doodads = Array.from({ length: 100_000 }, (_, i) => ({ id: 'YTpb', x: i % 500, y: Math.floor(i / 500) }));
  const page = await visit(buildMap({ members: { 'war3map.doo': writeDoodads(doodads) } }));
  await openTab(page, 'Objects');
  await page.getByRole('button', { name: /^Pathing Blocker.*100,000/ }).click();
  const list = page.getByRole('group', { name: 'Placed objects' });
  await list.evaluate((element) => element.scrollTo(0, 1e9));
  await page.getByRole('button', { name: 'at 499, 199' }).waitFor();
  expect(await list.getByRole('listitem').count()).toBeLessThan(60);
});
