import * as library from 'mdx-m3-viewer/dist/cjs/parsers/mdlx/model.js';
import { describe, expect, test } from 'vitest';
import { writeMdl } from '../../scripts/mapkit/mdl.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { standOf } from '../../src/assets/animation.ts';
import { texturesOf } from '../../src/assets/prepare-model.ts';
import { readModel } from '../../src/formats/model/read-model.ts';
import { unpackTrack } from '../../src/formats/model/track.ts';
import { utf8 } from '../support/maps.ts';
import { fileTexture, FULL_MODEL, materialOf, modelOf, plateOf, replaceable, trackOf } from '../support/models.ts';
import { nodeOf } from '../support/models.ts';
import { bakedAt, heightsOf, near, prepare, prepareStill, QUARTER, rise, sequencesOf } from '../support/posing.ts';

const LibraryModel = library.default.default ?? library.default;
const listed = (part) =>
  part?.keys instanceof DataView ? { ...part, keys: unpackTrack(part) } : ArrayBuffer.isView(part) ? [...part] : part;
const plain = (value) => JSON.parse(JSON.stringify(value, (_, part) => listed(part)));
const VERSIONS = [800, 900, 1000, 1100, 1200, 1300, 1400, 1600, 1800];

describe('reading', () => {
  test.each(VERSIONS)('MDX %i', (version) => {
    expect(plain(readModel(writeMdx({ ...FULL_MODEL, version })))).toEqual(plain({ ...FULL_MODEL, version }));
  });

  test.each([800, 1000])('the kit’s MDX %i means the same to another project’s reader', (version) => {
    const other = new LibraryModel();
    other.load(writeMdx({ ...FULL_MODEL, version }));
    const { geosets: _, ...rest } = FULL_MODEL;
    expect(plain(readModel(utf8(other.saveMdl())))).toMatchObject(plain({ ...rest, version }));
  });

  test.each(VERSIONS.slice(1))('the skin and the slots of an HD model of version %i', (version) => {
    const bone = version >= 1400 ? 300 : 200;
    const skin = Uint16Array.from({ length: 32 }, (_, i) => [bone, 1, 0, 0, 200, 55, 0, 0][i % 8]);
    const layers = [{ texture: 1, slots: [1, 2, 3, 4, 0, 5] }];
    const geosets = [plateOf(0, { skin, lod: 2 })];
    const model = readModel(writeMdx({ ...FULL_MODEL, version, geosets, materials: [materialOf(...layers)] }));
    expect(plain(model.geosets)).toEqual(plain(geosets));
    expect(model.materials).toEqual([materialOf(layers[0])]);
  });

  test.each([800, 1100])('a changing texture in version %i', (version) => {
    const materials = [materialOf({ texture: 0, tracks: { KMTF: trackOf({ 0: 1, 1000: 2 }, { interpolation: 0 }) } })];
    const { parts } = prepare(readModel(writeMdx({ ...FULL_MODEL, version, materials, geosetAnimations: [] })));
    expect(parts.map((part) => part.texture)).toEqual(['Normals.blp']);
  });

  test.each([
    ['as written', (source) => source],
    ['with a byte-order mark and Windows line ends', (source) => `\ufeff${source.replaceAll('\n', '\r\n')}`],
    ['without commas at the ends of lines', (source) => source.replaceAll(',\n', ' // "a {note\n')],
    ['with braces on lines of their own', (source) => source.replaceAll(' {\n', '\n{\n')],
    ['with a helper node', (source) => source.replace('Bone "Bone1"', 'Helper "Bone1"')],
    ['with unknown words', (source) => source.replaceAll('CoordId', 'Novel { 1, 2 }, static Gain 2, CoordId')],
    ['with false counts', (source) => source.replaceAll('Vertices 4', 'Vertices 900000000')],
  ])('MDL %s', (_, edit) => {
    expect(plain(readModel(utf8(edit(writeMdl(FULL_MODEL)))))).toEqual(plain(FULL_MODEL));
  });

  test('MDL with numbers that old exporters wrote for NaN', () => {
    const { positions } = prepare(readModel(utf8(writeMdl(modelOf()).replace('{ -100,', '{ -nan(ind),'))));
    expect([...positions.subarray(0, 3)]).toEqual([0, -100, 50]);
  });

  test.each([
    ['', /empty/],
    ['<html>', /neither/],
    [writeMdl(modelOf()).slice(0, -9), /ends early/],
    [`${writeMdl(modelOf())}}`, /braces/],
    [`FormatVersion ${'{'.repeat(50_000)}`, /braces/],
    [writeMdl(modelOf()).replace('{ -100,', '{'), /three coordinates/],
  ])('refuses bad text %#', (source, message) => expect(() => readModel(utf8(source))).toThrow(message));
});

