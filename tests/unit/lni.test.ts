import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { createInfo, createPlayer } from '../../scripts/mapkit/info.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { serve } from '../../src/cli/serve.ts';
import { listFiles, listImports } from '../../src/contents/files.ts';
import { readSettings } from '../../src/contents/settings.ts';
import { readMapTriggers } from '../../src/contents/triggers.ts';
import { ReadError } from '../../src/errors.ts';
import { readLni } from '../../src/formats/lni/syntax.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { Members } from '../../src/map/members.ts';
import { listMaps, openMap } from '../../src/map/open-map.ts';
import { readMap } from '../../src/map/read-map.ts';
import { farsight, ROOT, scratch } from '../support/cli.ts';
import { buildMap, text, utf8 } from '../support/maps.ts';
import { INFO_INI, marker, projectOf } from '../support/projects.ts';

const open = (files) =>
  findMaps(Object.entries(projectOf(files)).map(([path, data]) => ({ path, source: bytesSource(data) })))[0].open();
const read = (files) => readMap(open(files));
const plain = (value) =>
  value instanceof Map ? Object.fromEntries([...value].map(([key, entry]) => [key, plain(entry)])) : value;
const rows = ({ changes }) => changes.map(({ field, level, column, value }) => [field, level, column, value]);

describe('the syntax', () => {
  test.each([
    ['-12', -12],
    ['-.5e2 -- remark', -50],
    ['0xFF--remark', 255],
    ['-0x1.8p1', -3],
    ['true', 1],
    ['nil', undefined],
    ['word', 'word'],
    [String.raw`"a\"\\\n\t\x41\66\u{4e2d}\228\184\173 -- b"`, 'a"\\\n\tAB中中 -- b'],
    ["'a\"\\z  \n b\\\nc'", 'a"b\nc'],
    [String.raw`"Units\Orc"`, 'Units\\Orc'],
    ['[==[\na]]\n[b]\n]=]]==]', 'a]]\n[b]\n]=]'],
    ['--[[ remark ]] [[a]]', 'a'],
    [
      '\n{1, nil; 3, --[=[\n}]=]\n7 = "x", [9] = {[[y]]}, ["a b"] = {}, c = 2,}',
      { 1: 1, 3: 3, 7: 'x', 9: { 1: 'y' }, 'a b': {}, c: 2 },
    ],
  ])('reads %s', (literal, value) => {
    expect(plain(readLni(utf8(`["a]"]\n'k y' = ${literal}\nz = 1`)))['a]']).toEqual({ 'k y': value, z: 1 });
  });

  test.each([
    ['a = "b\nc = 1', 'a string is not closed'],
    ['a = [=[b]]\n', 'a long string is not closed'],
    ['a = {1,\n2', 'a list is not closed'],
    ['a = {1,\n[next]\nb = 1', 'a list is not closed'],
    ['a =\nb = 1', 'no value'],
    ['a = 1,5', 'unexpected ,'],
    ['a = 1.2.3', '1.2.3 is not a number'],
    ['<<<<<<< HEAD\na = 1', '"=" is missing after <<<<<<<'],
    ['[a\nb = 1', 'a heading is not closed'],
    [`a = ${'{'.repeat(99)}`, 'lists are nested more than 32 deep'],
  ])('names the line of %j', (source, problem) => {
    expect(() => readLni(utf8(`[s]\r\n${source}`))).toThrow(new ReadError(`line 2: ${problem}`));
  });

  test.each([
    ['a mark and CRLF', utf8(`\ufeff${INFO_INI.replaceAll('\n', '\r\n')}`)],
    ['CR', utf8(INFO_INI.replaceAll('\n', '\r'))],
    ['UTF-16', new Uint8Array(Buffer.from(`\ufeff${INFO_INI}`, 'utf16le'))],
  ])('is the same with %s', (_, bytes) => {
    expect(read({ 'table/w3i.ini': bytes }).info).toEqual(read().info);
  });
});

