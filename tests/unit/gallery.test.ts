import { zipSync } from 'fflate';
import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { createPlayer } from '../../scripts/mapkit/info.ts';
import { writeDoodads, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain } from '../../scripts/mapkit/terrain.ts';
import { bytesSource } from '../../src/archive/archive.ts';
import { listZip } from '../../src/archive/zip.ts';
import { writeJpeg } from '../../src/export/jpeg.ts';
import { createUnit } from '../../src/formats/units.ts';
import { WATER } from '../../src/formats/w3e.ts';
import { arrange, listed, NO_FILTERS } from '../../src/gallery/arrange.ts';
import { digestOf } from '../../src/gallery/digest.ts';
import { listItems, openItem } from '../../src/gallery/items.ts';
import { factsOf, firstMapOf, readOutline } from '../../src/gallery/read-card.ts';
import { drawThumbnail } from '../../src/gallery/thumbnail/thumbnail.ts';
import { lineageOf } from '../../src/gallery/versions.ts';
import { createRandom, hash } from '../../src/math/random.ts';
import { buildMap, folderOf } from '../support/maps.ts';

const NOTHING = new Uint8Array(0);
const itemsOf = (files, open = bytesSource) =>
  listItems(
    Object.entries(files).map(([path, handle]) => ({ path, handle, size: handle.length, modified: 0, stamp: '' })),
    open,
  );
const archivesOf = (bytes) => firstMapOf([{ path: 'map.w3x', source: bytesSource(bytes) }]);
const cardOf = (name, facts = {}, more = {}) => ({
  path: `${name}.w3x`,
  bytes: 1,
  facts: { name, author: 'Ann', players: 2, width: 64, height: 64, tileset: 'L', kind: 'custom', saves: 0, ...facts },
  ...more,
});
const tilesOf = (cards, query) =>
  arrange(cards.map(listed), { ...NO_FILTERS, sort: 'name', groupsVersions: true, ...query });
const pathsOf = (cards, query) => tilesOf(cards, query).map(({ card }) => card.path);

test('maps, campaigns, folders and projects are items, also inside zips, and other files are not', () => {
  const items = itemsOf({
    'all/a.W3X': NOTHING,
    'all/deep/b.w3n': NOTHING,
    'all/._a.w3x': NOTHING,
    'all/notes.txt': NOTHING,
    'all/folder/war3map.w3i': NOTHING,
    'all/folder/imported.w3x': NOTHING,
    'all/project/.w3x': NOTHING,
    'all/project/map/war3map.w3e': NOTHING,
    'all/pack.zip': zipSync({ 'c.w3m': NOTHING, ...folderOf({}, 'inner') }),
    'all/photos.zip': zipSync({ 'beach.jpg': NOTHING }),
    'all/cut.zip': zipSync({ 'c.w3m': NOTHING }).subarray(0, 30),
  });
  expect(items.map(({ path, files }) => `${path.slice(4)} ${files.length}`)).toEqual([
    'a.W3X 1',
    'cut.zip 1',
    'deep/b.w3n 1',
    'folder 2',
    'pack.zip/c.w3m 1',
    'pack.zip/inner 4',
    'project 2',
  ]);
  expect(() => firstMapOf(openItem(items[1], bytesSource))).toThrow(/zip is cut short/);
});

test('a card reads a small part of a large map, even inside a zip', () => {
  const random = createRandom(1);
  const music = Uint8Array.from({ length: 1 << 20 }, () => random(0, 256));
  const map = buildMap({
    info: { name: '|cffff0000Loud|r  map' },
    members: { 'music.mp3': music, 'war3map.w3a': music },
  });
  for (const files of [{ 'a.w3x': map }, { 'a.zip': zipSync({ 'a.w3x': map }, { level: 0 }) }]) {
    let total = 0;
    const open = (bytes) => ({
      size: bytes.length,
      read(offset, length) {
        total += Math.min(length, bytes.length - offset);
        return bytes.subarray(offset, offset + length);
      },
    });
    const archives = firstMapOf(openItem(itemsOf(files, open)[0], open));
    expect(factsOf(readOutline(archives), archives).name).toBe('Loud map');
    expect(total).toBeLessThan(map.length / 20);
  }
});