describe('the Stand pose', () => {
  test.each([
    [['Death', 'Stand Work', 'Stand - 2', 'Stand - 1'], [], 'Stand - 1'],
    [['Stand Upgrade First', 'Stand Ready'], [], 'Stand Ready'],
    [['Stand', 'Stand Upgrade First', 'Stand Upgrade Second'], ['upgrade', 'second'], 'Stand Upgrade Second'],
    [['Stand', 'Stand Alternate', 'Attack Alternate'], ['alternateex'], 'Stand Alternate'],
    [['Stand Alternate', 'Stand'], [], 'Stand'],
    [
      ['Stand Upgrade First Second', 'Stand Alternate Upgrade First Second'],
      ['alternate'],
      'Stand Alternate Upgrade First Second',
    ],
    [['Decay', 'Death', 'Birth', 'Walk'], [], 'Walk'],
  ])('among %j with the tags %j is %s', (names, tags, expected) => {
    expect(standOf({ sequences: sequencesOf(...names) }, tags).name).toBe(expected);
  });

  test('hides the parts for death and decay, and lower levels of detail', () => {
    const model = modelOf({
      sequences: sequencesOf('Death', 'Stand', 'Decay'),
      materials: [materialOf({}), materialOf({ tracks: { KMTA: trackOf({ 0: 1, 2000: 0, 4000: 1 }) } })],
      geosets: [plateOf(1), plateOf(2), plateOf(3, { material: 1 }), plateOf(4, { lod: 1 }), plateOf(5)],
      geosetAnimations: [
        // Keys outside a sequence say nothing about it.
        { geoset: 0, alpha: 1, colour: [1, 1, 1], tracks: { KGAO: trackOf({ 0: 0, 4000: 0 }) } },
        { geoset: 1, alpha: 1, colour: [1, 1, 1], tracks: { KGAO: trackOf({ 0: 1, 2000: 0, 4000: 1 }) } },
      ],
    });
    expect(heightsOf(prepare(model))).toEqual([1, 5]);
  });

  test('ignores the stated alpha beside a track, and takes the last of a geoset’s animations', () => {
    const [elsewhere, hidden] = [trackOf({ 0: 0 }), trackOf({ 2000: 0 })];
    const model = modelOf({
      sequences: sequencesOf('Death', 'Stand'),
      materials: [materialOf({}), materialOf({ alpha: 0, tracks: { KMTA: elsewhere } })],
      geosets: [plateOf(1), plateOf(2), plateOf(3, { material: 1 }), plateOf(4)],
      geosetAnimations: [
        { geoset: 0, alpha: 0, colour: [1, 1, 1], tracks: { KGAO: elsewhere } },
        { geoset: 1, alpha: 1, colour: [1, 1, 1], tracks: { KGAO: elsewhere } },
        { geoset: 1, alpha: 1, colour: [1, 1, 1], tracks: { KGAO: hidden } },
        { geoset: 3, alpha: 0, colour: [1, 1, 1], tracks: {} },
      ],
    });
    expect(heightsOf(prepare(model))).toEqual([1, 3]);
  });

  test('turns a bone about its pivot, and then moves it with its parent', () => {
    const { positions, motion } = prepare(
      modelOf({
        sequences: sequencesOf('Death', 'Stand'),
        nodes: [
          { id: 0, parent: 1, flags: 0, tracks: { KGRT: trackOf({ 0: [0, 0, 0, 1], 2000: QUARTER }) } },
          { id: 1, parent: -1, flags: 0, tracks: { KGTR: trackOf({ 0: [0, 0, -90], 2000: [1000, 0, 7] }) } },
        ],
        pivots: Float32Array.of(10, 0, 0, 0, 0, 0),
      }),
    );
    expect([...positions.subarray(0, 3)].map(Math.round)).toEqual([1110, -110, 57]);
    expect(motion).toBeNull();
  });

  test('is baked into frames if it moves', () => {
    const nodes = [{ id: 0, parent: -1, flags: 0, tracks: { KGTR: trackOf({ 0: [0, 0, 0], 1000: [0, 0, 150] }) } }];
    const prepared = prepare(modelOf({ nodes }));
    expect(bakedAt(prepared, prepared.motion.channels[0], 1.4)[11]).toBeCloseTo(60);
  });

  test('blends a skin’s weights, and marks billboards', () => {
    const nodes = [
      { id: 1, parent: -1, flags: 8, tracks: { KGTR: trackOf({ 0: [0, 0, 255] }) } },
      { id: 0, parent: -1, flags: 0, tracks: {} },
    ];
    const skin = Uint8Array.from({ length: 32 }, (_, i) => [0, 1, 0, 0, 55, 200, 0, 0][i % 8]);
    const prepared = prepare(modelOf({ nodes, geosets: [plateOf(0, { skin })] }));
    expect(heightsOf(prepared)).toEqual([55]);
    expect([...prepared.billboards.subarray(0, 4)]).toEqual([0, 0, 255, 1]);
  });

  test('holds the only key of a global track although it lies beyond the period', () => {
    const nodes = [nodeOf(0, { tracks: { KGTR: trackOf({ 3333: [0, 0, 92] }, { globalSequence: 0 }) } })];
    for (const period of [0, 1000])
      expect(heightsOf(prepare(modelOf({ globalSequences: [period], nodes })))).toEqual([142]);
  });

  test('lets a global sequence keep its own period', () => {
    const prepared = prepare(modelOf({ globalSequences: [7300], nodes: [nodeOf(0, { tracks: rise(7300, 0) })] }));
    expect(bakedAt(prepared, prepared.motion.channels[0], 73 + 3.65)[11]).toBeCloseTo(50);
  });

  test('keeps a bone on a global sequence with its parent, however long they run', () => {
    const sway = { KGTR: trackOf({ 0: [0, 0, 0], 365: [9, 0, 0], 730: [0, 0, 0] }, { globalSequence: 0 }) };
    const prepared = prepare(
      modelOf({
        globalSequences: [730],
        nodes: [nodeOf(0, { tracks: rise(1000) }), nodeOf(1, { parent: 0, tracks: sway })],
        geosets: [plateOf(0), plateOf(0, { groupNodes: Uint32Array.of(1) })],
      }),
    );
    const [parent, child] = [0, 12].map((at) => prepared.motion.channels[at]);
    expect([parent, child].map((channel) => bakedAt(prepared, channel, 500.4)[11])).toEqual(near(40, 40));
    expect(bakedAt(prepared, child, 0.365)[3]).toBeGreaterThan(7.5);
  });

  test.each([
    ['everything', 0, [1200, -200, 100]],
    ['no translation', 1, [200, -200, 100]],
    ['no scaling', 2, [1100, -100, 50]],
    ['no rotation', 4, [800, -200, 100]],
  ])('has a bone inherit %s', (_, flags, corner) => {
    const tracks = {
      KGTR: trackOf({ 0: [1000, 0, 0] }),
      KGRT: trackOf({ 0: QUARTER }),
      KGSC: trackOf({ 0: [2, 2, 2] }),
    };
    const { positions } = prepare(modelOf({ nodes: [nodeOf(0, { parent: 1, flags }), nodeOf(1, { tracks })] }));
    expect([...positions.subarray(0, 3)]).toEqual(near(...corner));
  });

  test('tells the kinds of billboard apart, and where a locked axis points', () => {
    const kindOf = (flags, tracks = {}) => prepare(modelOf({ nodes: [nodeOf(0, { flags, tracks })] })).billboards[3];
    expect([0, 8, 0x40, 0x10, 0x20].map((flags) => kindOf(flags))).toEqual([0, 1, 2, 3, 4]);
    const bits = kindOf(0x10, { KGRT: trackOf({ 0: QUARTER }) });
    expect([bits & 7, ...[3, 10, 17].map((shift) => ((bits >> shift) & 127) - 64)]).toEqual([3, 0, 63, 0]);
  });

  test('is plain data whose arrays own their buffers, and bakes nothing when still', () => {
    const model = readModel(writeMdx(FULL_MODEL));
    const [still, full] = [prepareStill(model), prepare(model)];
    const arraysIn = (value) =>
      ArrayBuffer.isView(value)
        ? [value]
        : value && typeof value === 'object'
          ? Object.values(value).flatMap(arraysIn)
          : [];
    const arrays = arraysIn(full);
    expect(structuredClone(full)).toEqual(full);
    expect(
      new Set(arrays.filter((array) => array.byteLength === array.buffer.byteLength).map(({ buffer }) => buffer)).size,
    ).toBe(arrays.length);
    expect(still).toEqual({ ...full, motion: null, effects: [], baked: new Float32Array(0) });
  });

  test('survives bones that are their own ancestors, and faces without vertices', () => {
    const geosets = [plateOf(9, { indices: Uint16Array.of(0, 1, 2, 0, 2, 44) })];
    const prepared = prepare(modelOf({ nodes: [{ id: 0, parent: 0, flags: 0, tracks: {} }], geosets }));
    expect([heightsOf(prepared), [...prepared.indices]]).toEqual([[9], [0, 1, 2]]);
  });
});

