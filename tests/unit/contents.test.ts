import { describe, expect, test } from 'vitest';
import { writeObjectData } from '../../scripts/mapkit/data.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { listFiles, listImports } from '../../src/contents/files.ts';
import { previewOf } from '../../src/contents/preview.ts';
import { readNonMapFile } from '../../src/contents/non-map-files.ts';
import { viewScript } from '../../src/contents/script-view.ts';
import { readSettings } from '../../src/contents/settings.ts';
import { linesOf, readEditorWording } from '../../src/contents/trigger-wording.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { readAttributes } from '../../src/formats/attributes.ts';
import { farsight, scratch } from '../support/cli.ts';
import {
  action,
  aiFile,
  gameCaches,
  GUARD,
  objectExport,
  packedFile,
  replay,
  triggerFiles,
  wav,
} from '../support/contents.ts';
import { change } from '../support/fixtures.ts';
import { buildMap, membersIn, membersOf, utf8 } from '../support/maps.ts';
import { paletteBlp } from '../support/pictures.ts';

const write = scratch();
const inside = (members) => membersIn(buildMap({ members }));
const outline = (functions, editor) =>
  linesOf(functions, { editor, nameOf: () => undefined }).map(
    ({ depth, text, enabled }) => `${' '.repeat(depth)}${text}${enabled ? '' : ' (off)'}`,
  );

describe.each([
  ['classic', false],
  ['1.31', true],
])('%s triggers', (_, isNested) => {
  test('are read with their folders, variables and custom text', () => {
    const file = readMapTriggers(inside(triggerFiles(isNested)));
    expect(file).toMatchObject({
      complete: true,
      header: '// the header',
      folders: [{ id: 9, name: 'Waves' }],
      variables: [{ name: 'Kills', type: 'integer', size: 12, initialValue: '7' }],
      triggers: [
        { name: 'Wave', description: 'About Wave', folder: 9, initiallyOn: true },
        { name: 'Custom', isCustomText: true, text: expect.stringContaining('InitTrig_Custom') },
        { name: 'Last', initiallyOn: false },
      ],
    });
    expect(outline(file.triggers[0].functions)).toEqual([
      'Events',
      ' Map initialization event',
      'Actions',
      ' Set Kills[2] = (Get random int: 1, 6)',
      ' If … then … else',
      '  If',
      '   Kills[2] > 3',
      '  Then',
      '   Wait 1.5 seconds',
      '  Else',
      '   Do nothing (off)',
    ]);
  });

  test('keep what was read before the damage, and name the trigger', () => {
    const whole = triggerFiles(isNested, [action('DoNothing'), action('HomeMade', '1')])['war3map.wtg'];
    const file = readMapTriggers(inside({ 'war3map.wtg': whole.slice(0, -6) }));
    expect(file).toMatchObject({ complete: false, problem: expect.stringMatching(/Last.*HomeMade/) });
    expect(file.triggers.map(({ functions }) => functions.length)).toEqual([3, 0, 2]);
  });
});

test('the game’s files add their wording and their newer functions', () => {
  const tables = {
    'UI\\TriggerData.txt': '[TriggerActions]\nHomeMade=1,integer\n',
    'UI\\TriggerStrings.txt': '[TriggerActionStrings]\nHomeMade="Title"\nHomeMade="Bake ",~Count," loaves"\n',
  };
  const game = { files: { read: (path) => tables[path] && utf8(tables[path]) }, words: (text) => text };
  const file = readMapTriggers(inside(triggerFiles(false, [action('HomeMade', '4')])), game);
  expect(file.complete).toBe(true);
  expect(outline(file.triggers[2].functions, readEditorWording(game))).toEqual(['Actions', ' Bake 4 loaves']);
});

test('without a listfile, names come from imports, object data and the script, and the rest get a type', () => {
  const members = {
    'war3map.imp': new Writer().i32(1, 2).u8(8).string('a.blp').u8(13).string('gone.mdx').done(),
    'war3mapImported\\a.blp': paletteBlp([1, 2, 3], 4),
    'war3map.w3u': writeObjectData([{ ...GUARD, changes: [change('uico', 'Icons\\Guard.blp')] }]),
    'Icons\\Guard.blp': paletteBlp([4, 5, 6], 4),
    'war3map.j': 'function main takes nothing returns nothing\ncall PlaySound("Sound\\\\Horn.wav")\nendfunction',
    'Sound\\Horn.wav': wav(),
    'nobody knows.wav': wav(),
  };
  const found = membersIn(writeMpq(membersOf({ members }), { listfile: false }));
  const labels = listFiles(found).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(['war3mapImported\\a.blp', 'Icons\\Guard.blp', 'Sound\\Horn.wav']));
  expect(labels.filter((label) => label.startsWith('(unnamed)'))).toEqual([expect.stringMatching(/sound\\\d+\.wav$/)]);
  expect(listImports(found).map(({ member }) => member)).toEqual(['war3mapImported\\a.blp', null]);
});

