import { writeTga } from '../../scripts/mapkit/data.ts';
import { packTrack } from '../../src/formats/model/track.ts';
import { modelName, RAMP_NAMES } from '../../src/terrain/cliff-names.ts';

export const fileTexture = (path) => ({ replaceableId: 0, path, wrap: 0 });
export const replaceable = (replaceableId) => ({ replaceableId, path: '', wrap: 0 });

export const layerOf = (fields) => ({
  filter: 'opaque',
  flags: 0,
  texture: 0,
  uvAnimation: -1,
  uvSet: 0,
  alpha: 1,
  slots: [],
  tracks: {},
  ...fields,
});
export const materialOf = (...layers) => ({ priority: 0, layers: layers.map(layerOf) });

/** `keys` maps times to values. On a curve each value is followed by its two tangents. */
export function trackOf(keys, { interpolation = 1, globalSequence = -1 } = {}) {
  const rows = Object.entries(keys).map(([time, value]) => [Number(time), value].flat());
  return packTrack({ interpolation, globalSequence, width: (rows[0].length - 1) / (interpolation < 2 ? 1 : 3) }, rows);
}

export const nodeOf = (id, fields) => ({ id, parent: -1, flags: 0, tracks: {}, ...fields });

/** White heads that rise for a second from node 1. */
export const particlesOf = (fields) => ({
  node: nodeOf(1),
  speed: 100,
  variation: 0,
  latitude: 0,
  gravity: 0,
  life: 1,
  rate: 10,
  width: 0,
  length: 0,
  filter: 'additive',
  rows: 1,
  columns: 1,
  ends: 0,
  tailLength: 0,
  middle: 0.5,
  colours: Array(9).fill(1),
  alphas: [255, 255, 255],
  sizes: [10, 10, 10],
  cells: [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1],
  texture: 0,
  squirts: false,
  priority: 0,
  replaceableId: 0,
  tracks: {},
  ...fields,
});

/** It trails from node 2, which hangs from node 0. */
export const ribbonOf = (fields) => ({
  node: nodeOf(2, { parent: 0 }),
  above: 10,
  below: 10,
  alpha: 1,
  colour: [1, 1, 1],
  life: 0.5,
  cell: 0,
  rate: 40,
  rows: 1,
  columns: 1,
  material: 0,
  gravity: 0,
  tracks: {},
  ...fields,
});

/** Four corners, counter-clockwise from above, that hang from node 0. */
export const quadOf = (corners, fields = {}) => ({
  positions: Float32Array.from(corners.flat()),
  normals: Float32Array.from(corners.flatMap(() => [0, 0, 1])),
  uvSets: [Float32Array.of(0, 1, 1, 1, 1, 0, 0, 0)],
  indices: Uint16Array.of(0, 1, 2, 0, 2, 3),
  material: 0,
  lod: 0,
  vertexGroups: new Uint8Array(4),
  groupSizes: Uint32Array.of(1),
  groupNodes: Uint32Array.of(0),
  skin: new Uint8Array(0),
  ...fields,
});

/** A level square about the origin, at a height. */
export const plateOf = (z, fields, half = 100) =>
  quadOf(
    [
      [-half, -half, z],
      [half, -half, z],
      [half, half, z],
      [-half, half, z],
    ],
    fields,
  );

export const modelOf = (fields) => ({
  version: 800,
  sequences: [{ name: 'Stand', start: 0, end: 1000, rarity: 0 }],
  globalSequences: [],
  textures: [fileTexture('Skin.blp')],
  materials: [materialOf({})],
  uvAnimations: [],
  geosets: [plateOf(50)],
  geosetAnimations: [],
  nodes: [{ id: 0, parent: -1, flags: 0, tracks: {} }],
  pivots: new Float32Array(3),
  particleEmitters: [],
  ribbonEmitters: [],
  hasEmitters: false,
  ...fields,
});

