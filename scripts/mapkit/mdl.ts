import { FILTERS } from '../../src/formats/model/types.ts';
import type { Geoset, MaterialLayer, Model, ModelNode, Track } from '../../src/formats/model/types.ts';

const FILTER_WORDS = ['None', 'Transparent', 'Blend', 'Additive', 'AddAlpha', 'Modulate', 'Modulate2x'];
const INTERPOLATIONS = ['DontInterp', 'Linear', 'Hermite', 'Bezier'];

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
  const { interpolation, globalSequence, times, values, inTangents, outTangents } = track;
  return block(`${name} ${times.length}`, [
    `${INTERPOLATIONS[interpolation]},`,
    globalSequence < 0 ? '' : `GlobalSeqId ${globalSequence},`,
    ...times.flatMap((time, key) => [
      `${time}: ${value(values[key])}`,
      interpolation < 2 ? '' : `InTan ${value(inTangents[key])}\nOutTan ${value(outTangents[key])}`,
    ]),
  ]);
}

const layerBlock = ({ filter, flags, texture, uvSet, alpha, tracks }: MaterialLayer): string =>
  block('Layer', [
    `FilterMode ${FILTER_WORDS[FILTERS.indexOf(filter)]},`,
    ...flagWords(flags, { Unshaded: 1, SphereEnvMap: 2, TwoSided: 0x10 }),
    animated('TextureID', tracks.KMTF, [texture]),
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

const boneBlock = ({ id, parent, flags, tracks }: ModelNode): string =>
  block(`Bone "Bone${id}"`, [
    `ObjectId ${id},`,
    parent < 0 ? '' : `Parent ${parent},`,
    ...flagWords(flags, { Billboarded: 8, BillboardedLockZ: 0x40 }),
    animated('Translation', tracks.KGTR),
    animated('Rotation', tracks.KGRT),
    animated('Scaling', tracks.KGSC),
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
    ...model.geosets.map(geosetBlock),
    ...model.geosetAnimations.map(({ geoset, alpha, colour, tracks }) =>
      block('GeosetAnim', [
        animated('Alpha', tracks.KGAO, [alpha]),
        animated('Color', tracks.KGAC, colour.toReversed()),
        `GeosetId ${geoset},`,
      ]),
    ),
    ...model.nodes.map(boneBlock),
    counted('PivotPoints', rows(model.pivots, 3)),
  ].join('\n');
}