describe('materials', () => {
  const textures = [replaceable(1), replaceable(2), fileTexture('Skin')];
  const partsOf = (...layers) => prepare(modelOf({ textures, materials: [materialOf(...layers)] })).parts;

  test('draw team colour under a blended skin as one solid part', () => {
    expect(partsOf({ texture: 0 }, { texture: 2, filter: 'blend' })).toMatchObject([
      { team: 'under', texture: 'Skin', filter: 'opaque' },
    ]);
  });

  test('keep other layers apart, in order, with their flags', () => {
    expect(
      partsOf({ flags: 1 }, { texture: 2, filter: 'cutout', flags: 0x10 }, { texture: 1, filter: 'additive' }),
    ).toMatchObject([
      { team: 'colour', isUnshaded: true, isTwoSided: false },
      { team: 'none', isUnshaded: false, isTwoSided: true, filter: 'cutout' },
      { team: 'glow', filter: 'additive' },
    ]);
  });

  test('take a geoset’s colour red first when still, and blue first from a track', () => {
    const colourOf = (tracks) => [
      ...prepare(modelOf({ geosetAnimations: [{ geoset: 0, alpha: 1, colour: [1, 0, 0], tracks }] })).colours,
    ];
    expect(colourOf({}).slice(0, 4)).toEqual([255, 0, 0, 255]);
    expect(colourOf({ KGAC: trackOf({ 0: [1, 0, 0] }) }).slice(0, 4)).toEqual([0, 0, 255, 255]);
  });

  test('obey the flags for depth, fog and environment maps', () => {
    expect(partsOf({ flags: 0x40 }, { flags: 0x80 }, { flags: 0x22 })).toMatchObject([
      { testsDepth: false, setsDepth: true, isUnfogged: false },
      { testsDepth: true, setsDepth: false, isSphereMapped: false },
      { isUnfogged: true, isSphereMapped: true },
    ]);
  });

  test.each([900, 1000, 1100, 1800])(
    'mask the team colour of an HD material of version %i by its ORM texture',
    (version) => {
      const maskOf = (team) => {
        const materials = [materialOf({ texture: 2, filter: 'cutout', slots: [2, 4, 3, 4, team, 4] })];
        const prepared = prepare(
          readModel(
            writeMdx(
              modelOf({ version, textures: [...textures, fileTexture('Orm'), fileTexture('Other')], materials }),
            ),
          ),
        );
        return [prepared.parts.map(({ filter, teamMask }) => [filter, teamMask]), texturesOf(prepared)];
      };
      expect(maskOf(0)).toEqual([[['cutout', 'Orm']], ['Skin', 'Orm']]);
      expect(maskOf(4)).toEqual([[['cutout', null]], ['Skin']]);
    },
  );

  test.each([
    'static ORMTextureID 3, static TeamColorTextureID 0,',
    'static TextureID 3 <= 2, static TextureID 0 <= 4,',
  ])('take HD slots from the MDL words %s', (words) => {
    const source = writeMdl(modelOf()).replace('CoordId', `ShaderTypeId 1, ${words} CoordId`);
    expect(readModel(utf8(source)).materials[0].layers[0].slots).toEqual([0, -1, 3, -1, 0, -1]);
  });

  const withUvs = (tracks) => modelOf({ materials: [materialOf({ uvAnimation: 0 })], uvAnimations: [tracks] });

  test('shift UVs, then turn and scale them about the middle', () => {
    const tracks = {
      KTAT: trackOf({ 0: [0.25, 0, 0] }),
      KTAR: trackOf({ 0: QUARTER }),
      KTAS: trackOf({ 0: [2, 2, 1] }),
    };
    expect([...prepareStill(withUvs(tracks)).uvs.subarray(0, 2)]).toEqual(near(-0.5, 0));
  });

  test('scroll UVs up to the end of the loop, and do not sweep through a jump', () => {
    const rowAt = (interpolation, time) => {
      const prepared = prepare(
        withUvs({ KTAT: trackOf({ 0: [0, 0, 0], 510: [0.51, 0, 0], 1000: [1, 0, 0] }, { interpolation }) }),
      );
      return bakedAt(prepared, prepared.motion.channels[2], time, 2).slice(2, 4);
    };
    expect(rowAt(1, 0.99)).toEqual(near(0.99, 0));
    expect(rowAt(0, 0.50001)).toEqual(near(0, 1));
  });

  test('keep a part that fades in later for the near model only', () => {
    const tracks = { KGAO: trackOf({ 0: 0, 500: 0, 1000: 1 }), KGAC: trackOf({ 0: [0, 0, 1], 1000: [1, 0, 0] }) };
    const model = modelOf({ geosetAnimations: [{ geoset: 0, alpha: 1, colour: [1, 1, 1], tracks }] });
    const prepared = prepare(model);
    expect([prepareStill(model).parts.length, prepared.parts.length, prepared.colours[3]]).toEqual([0, 1, 0]);
    expect(bakedAt(prepared, prepared.motion.channels[1], 0.75, 1)).toEqual(near(0.25, 0, 0.75, 0.5));
  });

  test('list the pages of a changing texture', () => {
    const KMTF = trackOf({ 0: 0, 100: 1 }, { interpolation: 0, globalSequence: 0 });
    const prepared = prepare(
      modelOf({
        globalSequences: [400],
        textures: ['A', 'B'].map(fileTexture),
        materials: [materialOf({ tracks: { KMTF } })],
      }),
    );
    expect(prepared.parts[0].flipbook).toEqual({
      seconds: 0.4,
      pages: [
        { from: 0, texture: 'A' },
        { from: 0.25, texture: 'B' },
      ],
    });
    expect([texturesOf(prepared), prepared.motion === null]).toEqual([['A', 'B'], false]);
  });
});
