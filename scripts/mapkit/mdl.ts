import { CELL_WORDS, END_WORDS, FILTER_WORDS, INTERPOLATIONS } from '../../src/formats/model/mdl-words.ts';
import {
  NODE_TAGS,
  PARTICLE_FILTER_WORDS,
  PARTICLE_TAGS,
  RIBBON_TAGS,
  UV_TAGS,
} from '../../src/formats/model/mdl-words.ts';
import { unpackTrack, type Track, type Tracks } from '../../src/formats/model/track.ts';
import { BILLBOARD_FLAGS, DONT_INHERIT, FILTERS, LAYER_FLAGS } from '../../src/formats/model/types.ts';
import { PARTICLE_FILTERS, PARTICLE_FLAGS } from '../../src/formats/model/types.ts';
import type { Geoset, MaterialLayer, Model, ModelNode } from '../../src/formats/model/types.ts';
import type { ParticleEmitter, RibbonEmitter } from '../../src/formats/model/types.ts';

const block = (head: string, lines: string[]): string => `${head} {\n${lines.filter(Boolean).join('\n')}\n}`;
const counted = (head: string, lines: string[]): string => block(`${head} ${lines.length}`, lines);
const vector = (values: ArrayLike<number>): string => `{ ${Array.from(values).join(', ')} },`;
const value = (values: ArrayLike<number>): string => (values.length === 1 ? `${values[0]},` : vector(values));
const flagWords = (flags: number, words: Record<string, number>): string[] =>
  Object.entries(words).map(([word, bit]) => (flags & bit ? `${word},` : ''));
const rows = (values: Float32Array, width: number): string[] =>
  Array.from({ length: values.length / width }, (_, row) => vector(values.subarray(row * width, (row + 1) * width)));

function animated(name: string, track: Track | undefined, still?: number[]): string {
  if (!track) return still ? `static ${name} ${value(still)}` : '';
  const { interpolation, globalSequence, width } = track;
  const keys = unpackTrack(track);
  return block(`${name} ${keys.length}`, [
    `${INTERPOLATIONS[interpolation]},`,
    globalSequence < 0 ? '' : `GlobalSeqId ${globalSequence},`,
    ...keys.flatMap(([time, ...numbers]) =>
      [`${time}:`, 'InTan', 'OutTan']
        .slice(0, numbers.length / width)
        .map((word, i) => `${word} ${value(numbers.slice(i * width, (i + 1) * width))}`),
    ),
  ]);
}

const properties = (
  tags: Record<string, string>,
  tracks: Tracks,
  still: Record<string, number | number[]> = {},
): string[] =>
  Object.entries(tags).map(([name, tag]) =>
    animated(name, tracks[tag], name in still ? [still[name]].flat() : undefined),
  );
const fields = (values: Record<string, number | number[]>): string[] =>
  Object.entries(values).map(([name, numbers]) => `${name} ${value([numbers].flat())}`);

const layerBlock = ({ filter, flags, texture, uvAnimation, uvSet, alpha, tracks }: MaterialLayer): string =>
  block('Layer', [
    `FilterMode ${FILTER_WORDS[FILTERS.indexOf(filter)]},`,
    ...flagWords(flags, LAYER_FLAGS),
    animated('TextureID', tracks.KMTF, [texture]),
    uvAnimation < 0 ? '' : `TVertexAnimId ${uvAnimation},`,
    `CoordId ${uvSet},`,
    animated('Alpha', tracks.KMTA, [alpha]),
  ]);

function geosetBlock(geoset: Geoset): string {
  const { indices, groupSizes, groupNodes } = geoset;
  let next = 0;
  const groups = Array.from(groupSizes, (size) => `Matrices ${vector(groupNodes.subarray(next, (next += size)))}`);
  return block('Geoset', [
    counted('Vertices', rows(geoset.positions, 3)),
    counted('Normals', rows(geoset.normals, 3)),
    ...geoset.uvSets.map((uvs) => counted('TVertices', rows(uvs, 2))),
    block('VertexGroup', [`${geoset.vertexGroups.join(', ')},`]),
    block(`Faces 1 ${indices.length}`, [block('Triangles', [vector(indices)])]),
    block(`Groups ${groups.length} ${groupNodes.length}`, groups),
    `MaterialID ${geoset.material},`,
  ]);
}

