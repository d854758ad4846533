import { describe, expect, test } from 'vitest';
import { writeCampaignInfo, writeObjectData, writeTga } from '../../scripts/mapkit/data.ts';
import { writeInfo } from '../../scripts/mapkit/info.ts';
import { createRegion, writeCameras, writeDoodads, writeRegions, writeUnits } from '../../scripts/mapkit/placed.ts';
import { createTerrain, writeTerrain } from '../../scripts/mapkit/terrain.ts';
import { Writer } from '../../scripts/mapkit/writer.ts';
import { readPathingImage } from '../../src/formats/cells.ts';
import { readDoodads } from '../../src/formats/doo.ts';
import { decodePicture } from '../../src/formats/image/decode.ts';
import { readImports } from '../../src/formats/imp.ts';
import { readObjectData } from '../../src/formats/object-data.ts';
import { PLAIN_CONTEXT } from '../../src/formats/reader.ts';
import { createUnit, readUnits } from '../../src/formats/units.ts';
import { readCameras } from '../../src/formats/w3c.ts';
import { MAP_EDGE, RAMP, readTerrain, WATER } from '../../src/formats/w3e.ts';
import { readCampaignInfo } from '../../src/formats/w3f.ts';
import { readInfo } from '../../src/formats/w3i.ts';
import { readRegions } from '../../src/formats/w3r.ts';
import { readSounds } from '../../src/formats/w3s.ts';
import { change, FULL_DOODAD, FULL_INFO, FULL_UNIT, fullCamera, soundsFile } from '../support/fixtures.ts';
import { dxt1Dds, jpegBlp, jpegBlp0, paletteBlp } from '../support/pictures.ts';

function warningsOf(read) {
  const warnings = [];
  read({ ...PLAIN_CONTEXT, warn: (message) => warnings.push(message) });
  return warnings;
}

describe('map info', () => {
  test('version 39 gives every field', () => {
    expect(readInfo(writeInfo(FULL_INFO))).toEqual(FULL_INFO);
  });

  const SINCE = {
    name: 0,
    description: 0,
    cameraBounds: 0,
    playableHeight: 1,
    flags: 2,
    forces: 3,
    upgrades: 6,
    tech: 7,
  };
  Object.assign(SINCE, {
    tileset: 8,
    randomUnitTables: 12,
    margins: 14,
    saves: 16,
    gameDataSet: 17,
    fog: 19,
    prologue: 20,
  });
  Object.assign(SINCE, { weather: 21, lightEnvironment: 23, randomItemTables: 24, waterTint: 25, scriptLanguage: 26 });
  Object.assign(SINCE, { gameVersion: 27, gameDataVersion: 30, cameraDistance: 33, hdWater: 35, players: 37 });
  test.each(Array.from({ length: 40 }, (_, version) => version))('version %i gives the same values', (version) => {
    const bytes = writeInfo({ ...FULL_INFO, version });
    const fields = Object.keys(SINCE).filter((field) => version >= SINCE[field]);
    expect(readInfo(bytes)).toMatchObject(Object.fromEntries(fields.map((field) => [field, FULL_INFO[field]])));
    expect(readInfo(bytes).players.map(({ name, race }) => [name, race])).toEqual([
      ['Ghoul', 3],
      ['Elf', 4],
    ]);
    expect(warningsOf((context) => readInfo(bytes, context))).toEqual([]);
  });

  test.each([
    [6127, null],
    [7003, null],
    [6127, 8],
  ])('version 39 from editor %i with HUD skin %s', (editorVersion, hudSkin) => {
    const info = { ...FULL_INFO, editorVersion, players: FULL_INFO.players.map((player) => ({ ...player, hudSkin })) };
    expect(readInfo(writeInfo(info))).toEqual(info);
  });

  test('a protected ending is no fault, and damage after the players costs only the rest', () => {
    const bare = writeInfo({
      ...FULL_INFO,
      version: 25,
      upgrades: [],
      tech: [],
      randomUnitTables: [],
      randomItemTables: [],
    });
    const protectedFile = new Writer().raw(bare.subarray(0, -16)).u8(255).done();
    expect(warningsOf((context) => readInfo(protectedFile, context))).toEqual([]);
    expect(readInfo(protectedFile).forces).toEqual(FULL_INFO.forces);
    expect(readInfo(bare.subarray(0, -20)).players).toHaveLength(2);
    expect(warningsOf((context) => readInfo(bare.subarray(0, -20), context))[0]).toMatch(/forces/);
  });
});