describe('the info', () => {
  test('equals that of the map built from it', async () => {
    const info = createInfo({
      version: 31,
      saves: 11,
      editorVersion: 6115,
      gameVersion: [1, 32, 10, 18_820],
      name: 'Project',
      author: 'Ærin',
      description: 'Two\nlines',
      suggestedPlayers: '2',
      cameraBounds: [-1, -2, 3, 4, -5, 6, 7, -8.1],
      margins: { left: 12, right: 13, bottom: 14, top: 15 },
      playableWidth: 16,
      playableHeight: 17,
      flags: 0x12044,
      tileset: 'A',
      loadingScreen: { preset: 18, crest: null, model: 'a\\load.mdx', text: 'Text', title: 'Title', subtitle: 'Sub' },
      gameDataSet: 2,
      prologue: { model: '', text: 'Before', title: '', subtitle: '' },
      fog: { style: 1, start: 19, end: 20, density: 0.05, colour: [21, 22, 23, 24] },
      weather: '',
      soundEnvironment: 'Dungeon',
      lightEnvironment: 'Z',
      waterTint: [29, 30, 31, 32],
      scriptLanguage: 'lua',
      artModes: 3,
      gameDataVersion: 1,
      players: [
        createPlayer(1, { controller: 2, race: 3, fixedStart: true, name: 'Ghoul', x: 52, y: -53, allyLow: 32 }),
        createPlayer(5, { controller: 4, race: 4, fixedStart: false, name: 'Elf', allyHigh: 0x80000002, enemyLow: 2 }),
      ],
      forces: [{ name: 'Alliance', flags: 0x29, players: [1, 5] }],
      upgrades: [{ players: [5], id: 'Rhme', level: 1, availability: 2 }],
      tech: [{ players: [1], id: 'h000' }],
      randomUnitTables: [{ number: 58, name: 'Creeps', columns: [0, 2], rows: [{ chance: 59, ids: ['nogr', ''] }] }],
      randomItemTables: [{ number: 0, name: 'Loot', sets: [[{ chance: 61, id: 'YiI3' }]] }],
    });
    const map = read();
    expect(map.info).toEqual((await openMap(buildMap({ info }))).info);
    expect(map.warnings).toEqual([]);
  });

  test.each([
    ['Chinese', '[地图]\n地图名称 = "N"\n["选项"]\n"未知1" = 1\n[玩家1]\n玩家 = 3', undefined],
    [
      'its own words',
      '[carte]\nnom = "N"\n[config]\nbrume = 1\n[joueur1]\njoueur = 3',
      '\ufeff[MAP]\r\ncarte\r\n[MAP_NAME]\r\nnom\r\n[UNKNOWN_1]\r\nbrume\r\n[PLAYER]\r\njoueur',
    ],
  ])('may be in %s', (_, ini, words) => {
    const { info, warnings } = read({ 'table/w3i.ini': ini, 'w3x2lni/locale/w3i.lng': words });
    expect([info.name, info.flags, info.players[0].slot, warnings]).toEqual(['N', 0x2000, 3, []]);
  });

  test('looks up strings, and tells what it does not understand', () => {
    const { info, warnings } = read({
      'table/w3i.ini': '[map]\nmap_name = "TRIGSTR_001"\nmood = 1\nmap_version = "new"\n[player]\nplayer_count = 1',
      'map/war3map.wts': 'STRING 1\n{\nNamed\n}\n',
    });
    expect(info.name).toBe('Named');
    expect(warnings.map(({ message }) => message)).toEqual([
      'Its player count is 1, but it describes 0',
      'These keys or their values are not understood: mood, map_version',
    ]);
  });
});