const nodeBlock = (kind: string, { id, parent, flags, tracks }: ModelNode, lines: string[] = []): string =>
  block(`${kind} "${kind}${id}"`, [
    `ObjectId ${id},`,
    parent < 0 ? '' : `Parent ${parent},`,
    ...flagWords(flags, DONT_INHERIT).map((word) => word && `DontInherit { ${word.slice(0, -1)} },`),
    ...flagWords(flags, { ...BILLBOARD_FLAGS, ...PARTICLE_FLAGS }),
    ...lines,
    ...properties(NODE_TAGS, tracks),
  ]);

const particleBlock = (emitter: ParticleEmitter): string =>
  nodeBlock('ParticleEmitter2', emitter.node, [
    ...properties(PARTICLE_TAGS, emitter.tracks, {
      Speed: emitter.speed,
      Variation: emitter.variation,
      Latitude: emitter.latitude,
      Gravity: emitter.gravity,
      EmissionRate: emitter.rate,
      Width: emitter.width,
      Length: emitter.length,
    }),
    `${PARTICLE_FILTER_WORDS[PARTICLE_FILTERS.indexOf(emitter.filter)]},`,
    `${END_WORDS[emitter.ends]},`,
    emitter.squirts ? 'Squirt,' : '',
    block(
      'SegmentColor',
      [0, 3, 6].map((at) => `Color ${vector(emitter.colours.slice(at, at + 3).toReversed())}`),
    ),
    ...CELL_WORDS.map((word, i) => `${word} ${vector(emitter.cells.slice(i * 3, i * 3 + 3))}`),
    ...fields({
      LifeSpan: emitter.life,
      Rows: emitter.rows,
      Columns: emitter.columns,
      TailLength: emitter.tailLength,
      Time: emitter.middle,
      Alpha: emitter.alphas,
      ParticleScaling: emitter.sizes,
      TextureID: emitter.texture,
      ReplaceableId: emitter.replaceableId,
      PriorityPlane: emitter.priority,
    }),
  ]);

const ribbonBlock = (emitter: RibbonEmitter): string =>
  nodeBlock('RibbonEmitter', emitter.node, [
    ...properties(RIBBON_TAGS, emitter.tracks, {
      HeightAbove: emitter.above,
      HeightBelow: emitter.below,
      Alpha: emitter.alpha,
      Color: emitter.colour.toReversed(),
      TextureSlot: emitter.cell,
    }),
    ...fields({
      EmissionRate: emitter.rate,
      LifeSpan: emitter.life,
      Gravity: emitter.gravity,
      Rows: emitter.rows,
      Columns: emitter.columns,
      MaterialID: emitter.material,
    }),
  ]);

/** The text form, with what version 800 can hold. Every node becomes a bone. */
export function writeMdl(model: Model): string {
  const sequences = model.sequences.map(({ name, start, end, rarity }) =>
    block(`Anim "${name}"`, [`Interval ${vector([start, end])}`, `Rarity ${rarity},`]),
  );
  const periods = model.globalSequences.map((period) => `Duration ${period},`);
  const textures = model.textures.map(({ path, replaceableId, wrap }) =>
    block('Bitmap', [
      `Image "${path}",`,
      `ReplaceableId ${replaceableId},`,
      ...flagWords(wrap, { WrapWidth: 1, WrapHeight: 2 }),
    ]),
  );
  const materials = model.materials.map(({ priority, layers }) =>
    block('Material', [`PriorityPlane ${priority},`, ...layers.map(layerBlock)]),
  );
  return [
    '// Written by the map kit',
    block('Version', [`FormatVersion ${model.version},`]),
    block('Model "Model"', ['BlendTime 150,']),
    counted('Sequences', sequences),
    counted('GlobalSequences', periods),
    counted('Textures', textures),
    counted('Materials', materials),
    counted(
      'TextureAnims',
      model.uvAnimations.map((tracks) => block('TVertexAnim', properties(UV_TAGS, tracks))),
    ),
    ...model.geosets.map(geosetBlock),
    ...model.geosetAnimations.map(({ geoset, alpha, colour, tracks }) =>
      block('GeosetAnim', [
        animated('Alpha', tracks.KGAO, [alpha]),
        animated('Color', tracks.KGAC, colour.toReversed()),
        `GeosetId ${geoset},`,
      ]),
    ),
    ...model.nodes.map((node) => nodeBlock('Bone', node)),
    counted('PivotPoints', rows(model.pivots, 3)),
    ...model.particleEmitters.map(particleBlock),
    ...model.ribbonEmitters.map(ribbonBlock),
  ].join('\n');
}
