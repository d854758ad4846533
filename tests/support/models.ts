import { writeTga } from '../../scripts/mapkit/data.ts';
import { modelName, RAMP_NAMES } from '../../src/terrain/cliff-names.ts';

export const fileTexture = (path) => ({ replaceableId: 0, path, wrap: 0 });
export const replaceable = (replaceableId) => ({ replaceableId, path: '', wrap: 0 });

export const layerOf = (fields) => ({
  filter: 'opaque',
  flags: 0,
  texture: 0,
  uvSet: 0,
  alpha: 1,
  isHd: false,
  tracks: {},
  ...fields,
});
export const materialOf = (...layers) => ({ priority: 0, layers: layers.map(layerOf) });

/** `keys` maps times to values. */
export const trackOf = (keys, fields = {}) => ({
  interpolation: 1,
  globalSequence: -1,
  times: Object.keys(keys).map(Number),
  values: Object.values(keys).map((value) => [value].flat()),
  inTangents: [],
  outTangents: [],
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
  geosets: [plateOf(50)],
  geosetAnimations: [],
  nodes: [{ id: 0, parent: -1, flags: 0, tracks: {} }],
  pivots: new Float32Array(3),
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
    materialOf({ flags: 1 }, { filter: 'blend', flags: 0x10, texture: 1, uvSet: 1, alpha: 0.5 }),
    { ...materialOf({ filter: 'addAlpha', texture: 1, tracks: { KMTA: trackOf({ 0: 1, 500: 0.25 }) } }), priority: -2 },
  ],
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
      flags: 8,
      tracks: {
        KGTR: trackOf({ 1000: [1, 2, 3] }, { interpolation: 2, inTangents: [[4, 5, 6]], outTangents: [[7, 8, 9]] }),
      },
    },
  ],
  pivots: Float32Array.of(1, 2, 3, 4, 5, 6),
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