describe('object data', () => {
  test.each([
    [
      'unit',
      'units',
      'hfoo',
      'HP = 5\nButtonpos_2 = 1\nMissileart_1 = "a"\nabilList = {"Adef", "Aroc"}\numvs = 9',
      [
        ['uhpm', 0, 0, 5],
        ['ubpy', 0, 0, 1],
        ['ua1m', 0, 0, 'a'],
        ['uabi', 0, 0, 'Adef,Aroc'],
        ['umvs', 0, 0, 9],
      ],
    ],
    [
      'item',
      'items',
      'ratf',
      'hp = 5\nArt = "a"\nName = "n"',
      [
        ['ihtp', 0, 0, 5],
        ['iico', 0, 0, 'a'],
        ['unam', 0, 0, 'n'],
      ],
    ],
    ['destructable', 'destructables', 'LTlt', 'maxScale = 0.1', [['bmas', 0, 0, Math.fround(0.1)]]],
    [
      'doodad',
      'doodads',
      'ARrk',
      'vertR = {2 = 9}\nvertG = 8',
      [
        ['dvr1', 2, 0, 9],
        ['dvg1', 1, 0, 8],
      ],
    ],
    [
      'ability',
      'abilities',
      'AHwe',
      'UnitID = {"hfoo"}\nDataA = 2\nCool = {3, 4}',
      [
        ['Hwe1', 1, 0, 'hfoo'],
        ['Hwe2', 1, 1, 2],
        ['acdn', 1, 0, 3],
        ['acdn', 2, 0, 4],
      ],
    ],
    ['ability', 'abilities', 'ANcl', 'DataF = "stop"', [['Ncl6', 1, 6, 'stop']]],
    ['buff', 'buffs', 'BPSE', 'Bufftip = "t"', [['ftip', 0, 0, 't']]],
    [
      'upgrade',
      'upgrades',
      'Rhme',
      'Name = {"a", "b"}\ngoldbase = 1',
      [
        ['gnam', 1, 0, 'a'],
        ['gnam', 2, 0, 'b'],
        ['gglb', 0, 0, 1],
      ],
    ],
  ])('%s.ini gives %s from %s their fields', (table, kind, baseId, lines, changes) => {
    const { objectData, warnings } = read({ [`table/${table}.ini`]: `[X000]\n_parent = "${baseId}"\n${lines}` });
    expect(objectData[kind].map((object) => [object.id, object.baseId, rows(object)])).toEqual([
      ['X000', baseId, changes],
    ]);
    expect(warnings).toEqual([]);
  });

  test('makes the types', () => {
    expect(read().types.units.h000).toMatchObject({ name: 'Guard', model: 'Art\\Tree.mdl', baseId: 'hfoo' });
  });

  test('comes down from a custom parent, but not from a changed stock one', () => {
    const ini =
      '[A002]\n_parent = "A001"\nDataB = {2 = 7}\n[A001]\n_parent = "AHbz"\nDataB = {1, 2}\n[AHbz]\nName = "x"';
    const [child, , stock] = read({ 'table/ability.ini': ini }).objectData.abilities;
    expect([child.baseId, stock.baseId]).toEqual(['AHbz', 'AHbz']);
    expect(rows(child)).toEqual([
      ['Hbz2', 1, 2, 1],
      ['Hbz2', 2, 2, 7],
    ]);
  });

  test('survives a long chain and a circle of parents', () => {
    const id = (index) => index.toString(36).padStart(4, '0');
    const chain = Array.from({ length: 30_000 }, (_, index) => `[${id(index)}]\n_parent = "${id(index + 1)}"`);
    const ini = `${chain.join('\n')}\n[x001]\n_parent = "x002"\n[x002]\n_parent = "x001"`;
    const { objectData, warnings } = read({ 'table/unit.ini': ini });
    expect(objectData.units[0].baseId).toBe(id(30_000));
    expect(warnings).toEqual([{ member: 'table\\unit.ini', message: 'These objects are their own ancestors: x001' }]);
  });

  test('keeps unknown keys, with a warning', () => {
    const { objectData, warnings } = read({ 'table/buff.ini': '[BPSE]\nmood = {1, 2}\nconstructor = "a"' });
    expect(rows(objectData.buffs[0])).toEqual([
      ['mood', 1, 0, 1],
      ['mood', 2, 0, 2],
      ['constructor', 0, 0, 'a'],
    ]);
    expect(warnings[0].message).toMatch(/kept as written: mood, constructor$/);
  });
});

