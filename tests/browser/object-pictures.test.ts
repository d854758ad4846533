import { expect, test } from 'vitest';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { createUnit } from '../../src/formats/units.ts';
import { buildMap } from '../support/maps.ts';
import { choose, difference, distanceFromExpected, idle, marks } from '../support/page.ts';
import { openIn, picture, servedSite, setView } from '../support/page.ts';

const site = servedSite();
const VIEWPORT = { width: 520, height: 452 };

/** Six types in two rows, `gap` apart, each group in a place of its own. */
const GROUPS = {
  trees: { gap: 260, doodads: 'LTlt WTst ATtr ZTtw BTtw DTsh' },
  props: { gap: 170, doodads: 'LRrk LTbr LTcr LOtz LPcr ZPsh' },
  'neutral-buildings': { gap: 420, units: 'ngol ntav ngme nfoh nmer ngad' },
  'race-buildings': { gap: 480, units: 'htow ogre unpl etol hgtw uzg1' },
  creeps: { gap: 160, units: 'nogr ngno nftr nmrl nspr nwlt' },
  armies: { gap: 140, units: 'hfoo ogru ugho earc Hpal hpea' },
};
const centreOf = (group) => ({ x: (group % 3) * 2600 - 2600, y: Math.floor(group / 3) * 2600 - 1300 });
const placed = (kind) =>
  Object.values(GROUPS).flatMap(({ gap, [kind]: ids }, group) =>
    (ids?.split(' ') ?? []).map((id, i) => ({
      id,
      x: centreOf(group).x + ((i % 3) - 1) * gap,
      y: centreOf(group).y + (Math.floor(i / 3) - 0.7) * gap * 1.2,
    })),
  );
const MAP = buildMap({
  terrain: createTerrain(64, 48),
  members: {
    'war3map.doo': writeDoodads(placed('doodads')),
    'war3mapUnits.doo': writeUnits(placed('units').map(({ id, x, y }) => ({ ...createUnit(id, x, y, 1), angle: 4.4 }))),
  },
});
const closeUp = (group, gap) => ({ ...centreOf(group), z: 40, distance: gap * 4.8, pitch: 40, yaw: 90 });

test('each kind of object matches its expected picture', async () => {
  const page = await site.visit({ viewport: VIEWPORT, deviceScaleFactor: 1 });
  await openIn(page, MAP);
  for (const [group, [name, { gap }]] of Object.entries(GROUPS).entries()) {
    await setView(page, closeUp(group, gap));
    expect.soft(distanceFromExpected(name, await picture(page)), name).toBeLessThan(0.001);
  }
});

test('trees sway when animation is on', async () => {
  const page = await site.visit({ viewport: VIEWPORT, reducedMotion: 'no-preference' });
  await openIn(page, MAP);
  const still = async () => {
    await page.evaluate(() => window.farsight.configure({ animate: false }));
    const image = await picture(page);
    await page.evaluate(() => window.farsight.configure({ animate: true }));
    return image;
  };
  await setView(page, closeUp(0, GROUPS.trees.gap));
  const before = await still();
  await expect.poll(async () => difference(before, await still())).toBeGreaterThan(0.003);
});

test('the first picture does not wait for the objects’ code', async () => {
  const page = await site.visit({ viewport: VIEWPORT });
  // The worker has code that places them, and the page code that draws them.
  const held = new Map();
  await page.context().route(/object-code/, async (route) => {
    const code = await (await route.fetch()).text();
    held.set(code.includes('ObjectMeshes') ? 'page' : 'worker', route);
  });
  await choose(page, MAP);
  await expect.poll(async () => [held.has('worker'), await marks(page, 'terrain')]).toEqual([true, 1]);
  expect(await marks(page, 'built-in')).toBe(0);
  await held.get('worker').continue();
  await expect.poll(() => held.has('page')).toBe(true);
  expect(await marks(page, 'built-in')).toBe(0);
  await held.get('page').continue();
  await idle(page);
  expect(await marks(page, 'built-in')).toBe(1);
});
