import { expect, test } from 'vitest';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { CYAN, gameWith, isColour, MAGENTA, plateMap } from '../support/art-maps.ts';
import { scratch } from '../support/cli.ts';
import { writeFolder } from '../support/installs.ts';
import { buildMap } from '../support/maps.ts';
import {
  choose,
  coloursAt,
  idle,
  locate,
  marks,
  openIn,
  opening,
  openTab,
  servedSite,
  setView,
  title,
  toggle,
  upload,
} from '../support/page.ts';
import { hold, liveMaps, release, runningWorkers, watchWorkers, whenHeld } from '../support/workers.ts';

const site = servedSite();
const file = scratch();

const mapWith = (name, units = [], side = 8) =>
  upload(
    `${name}.w3x`,
    buildMap({
      terrain: createTerrain(side, side),
      info: { name },
      members: { 'war3mapUnits.doo': writeUnits(units) },
    }),
  );
const plate = (name, parts) => upload(`${name}.w3x`, plateMap({ name, ...parts }));
const footman = (x, y) => createUnit('hfoo', x, y, 0);

const visit = () => site.visit({ init: watchWorkers, viewport: { width: 800, height: 450 } });
const compareWith = (page, map) => page.getByLabel('Version to compare with').setInputFiles(map);
const titled = (page, name) => expect.poll(() => title(page), { timeout: 20_000 }).toBe(name);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const alerts = (page) => page.getByRole('alert').allTextContents();
const chooseGame = (page, name, colour) =>
  page.setInputFiles('#game-folder', writeFolder(file(name), gameWith(name, colour)));

async function colourAt(page, ...position) {
  await setView(page, { x: 0, y: 0, distance: 1200, pitch: 89, yaw: 90 });
  const [colour] = await coloursAt(page, position);
  return Object.entries({ MAGENTA, CYAN }).find(([, pure]) => isColour(pure, colour))?.[0] ?? 'built-in';
}

test('a marker under the pointer is not described once its map has gone', async () => {
  const page = await visit();
  const withMine = mapWith('Mine', [footman(-900, 0), footman(900, 0), createUnit('ngol', 0, 0, 15)], 40);
  await openIn(page, withMine);
  // The comparison will open the panel, which moves the map.
  await openTab(page, 'Versions');
  await idle(page);
  const [clientX, clientY] = await locate(page, 0, 0, 200);
  // A real pointer also moves between a change of map and the frame that shows it.
  await page.evaluate(
    (at) => setInterval(() => document.querySelector('canvas').dispatchEvent(new PointerEvent('pointermove', at))),
    { clientX, clientY },
  );
  const tooltip = () => page.getByRole('tooltip').allTextContents();
  const hoversMine = () => expect.poll(tooltip, { timeout: 20_000 }).toEqual([expect.stringContaining('Gold Mine')]);

  await hoversMine();
  await opening(page, () => compareWith(page, mapWith('Bare', [], 40)));
  await page.keyboard.press('x');
  await hoversMine();
  await page.keyboard.press('x');
  await idle(page);
  expect([await title(page), await tooltip()]).toEqual(['Bare', []]);
  await page.keyboard.press('x');
  await hoversMine();
  await openIn(page, mapWith('Other', [], 40));
  expect([await title(page), await tooltip(), await alerts(page)]).toEqual(['Other', [], []]);
});

test('a comparison begun while objects are being placed flips both ways, and both versions are completed', async () => {
  const page = await visit();
  await hold(page, 'Old.w3x realObjects', 'New.w3x planArt', 'New.w3x changesSince');
  await choose(page, plate('Old', { colour: CYAN }));
  await page.getByText('Placing objects').waitFor();
  await compareWith(page, plate('New', { units: [footman(300, 300)] }));
  await titled(page, 'New');
  for (const name of ['Old', 'New', 'Old']) {
    await page.keyboard.press('x');
    await titled(page, name);
  }

  // Each answer now comes while the other version is shown.
  await whenHeld(page, 'New.w3x planArt');
  await release(page, 'New.w3x planArt');
  await page.keyboard.press('x');
  await release(page, 'Old.w3x realObjects');
  await expect.poll(() => colourAt(page, 0, 0, 50)).toBe('MAGENTA');
  await page.keyboard.press('x');
  await expect.poll(() => colourAt(page, 0, 0, 50)).toBe('CYAN');

  // The list for the first direction arrives after that for the second.
  await whenHeld(page, 'New.w3x changesSince');
  await press(page, 'Take the old for the new');
  await page.getByRole('button', { name: 'Units and items 1 removed' }).waitFor();
  await release(page, 'New.w3x changesSince');
  await idle(page);
  expect([await page.getByRole('button', { name: 'Units and items 1 removed' }).count(), await alerts(page)]).toEqual([
    1,
    [],
  ]);
});

test('both versions follow the game files, names included', async () => {
  const page = await visit();
  await openIn(page, mapWith('Old', [footman(300, 300)]));
  await opening(page, () => compareWith(page, mapWith('New', [footman(300, 300), footman(-300, 300)])));
  async function bothShow(name, ground) {
    await openTab(page, 'Versions');
    await expect.poll(() => page.getByLabel('List of changes').textContent(), { timeout: 20_000 }).toContain(name);
    await openTab(page, 'Objects');
    for (let flips = 0; flips < 2; flips++) {
      await page.keyboard.press('x');
      await expect.poll(() => page.getByLabel('Placed objects').textContent(), { timeout: 20_000 }).toContain(name);
      await expect.poll(() => colourAt(page, 0, -200, 0)).toBe(ground);
    }
  }

  await chooseGame(page, 'Pikeman', MAGENTA);
  await bothShow('Pikeman', 'MAGENTA');
  await openTab(page, 'Art');
  await press(page, 'Forget and clear');
  await bothShow('Footman', 'built-in');
});

