import { crc32 } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { writeObjectData, writeStrings } from '../../scripts/mapkit/data.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { writeMpq } from '../../scripts/mapkit/mpq.ts';
import { createRegion, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { COMPRESSED, ENCRYPTED } from '../../src/archive/mpq/block.ts';
import { Stack } from '../../src/archive/stack.ts';
import { listZip } from '../../src/archive/zip.ts';
import { ArtFiles } from '../../src/assets/art-files.ts';
import { listFiles, listImports } from '../../src/contents/files.ts';
import { createUnit } from '../../src/formats/units.ts';
import { openMap } from '../../src/index.ts';
import { findMaps } from '../../src/map/find-maps.ts';
import { Members } from '../../src/map/members.ts';
import { buildMap, encodeAs, membersIn, membersOf, utf8 } from '../support/maps.ts';
import { fileTexture, modelOf, paintedTga } from '../support/models.ts';

/** What `write` makes of a text, with the text's bytes in the place of UTF-8. */
function withBytes(bytes, write) {
  const file = Buffer.from(write('@'.repeat(bytes.length)));
  file.set(bytes, file.indexOf('@'.repeat(bytes.length)));
  return new Uint8Array(file);
}
const objectWith = (field) => (value) =>
  writeObjectData([{ id: 'h000', baseId: 'hfoo', changes: [{ field, value, level: 0, column: 0 }] }]);
const importsOf = (path) => new Writer().i32(1, 1).u8(13).string(path).done();
const gbk = (text) => encodeAs('gbk', text);

describe('one code page for a map', () => {
  const TELLING = gbk('英雄的战士守卫着城堡，欢迎来到这个世界');
  const vague = { 'war3map.w3r': withBytes(gbk('惠惠'), (name) => writeRegions([createRegion(name, [0, 0, 1, 1])])) };

  test.each([
    ['war3map.wts', (text) => writeStrings({ 1: text })],
    ['war3map.lua', (text) => `print("${text}")`],
    ['war3map.w3t', objectWith('unam')],
    ['war3map.imp', importsOf],
    ['war3mapSkin.txt', (text) => `[a]\nb=${text}`],
    ['Units\\ItemStrings.txt', (text) => `[a]\nName=${text}`],
  ])('%s has a say', async (member, write) => {
    const bytes = buildMap({ members: { ...vague, [member]: withBytes(TELLING, write) } });
    const map = await openMap(bytes);
    expect([map.regions[0].name, map.encoding, membersIn(bytes).text.decode(gbk('惠惠'))]).toEqual([
      '惠惠',
      'gbk',
      '惠惠',
    ]);
  });

  test('a word that is valid UTF-8 by chance follows the rest', async () => {
    const map = await openMap(buildMap({ members: { 'war3map.wts': gbk('STRING 1 {石头}\nSTRING 2 {英雄之战}') } }));
    expect(map.strings).toEqual({ 1: '石头', 2: '英雄之战' });
  });

  test('UTF-8 needs no other member', () => {
    const strings = { 1: 'Größe', 2: '地图', 3: 'Карта', 4: 'Łódź' };
    const { archive } = membersIn(buildMap({ members: { 'war3map.wts': writeStrings(strings) } }));
    const read = vi.spyOn(archive, 'read');
    const members = new Members(archive, 'war3map', {});
    expect(Object.values(strings).map((text) => members.text.decode(utf8(text)))).toEqual(Object.values(strings));
    expect(read.mock.calls.filter(([name]) => !name.endsWith('.wts'))).toEqual([]);
  });
});

describe.each([
  ['gbk', '英雄剑士', '盔甲贴图'],
  ['big5', '成功的劍士', '盔甲貼圖'],
  ['euc-kr', '영웅검사', '전사의 갑옷'],
  ['windows-1251', 'Мечник', 'Доспехи'],
  ['windows-1252', 'Cœur de lion', 'Rüstung'],
])('member names in %s', (page, stem, textureStem) => {
  const [model, texture] = [`Art\\${stem}.mdx`, `${textureStem}.tga`];
  const [modelName, textureName] = [model, texture].map((name) => encodeAs(page, name));
  const mdx = withBytes(textureName, (path) => writeMdx(modelOf({ textures: [fileTexture(path)] })));
  const mapWith = (members) =>
    writeMpq(
      [
        ...membersOf({ members: { 'war3mapUnits.doo': writeUnits([createUnit('h000', 0, 0, 0)]), ...members } }),
        { name: model, nameBytes: modelName, data: mdx, flags: COMPRESSED | ENCRYPTED },
        { name: texture, nameBytes: textureName, data: paintedTga([1, 2, 3]) },
      ],
      { listfile: false },
    );

  test.each([
    ['the listfile', { '(listfile)': Uint8Array.from([...modelName, 13, 10, ...textureName]) }],
    ['mentions', { 'war3map.w3u': withBytes(modelName, objectWith('umdl')) }],
  ])('are listed from %s', (_, members) => {
    const names = listFiles(membersIn(mapWith(members))).map(({ name }) => name);
    expect(names.filter((name) => /mdx|tga|unnamed/.test(name)).toSorted()).toEqual([model, texture].toSorted());
  });

  test('are found from the import list', () => {
    const members = membersIn(mapWith({ 'war3map.imp': withBytes(modelName, importsOf) }));
    expect(listImports(members)).toEqual([{ path: model, member: model }]);
  });

  test.each([
    ['UTF-8', utf8(model)],
    ['the code page', modelName],
  ])('are drawn when object data names them in %s', async (_, path) => {
    const bytes = mapWith({ 'war3map.w3u': withBytes(path, objectWith('umdl')) });
    const files = new ArtFiles(new Stack([{ store: membersIn(bytes).archive, origin: 'map' }]));
    const paths = files.model([(await openMap(bytes)).types.units.h000.model], ({ textures }) => [textures[0].path]);
    expect([paths, files.checkedTexture(paths).width > 0, files.problems]).toEqual([[texture], true, []]);
  });
});

describe('names in a zip', () => {
  function zipOf(entries) {
    const [out, directory] = [new Writer(), new Writer()];
    for (const { name, data = [], flags = 0, extra = [] } of entries) {
      directory.i32(0x02014b50, 0).u16(flags, 0).i32(0, 0, data.length, data.length);
      directory.u16(name.length, extra.length, 0, 0, 0).i32(0, out.length).raw(name).raw(extra);
      out.i32(0x04034b50).chars('', 26).raw(data);
    }
    const start = out.length;
    return bytesSource(out.raw(directory.done()).i32(0x06054b50, 0, 0, directory.length, start).u16(0).done());
  }
  const namesIn = (entries) => listZip(zipOf(entries)).map(({ path }) => path);
  const raw = (text) => Buffer.from(text, 'latin1');
  const in866 = (text) =>
    Uint8Array.from(text, (char) =>
      [...Array(256).keys()].find((byte) => new TextDecoder('ibm866').decode(Uint8Array.of(byte)) === char),
    );

  test.each([
    ['英雄之战.w3x', gbk],
    ['信長之野望.w3x', (name) => encodeAs('big5', name)],
    ['카오스.w3x', (name) => encodeAs('euc-kr', name)],
    ['Жизнь на Арене.w3x', in866],
    ['Петры.w3x', in866],
    ['Битва.w3x', (name) => encodeAs('windows-1251', name)],
    ['Größe.w3x', () => raw('Gr\x94\xe1e.w3x')],
    ['Château d_été.w3x', () => raw('Ch\x83teau d_\x82t\x82.w3x')],
    ['Invasão.w3x', () => raw('Invas\xc6o.w3x')],
    ['地图.w3x', utf8],
  ])('%s', (name, encode) => {
    expect(namesIn([{ name: encode(name) }])).toEqual([name]);
  });

  test('the flag and the Unicode field are believed, unless the field is stale', () => {
    const field = (of) => new Writer().u16(0x7075, 11).u8(1).i32(crc32(of)).raw(utf8('地图')).done();
    const entries = [
      { name: utf8('ʯͷ'), flags: 0x800 },
      { name: gbk('英雄之战') },
      { name: utf8('__'), extra: field('__') },
      { name: utf8('new'), extra: field('old') },
    ];
    expect(namesIn(entries)).toEqual(['ʯͷ', '英雄之战', '地图', 'new']);
  });

  test('a map folder keeps its imports', () => {
    const members = { 'Мечник.mdx': 'x', 'war3map.imp': withBytes(encodeAs('windows-1251', 'Мечник.mdx'), importsOf) };
    const source = zipOf(membersOf({ members }).map(({ name, data }) => ({ name: in866(`Карта/${name}`), data })));
    const [found] = findMaps([{ path: 'a.zip', source }]);
    expect(found.label).toBe('Карта');
    expect(listImports(new Members(found.open().map, 'war3map', {}))).toEqual([
      { path: 'Мечник.mdx', member: 'Мечник.mdx' },
    ]);
  });
});
