import { ReadError } from '../../errors.ts';
import { entriesOf, entryOf, numbersOf, parseMdl, toNumber, type Entry } from './mdl-syntax.ts';
import { CELL_WORDS, END_WORDS, FILTER_WORDS, INTERPOLATIONS, PARTICLE_FILTER_WORDS, SLOT_WORDS } from './mdl-words.ts';
import { NODE_TAGS, PARTICLE_TAGS, RIBBON_TAGS, UV_TAGS } from './mdl-words.ts';
import { isIndexTrack, packTrack, TRACK_WIDTHS, type Track, type Tracks } from './track.ts';
import { BILLBOARD_FLAGS, DONT_INHERIT, FILTERS, LAYER_FLAGS, PARTICLE_FILTERS, PARTICLE_FLAGS } from './types.ts';
import { isHdShader, isHdShaderNumber, joinSlots } from './types.ts';
import type { Geoset, Material, MaterialLayer, Model, ModelNode, ParticleEmitter, RibbonEmitter } from './types.ts';

const UNDRAWN_EMITTERS = ['ParticleEmitter', 'ParticleEmitterPopcorn'];

const numberOf = (parent: Entry | undefined, name: string, otherwise: number): number =>
  numbersOf(entryOf(parent, name))[0] ?? otherwise;
const textOf = (parent: Entry, name: string): string => entryOf(parent, name)?.words[1] ?? '';
const flagsOf = (parent: Entry, bits: Record<string, number>): number =>
  Object.entries(bits).reduce((flags, [word, bit]) => (entryOf(parent, word) ? flags | bit : flags), 0);
const choiceOf = (parent: Entry, words: string[]): number =>
  Math.max(
    0,
    words.findIndex((word) => entryOf(parent, word)),
  );

function vectorOf(entry: Entry | undefined, length: number): number[] {
  const numbers = numbersOf(entry);
  return Array.from({ length }, (_, i) => numbers[i] ?? 0);
}

/** The value of a property that could be animated but is not. */
function staticOf(parent: Entry, name: string): number[] {
  const entry = entriesOf(parent, 'static').find(({ words }) => words[1] === name);
  return numbersOf(entry, 2);
}

/** Written blue first. */
function staticColourOf(parent: Entry): number[] {
  const [blue = 1, green = 1, red = 1] = staticOf(parent, 'Color');
  return [red, green, blue];
}

function readTrack(entry: Entry, tag: string): Track {
  const width = TRACK_WIDTHS.get(tag)!;
  const keys = entry.block!.filter(({ words }) => /^-?\d/.test(words[0]));
  const tangents = ['InTan', 'OutTan'].map((name) => entriesOf(entry, name));
  const hasTangents = tangents.every(({ length }) => length === keys.length);
  const interpolation = Math.min(choiceOf(entry, INTERPOLATIONS), isIndexTrack(tag) ? 0 : hasTangents ? 3 : 1);
  const lists = interpolation < 2 ? [keys] : [keys, ...tangents];
  return packTrack(
    { interpolation, globalSequence: numberOf(entry, 'GlobalSeqId', -1), width },
    keys.map(({ words }, key) => [toNumber(words[0]), ...lists.flatMap((list) => vectorOf(list[key], width))]),
  );
}

function readTracks(parent: Entry, tags: Record<string, string>): Tracks {
  const tracks: Tracks = {};
  for (const [name, tag] of Object.entries(tags)) {
    const entry = entryOf(parent, name);
    if (entry?.block) tracks[tag] = readTrack(entry, tag);
  }
  return tracks;
}

/** Some tools give a slot a word of its own, and others write `static TextureID 7 <= 2`. */
function textureIn(layer: Entry, slot: number): number | undefined {
  const entry = entriesOf(layer, 'static').find(({ words: [, name, , arrow, number] }) =>
    arrow === '<=' ? name === 'TextureID' && toNumber(number) === slot : name === SLOT_WORDS[slot],
  );
  return numbersOf(entry, 2)[0];
}

function readLayer(layer: Entry): MaterialLayer {
  const isHd = isHdShaderNumber(numberOf(layer, 'ShaderTypeId', 0)) || isHdShader(textOf(layer, 'Shader'));
  return {
    filter: FILTERS[FILTER_WORDS.indexOf(textOf(layer, 'FilterMode'))] ?? 'opaque',
    flags: flagsOf(layer, LAYER_FLAGS),
    texture: textureIn(layer, 0) ?? 0,
    uvAnimation: numberOf(layer, 'TVertexAnimId', -1),
    uvSet: numberOf(layer, 'CoordId', 0),
    alpha: staticOf(layer, 'Alpha')[0] ?? 1,
    slots: isHd ? SLOT_WORDS.map((_, slot) => textureIn(layer, slot) ?? -1) : [],
    tracks: readTracks(layer, { Alpha: 'KMTA', TextureID: 'KMTF' }),
  };
}

