import { describe, expect, test } from 'vitest';
import { writeObjectData, writeStrings } from '../../scripts/mapkit/data.ts';
import { createRegion, writeCameras, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { readSettings } from '../../src/contents/settings.ts';
import { PLAIN_CONTEXT } from '../../src/formats/reader.ts';
import { createUnit } from '../../src/formats/units.ts';
import { createCamera } from '../../src/formats/w3c.ts';
import { readStrings } from '../../src/formats/wts.ts';
import { openMap } from '../../src/index.ts';
import { buildMap, membersIn, utf8 } from '../support/maps.ts';

function read(file) {
  const warnings = [];
  const bytes = typeof file === 'string' ? utf8(file) : file;
  return { table: readStrings(bytes, { ...PLAIN_CONTEXT, warn: (message) => warnings.push(message) }), warnings };
}
const unitsOf = (...ids) => writeUnits(ids.map((id) => createUnit(id, 0, 0, 0)));
const changed = (fields, id = 'h000', baseId = 'hfoo') =>
  writeObjectData([
    { id, baseId, changes: Object.entries(fields).map(([field, value]) => ({ field, value, level: 0, column: 0 })) },
  ]);
const open = (members, info = {}, options = {}) => openMap(buildMap({ info, members }), options);
const linesOf = ({ warnings }) => warnings.map(({ member, message }) => `${member}: ${message}`);

describe('the strings reader', () => {
  const FILE = 'STRING 1\n{\nOne\n}\nSTRING 2\n{\nTwo\n}\n';
  test.each([
    ['a mark encoded twice', utf8('ï»¿')],
    ['marks of every age', utf8('\ufeffï»¿Ã¯Â»Â¿ÃƒÂ¯Ã‚Â»Ã‚Â¿')],
    ['zeros', [0, 0, 0]],
    ['the mark of UTF-16', [0xff, 0xfe]],
    ['half a character and a brace', [0x7b, 10, 0xbf]],
    ['a comment', utf8('// STRING 9 {\n')],
  ])('skips %s at the start', (_, junk) => {
    expect(read(Uint8Array.from([...junk, ...utf8(FILE)]))).toEqual({ table: { 1: 'One', 2: 'Two' }, warnings: [] });
  });

  test.each([
    'STRING 1\n{One}\nSTRING 2\n{Two}',
    'STRING 1 {One}\nSTRING 2 {Two}\n',
    'STRING 1{One}STRING 2{Two}',
    'STRING 1 {\nOne\n}STRING 2 {\nTwo\n}',
    'STRING 1\n{\nOne}\n\nSTRING 2\n{\nTwo}\n',
    'STRING 1\n{One\n}\nSTRING 2\n{Two\n}',
    'STRING 1\n{\nOne}\nSTRING 2\n{Two}',
    '  STRING 1\n  {\nOne\n  }\n\tSTRING 2\n\t{\nTwo\n\t}\n',
    'STRING 1 // a {b}\n{One} // c }\n// d\nSTRING 2\n// e\nf {g}\n{ // h\nTwo\n} // i',
    'STRING 1\n{\nOne\n}\n\ufeffï»¿STRING 2\n{\nTwo\n}\0\0',
  ])('reads %j', (file) => {
    expect(read(file)).toEqual({ table: { 1: 'One', 2: 'Two' }, warnings: [] });
  });

  test.each([
    'a {b} c',
    'ends with }',
    '{\n  x\n  }\ny',
    'STRING 5\nis a word',
    'STRING 5 {x}',
    'a\n\n// b',
    '\n a \n',
  ])('keeps the text %j', (text) => {
    expect(read(writeStrings({ 1: text, 2: 'Two' }))).toEqual({ table: { 1: text, 2: 'Two' }, warnings: [] });
  });

  test('a missing closing brace costs no other string', () => {
    expect(read('STRING 1\n{\nOne {a}\n\nSTRING 2\n// b\n{\nTwo\n}\nSTRING 3\n{\nThr')).toEqual({
      table: { 1: 'One {a}', 2: 'Two', 3: 'Thr' },
      warnings: ['Strings 1, 3 have no closing brace, so the file may be cut short'],
    });
  });
});

describe('what is asked for and not found', () => {
  test('missing strings give one short warning for each member', async () => {
    const regions = Array.from({ length: 5000 }, (_, i) => createRegion(`TRIGSTR_${i + 10}`, [0, 0, 1, 1]));
    const members = {
      'war3map.w3r': writeRegions(regions),
      'war3map.w3c': writeCameras([createCamera('TRIGSTR_2')]),
      'war3map.w3u': changed({ unam: 'TRIGSTR_3' }),
      'war3mapUnits.doo': unitsOf('hpea'),
      'Units\\HumanUnitStrings.txt': '[hpea]\nName="TRIGSTR_4"',
      'war3mapSkin.txt': '[Errors]\nNofood=TRIGSTR_5',
    };
    expect(linesOf(await open(members, { name: 'TRIGSTR_1', author: 'TRIGSTR_001' }))).toEqual([
      'war3map.w3i: It refers to string 1, which war3map.wts lacks',
      'war3map.w3r: It refers to strings 10, 11, 12, 13, 14, 15, 16, 17 and 4992 more, which war3map.wts lacks',
      'war3map.w3c: It refers to string 2, which war3map.wts lacks',
      'war3map.w3u: It refers to string 3, which war3map.wts lacks',
      'Units\\HumanUnitStrings.txt: It refers to string 4, which war3map.wts lacks',
      'war3mapSkin.txt: It refers to string 5, which war3map.wts lacks',
    ]);
  });

  test('a translation', async () => {
    const members = { 'war3map.wts': '', '_Locales\\frFR.w3mod\\war3map.wts': '' };
    expect(linesOf(await open(members, {}, { locale: 'deDE' }))).toEqual([
      'war3map.wts: There is no deDE translation, only frFR, so the default text is used',
    ]);
    expect(linesOf(await open(members, {}, { locale: 'frFR' }))).toEqual([]);
  });

  test('a placed type', async () => {
    const members = { 'war3map.w3u': changed({}), 'war3mapUnits.doo': unitsOf('hfoo', 'h000', 'x001', 'x001', 'sloc') };
    expect(linesOf(await open(members))).toEqual([
      'war3mapUnits.doo: It places the type x001, which neither the map nor Farsight’s catalog defines',
    ]);
  });

  const placing = (models, members = {}) => {
    const objects = models.map((value, i) => ({
      id: `h${100 + i}`,
      baseId: 'hfoo',
      changes: [{ field: 'umdl', value, level: 0, column: 0 }],
    }));
    const placed = unitsOf(...objects.map(({ id }) => id));
    return open({ 'war3map.w3u': writeObjectData(objects), 'war3mapUnits.doo': placed, ...members }).then(linesOf);
  };
  const listing = (path) => ({ 'war3map.imp': new Writer().i32(1, 1).u8(13).string(path).done() });

  test('imported models, each counted once', async () => {
    const models = ['war3mapImported\\Ogre.mdl', 'WAR3MAPIMPORTED/ogre.mdx', 'Art\\Elf.mdl', 'Imp.mdl', '英雄.mdl'];
    expect(await placing(models, listing('art\\elf.mdx'))).toEqual([
      '(archive): It lacks 4 imported models that placed objects use: war3mapImported\\Ogre.mdl, Art\\Elf.mdl, Imp.mdl and 1 more',
    ]);
  });

  test.each([
    ['is there', ['Ogre.mdl'], { 'ogre.mdx': 'x' }],
    ['is there for the tileset', ['Ogre.mdl'], { '_Tilesets\\L.w3mod\\Ogre.mdx': 'x' }],
    ['is there in HD', ['Ogre.mdl'], { '_HD.w3mod\\Ogre.mdx': 'x' }],
    ['may be the game’s', ['Units\\Creeps\\New\\New.mdl'], {}],
    [
      'would only replace the game’s',
      ['units\\human\\Footman\\Footman.mdl'],
      listing('Units\\Human\\Footman\\Footman.mdx'),
    ],
    ['is meant to be absent', ['', '.mdl', ' .mdx', 'none.mdl', 'NULL', 'war3mapImported\\dummy.mdl'], {}],
  ])('but no model that %s', async (_, models, members) => {
    expect(await placing(models, members)).toEqual([]);
  });
});

describe('settings', () => {
  const rowsOf = (members) => readSettings(membersIn(buildMap({ members }))).sheets.flatMap(({ rows }) => rows);

  test('a constant is named by its section and key', () => {
    const file = ['HERO', 'talt', 'TWN1', 'h000'].map((section) => `[${section}]\nDependencyOr=a\n`).join('');
    expect(rowsOf({ 'war3mapMisc.txt': file }).map(([name]) => name)).toEqual([
      'Techtree - Dependency Equivalents - Hero',
      'Techtree - Dependency Equivalents - Altar',
      'Techtree - Dependency Equivalents - Tier 1 Hall',
      'DependencyOr (h000)',
    ]);
  });

  test('a comment after a value is no part of it', () => {
    const rows = rowsOf({ 'war3mapMisc.txt': '[Misc]\nA=1.5 // b\nB="c" // d\nC=see http://e' });
    expect(rows.map(([, value]) => value)).toEqual(['1.5', '"c"', 'see http://e']);
  });

  test('references resolve in quotes and in lists', () => {
    const rows = rowsOf({
      'war3map.wts': writeStrings({ 4: 'Four', 5: 'Five' }),
      'war3mapSkin.txt': '[FrameDef]\nA="TRIGSTR_004"\nB="TRIGSTR_4",x,TRIGSTR_5\nC=not TRIGSTR_4',
    });
    expect(rows.map(([, value]) => value)).toEqual(['Four', 'Four,x,Five', 'not TRIGSTR_4']);
  });
});

describe('folders of graphics modes and locales', () => {
  const placed = { 'war3mapUnits.doo': unitsOf('h000') };

  test.each(['_HD', '_de', '_Teen'])('%s.w3mod supplies what the root lacks, with its own strings', async (mode) => {
    const map = await open(
      {
        ...placed,
        'war3map.wts': writeStrings({ 1: 'Isle' }),
        [`${mode}.w3mod\\war3map.wts`]: writeStrings({ 1: 'HD guard', 2: 'Me' }),
        [`${mode}.w3mod\\war3mapSkin.w3u`]: changed({ unam: 'TRIGSTR_1' }),
      },
      { name: 'TRIGSTR_1', author: 'TRIGSTR_2' },
    );
    expect([map.types.units.h000.name, map.info.name, map.info.author]).toEqual(['HD guard', 'Isle', 'Me']);
  });

  test('the root wins over a mode and keeps its model, and the translation wins over the root', async () => {
    const members = {
      ...placed,
      'war3mapSkin.w3u': changed({ unam: 'Guard' }),
      '_HD.w3mod\\war3mapSkin.w3u': changed({ unam: 'HD guard', umdl: 'hd.mdl' }),
      '_Locales\\deDE.w3mod\\war3mapSkin.w3u': changed({ unam: 'Wache' }),
    };
    expect((await open(members)).types.units.h000).toMatchObject({
      name: 'Guard',
      model: expect.stringMatching(/footman/i),
    });
    expect((await open(members, {}, { locale: 'deDE' })).types.units.h000.name).toBe('Wache');
  });
});
