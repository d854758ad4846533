import { describe, expect, test } from 'vitest';
import { writeStrings } from '../../scripts/mapkit/data.ts';
import { createInfo, writeInfo } from '../../scripts/mapkit/info.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { readIni } from '../../src/formats/ini.ts';
import { readSlk } from '../../src/formats/slk.ts';
import { readStrings, resolveString } from '../../src/formats/wts.ts';
import { openMap, parseColourCodes } from '../../src/index.ts';
import { buildMap, encodeAs, membersOf, utf8 } from '../support/maps.ts';

const wtsOf = (name) => new Writer().raw(utf8('STRING 1\r\n{\r\n')).raw(name).raw(utf8('\r\n}\r\n')).done();
const withWts = (name, options) =>
  openMap(buildMap({ info: { name: 'TRIGSTR_001' }, members: { 'war3map.wts': wtsOf(name) } }), options);
const withInfo = (name) => {
  const info = writeInfo(createInfo({ name: '@' }), new Writer((field) => (field === '@' ? name : utf8(field))));
  return openMap(buildMap({ members: { 'war3map.w3i': info } }));
};

describe('encodings', () => {
  test.each([
    ['gbk', '魔兽争霸地图测试'],
    ['gbk', '守卫剑阁'],
    ['gbk', '|cffff0000真三国无双|r 3.9d'],
    ['big5', '魔獸爭霸地圖測試'],
    ['big5', '信長之野望'],
    ['euc-kr', '워크래프트 지도 테스트'],
    ['euc-kr', '카오스'],
    ['windows-1251', 'Битва за остров'],
    ['windows-1251', '|cffff0000Жизнь|r на Арене'],
    ['windows-1252', 'Château de la Forêt – été'],
    ['windows-1252', 'Größe'],
    ['windows-1252', 'Café'],
  ])('%s is detected from "%s"', async (page, name) => {
    for (const map of [await withWts(encodeAs(page, name)), await withInfo(encodeAs(page, name))]) {
      expect([map.info.name, map.encoding]).toEqual([name, page]);
    }
  });

  test('UTF-8 cut inside a character loses only that character', async () => {
    expect((await withInfo(utf8('地图测试').subarray(0, -1))).info.name).toBe('地图测');
    expect((await withWts(utf8('Карта').subarray(0, -1))).info.name).toBe('Карт');
  });

  test('the detection can be overridden', async () => {
    expect((await withWts(encodeAs('windows-1252', 'Größe'), { encoding: 'windows-1251' })).info.name).toBe('GrцЯe');
  });
});

describe('trigger strings', () => {
  const FILE =
    'STRING 7\n// a { in a comment\n{\nOne } line\n// two\n}\n\nSTRING 007\n{\nLater\n}\nSTRING -1\n{\nNo\n}\nSTRING x\n{\n}\n';
  test.each([
    ['LF', utf8(FILE)],
    ['CRLF with a mark', utf8(`\ufeff${FILE.replaceAll('\n', '\r\n')}`)],
    ['CR', utf8(FILE.replaceAll('\n', '\r'))],
    ['UTF-16', new Uint8Array(Buffer.from(`\ufeff${FILE}`, 'utf16le'))],
  ])('%s', (_, bytes) => {
    expect(readStrings(bytes)).toEqual({ 0: '', 7: 'One } line\n// two' });
  });

  test.each([
    ['TRIGSTR_7', 'seven'],
    ['TRIGSTR_007abc', 'seven'],
    ['TRIGSTR_ab7', 'zero'],
    ['TRIGSTR_', 'zero'],
    ['TRIGSTR_-7', ''],
    ['TRIGSTR_012', '(missing string 12)'],
    ['trigstr_7', 'trigstr_7'],
  ])('%s', (reference, expected) => {
    expect(resolveString(reference, { 0: 'zero', 7: 'seven' })).toBe(expected);
  });

  test('translations come from locales and from folders, and fall back string by string', async () => {
    const bytes = writeMpq([
      ...membersOf({
        info: { name: 'TRIGSTR_1', author: 'TRIGSTR_2' },
        members: { 'war3map.wts': writeStrings({ 1: 'Isle', 2: 'Me' }) },
      }),
      { name: 'war3map.wts', locale: 0x407, data: writeStrings({ 1: 'Insel' }) },
      { name: '_Locales\\frFR.w3mod\\war3map.wts', data: writeStrings({ 1: 'Île' }) },
    ]);
    const maps = await Promise.all([undefined, 'deDE', 'frFR'].map((locale) => openMap(bytes, { locale })));
    expect(maps.map(({ info }) => `${info.name} ${info.author}`)).toEqual(['Isle Me', 'Insel Me', 'Île Me']);
    expect(maps[0].locales).toEqual(['deDE', 'frFR']);
  });
});

test('colour codes are AARRGGBB, in either case, and do not nest', () => {
  expect(parseColourCodes('a|c00ff8000b|CFF0000FFc|Rd|ne||f|cxyz')).toEqual([
    { text: 'a' },
    { text: 'b', colour: '#ff8000' },
    { text: 'c', colour: '#0000ff' },
    { text: 'd\ne|f|cxyz' },
  ]);
});

test('tables keep semicolons, carry coordinates over, and take any line end', () => {
  const slk = 'ID;PWXL\nC;X1;Y1;K"id"\nC;X2;K"Name"\nF;Y2;X1\nC;K"h000"\nC;X2;K"a;b"\nC;Y3;K1.5\nC;X1;K"h001"\nE\n';
  expect([...readSlk(utf8(slk))].map(([id, row]) => [id, row.get('name')])).toEqual([
    ['h000', 'a;b'],
    ['h001', '1.5'],
  ]);
  expect(readIni(utf8('[h000]\rName="A=B"\n// Art=x\r\n')).get('h000')).toEqual(new Map([['name', 'A=B']]));
});

test('a part of a table has only the ids and columns asked for', () => {
  const only = { ids: new Set(['b']), hasColumn: (name) => name === 'name' };
  const slk =
    'ID;P\rC;X1;Y1;K"id"\rC;X2;K"Name"\rC;X3;K"Tip"\rC;X1;Y2;K"a"\rC;X2;K1\rC;Y3;K"Größe"\rC;X3;K2\rC;X1;K"b"';
  const ini = '[a]\nName=1\n \t[b] // note\nTip=[a]\n[unclosed\nName=Größe\n[c]\nName=3';
  const expected = new Map([['b', new Map([['name', 'Größe']])]]);
  expect(readSlk(utf8(slk), undefined, only)).toEqual(expected);
  expect(readIni(utf8(ini), undefined, only)).toEqual(expected);
});
