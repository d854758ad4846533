import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createRegion, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { writeScript } from '../../scripts/mapkit/script.ts';
import { diffMaps } from '../../src/analysis/diff/diff.ts';
import { closestPairs } from '../../src/analysis/diff/pairing.ts';
import { Nearby } from '../../src/analysis/nearby.ts';
import { createUnit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { openMap } from '../../src/index.ts';
import { buildMap, membersIn } from '../support/maps.ts';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const scattered = (i, side) => [((i * 0.754877666) % 1) * side, ((i * 0.569840291) % 1) * side];
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

async function diffOf(...versions) {
  const maps = versions.map((members) => buildMap({ members }));
  return diffMaps(
    ...(await Promise.all(maps.map(async (bytes) => ({ map: await openMap(bytes), members: membersIn(bytes) })))),
  );
}

/** For the point `i`: where it was, and where it is. */
const CROWDS = {
  'a crowd nudged one way': (i) => [scattered(i, 200), scattered(i, 200).map((value) => value + 7)],
  'a crowd nudged every way': (i) => [
    scattered(i, 200),
    scattered(i, 200).map((value) => value + 9 * Math.sin(i + value)),
  ],
  'a crowd moved beside itself': (i) => [scattered(i, 100), scattered(i, 100).map((value) => value + 150)],
  'one spot moved to another': () => [
    [0, 0],
    [5, 5],
  ],
  'one spot spread to a ring': (i) => [
    [0, 0],
    [50 * Math.cos(i), 50 * Math.sin(i)],
  ],
};

describe('crowds', () => {
  test.each(Object.keys(CROWDS))('%s: ten times as many take about ten times the work', (name) => {
    const [few, many] = [300, 3000].map((count) => {
      let reads = 0;
      const counted = (point) => new Proxy(point, { get: (target, key) => (reads++, target[key]) });
      const [before, after] = [0, 1].map((side) => times(count, (i) => counted(CROWDS[name](i)[side])));
      expect(closestPairs(before, after, 384)).toHaveLength(count);
      return reads;
    });
    expect(many / few).toBeLessThan(25);
  });

  const points = fc.array(fc.tuple(fc.integer({ min: 0, max: 999 }), fc.integer({ min: 0, max: 999 })), {
    maxLength: 40,
  });

  test('the pairs are within reach, and no two points would both rather have each other', () => {
    fc.assert(
      fc.property(points, points, (before, after) => {
        const [old, next] = [before, after].map((side) => side.map(() => Infinity));
        for (const [a, b] of closestPairs(before, after, 384)) {
          expect([old[a], next[b]]).toEqual([Infinity, Infinity]);
          old[a] = next[b] = distance(before[a], after[b]);
          expect(old[a]).toBeLessThanOrEqual(384);
        }
        const isMissed = (p, a) => after.some((q, b) => distance(p, q) < Math.min(384, old[a], next[b]) - 1e-9);
        expect(before.filter(isMissed)).toEqual([]);
      }),
    );
  });

  test('what is within reach is found, unless it was removed or has no place', () => {
    fc.assert(
      fc.property(points, (all) => {
        const nearby = new Nearby([...all, [NaN, 500], [Infinity, 500]]);
        for (let i = 0; i < all.length; i += 3) nearby.remove(i);
        const near = [...all.keys()].filter((i) => i % 3 > 0 && distance(all[i], [500, 500]) <= 300.5);
        expect(nearby.within([500, 500], 300.5).toSorted((a, b) => a - b)).toEqual(near);
      }),
    );
  });

  test.each([
    ['kept', (i) => i],
    ['shuffled', (i, nudge) => (nudge ? (i * 77) % 200 : i)],
    ['all equal', () => 0],
  ])('with creation numbers %s, everything nudged has moved by the nudge', async (_, numberOf) => {
    const versions = [0, 3].map((nudge) => {
      const places = times(200, (i) => ({
        x: (i % 20) * 16 + nudge,
        y: Math.floor(i / 20) * 16,
        creationNumber: numberOf(i, nudge),
      }));
      if (nudge) places.reverse();
      return {
        'war3map.doo': writeDoodads(places.map((place) => ({ id: 'LTlt', ...place }))),
        'war3mapUnits.doo': writeUnits(places.map((place) => ({ ...createUnit('hfoo', 0, 0, 0), ...place }))),
      };
    });
    const { units, doodads } = await diffOf(...versions);
    for (const { list } of [units, doodads])
      expect(list.map(({ differences }) => differences)).toEqual(times(200, () => ['moved by 3']));
  });

  test('a whole map shifted far is followed by its creation numbers', async () => {
    const forest = (shift) => ({
      'war3map.doo': writeDoodads(times(30, (i) => ({ id: 'LTlt', x: i * 128 + shift, y: shift }))),
    });
    expect((await diffOf(forest(0), forest(1000))).doodads).toMatchObject({ added: 0, removed: 0, changed: 30 });
  });
});

describe('regions and cameras of a protected script', () => {
  const square = (x, top = 100) => createRegion(`at${x}`, [x, 0, x + 100, top]);
  const camera = (x, fields) => ({ ...createCamera(`at${x}`), x, ...fields });
  const scriptOf = (placed) => writeScript({ units: [], regions: [], cameras: [], ...placed });
  const protect = (script) => ({ 'war3map.j': script.replaceAll('gg_', 'v') });

  test('are paired by place', async () => {
    const { regions, cameras } = await diffOf(
      protect(
        scriptOf({
          regions: [square(0), square(2000), square(4000), square(6000)],
          cameras: [camera(0), camera(2000)],
        }),
      ),
      protect(
        scriptOf({
          regions: [square(9000), square(4000, 3000), square(2032), square(0)],
          cameras: [camera(5000), camera(2000, { rotation: 45 }), camera(0)],
        }),
      ),
    );
    expect(regions).toEqual([
      { change: 'changed', name: 'Region 3', differences: ['left: 2000 → 2032', 'right: 2100 → 2132'] },
      { change: 'changed', name: 'Region 2', differences: ['top: 100 → 3000'] },
      { change: 'removed', name: 'Region 4', differences: [] },
      { change: 'added', name: 'Region 1', differences: [] },
    ]);
    expect(cameras).toEqual([
      { change: 'changed', name: 'Camera 2', differences: ['rotation: 90 → 45'] },
      { change: 'added', name: 'Camera 1', differences: [] },
    ]);
  });

  test('are the same as the editor’s at the same places', async () => {
    const file = { 'war3map.w3r': writeRegions([square(2000), square(0)]) };
    expect((await diffOf(file, protect(scriptOf({ regions: [square(0), square(2000)] })))).regions).toEqual([]);
  });

  test('a waygate has changed only if it leads to another place', async () => {
    const gateTo = (x, order) =>
      protect(
        scriptOf({ units: [createUnit('nwgt', 0, 0, 0)], regions: order.map((at) => square(at)) }).replace(
          /CreateUnit.*/,
          `$&\ncall WaygateSetDestination(u, GetRectCenterX(gg_rct_at${x}), GetRectCenterY(gg_rct_at${x}))`,
        ),
      );
    expect((await diffOf(gateTo(0, [0, 2000]), gateTo(0, [2000, 0]))).units.changed).toBe(0);
    expect((await diffOf(gateTo(0, [0, 2000]), gateTo(2000, [2000, 0]))).units.changed).toBe(1);
  });
});
