import { expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeUnits } from '../../scripts/mapkit/placed.ts';
import { createUnit } from '../../src/formats/units.ts';
import { openMap } from '../../src/index.ts';
import { buildMap, membersIn } from '../support/maps.ts';

const open = (members) => openMap(buildMap({ members }));
const linesOf = ({ warnings }) => warnings.map(({ member, message }) => `${member}: ${message}`);

test('a terrain with more rows than it states is read as stated, with a warning', async () => {
  const stored = membersIn(buildMap()).archive.read('war3map.w3e');
  const padded = (extra) => open({ 'war3map.w3e': Uint8Array.from([...stored, ...Array(extra).fill(0)]) });
  expect(linesOf(await padded(4))).toEqual([]);
  expect(linesOf(await padded(903))).toEqual([expect.stringMatching(/^war3map.w3e: It has 903 bytes more .* skewed$/)]);
});

test.each([
  ['phea', 'phea', { igol: 600 }, 'Potion of Healing'],
  ['I000', 'ankh', { unam: 'Deluxe' }, 'Deluxe'],
])(
  'the item %s is an item though it is changed among the units, as in Reign of Chaos',
  async (id, baseId, fields, name) => {
    const changes = Object.entries(fields).map(([field, value]) => ({ field, value, level: 0, column: 0 }));
    const { types } = await open({
      'war3map.w3u': writeObjectData([{ id, baseId, changes }]),
      'war3mapUnits.doo': writeUnits([createUnit(id, 0, 0, 0)]),
    });
    expect(types.units[id]).toMatchObject({ kind: 'item', baseId, name, model: expect.stringMatching(/./) });
  },
);