describe('terrain', () => {
  test('a tilepoint of version 11, byte by byte', () => {
    const out = new Writer().id('W3E!').i32(11).chars('L', 1).i32(0, 0, 0, 2, 2).f32(-64, 32);
    for (let point = 0; point < 4; point++) out.u8(0x51, 0x21, 0x00, 0x62, 0x56, 0x84, 0x13);
    const terrain = readTerrain(out.done());
    const columns = ['bump', 'waterLevel', 'texture', 'flags', 'variation', 'cliffVariation', 'cliffTexture', 'layer'];
    expect(columns.map((name) => terrain[name][3])).toEqual([84.25, 128, 6, RAMP | WATER | MAP_EDGE, 4, 4, 1, 3]);
    expect([terrain.offsetX, terrain.offsetY]).toEqual([-64, 32]);
  });

  test('version 12 has texture 17, a ramp corner and a water corner', () => {
    const terrain = createTerrain(3, 3, { version: 12 });
    [terrain.texture[1], terrain.flags[2], terrain.flags[3]] = [17, RAMP, WATER];
    expect(readTerrain(writeTerrain(terrain))).toEqual(terrain);
  });

  test('an absurd size is refused', () => {
    const bytes = new Writer().id('W3E!').i32(11).chars('L', 1).i32(0, 0, 0, 60_001, 60_001).f32(0, 0).done();
    expect(() => readTerrain(bytes)).toThrow(/60000×60000 tiles; the limit is 1 to 1024/);
  });
});

const LAYOUTS = [
  [6, 7, false],
  [7, 9, false],
  [7, 11, false],
  [8, 9, true],
  [8, 10, false],
  [8, 11, false],
  [8, 11, true],
  [12, 9, true],
  [13, 11, true],
];

describe.each(LAYOUTS)('version %i, sub-version %i, skin ids %s', (version, subversion, hasSkin) => {
  const layout = { version, subversion, hasSkin };

  test('doodads', () => {
    const special = [{ id: 'YCx1', variation: 0, x: 2, y: 3 }];
    const doodads = readDoodads(writeDoodads([{ id: 'LRrk', x: 0, y: 0 }, FULL_DOODAD], layout, special));
    expect([doodads.ids[doodads.type[1]], doodads.ids[doodads.skin[1]]]).toEqual(['LTlt', hasSkin ? 'ATtr' : 'LTlt']);
    expect([...doodads.position.subarray(3), ...doodads.scale.subarray(3)]).toEqual([4, 5, 6, 1.5, 2.5, 3.5]);
    expect(['variation', 'angle', 'life', 'creationNumber'].map((name) => doodads[name][1])).toEqual([3, 0.5, 70, 10]);
    expect(doodads.drops).toEqual(version >= 8 ? { 1: FULL_DOODAD.drops } : {});
    expect([doodads.roll[1], doodads.pitch[1]]).toEqual(version >= 12 ? [0.25, 0.75] : [0, 0]);
    expect(doodads.terrainDoodads).toEqual(special);
  });

  test('units', () => {
    const choices = [
      { kind: 'level', level: -1, itemClass: 2 },
      { kind: 'table', table: 3, column: 4 },
      { kind: 'list', choices: [{ id: 'nogr', chance: 5 }] },
    ];
    const random = choices.map((choice) => ({ ...createUnit('uDNR', 0, 0, 12), random: choice }));
    const [unit, ...rest] = readUnits(writeUnits([FULL_UNIT, ...random], layout));
    expect(rest.map((entry) => entry.random)).toEqual(choices);
    expect(unit).toEqual({
      ...FULL_UNIT,
      ...(!hasSkin && { skin: 'Hpal' }),
      ...(subversion < 11 && { itemTable: -1 }),
      ...(subversion < 10 && { strength: 0, agility: 0, intelligence: 0 }),
      ...(subversion < 9 && { colour: -1, waygate: -1, creationNumber: -1 }),
    });
  });
});

const REGION = createRegion('Ford', [1, 2, 3, 4], {
  number: 5,
  weather: 'RLlr',
  sound: 'gg_snd_Rain',
  colour: [6, 7, 8, 9],
  blocksCamera: true,
});

test.each([2, 3, 4, 5, 6, 7])('regions of version %i', (version) => {
  const lacking = {
    ...(version < 3 && { weather: '' }),
    ...(version < 4 && { sound: '' }),
    ...(version < 5 && { colour: [128, 128, 255, 255] }),
  };
  const expected = { ...REGION, ...lacking, blocksCamera: version >= 7 };
  expect(readRegions(writeRegions([REGION, REGION], version))).toEqual([expected, expected]);
});

