import { ReadError } from '../../errors.ts';
import { entriesOf, entryOf, numbersOf, parseMdl, toNumber, type Entry } from './mdl-syntax.ts';
import { FILTERS, isHdShader, isHdShaderNumber, TRACK_WIDTHS } from './types.ts';
import type { Geoset, Material, MaterialLayer, Model, ModelNode, Track, Tracks } from './types.ts';

/** In the order of their numbers in MDX. */
const FILTER_WORDS = ['None', 'Transparent', 'Blend', 'Additive', 'AddAlpha', 'Modulate', 'Modulate2x'];
const INTERPOLATIONS = ['DontInterp', 'Linear', 'Hermite', 'Bezier'];
const EMITTERS = ['ParticleEmitter', 'ParticleEmitter2', 'ParticleEmitterPopcorn', 'RibbonEmitter'];

const numberOf = (parent: Entry | undefined, name: string, otherwise: number): number =>
  numbersOf(entryOf(parent, name))[0] ?? otherwise;
const textOf = (parent: Entry, name: string): string => entryOf(parent, name)?.words[1] ?? '';
const flagsOf = (parent: Entry, bits: Record<string, number>): number =>
  Object.entries(bits).reduce((flags, [word, bit]) => (entryOf(parent, word) ? flags | bit : flags), 0);

/** The value of a property that could be animated but is not. */
function staticOf(parent: Entry, name: string): number[] {
  const entry = entriesOf(parent, 'static').find(({ words }) => words[1] === name);
  return numbersOf(entry, 2);
}

function readTrack(entry: Entry, width: number): Track {
  const valueOf = (key: Entry): number[] => {
    const numbers = numbersOf(key);
    return Array.from({ length: width }, (_, i) => numbers[i] ?? 0);
  };
  const keys = entry.block!.filter(({ words }) => /^-?\d/.test(words[0]));
  const [inTangents, outTangents] = ['InTan', 'OutTan'].map((name) => entriesOf(entry, name).map(valueOf));
  const hasTangents = inTangents.length === keys.length && outTangents.length === keys.length;
  const interpolation = INTERPOLATIONS.findIndex((word) => entryOf(entry, word));
  return {
    interpolation: Math.max(0, interpolation),
    globalSequence: numberOf(entry, 'GlobalSeqId', -1),
    times: keys.map(({ words }) => toNumber(words[0])),
    values: keys.map(valueOf),
    inTangents: hasTangents ? inTangents : [],
    outTangents: hasTangents ? outTangents : [],
  };
}

/** `tags` gives each property's name the tag that MDX has for its track. */
function readTracks(parent: Entry, tags: Record<string, string>): Tracks {
  const tracks: Tracks = {};
  for (const [name, tag] of Object.entries(tags)) {
    const entry = entryOf(parent, name);
    if (entry?.block) tracks[tag] = readTrack(entry, TRACK_WIDTHS[tag]);
  }
  return tracks;
}

function readLayer(layer: Entry, isHd: boolean): MaterialLayer {
  return {
    filter: FILTERS[FILTER_WORDS.indexOf(textOf(layer, 'FilterMode'))] ?? 'opaque',
    flags: flagsOf(layer, { Unshaded: 1, SphereEnvMap: 2, TwoSided: 0x10 }),
    texture: staticOf(layer, 'TextureID')[0] ?? 0,
    uvSet: numberOf(layer, 'CoordId', 0),
    alpha: staticOf(layer, 'Alpha')[0] ?? 1,
    isHd: isHd || isHdShaderNumber(numberOf(layer, 'ShaderTypeId', 0)),
    tracks: readTracks(layer, { Alpha: 'KMTA', TextureID: 'KMTF' }),
  };
}

function readMaterial(material: Entry): Material {
  const isHd = isHdShader(textOf(material, 'Shader'));
  const layers = entriesOf(material, 'Layer').slice(0, isHd ? 1 : undefined);
  return { priority: numberOf(material, 'PriorityPlane', 0), layers: layers.map((layer) => readLayer(layer, isHd)) };
}

function readGeoset(geoset: Entry): Geoset {
  const numbers = (name: string): number[] => numbersOf(entryOf(geoset, name));
  const positions = numbers('Vertices');
  if (positions.length % 3 !== 0) throw new ReadError('one of its vertices does not have three coordinates');
  const groups = entriesOf(entryOf(geoset, 'Groups'), 'Matrices').map((group) => numbersOf(group));
  return {
    positions: Float32Array.from(positions),
    normals: Float32Array.from(numbers('Normals')),
    uvSets: entriesOf(geoset, 'TVertices').map((uvs) => Float32Array.from(numbersOf(uvs))),
    indices: Uint16Array.from(numbers('Faces')),
    material: numberOf(geoset, 'MaterialID', 0),
    lod: numberOf(geoset, 'LevelOfDetail', 0),
    vertexGroups: Uint8Array.from(numbers('VertexGroup')),
    groupSizes: Uint32Array.from(groups, (group) => group.length),
    groupNodes: Uint32Array.from(groups.flat()),
    skin: Uint16Array.from(numbers('SkinWeights')),
  };
}

function readNode(node: Entry): ModelNode {
  return {
    // A model's only node may leave its id out.
    id: numberOf(node, 'ObjectId', 0),
    parent: numberOf(node, 'Parent', -1),
    flags: flagsOf(node, { Billboarded: 8, BillboardedLockZ: 0x40 }),
    tracks: readTracks(node, { Translation: 'KGTR', Rotation: 'KGRT', Scaling: 'KGSC' }),
  };
}

/** Text models. mdx-m3-viewer's parser gives up on any that has a helper node or a word that it does not know. */
export function readMdl(text: string): Model {
  const file = parseMdl(text);
  const listed = (list: string, name: string): Entry[] => entriesOf(entryOf(file, list), name);
  return {
    version: numberOf(entryOf(file, 'Version'), 'FormatVersion', 800),
    sequences: listed('Sequences', 'Anim').map((sequence) => {
      const [start = 0, end = 0] = numbersOf(entryOf(sequence, 'Interval'));
      return { name: sequence.words[1] ?? '', start, end, rarity: numberOf(sequence, 'Rarity', 0) };
    }),
    globalSequences: listed('GlobalSequences', 'Duration').map((period) => numbersOf(period)[0] ?? 0),
    textures: listed('Textures', 'Bitmap').map((texture) => ({
      replaceableId: numberOf(texture, 'ReplaceableId', 0),
      path: textOf(texture, 'Image'),
      wrap: flagsOf(texture, { WrapWidth: 1, WrapHeight: 2 }),
    })),
    materials: listed('Materials', 'Material').map(readMaterial),
    geosets: entriesOf(file, 'Geoset').map(readGeoset),
    geosetAnimations: entriesOf(file, 'GeosetAnim').map((animation) => {
      const [blue = 1, green = 1, red = 1] = staticOf(animation, 'Color');
      return {
        geoset: numberOf(animation, 'GeosetId', -1),
        alpha: staticOf(animation, 'Alpha')[0] ?? 1,
        colour: [red, green, blue],
        tracks: readTracks(animation, { Alpha: 'KGAO', Color: 'KGAC' }),
      };
    }),
    nodes: [...entriesOf(file, 'Bone'), ...entriesOf(file, 'Helper', 'Attachment', 'Light', ...EMITTERS)].map(readNode),
    pivots: Float32Array.from(numbersOf(entryOf(file, 'PivotPoints'))),
    hasEmitters: entriesOf(file, ...EMITTERS).length > 0,
  };
}