function readMaterial(material: Entry): Material {
  const layers = entriesOf(material, 'Layer').map(readLayer);
  return {
    priority: numberOf(material, 'PriorityPlane', 0),
    layers: isHdShader(textOf(material, 'Shader')) ? joinSlots(layers) : layers,
  };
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
  const uninherited = entriesOf(node, 'DontInherit').reduce((flags, entry) => flags | flagsOf(entry, DONT_INHERIT), 0);
  return {
    // A model's only node may leave its id out.
    id: numberOf(node, 'ObjectId', 0),
    parent: numberOf(node, 'Parent', -1),
    flags: uninherited | flagsOf(node, BILLBOARD_FLAGS) | flagsOf(node, PARTICLE_FLAGS),
    tracks: readTracks(node, NODE_TAGS),
  };
}

function readParticleEmitter(emitter: Entry): ParticleEmitter {
  const still = (name: string): number => staticOf(emitter, name)[0] ?? 0;
  const colours = entriesOf(entryOf(emitter, 'SegmentColor'), 'Color');
  return {
    node: readNode(emitter),
    speed: still('Speed'),
    variation: still('Variation'),
    latitude: still('Latitude'),
    gravity: still('Gravity'),
    life: numberOf(emitter, 'LifeSpan', 0),
    rate: still('EmissionRate'),
    width: still('Width'),
    length: still('Length'),
    filter: PARTICLE_FILTERS[choiceOf(emitter, PARTICLE_FILTER_WORDS)],
    rows: numberOf(emitter, 'Rows', 1),
    columns: numberOf(emitter, 'Columns', 1),
    ends: choiceOf(emitter, END_WORDS),
    tailLength: numberOf(emitter, 'TailLength', 0),
    middle: numberOf(emitter, 'Time', 0),
    colours: [0, 1, 2].flatMap((stage) => vectorOf(colours[stage], 3).toReversed()),
    alphas: vectorOf(entryOf(emitter, 'Alpha'), 3),
    sizes: vectorOf(entryOf(emitter, 'ParticleScaling'), 3),
    cells: CELL_WORDS.flatMap((word) => vectorOf(entryOf(emitter, word), 3)),
    texture: numberOf(emitter, 'TextureID', -1),
    squirts: entryOf(emitter, 'Squirt') !== undefined,
    priority: numberOf(emitter, 'PriorityPlane', 0),
    replaceableId: numberOf(emitter, 'ReplaceableId', 0),
    tracks: readTracks(emitter, PARTICLE_TAGS),
  };
}

function readRibbonEmitter(emitter: Entry): RibbonEmitter {
  return {
    node: readNode(emitter),
    above: staticOf(emitter, 'HeightAbove')[0] ?? 0,
    below: staticOf(emitter, 'HeightBelow')[0] ?? 0,
    alpha: staticOf(emitter, 'Alpha')[0] ?? 1,
    colour: staticColourOf(emitter),
    life: numberOf(emitter, 'LifeSpan', 0),
    cell: staticOf(emitter, 'TextureSlot')[0] ?? 0,
    rate: numberOf(emitter, 'EmissionRate', 0),
    rows: numberOf(emitter, 'Rows', 1),
    columns: numberOf(emitter, 'Columns', 1),
    material: numberOf(emitter, 'MaterialID', 0),
    gravity: numberOf(emitter, 'Gravity', 0),
    tracks: readTracks(emitter, RIBBON_TAGS),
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
    uvAnimations: listed('TextureAnims', 'TVertexAnim').map((animation) => readTracks(animation, UV_TAGS)),
    geosets: entriesOf(file, 'Geoset').map(readGeoset),
    geosetAnimations: entriesOf(file, 'GeosetAnim').map((animation) => ({
      geoset: numberOf(animation, 'GeosetId', -1),
      alpha: staticOf(animation, 'Alpha')[0] ?? 1,
      colour: staticColourOf(animation),
      tracks: readTracks(animation, { Alpha: 'KGAO', Color: 'KGAC' }),
    })),
    nodes: [...entriesOf(file, 'Bone'), ...entriesOf(file, 'Helper', 'Attachment', 'Light', ...UNDRAWN_EMITTERS)].map(
      readNode,
    ),
    pivots: Float32Array.from(numbersOf(entryOf(file, 'PivotPoints'))),
    particleEmitters: entriesOf(file, 'ParticleEmitter2').map(readParticleEmitter),
    ribbonEmitters: entriesOf(file, 'RibbonEmitter').map(readRibbonEmitter),
    hasEmitters: entriesOf(file, 'ParticleEmitter2', 'RibbonEmitter', ...UNDRAWN_EMITTERS).length > 0,
  };
}