test.each([
  [0, 10],
  [0, 13],
  [1, 13],
  [2, 15],
  [3, 16],
])('cameras of version %i with %i floats', (version, floats) => {
  const cameras = [fullCamera('Intro', floats), fullCamera('Outro', floats)];
  expect(readCameras(writeCameras(cameras, version, floats))).toEqual(cameras);
});

test.each([1, 2, 3])('sounds of version %i', (version) => {
  const numbers = {
    flags: 3,
    fadeOut: 11,
    volume: null,
    pitch: 1.5,
    pitchVariance: null,
    channel: 10,
    cutoffDistance: 800,
  };
  expect(readSounds(soundsFile(version))).toMatchObject([
    { file: 'Sound\\Rain.wav', label: version > 1 ? 'RainLabel' : '', ...numbers },
  ]);
});

test.each([
  [1, 'units', false],
  [1, 'doodads', false],
  [2, 'doodads', true],
  [1, 'abilities', true],
  [3, 'upgrades', true],
  [3, 'items', false],
])('object data of version %i for %s, with a three-letter field', (version, kind, hasLevels) => {
  const at = hasLevels ? [2, 3] : [];
  const objects = [
    { id: 'hfoo', baseId: 'hfoo', changes: [change('Crs', 0.5, ...at)] },
    { id: 'h000', baseId: 'hpea', changes: [change('unam', 'Miller', ...at), change('ulev', 4, ...at)] },
  ];
  expect(readObjectData(writeObjectData(objects, version, hasLevels), kind)).toEqual(objects);
});

test('imports with and without flags, and campaign info of both versions', () => {
  expect(readImports(new Writer().i32(1, 1).u8(29).string('a.mdx').done())).toEqual(['a.mdx']);
  expect(readImports(new Writer().i32(0, 1).string('a.mdx').done())).toEqual(['a.mdx']);
  for (const version of [1, 2]) {
    expect(readCampaignInfo(writeCampaignInfo('Saga', [{ title: 'One', path: 'a.w3x' }], version))).toMatchObject({
      name: 'Saga',
      maps: ['a.w3x'],
    });
  }
});

test('a newer version is tried and reported, and refused if the layout does not fit', () => {
  const newer = writeRegions([REGION], 8);
  expect(readRegions(newer)).toEqual([REGION]);
  expect(warningsOf((context) => readRegions(newer, context))[0]).toMatch(/version 8 is newer/);
  expect(() => readRegions(new Writer().raw(newer).i32(0).done())).toThrow(/version 8 is newer.*does not fit/);
  expect(warningsOf((context) => readInfo(writeInfo({ ...FULL_INFO, version: 40 }), context))[0]).toMatch(
    /version 40 is newer/,
  );
});

describe('pictures', () => {
  test.each([
    ['JPEG, 0 alpha bits', [jpegBlp([255, 255, 0, 40], 0)], 255],
    ['JPEG, 8 alpha bits', [jpegBlp([255, 255, 0, 40], 8)], 40],
    ['JPEG, three channels', [jpegBlp([255, 255, 0], 0)], 255],
    ['palette, 0 alpha bits', [paletteBlp([255, 255, 0], 0)], 255],
    ['palette, 1 alpha bit', [paletteBlp([255, 255, 0], 1, 0x7f)], 0],
    ['palette, 4 alpha bits', [paletteBlp([255, 255, 0], 4, 0x3f)], 51],
    ['palette, 8 alpha bits', [paletteBlp([255, 255, 0], 8, 40)], 40],
    ['BLP0', jpegBlp0([255, 255, 0]), 255],
    ['DXT1', [dxt1Dds(0xffe0, 6, 3)], 255],
  ])('%s is yellow', (_, files, alpha) => {
    expect([...decodePicture(files[0], { firstMipmapFile: files[1] }).pixels.subarray(-4)]).toEqual([
      255,
      255,
      0,
      alpha,
    ]);
  });

  test('a run-length TGA with its bottom row first', () => {
    const bytes = new Writer()
      .u8(0, 0, 10)
      .chars('', 9)
      .u16(2, 2)
      .u8(24, 0, 0x81, 1, 2, 3, 0x01, 4, 5, 6, 7, 8, 9)
      .done();
    expect([...decodePicture(bytes).pixels]).toEqual([6, 5, 4, 255, 9, 8, 7, 255, 3, 2, 1, 255, 3, 2, 1, 255]);
  });

  test('the old pathing picture has north at the top', () => {
    const pixels = Uint8Array.of(255, 0, 0, 0, 0, 255, 255, 255);
    expect([...readPathingImage(writeTga({ width: 1, height: 2, pixels })).cells]).toEqual([0x2c, 0x02]);
  });
});