/** Has a value of its own in every field that all versions can hold. */
export const FULL_MODEL = modelOf({
  sequences: [
    { name: 'Death', start: 0, end: 500, rarity: 0 },
    { name: 'Stand - 2', start: 1000, end: 2000, rarity: 3 },
  ],
  globalSequences: [750],
  textures: [replaceable(1), { ...fileTexture('Units\\Skin.blp'), wrap: 3 }, fileTexture('Normals.blp')],
  materials: [
    materialOf({ flags: 1 }, { filter: 'blend', flags: 0xf0, texture: 1, uvAnimation: 0, uvSet: 1, alpha: 0.5 }),
    { ...materialOf({ filter: 'addAlpha', texture: 1, tracks: { KMTA: trackOf({ 0: 1, 500: 0.25 }) } }), priority: -2 },
  ],
  uvAnimations: [{ KTAT: trackOf({ 1000: [0, 0, 0], 2000: [1, 0.5, 0] }), KTAS: trackOf({ 1000: [2, 3, 1] }) }],
  geosets: [
    plateOf(10, { uvSets: [new Float32Array(8).fill(0.5), new Float32Array(8).fill(2)] }),
    plateOf(20, {
      material: 1,
      vertexGroups: Uint8Array.of(0, 1, 1, 0),
      groupSizes: Uint32Array.of(1, 2),
      groupNodes: Uint32Array.of(1, 0, 1),
    }),
  ],
  geosetAnimations: [
    { geoset: 1, alpha: 0.75, colour: [1, 0.5, 0.25], tracks: {} },
    { geoset: 0, alpha: 1, colour: [1, 1, 1], tracks: { KGAO: trackOf({ 0: 0 }), KGAC: trackOf({ 0: [0, 0.5, 1] }) } },
  ],
  nodes: [
    { id: 0, parent: -1, flags: 0, tracks: { KGRT: trackOf({ 0: [0, 0, 1, 0] }, { globalSequence: 0 }) } },
    {
      id: 1,
      parent: 0,
      flags: 8 | 0x20 | 4,
      tracks: {
        KGTR: trackOf({ 1000: [1, 2, 3, 4, 5, 6, 7, 8, 9] }, { interpolation: 2 }),
      },
    },
  ],
  pivots: Float32Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12),
  particleEmitters: [
    particlesOf({
      node: nodeOf(2, { parent: 1, flags: 0x1a8000 }),
      speed: 50,
      variation: 0.25,
      latitude: 30,
      gravity: -4,
      life: 1.5,
      rate: 0,
      width: 7,
      length: 9,
      filter: 'modulate2x',
      rows: 2,
      columns: 4,
      ends: 2,
      tailLength: 0.125,
      middle: 0.75,
      colours: [1, 0.5, 0, 0, 1, 0.5, 0.25, 0, 1],
      alphas: [10, 200, 30],
      sizes: [3, 5, 8],
      cells: [0, 1, 2, 3, 4, 5, 6, 7, 8, 1, 3, 2],
      texture: 2,
      squirts: true,
      priority: 3,
      replaceableId: 2,
      tracks: { KP2E: trackOf({ 1000: 0, 1500: 12 }), KP2V: trackOf({ 0: 0, 1000: 1 }, { interpolation: 0 }) },
    }),
  ],
  ribbonEmitters: [
    ribbonOf({
      node: nodeOf(3, { parent: 0 }),
      above: 0,
      below: 6,
      alpha: 0.75,
      colour: [1, 0.5, 0.25],
      cell: 1,
      rows: 2,
      columns: 3,
      material: 1,
      gravity: 5,
      tracks: { KRHA: trackOf({ 1000: 4, 2000: 8 }) },
    }),
  ],
  hasEmitters: true,
});

const LEVELS = { A: 0, B: 1, C: 2, L: 0, H: 1 };

/**
 * A cliff or ramp model in the game's own space, where a name's letters stand for the corners (−x, 0), (−x, y), (0, y)
 * and (0, 0). It is one slanting quad, with the top left of its texture at the first letter.
 */
export function pieceModelOf(name) {
  const isRamp = RAMP_NAMES.has(name);
  const slopesAlongY = /^[LH]{2}|[LH]{2}$/.test(name);
  const [x, y] = [isRamp && !slopesAlongY ? 256 : 128, isRamp && slopesAlongY ? 256 : 128];
  const z = [...name].map((letter) => 128 * LEVELS[letter]);
  const corners = [
    [0, 0, z[3]],
    [0, y, z[2]],
    [-x, y, z[1]],
    [-x, 0, z[0]],
  ];
  return modelOf({ textures: [replaceable(11)], geosets: [quadOf(corners)] });
}

/** Every name of a cliff model, and every name of a ramp's, with its folder. */
export const PIECE_NAMES = [
  ...new Set(Array.from({ length: 81 }, (_, n) => modelName([...n.toString(3).padStart(4, '0')].map(Number)))),
  ...RAMP_NAMES,
].map((name) => [RAMP_NAMES.has(name) ? 'CliffTrans' : 'Cliffs', name]);

/** A TGA of one colour, or of four in its quarters: top left, top right, bottom left, bottom right. */
export function paintedTga(...colours) {
  const colourAt = (i) => colours[((i >> 9) * 2 + ((i >> 4) & 1)) % colours.length];
  const pixels = Uint8Array.from({ length: 32 * 32 * 4 }, (_, at) => colourAt(at >> 2)[at & 3] ?? 255);
  return writeTga({ width: 32, height: 32, pixels });
}
