import * as library from 'mdx-m3-viewer/dist/cjs/parsers/mdlx/model.js';
import { describe, expect, test } from 'vitest';
import { writeMdl } from '../../scripts/mapkit/mdl.ts';
import { writeMdx } from '../../scripts/mapkit/mdx.ts';
import { standOf } from '../../src/assets/animation.ts';
import { prepareModel, standPose } from '../../src/assets/prepare-model.ts';
import { readModel } from '../../src/formats/model/read-model.ts';
import { utf8 } from '../support/maps.ts';
import { fileTexture, FULL_MODEL, materialOf, modelOf, plateOf, replaceable, trackOf } from '../support/models.ts';

const LibraryModel = library.default.default ?? library.default;
const plain = (value) => JSON.parse(JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? [...part] : part)));
const VERSIONS = [800, 900, 1000, 1100, 1200, 1300, 1400, 1600, 1800];

describe('reading', () => {
  test.each(VERSIONS)('MDX %i', (version) => {
    expect(readModel(writeMdx({ ...FULL_MODEL, version }))).toEqual({ ...FULL_MODEL, version });
  });

  test.each([800, 1000])('the kit’s MDX %i means the same to another project’s reader', (version) => {
    const other = new LibraryModel();
    other.load(writeMdx({ ...FULL_MODEL, version }));
    const { materials, geosetAnimations, nodes } = FULL_MODEL;
    expect(plain(readModel(utf8(other.saveMdl())))).toMatchObject(plain({ materials, geosetAnimations, nodes }));
  });

  test.each(VERSIONS.slice(1))('the skin and the colour slot of an HD model of version %i', (version) => {
    const bone = version >= 1400 ? 300 : 200;
    const skin = Uint16Array.from({ length: 32 }, (_, i) => [bone, 1, 0, 0, 200, 55, 0, 0][i % 8]);
    const layers = version < 1100 ? [{ texture: 1, isHd: true }, { texture: 2 }] : [{ texture: 1, isHd: true }];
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

function prepare(model, tags = []) {
  return prepareModel(model, standPose(model, tags?.join()), ({ path }) => path);
}
const heightsOf = ({ positions }) => [...new Set(positions.filter((_, i) => i % 3 === 2).map(Math.round))];
const sequencesOf = (...names) =>
  names.map((name, i) => ({ name, start: i * 2000, end: i * 2000 + 1000, rarity: name.endsWith('2') ? 4 : 0 }));

describe('the Stand pose', () => {
  test.each([
    [['Death', 'Stand Work', 'Stand - 2', 'Stand - 1'], [], 'Stand - 1'],
    [['Stand Upgrade First', 'Stand Ready'], [], 'Stand Ready'],
    [['Stand', 'Stand Upgrade First', 'Stand Upgrade Second'], ['upgrade', 'second'], 'Stand Upgrade Second'],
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

  test('turns a bone about its pivot, and then moves it with its parent', () => {
    const quarter = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
    const { positions, motion } = prepare(
      modelOf({
        sequences: sequencesOf('Death', 'Stand'),
        nodes: [
          { id: 0, parent: 1, flags: 0, tracks: { KGRT: trackOf({ 0: [0, 0, 0, 1], 2000: quarter }) } },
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
    const { frames, seconds, matrices } = prepare(modelOf({ nodes })).motion;
    expect([frames, seconds, Math.round(matrices[5 * 16 + 11])]).toEqual([15, 1, 50]);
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
});
