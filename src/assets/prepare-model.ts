import { ReadError } from '../errors.ts';
import type { Filter, Geoset, MaterialLayer, Model, ModelTexture, Sequence } from '../formats/model/types.ts';
import { Moment, standOf } from './animation.ts';
import { ENTRY_FLOATS, Palette, type BakedAnimation } from './palette.ts';

const TEAM_COLOUR = 1;
const TEAM_GLOW = 2;
const MIN_ALPHA = 0.02;
const MAX_VERTICES = 2_000_000;

export interface PartStyle {
  /** The key of a texture; null for plain white. */
  texture: string | null;
  wrap: number;
  filter: Filter;
  isTwoSided: boolean;
  isUnshaded: boolean;
  /** `under` shows the team colour where the texture is clear. */
  team: 'none' | 'colour' | 'under' | 'glow';
  /** Later parts are drawn over earlier ones. */
  order: number;
}

export interface ModelPart extends PartStyle {
  start: number;
  count: number;
}

/** A model in its Stand pose, as one mesh whose parts are each one draw. */
export interface PreparedModel {
  positions: Float32Array;
  normals: Float32Array;
  billboards: Float32Array;
  uvs: Float32Array;
  colours: Uint8Array;
  indices: Uint32Array;
  parts: ModelPart[];
  /** Leading indices that belong to solid parts: what casts a shadow and can be clicked. */
  solidCount: number;
  /** Null if it stands still. */
  motion:
    (BakedAnimation & { restPositions: Float32Array; restNormals: Float32Array; vertexEntries: Float32Array }) | null;
}

/** Gives the key of a texture to draw with; undefined if the layer is better left out. */
export type TextureResolver = (texture: ModelTexture, filter: Filter) => string | undefined;

interface Draw {
  geoset: Geoset;
  uvSet: number;
  colour: number[];
  style: PartStyle;
}

export const isSolid = ({ filter }: Pick<PartStyle, 'filter'>): boolean => filter === 'opaque' || filter === 'cutout';

/** What a model shows: a sequence in a loop, or one moment of it. */
export interface ModelPose {
  sequence: Sequence;
  /** From 0 to 1. */
  share: number;
  isStill: boolean;
}

/** Just after the start, where keys that switch parts on have taken effect. */
const STAND_SHARE = 0.02;

/** `formTags` pick one form of a shared model, such as `upgrade,first`. */
export function standPose(model: Model, formTags = ''): ModelPose {
  return {
    sequence: standOf(model, formTags.toLowerCase().match(/[a-z]+/g) ?? []),
    share: STAND_SHARE,
    isStill: false,
  };
}

/** What is dead shows the end of its Death sequence. Without one the game shows nothing, and this is undefined. */
export function poseOf(model: Model, formTags: string, isDead: boolean): ModelPose | undefined {
  if (!isDead) return standPose(model, formTags);
  const deaths = model.sequences.filter(({ name }) => /^\s*death/i.test(name));
  const [sequence] = deaths.sort((a, b) => a.name.length - b.name.length);
  return sequence && { sequence, share: 1, isStill: true };
}

export function prepareModel(
  model: Model,
  { sequence, share, isStill }: ModelPose,
  resolve: TextureResolver,
): PreparedModel {
  const moment = new Moment(model, sequence, share);
  const draws = model.geosets.flatMap((geoset, index) => drawsOf(model, geoset, index, moment, resolve));
  const vertices = draws.reduce((sum, { geoset }) => sum + geoset.positions.length / 3, 0);
  if (vertices > MAX_VERTICES) throw new ReadError(`it has ${vertices} vertices, over the limit of ${MAX_VERTICES}`);
  const keyOf = ({ style }: Draw): string => JSON.stringify(style);
  const rank = ({ style }: Draw): number => (isSolid(style) ? 0 : 1e6) + style.order;
  draws.sort((a, b) => rank(a) - rank(b) || keyOf(a).localeCompare(keyOf(b)));

  const palette = new Palette(model);
  const rest = {
    restPositions: new Float32Array(vertices * 3),
    restNormals: new Float32Array(vertices * 3),
    vertexEntries: new Float32Array(vertices),
  };
  const [uvs, colours] = [new Float32Array(vertices * 2), new Uint8Array(vertices * 4)];
  const indices: number[] = [];
  const parts: ModelPart[] = [];
  let first = 0;
  draws.forEach((draw, i) => {
    const { positions, normals, uvSets, indices: faces } = draw.geoset;
    const count = positions.length / 3;
    rest.restPositions.set(positions, first * 3);
    rest.restNormals.set(normals.subarray(0, count * 3), first * 3);
    rest.vertexEntries.set(palette.entriesOf(draw.geoset), first);
    uvs.set((uvSets[draw.uvSet] ?? uvSets[0])?.subarray(0, count * 2) ?? [], first * 2);
    const colour = Uint8ClampedArray.from(draw.colour, (value) => value * 255);
    for (let vertex = first; vertex < first + count; vertex++) colours.set(colour, vertex * 4);
    if (i === 0 || keyOf(draw) !== keyOf(draws[i - 1])) parts.push({ ...draw.style, start: indices.length, count: 0 });
    for (let at = 0; at + 2 < faces.length; at += 3) {
      if (Math.max(faces[at], faces[at + 1], faces[at + 2]) < count)
        indices.push(first + faces[at], first + faces[at + 1], first + faces[at + 2]);
    }
    parts.at(-1)!.count = indices.length - parts.at(-1)!.start;
    first += count;
  });

  const baked = palette.bake(sequence, isStill ? share : undefined);
  const solidCount = parts.find((part) => !isSolid(part))?.start ?? indices.length;
  const motion = baked.frames > 1 ? { ...baked, ...rest } : null;
  return { ...posed(rest, baked.matrices), uvs, colours, indices: new Uint32Array(indices), parts, solidCount, motion };
}