describe('a project', () => {
  test('warns of a string that a table refers to in vain', () => {
    const { warnings } = read({ 'table/unit.ini': '[h000]\n_parent = "hfoo"\nName = "TRIGSTR_77"' });
    expect(warnings).toEqual([
      { member: 'table\\unit.ini', message: 'It refers to string 77, which war3map.wts lacks' },
    ]);
  });

  test.each(['w3i', 'unit', 'misc', 'txt', 'imp'])('loses only a broken %s.ini', (table) => {
    const map = read({ [`table/${table}.ini`]: '[a]\n\nb = "c' });
    expect(map.warnings).toEqual([
      { member: `table\\${table}.ini`, message: 'Could not be read: line 3: a string is not closed' },
    ]);
    expect([map.terrain.width, map.objectData.abilities.length]).toEqual([4, 2]);
  });

  test('warns of a table that is not UTF-8', () => {
    const { objectData, warnings } = read({ 'table/item.ini': Buffer.from('[ratf]\nName = "Größe"', 'latin1') });
    expect(objectData.items).toHaveLength(1);
    expect(warnings).toContainEqual({
      member: 'table\\item.ini',
      message: expect.stringMatching(/^Line 2 is not sound/),
    });
  });

  test('opens without its info or marker', () => {
    const map = read({ 'table/w3i.ini': undefined, '.w3x': undefined });
    expect(map.warnings.map(({ member }) => member)).toEqual(['table\\w3i.ini']);
    expect(map.objectData.units).toHaveLength(1);
  });

  test('has members, imports and settings', () => {
    const { map } = open({
      'sound/a.mp3': 'sound',
      'scripts/a.lua': 'weak',
      'map/a.lua': 'strong',
      'trigger/catalog.lml': '',
      'table/txt.ini': '[CmdMove]\nTip = "Go"',
    });
    const members = new Members(map, 'war3map', {});
    expect(
      listFiles(members)
        .map(({ name }) => name)
        .join(' '),
    ).toBe(
      '.w3x a.lua a.mp3 Art\\Tree.mdx scripts\\a.lua table\\ability.ini table\\imp.ini table\\misc.ini table\\txt.ini table\\unit.ini table\\w3i.ini trigger\\catalog.lml war3map.doo war3map.w3e war3map.wpm',
    );
    expect(['A.lua', 'art/tree.mdx', 'sound/a.mp3'].map((name) => text(map.read(name)))).toEqual([
      'strong',
      'model',
      'sound',
    ]);
    expect(listImports(members).map(({ member }) => member)).toEqual(['Art\\Tree.mdx', null]);
    expect(readSettings(members).sheets.flatMap((sheet) => sheet.rows.map((row) => row.slice(1)))).toEqual([
      ['25', 'Misc.MaxHeroLevel'],
      ['80,70', 'Misc.HeroFactorXP'],
      ['Go', 'CmdMove.Tip'],
    ]);
    expect(readMapTriggers(members).problem).toContain('w3x2lni');
  });

  test.each(['', 'a/b/', 'map/'])('opens from a zip under %j', async (folder) => {
    const zip = zipSync(projectOf({}, folder));
    expect(await listMaps(zip)).toHaveLength(1);
    expect((await openMap(zip)).info.name).toBe('Project');
  });

  test('is one of several maps', async () => {
    const zip = zipSync({ ...projectOf({ 'out/built.w3x': buildMap() }, 'one/'), ...projectOf({}, 'two/') });
    expect(await listMaps(zip)).toEqual(['one', 'built.w3x', 'two']);
  });

  test('is not opened by its marker alone', async () => {
    await expect(openMap(marker())).rejects.toThrow(/marker file of a w3x2lni project\. Open the folder/);
  });
});

describe('the command', () => {
  const file = scratch();
  const changed = { 'table/unit.ini': '[h000]\n_parent = "hfoo"\nName = "Other"\nfile = "Art\\\\Tree.mdl"' };
  for (const [path, data] of Object.entries({ ...projectOf({}, 'old/'), ...projectOf(changed, 'new/') }))
    file(path, data);

  test('takes the folder or its marker', () => {
    expect(farsight('diff', file('old'), file('old/.w3x')).out).toBe('No differences.\n');
    const { objectData, files } = farsight('diff', '--json', file('old/.w3x'), file('new')).json();
    expect([objectData.length, files]).toEqual([1, []]);
    expect(farsight('export', file('old/.w3x'), '--png', file('old/table/w3i.ini')).err).toContain('overwrite the map');
    expect(farsight('info', file('lone/.w3x', marker())).err).toContain('Open the folder');
  });

  test('serves the folder of a marker', async () => {
    const { server, url } = await serve({ site: `${ROOT}dist`, map: file('old/.w3x'), port: 0 });
    try {
      const response = await fetch(new URL(new URL(url).searchParams.get('map'), url));
      expect((await openMap(new Uint8Array(await response.arrayBuffer()))).info.name).toBe('Project');
    } finally {
      server.close();
    }
  });
});