test('(attributes) gives each block its checksum and date', () => {
  const ticks = (BigInt(Date.UTC(2004, 4, 6)) + 11_644_473_600_000n) * 10_000n;
  const bytes = new Writer()
    .i32(100, 3, 0x1234abcd)
    .i32(Number(ticks & 0xffffffffn), Number(ticks >> 32n))
    .done();
  expect(readAttributes(bytes)).toMatchObject([{ crc32: '1234abcd', modified: '2004-05-06T00:00:00.000Z' }]);
});

test('a member that cannot be decoded is shown as bytes, with the reason', () => {
  expect(previewOf(inside({ 'a.blp': 'BLP1\0\0' }), 'a.blp')).toMatchObject({
    view: 'hex',
    problem: expect.stringContaining('cannot be shown'),
  });
});

test('a one-line script is broken before statements, never inside a string', () => {
  const source = Array.from({ length: 200 }, (_, i) => `function f${i}() print("end if ${i}") end `).join('');
  const { text, outline: functions, isReflowed } = viewScript(inside({ 'war3map.lua': source }), 'lua');
  expect([isReflowed, functions.length, text.replaceAll('\n', '')]).toEqual([true, 200, source]);
  expect(text).toContain('\nfunction f7() print("end if 7") \n');
});

test('settings have their trigger strings resolved', () => {
  const { sheets } = readSettings(
    inside({ 'war3mapSkin.txt': '[FrameDef]\nGOLD=TRIGSTR_001\n', 'war3map.wts': 'STRING 1\n{\nCoins\n}\n' }),
  );
  expect(sheets[1].rows).toEqual([['GOLD', 'Coins', 'FrameDef.GOLD']]);
});

describe('files that are no maps', () => {
  const CACHED = [
    ['Gold', '450'],
    ['Time', '1.5'],
    ['Won', 'true'],
    ['Leader', 'Paladin, level 4; Scroll of Town Portal; Holy Light 2'],
    ['Name', 'Ann'],
  ];
  const cached = ({ sheets }) => sheets[1].rows.map((row) => [row[2], row[4]]);

  test('a replay tells its map, length, version and players', () => {
    const [about, players] = readNonMapFile('x.bin', replay()).sheets;
    expect(Object.fromEntries(about.rows)).toMatchObject({
      'Needs the map': 'Maps\\Ford.w3x',
      Length: '12:34',
      Version: expect.stringContaining('1.26'),
    });
    expect(players.rows).toEqual([
      ['Ann', '1', 'red', 'Human'],
      ['Bo', '2', 'blue', 'Undead'],
    ]);
  });

  test('game caches are read alone and from inside a save', () => {
    expect(cached(readNonMapFile('Campaigns.w3v', packedFile(gameCaches())))).toEqual(CACHED);
    const save = new Writer().chars('other things', 200).string('Campaigns.w3v').raw(gameCaches()).chars('', 50).done();
    expect(cached(readNonMapFile('a.w3z', packedFile(save)))).toEqual(CACHED);
  });

  test('an export and an AI file are known by their bytes', () => {
    expect(readNonMapFile('a', objectExport()).objectData.units).toEqual([GUARD]);
    expect(JSON.stringify(readNonMapFile('a', aiFile()).sheets)).toMatch(/Rusher.*Blademaster.*Wind Walk.*Grunt/);
    expect(readNonMapFile('a', buildMap())).toBeUndefined();
  });

  test('a damaged one says so', () => {
    expect(() => readNonMapFile('a.w3g', replay().subarray(0, 90))).toThrow(/damaged replay/);
  });
});

test('dump gives the parts that the page shows', () => {
  const members = {
    ...triggerFiles(true),
    'war3map.w3u': writeObjectData([GUARD]),
    'war3map.j': 'function main takes nothing returns nothing\nendfunction',
    'war3mapMisc.txt': '[Misc]\nMaxHeroLevel=25\n',
  };
  const path = write('inside.w3x', buildMap({ members }));
  const dump = (part) => farsight('dump', path, part).json();
  expect(dump('triggers')).toMatchObject({
    complete: true,
    triggers: [{ name: 'Wave' }, { name: 'Custom' }, { name: 'Last' }],
  });
  expect(dump('objects').units).toMatchObject([{ name: 'Royal Guard' }]);
  expect(dump('script').outline).toMatchObject([{ name: 'main' }]);
  expect(dump('files')).toContainEqual(expect.objectContaining({ name: 'war3map.j', kind: 'script' }));
  expect(dump('settings').sheets[0].rows[0][1]).toBe('25');
});