test('a zip with 64-bit numbers is read', () => {
  const plain = Buffer.from(
    zipSync({ 'a.txt': [Buffer.from('hello'), { level: 0, extra: { 9: new Uint8Array(24) } }] }),
  );
  const end = plain.length - 22;
  const directory = plain.readUInt32LE(end + 16);
  for (const field of [20, 24, 42]) plain.writeUInt32LE(0xffffffff, directory + field);
  for (const field of [0, 8]) plain.writeUInt32LE(5, directory + 46 + 5 + 4 + field);
  plain.writeUInt16LE(1, directory + 46 + 5);
  const wide = Buffer.alloc(76);
  [
    [0, 0x06064b50],
    [40, end - directory],
    [48, directory],
    [56, 0x07064b50],
    [64, end],
  ].forEach(([at, value]) => wide.writeUInt32LE(value, at));
  plain.fill(0xff, end + 8, end + 20);
  const [{ path, source }] = listZip(bytesSource(Buffer.concat([plain.subarray(0, end), wide, plain.subarray(end)])));
  expect([path, source.size, String(Buffer.from(source.read(0, 9)))]).toEqual(['a.txt', 5, 'hello']);
});

test('a digest follows every byte and no name', () => {
  const of = (path, ...bytes) => digestOf([{ path, source: bytesSource(Uint8Array.from(bytes)) }]);
  expect(of('a', 1, 2, 3, 4, 5)).toBe(of('b', 1, 2, 3, 4, 5));
  expect(
    new Set([of('a', 1, 2, 3, 4, 5), of('a', 1, 2, 3, 4, 6), of('a', 0, 2, 3, 4, 5), of('a', 1, 2, 3, 4, 5, 0)]).size,
  ).toBe(4);
});

test('a thumbnail shows the playable area with its water, trees, mines and starts, north up', () => {
  const terrain = createTerrain(40, 16);
  terrain.flags.forEach((_, point) => {
    if (point % 41 < 32) return;
    [terrain.flags[point], terrain.layer[point], terrain.waterLevel[point]] = [WATER, 0, 0];
  });
  const at = (i, j) => ({ x: terrain.offsetX + i * 128, y: terrain.offsetY + j * 128 });
  const players = [createPlayer(0, at(12, 12)), createPlayer(1, at(12, 4))];
  const archives = archivesOf(
    buildMap({
      terrain,
      info: { players, flags: 4, margins: { left: 8, right: 0, bottom: 0, top: 0 } },
      members: {
        'war3map.doo': writeDoodads([{ id: 'LTlt', ...at(24, 12) }]),
        'war3mapUnits.doo': writeUnits([createUnit('ngol', at(18, 8).x, at(18, 8).y, 15)]),
      },
    }),
  );
  const outline = readOutline(archives);
  const { width, height, pixels } = drawThumbnail(outline, 256);
  const leader = (i, j) => {
    const [red, green, blue] = pixels.subarray(((16 - j) * 8 * width + (i - 8) * 8) * 4);
    return red > 240
      ? green > 180
        ? 'gold'
        : 'red'
      : blue > red && blue > green
        ? 'blue'
        : green > red
          ? 'green'
          : 'brown';
  };
  expect([width, height]).toEqual([256, 128]);
  expect([leader(12, 12), leader(12, 4), leader(18, 8), leader(24, 12), leader(24, 4), leader(37, 8)]).toEqual([
    'red',
    'blue',
    'gold',
    'green',
    'brown',
    'blue',
  ]);
  expect(factsOf(outline, archives)).toMatchObject({ kind: 'melee', players: 2, width: 40, height: 16, tileset: 'L' });
});

test.each([
  ['one colour', 1, 1, () => 200, 3],
  ['waves', 61, 35, (x, y, channel) => 128 + 120 * Math.sin(x / (3 + channel) + y / (7 - channel)), 4],
  ['noise', 200, 200, (x, y) => 255 * hash(x, y), 9],
])('another decoder reads a JPEG of %s', (_, width, height, valueAt, tolerance) => {
  const pixels = Uint8Array.from({ length: width * height * 4 }, (__, at) =>
    at % 4 === 3 ? 255 : valueAt((at >> 2) % width, Math.floor(at / 4 / width), at % 4),
  );
  const decoded = jpeg.decode(writeJpeg({ width, height, pixels }), { tolerantDecoding: false });
  expect([decoded.width, decoded.height]).toEqual([width, height]);
  expect(pixels.reduce((sum, value, at) => sum + Math.abs(value - decoded.data[at]), 0) / pixels.length).toBeLessThan(
    tolerance,
  );
});

