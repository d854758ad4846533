import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeCampaignInfo, writeObjectData, writeStrings } from '../../scripts/mapkit/data.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { playerLabel, playerOf } from '../../src/catalog/players.ts';
import { createUnit } from '../../src/formats/units.ts';
import { listMaps, openMap, summarise } from '../../src/index.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { objectPathing } from '../../src/map/footprints.ts';
import { change } from '../support/fixtures.ts';
import { buildMap, folderOf, membersOf, terrainOf, utf8 } from '../support/maps.ts';

const named = (name) => buildMap({ info: { name } });
const unitsOf = (...ids) => writeUnits(ids.map((id) => createUnit(id, 0, 0, 0)));

test('the summary counts what the contract says', async () => {
  const terrain = terrainOf(`
    2 2 3
    x c 2
    ~ 2 2`);
  const members = {
    'war3mapUnits.doo': unitsOf('sloc', 'hfoo', 'ratf'),
    'war3map.shd': new Uint8Array(64).fill(255, 60),
  };
  const map = await openMap(buildMap({ terrain, members, info: { name: ' |cffff0000Red|r Isle ' } }));
  expect(summarise(map)).toMatchObject({
    name: 'Red Isle',
    terrain: { minHeight: -128, maxHeight: 128, cliffTiles: 2, waterTiles: 1, rampPoints: 1, blightPoints: 1 },
    counts: { units: 2, shadowCells: 4 },
    sources: { units: 'file', regions: 'none', cameras: 'none' },
    warnings: [],
  });
  expect(structuredClone(map)).toEqual(map);
});

describe('as people bring them', () => {
  test('a zip with maps, a map folder, a wrong extension and clutter', async () => {
    const zip = zipSync({
      'b.W3X': named('B'),
      'a.dat': named('A'),
      'readme.txt': utf8('hi'),
      '__MACOSX/._b.W3X': utf8('x'),
      ...folderOf({ info: { name: 'C' } }, 'c'),
    });
    expect(await listMaps(zip)).toEqual(['a.dat', 'b.W3X', 'c']);
    expect(await Promise.all([0, 1, 2].map(async (index) => (await openMap(zip, { index })).info.name))).toEqual([
      'A',
      'B',
      'C',
    ]);
  });

  test('a folder in capitals', async () => {
    const zip = zipSync(Object.fromEntries(membersOf().map(({ name, data }) => [name.toUpperCase(), data])));
    expect((await openMap(zip)).warnings).toEqual([]);
  });

  test('a campaign keeps its order, and shares its object data', async () => {
    const second = buildMap({
      members: {
        'war3mapUnits.doo': unitsOf('h000'),
        'war3map.w3u': writeObjectData([{ id: 'h000', baseId: 'hfoo', changes: [change('usca', 2.5)] }]),
      },
    });
    const campaign = writeMpq([
      {
        name: 'war3campaign.w3f',
        data: writeCampaignInfo('TRIGSTR_1', [
          { title: 'Start', path: 'z.w3x' },
          { title: 'End', path: 'a.w3x' },
        ]),
      },
      { name: 'war3campaign.wts', data: writeStrings({ 1: 'Saga', 2: 'Veteran' }) },
      {
        name: 'war3campaign.w3u',
        data: writeObjectData([
          { id: 'h000', baseId: 'hfoo', changes: [change('unam', 'TRIGSTR_2'), change('usca', 1.5)] },
        ]),
      },
      { name: 'z.w3x', data: named('First') },
      { name: 'a.w3x', data: second },
    ]);
    expect(await listMaps(campaign)).toEqual(['Chapter 1: Start', 'Chapter 2: End']);
    const map = await openMap(campaign, { index: 1 });
    expect([map.campaign.name, map.types.units.h000.name, map.types.units.h000.scale]).toEqual([
      'Saga',
      'Veteran',
      2.5,
    ]);
  });
});

describe('what is no map is named', () => {
  const whole = buildMap({}, { title: 'Map' });
  test.each([
    [new Uint8Array(0), /empty file/],
    [utf8('Warcraft III recorded game\x1a\0'), /replay/],
    [utf8('\n<!DOCTYPE html><html>'), /web page/],
    [utf8('Rar!\x1a\x07'), /RAR archive/],
    [writeMpq([{ name: 'staredit\\scenario.chk', data: 'x' }]), /StarCraft map/],
    [writeMpq([{ name: 'other', data: 'x' }]), /another game/],
    [zipSync({ 'a.txt': utf8('a'), 'b.txt': utf8('b') }), /no Warcraft III map among/],
    [zipSync({ 'a.w3x': whole }).subarray(0, 200), /zip is cut short/],
    [[1, 2, 3, 4].reduce((inner) => zipSync({ 'a.zip': inner }), whole), /nested more than 3/],
    [whole.subarray(0, 300), /cut short/],
    [whole.subarray(0, 700), /cut short/],
    [whole.subarray(0, -70), /cut short/],
    [Uint8Array.of(1, 2, 3, 200), /not a Warcraft III map/],
  ])('%#: %2$s', async (bytes, message) => {
    await expect(openMap(bytes)).rejects.toThrow(message);
  });

  test('a file over the limit is refused unread', () => {
    const source = { size: 2 ** 31, read: () => expect.unreachable() };
    expect(() => findMaps([{ path: 'big.w3x', source }])).toThrow(/2048 MB, over the limit of 1024 MB/);
  });
});