test('late answers for a map, a choice or art that was given up change nothing', async () => {
  const page = await visit();
  await openIn(page, mapWith('Kept'));
  const workers = await runningWorkers(page);
  for (const label of ['Late.w3x open', 'Late.w3x terrain', 'textureLayers']) {
    await hold(page, label);
    await choose(page, mapWith('Late'));
    await whenHeld(page, label);
    await press(page, 'Cancel');
    await release(page, label);
    await idle(page);
    expect([await title(page), await page.getByRole('progressbar').count()], label).toEqual(['Kept', 0]);
  }

  await hold(page, 'Slow.w3x terrain', 'Arty.w3x poseModels');
  await choose(page, mapWith('Slow'));
  await whenHeld(page, 'Slow.w3x terrain');
  await choose(page, plate('Arty'));
  await whenHeld(page, 'Arty.w3x poseModels');
  await openIn(page, mapWith('Last', [footman(300, 300)]));
  await release(page, 'Arty.w3x poseModels');
  await release(page, 'Slow.w3x terrain');
  expect([await colourAt(page, 0, 0, 50), await title(page), await marks(page, 'ready')]).toEqual([
    'built-in',
    'Last',
    2,
  ]);

  // The first folder's art is delivered after the second's.
  await hold(page, 'Last.w3x planArt');
  await chooseGame(page, 'First', MAGENTA);
  await whenHeld(page, 'Last.w3x planArt');
  await chooseGame(page, 'Second', CYAN);
  await whenHeld(page, 'Last.w3x planArt', 2);
  await release(page, 'Last.w3x planArt');
  await expect.poll(() => marks(page, 'art')).toBe(1);
  await openTab(page, 'Objects');
  await page.getByLabel('Placed objects').getByText('Second').waitFor();
  expect([await colourAt(page, 0, -200, 0), await alerts(page), await runningWorkers(page)]).toEqual([
    'CYAN',
    [],
    workers,
  ]);
});

test('only the open maps are alive, from the first map on', async () => {
  const page = await visit();
  const onlyAlive = (...names) =>
    expect.poll(() => liveMaps(page), { timeout: 15_000 }).toEqual(names.map((name) => `${name}.w3x`));
  async function use() {
    await page.mouse.click(...(await locate(page, 300, -300, 40)));
    await page.getByRole('region', { name: 'Selection' }).waitFor();
    await openTab(page, 'Fairness');
    await page.getByText('This is not a melee map').waitFor();
  }

  await openIn(page, mapWith('First', [footman(300, -300)]));
  await use();
  await toggle(page, 'Regions');
  await openIn(page, plate('Second', { units: [footman(300, -300)] }));
  await onlyAlive('Second');
  await use();
  await press(page, 'Inside the map');
  await page.getByText('What makes the map large').waitFor();
  await openIn(page, mapWith('Third'));
  await onlyAlive('Third');
  await opening(page, () => compareWith(page, mapWith('Fourth', [footman(0, 0)])));
  await page.getByLabel('List of changes').waitFor();
  await onlyAlive('Third', 'Fourth');
  await press(page, 'Stop comparing');
  await onlyAlive('Fourth');
  await openIn(page, mapWith('Fifth'));
  await onlyAlive('Fifth');
});

test('a view that fails says so, and the rest goes on working', async () => {
  const page = await visit();
  // Damaged answers stand for mistakes in the code that shows them.
  await page.evaluate(() => {
    window.workers.change = (label, reply) => {
      if (label === 'Broken.w3x open') {
        reply.map.info.players = null;
        reply.map.info.cameraBounds = 7;
        reply.map.units[0].inventory = null;
      }
      if (label === 'Broken.w3x objects') reply.markers = null;
      if (label === 'Broken.w3x strings') reply.push(null);
    };
  });
  const says = (words) =>
    expect
      .poll(() => alerts(page), { timeout: 20_000 })
      .toEqual([expect.stringContaining(`${words} could not be shown`)]);
  await openIn(page, mapWith('Broken', [footman(0, 0)]));
  await openTab(page, 'Info');
  await says('Info panel');
  await setView(page, { distance: 9000 });
  await says('“Markers from afar”');
  await setView(page, { distance: 1200 });
  await press(page, 'More');
  await toggle(page, 'Camera bounds');
  await says('“Camera bounds”');
  await page.keyboard.press('Escape');
  await page.mouse.click(...(await locate(page, 0, 0, 40)));
  await says('card');
  await press(page, 'Inside the map');
  await openTab(page, 'Strings');
  await says('Strings panel');
  await press(page, 'Dismiss');
  await openTab(page, 'Files');
  await page.getByText('What makes the map large').waitFor();
  await press(page, 'Back to the map');

  const [plain] = await coloursAt(page, [128, -100, 0]);
  await page.keyboard.press('8');
  expect(await coloursAt(page, [128, -100, 0])).not.toEqual([plain]);
  await openTab(page, 'Info');
  await openIn(page, mapWith('Sound'));
  await page.getByRole('tabpanel').getByText('Players', { exact: false }).first().waitFor();
  expect(await alerts(page)).toEqual([]);
  // react-three-fiber also passes what is caught in the scene on to the console.
  expect(site.crashes.splice(0)).toEqual([expect.stringContaining('slice')]);
});
