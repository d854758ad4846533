import { expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { createRegion, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { diffMaps } from '../../src/analysis/diff/diff.ts';
import { createUnit } from '../../src/formats/units.ts';
import { openMap } from '../../src/index.ts';
import { farsight, scratch } from '../support/cli.ts';
import { GUARD } from '../support/contents.ts';
import { change } from '../support/fixtures.ts';
import { buildMap, membersIn } from '../support/maps.ts';

const write = scratch();
const NONE = { added: 0, removed: 0, changed: 0 };

function version(edit = () => {}) {
  const parts = {
    terrain: createTerrain(16, 16),
    info: { name: 'Ford' },
    doodads: [0, 1, 2, 3].map((i) => ({ id: 'LTlt', x: i * 128, y: 500, creationNumber: i })),
    units: ['hfoo', 'ngol', 'nwgt'].map((id, i) => ({
      ...createUnit(id, i * 300, -400, 0),
      creationNumber: i,
      waygate: id === 'nwgt' ? 1 : -1,
    })),
    regions: [createRegion('Exit', [0, 0, 64, 64], { number: 1 })],
    members: {
      'war3map.j':
        'function a takes nothing returns nothing\ncall X()\nendfunction\nfunction main takes nothing returns nothing\nendfunction',
      'war3map.w3u': writeObjectData([GUARD]),
      'a.txt': 'one',
    },
  };
  parts.terrain.texture[3 * 17 + 3] = 4;
  edit(parts);
  const placed = {
    'war3map.doo': writeDoodads(parts.doodads),
    'war3mapUnits.doo': writeUnits(parts.units),
    'war3map.w3r': writeRegions(parts.regions),
  };
  return buildMap({ ...parts, members: { ...placed, ...parts.members } });
}

async function changesOf(edit) {
  const [before, after] = await Promise.all(
    [version(), version(edit)].map(async (bytes) => ({ map: await openMap(bytes), members: membersIn(bytes) })),
  );
  return diffMaps(before, after);
}

function threeEdits({ terrain, doodads, units }) {
  terrain.bump[8 * 17 + 9] = 40;
  doodads.splice(1, 1);
  units[1].gold = 9000;
}

test('exactly three edits are found', async () => {
  expect(await changesOf(threeEdits)).toMatchObject({
    identical: false,
    terrain: { changedPoints: 1, areas: [{ x: 128, y: 0, what: 'height' }] },
    doodads: { ...NONE, removed: 1, list: [{ old: { x: 128, index: 1 }, new: null }] },
    units: { ...NONE, changed: 1, list: [{ id: 'ngol', differences: ['gold 12500 → 9000'] }] },
    ...Object.fromEntries(['info', 'regions', 'cameras', 'objectData', 'script', 'files'].map((list) => [list, []])),
  });
});

test('renumbered objects, regions and tile lists are no change', async () => {
  const { identical } = await changesOf((parts) => {
    for (const list of [parts.doodads, parts.units])
      list.reverse().forEach((entry, i) => (entry.creationNumber = 70 + i));
    parts.regions[0].number = parts.units[0].waygate = 8;
    parts.terrain.groundTiles.reverse();
    parts.terrain.texture = parts.terrain.texture.map((index) => 5 - index);
    parts.info.saves = 99;
  });
  expect(identical).toBe(true);
});

test('a move is a change, near by or, where the numbers held, at any distance', async () => {
  const { units, doodads } = await changesOf((parts) => {
    parts.units[0].y += 1200;
    parts.doodads[3].x += 100;
    parts.doodads.forEach((doodad) => (doodad.creationNumber += 9));
  });
  expect([units, doodads]).toMatchObject(
    [1200, 100].map((by) => ({ ...NONE, changed: 1, list: [{ differences: [`moved by ${by}`] }] })),
  );
});

test('maps of different sizes are aligned by map coordinates', async () => {
  const { terrain, identical } = await changesOf((parts) => {
    parts.terrain = createTerrain(20, 18);
    parts.terrain.texture[4 * 21 + 5] = 4;
  });
  expect([identical, terrain]).toMatchObject([
    false,
    { changedPoints: 0, addedPoints: 21 * 19 - 17 * 17, removedPoints: 0 },
  ]);
});

test('info, regions, object data, script and files are listed', async () => {
  const diff = await changesOf(({ info, members, regions }) => {
    info.name = 'Bridge';
    regions[0].top = 96;
    members['war3map.j'] = members['war3map.j'].replace('X()', 'Y()');
    members['war3map.w3u'] = writeObjectData([{ ...GUARD, changes: GUARD.changes.with(1, change('uhpm', 5)) }]);
    Object.assign(members, { 'a.txt': 'two', 'b.txt': 'new' });
  });
  expect(diff).toMatchObject({
    info: [{ name: 'name', differences: ['Ford → Bridge'] }],
    regions: [{ name: 'Exit', differences: ['top: 64 → 96'] }],
    objectData: [{ name: 'Royal Guard (h000)', differences: [expect.stringMatching(/Hit Points.*987 → 5/)] }],
    script: [{ name: 'a', differences: ['lines: 1 added, 1 removed'] }],
  });
  expect(diff.files.map((file) => `${file.change} ${file.name}`).toSorted()).toEqual([
    'added b.txt',
    'changed a.txt',
    'changed war3map.j',
  ]);
});

test('farsight diff exits 0 for the same, 1 for different and 2 for trouble', () => {
  const [before, after, junk] = [
    write('a.w3x', version()),
    write('b.w3x', version(threeEdits)),
    write('c.w3x', 'no map'),
  ];
  expect([before, after, junk].map((other) => farsight('diff', before, other).status)).toEqual([0, 1, 2]);
  expect(farsight('diff', before, after).out).toContain('~ Gold Mine at 300, -400: gold 12500 → 9000');
  expect(farsight('diff', before, after, '--json').json()).toMatchObject({ identical: false, doodads: { removed: 1 } });
});