describe('damage', () => {
  const JUNK = new Writer().i32(1, 0x7fffffff).id('junk').done();
  test.each(['w3i', 'w3e', 'doo', 'wpm', 'shd', 'w3r', 'w3c', 'w3s', 'w3u', 'mmp', 'wts'])(
    'a broken war3map.%s costs itself',
    async (ending) => {
      const member = `war3map.${ending}`;
      const map = await openMap(buildMap({ members: { 'war3mapUnits.doo': unitsOf('hfoo'), [member]: JUNK } }));
      expect(map.warnings).toEqual([{ member, message: expect.stringMatching(/^Could not be read: it/) }]);
      expect(map.units).toHaveLength(1);
    },
  );

  test('missing terrain is a warning; with no info either, an error', async () => {
    const map = await openMap(buildMap({ members: { 'war3map.w3e': undefined } }));
    expect([map.terrain, map.info.name, map.warnings[0].member]).toEqual([null, 'Untitled', 'war3map.w3e']);
    await expect(openMap(buildMap({ members: { 'war3map.w3e': JUNK, 'war3map.w3i': JUNK } }))).rejects.toThrow(
      /damaged.*w3i.*w3e/,
    );
  });
});

test('480×480 tiles and 100,000 doodads open', async () => {
  const doodads = Array.from({ length: 100_000 }, (_, i) => ({ id: 'LTlt', x: i % 400, y: i / 400 }));
  const map = await openMap(
    buildMap({ terrain: createTerrain(480, 480), members: { 'war3map.doo': writeDoodads(doodads) } }),
  );
  expect([map.terrain.width, map.doodads.count, map.doodads.position.at(-3)]).toEqual([480, 100_000, 399]);
});

test.each([
  [25, true],
  [31, false],
])('info of version %i beside doodads with skin ids: %s', async (version, hasSkin) => {
  const members = {
    'war3map.doo': writeDoodads(
      [
        { id: 'LTlt', x: 1, y: 2 },
        { id: 'LRrk', x: 3, y: 4 },
      ],
      { version: 8, subversion: 11, hasSkin },
    ),
  };
  const { doodads } = await openMap(buildMap({ info: { version }, members }));
  expect([doodads.ids, [...doodads.position]]).toEqual([
    ['LTlt', 'LRrk'],
    [1, 2, 0, 3, 4, 0],
  ]);
});

test.each([
  [6059, [12, 15], ['Neutral hostile', 'Neutral passive']],
  [6060, [12, 24], ['Player 13 (maroon)', 'Neutral hostile']],
])('editor %i with owners %j', async (editorVersion, owners, labels) => {
  const members = { 'war3mapUnits.doo': writeUnits(owners.map((owner) => createUnit('nogr', 0, 0, owner))) };
  const map = await openMap(buildMap({ info: { editorVersion }, members }));
  expect(map.units.map((unit) => playerLabel(playerOf(unit.owner, map.firstNeutral)))).toEqual(labels);
});

describe('object types', () => {
  test('a custom unit has its own fields from the skin file, and inherits the rest', async () => {
    const custom = (changes, version) => writeObjectData([{ id: 'h000', baseId: 'hgry', changes }], version);
    const members = {
      'war3mapUnits.doo': unitsOf('h000', 'zzzz'),
      'war3map.w3u': custom([change('umvh', 400.5), change('unam', 'Old')], 2),
      'war3mapSkin.w3u': custom([change('unam', 'Sky Knight'), change('umdl', 'sky.mdl'), change('uclg', 9)], 3),
    };
    const { units } = (await openMap(buildMap({ members }))).types;
    expect(units.h000).toMatchObject({
      name: 'Sky Knight',
      model: 'sky.mdl',
      tint: [255, 9, 255],
      flyHeight: 400.5,
      moveType: 'fly',
    });
    expect(units.zzzz).toMatchObject({ name: 'zzzz', baseId: '' });
  });

  test('an optimised map defines units in its own tables', async () => {
    const members = {
      'war3mapUnits.doo': unitsOf('h001'),
      'Units\\UnitUI.slk':
        'ID;P\nC;X1;Y1;K"id"\nC;X2;K"modelScale"\nC;X3;K"scale"\nC;X4;K"name"\nC;X1;Y2;K"h001"\nC;X2;K2\nC;X3;K9\nC;X4;K"custom_h001"',
      'Units\\CampaignUnitStrings.txt': '[h001]\nName=Miller',
    };
    expect((await openMap(buildMap({ members }))).types.units.h001).toMatchObject({ name: 'Miller', scale: 2 });
  });

  test('trees, mines and turned gates add their footprints', async () => {
    const blocked = async (members) => {
      const map = await openMap(buildMap({ terrain: createTerrain(8, 8), members }));
      const cells = [...objectPathing(map, map.terrain, []).entries()]
        .filter(([, bits]) => bits & 2)
        .map(([cell]) => cell);
      return [new Set(cells.map((cell) => cell % 32)).size, new Set(cells.map((cell) => cell >> 5)).size];
    };
    const doodad = (id, angle) => ({ 'war3map.doo': writeDoodads([{ id, x: 0, y: 0, angle }]) });
    expect(await blocked(doodad('LTlt', 0))).toEqual([4, 4]);
    expect(await blocked({ 'war3mapUnits.doo': unitsOf('ngol') })).toEqual([8, 8]);
    expect([await blocked(doodad('LTg1', 1.5 * Math.PI)), await blocked(doodad('LTg3', 0))]).toEqual([
      [20, 4],
      [4, 20],
    ]);
  });
});