function drawsOf(model: Model, geoset: Geoset, index: number, moment: Moment, resolve: TextureResolver): Draw[] {
  const animation = model.geosetAnimations.find((entry) => entry.geoset === index);
  const material = model.materials[geoset.material];
  const alpha = moment.valueOf(animation?.tracks.KGAO, [animation?.alpha ?? 1])[0];
  if (geoset.lod > 0 || !material || !(alpha >= MIN_ALPHA)) return [];
  const tint = Array.from(
    moment.valueOf(animation?.tracks.KGAC, (animation?.colour ?? [1, 1, 1]).toReversed()),
  ).toReversed();

  const draws: Draw[] = [];
  for (const layer of material.layers.slice(0, 8)) {
    const opacity = alpha * moment.valueOf(layer.tracks.KMTA, [layer.alpha])[0];
    const texture = model.textures[moment.valueOf(layer.tracks.KMTF, [layer.texture])[0]];
    const below = draws.at(-1)?.style;
    const coversTeam =
      below?.team === 'colour' && isSolid(below) && layer.filter === 'blend' && !texture?.replaceableId;
    const style =
      texture && opacity >= MIN_ALPHA && styleOf(coversTeam ? { ...layer, filter: 'opaque' } : layer, texture, resolve);
    if (!style) continue;
    // Team colour under a blended skin is by far the commonest pair of layers, and one opaque draw does for both.
    if (coversTeam) draws.pop();
    const order = Math.sign(material.priority) * 10 + draws.length;
    draws.push({
      geoset,
      uvSet: layer.uvSet,
      colour: [...tint, opacity],
      style: { ...style, order, ...(coversTeam && { team: 'under' }) },
    });
  }
  return draws;
}

function styleOf(
  { filter, flags }: MaterialLayer,
  texture: ModelTexture,
  resolve: TextureResolver,
): Omit<PartStyle, 'order'> | undefined {
  const team = texture.replaceableId === TEAM_COLOUR ? 'colour' : texture.replaceableId === TEAM_GLOW ? 'glow' : 'none';
  const key = team === 'none' ? resolve(texture, filter) : null;
  if (key === undefined) return undefined;
  return {
    texture: key,
    wrap: texture.wrap & 3,
    filter,
    isTwoSided: (flags & 0x10) !== 0,
    isUnshaded: (flags & 1) !== 0,
    team,
  };
}

function posed(
  {
    restPositions,
    restNormals,
    vertexEntries,
  }: Pick<NonNullable<PreparedModel['motion']>, 'restPositions' | 'restNormals' | 'vertexEntries'>,
  matrices: Float32Array,
): Pick<PreparedModel, 'positions' | 'normals' | 'billboards'> {
  const [positions, normals] = [new Float32Array(restPositions.length), new Float32Array(restPositions.length)];
  const billboards = new Float32Array(vertexEntries.length * 4);
  vertexEntries.forEach((entry, vertex) => {
    const at = vertex * 3;
    for (let axis = 0, row = entry * ENTRY_FLOATS; axis < 3; axis++, row += 4) {
      const turned = (from: Float32Array): number =>
        matrices[row] * from[at] + matrices[row + 1] * from[at + 1] + matrices[row + 2] * from[at + 2];
      positions[at + axis] = turned(restPositions) + matrices[row + 3];
      normals[at + axis] = turned(restNormals);
    }
    billboards.set(matrices.subarray(entry * ENTRY_FLOATS + 12, (entry + 1) * ENTRY_FLOATS), vertex * 4);
  });
  return { positions, normals, billboards };
}