const familyOf = (name, facts) => lineageOf(cardOf(name, facts, { path: 'map.w3x' })).family;

test.each([
  ['DotA Allstars v6.59d', 'DotA Allstars 6.60'],
  ['Fate / Another Ver1.2c', 'fate another V 2'],
  ['Arena v1.4fix3', 'Arena'],
  ['MVB v1.0 Test 8 Fix 5', 'MVB v1.1 beta'],
  ['(4)Ruins wip', 'Ruins [Beta 2]'],
  ['캐릭터Final5', '캐릭터Final6'],
])('%s and %s are versions', (a, b) => {
  expect(familyOf(a)).not.toBe('');
  expect(familyOf(a)).toBe(familyOf(b, { author: 'ann, Bob' }));
});

test.each([
  ['Chapter 1', 'Chapter 2'],
  ['Chapter 1.1', 'Chapter 1.2'],
  ['Test 1', 'Test 2'],
  ['Final Stand', 'Stand'],
  ['Arena 2v2', 'Arena 2v3'],
  ['Arena 1 v 1', 'Arena 1 v 2'],
  ['Tower Wars 2 v1.0', 'Tower Wars v1.0'],
  ['DotA 6.8 AI', 'DotA 6.8'],
])('%s and %s are different maps', (a, b) => expect(familyOf(a)).not.toBe(familyOf(b)));

test('another author, a default name and an unnumbered map by nobody join no group', () => {
  expect(familyOf('Arena v1')).not.toBe(familyOf('Arena v2', { author: 'Bob' }));
  expect(
    ['Just another Warcraft III map', '只是另外一张魔兽争霸III的地图', 'v1.0'].map((name) => familyOf(name)),
  ).toEqual(['', '', '']);
  expect(familyOf('Arena', { author: 'Unknown' })).toBe('');
});

test('a group shows its newest version that passes the filters, and copies stand apart', () => {
  const cards = [cardOf('Arena v1.10'), cardOf('Arena v1.9', { players: 4 }, { digest: 'x' }), cardOf('Arena v1.2')];
  cards.unshift({ ...cards[1], path: 'Arena v1.9 (1).w3x' });
  const [group, copy] = tilesOf(cards);
  expect(group.versions.map(({ version }) => version)).toEqual(['1.2', '1.9', '1.10']);
  expect([group.card.path, copy.card.path, copy.copyOf]).toEqual([
    'Arena v1.10.w3x',
    'Arena v1.9 (1).w3x',
    'Arena v1.9.w3x',
  ]);
  expect(pathsOf(cards, { players: '4', copies: 'hidden' })).toEqual(['Arena v1.9.w3x']);
  expect(pathsOf(cards, { copies: 'only' })).toEqual(['Arena v1.9 (1).w3x']);
  expect(pathsOf(cards, { groupsVersions: false })).toHaveLength(4);
});

test('searches, filters and sorts', () => {
  const cards = [
    cardOf('(8)Zénith', { players: 8, tileset: 'N' }, { bytes: 5 }),
    cardOf('Moor', { author: 'Zed', width: 256, kind: 'melee' }),
    { path: 'bad.w3x', bytes: 9, error: 'Cut short' },
  ];
  const order = (query) =>
    pathsOf(cards, query)
      .map((path) => cards.findIndex((card) => card.path === path))
      .join('');
  expect(
    [
      { text: 'ZENITH ann' },
      { text: 'northrend' },
      { kind: 'melee' },
      { kind: 'unreadable' },
      { size: 'medium' },
      { tileset: 'L' },
    ].map(order),
  ).toEqual(['0', '0', '1', '2', '1', '1']);
  expect(['name', 'file', 'author', 'players', 'size', 'bytes'].map((sort) => order({ sort }))).toEqual([
    '102',
    '021',
    '012',
    '012',
    '102',
    '201',
  ]);
});
