import { ReadError } from '../errors.ts';
import type { Geoset, Model, Sequence } from '../formats/model/types.ts';
import { groupBy } from '../math/group-by.ts';
import { clamp } from '../math/scalar.ts';
import { standOf, Timeline } from './animation.ts';
import { Channels } from './channels.ts';
import { effectRadiusOf, effectsOf, type Effect } from './effects.ts';
import { drawsOf, isSolid, type Draw, type PartStyle, type TextureResolver } from './materials.ts';
import { Moment } from './moment.ts';
import { Palette } from './palette.ts';
import { poseGeoset, type PosedVertices } from './skinning.ts';

export { isSolid, type PartStyle, type TextureResolver };

const MAX_VERTICES = 2_000_000;
const MAX_INDICES = 12_000_000;
const MAX_GEOSETS = 4096;

export interface ModelPart extends PartStyle {
  start: number;
  count: number;
}

/** The vertices before any track has moved them. */
export interface Motion {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  /** For each vertex the channels of its bones, its paint and its UVs; −1 for paint or UVs that need none. */
  channels: Float32Array;
}

/** A model in one pose, as one mesh whose parts are each one draw. */
export interface PreparedModel extends PosedVertices {
  uvs: Float32Array;
  /** Alpha is 0 on what shows only at other times of the loop. */
  colours: Uint8Array;
  indices: Uint32Array;
  parts: ModelPart[];
  /** Leading indices that belong to solid parts: what casts a shadow and can be clicked. */
  solidCount: number;
  /** How far from its origin its particles and ribbons reach; 0 if it shows none. */
  effectRadius: number;
  /** Null if its mesh stands still. */
  motion: Motion | null;
  /** Empty in a still pose. */
  effects: Effect[];
  /** The channels that `motion` and `effects` name. */
  baked: Float32Array;
  /** The time of the pose in those channels. */
  poseSeconds: number;
}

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

/** Every key that a model can draw with. */
export function texturesOf({ parts, effects }: Pick<PreparedModel, 'parts' | 'effects'>): string[] {
  const keys = [
    ...parts.flatMap(({ texture, teamMask, flipbook }) => [
      texture,
      teamMask,
      ...(flipbook?.pages.map((page) => page.texture) ?? []),
    ]),
    ...effects.map(({ texture }) => texture),
  ];
  return [...new Set(keys)].filter((key) => key !== null);
}

export function prepareModel(
  model: Model,
  { sequence, share, isStill }: ModelPose,
  resolve: TextureResolver,
): PreparedModel {
  if (model.geosets.length > MAX_GEOSETS)
    throw new ReadError(`it has ${model.geosets.length} geosets, over the limit of ${MAX_GEOSETS}`);
  const timeline = new Timeline(model, sequence);
  const moment = new Moment(timeline, timeline.sharesAt(share));
  const groups = groupByStyle(model.geosets.flatMap((_, index) => drawsOf(index, moment, isStill, resolve)));
  const draws = groups.flat();
  const channels = new Channels(timeline);
  const vertices = verticesOf(draws, moment);
  const motion = isStill ? null : motionOf(draws, timeline, channels);
  const effects = isStill ? [] : effectsOf(moment, channels, resolve);
  return {
    ...vertices,
    ...facesOf(groups),
    // At the end of a sequence that does not loop, its particles are gone.
    effectRadius: share < 1 ? effectRadiusOf(moment) : 0,
    motion,
    effects,
    baked: motion || effects.length > 0 ? channels.bake() : new Float32Array(0),
    poseSeconds: share * timeline.periods[0],
  };
}

/** Solid parts come first. */
function groupByStyle(draws: Draw[]): Draw[][] {
  const rank = ([{ style }]: Draw[]): number => (isSolid(style) ? 0 : 1e6) + style.order;
  return groupBy(draws, ({ style }) => JSON.stringify(style)).toSorted((a, b) => rank(a) - rank(b));
}

const countOf = ({ positions }: Geoset): number => positions.length / 3;

function totalOf(draws: Draw[], what: string, limit: number, count: (geoset: Geoset) => number): number {
  const total = draws.reduce((sum, { geoset }) => sum + count(geoset), 0);
  if (total > limit) throw new ReadError(`it has ${total} ${what}, over the limit of ${limit}`);
  return total;
}

function copyUvs({ geoset, uvSet }: Draw, uvs: Float32Array, first: number): void {
  uvs.set((geoset.uvSets[uvSet] ?? geoset.uvSets[0])?.subarray(0, countOf(geoset) * 2) ?? [], first * 2);
}

function verticesOf(draws: Draw[], moment: Moment): PosedVertices & Pick<PreparedModel, 'uvs' | 'colours'> {
  const total = totalOf(draws, 'vertices', MAX_VERTICES, countOf);
  const [positions, normals, billboards, uvs] = [3, 3, 4, 2].map((width) => new Float32Array(total * width));
  const colours = new Uint8Array(total * 4);
  const values = new Float32Array(8);
  let first = 0;
  for (const draw of draws) {
    const end = first + countOf(draw.geoset);
    poseGeoset(draw.geoset, moment, { positions, normals, billboards }, first);
    draw.paint.write(moment, values, 0);
    const paint = [0, 1, 2, 3].map((k) => Math.round(clamp(values[k], 0, 1) * 255));
    for (let at = first * 4; at < end * 4; at++) colours[at] = paint[at & 3];
    copyUvs(draw, uvs, first);
    draw.uvs?.write(moment, values, 0);
    for (let at = first * 2; draw.uvs && at < end * 2; at += 2) {
      const u = uvs[at];
      uvs[at] = values[0] * u + values[1] * uvs[at + 1] + values[2];
      uvs[at + 1] = values[4] * u + values[5] * uvs[at + 1] + values[6];
    }
    first = end;
  }
  return { positions, normals, billboards, uvs, colours };
}

function facesOf(groups: Draw[][]): Pick<PreparedModel, 'indices' | 'parts' | 'solidCount'> {
  const indices = new Uint32Array(totalOf(groups.flat(), 'indices', MAX_INDICES, (geoset) => geoset.indices.length));
  const parts: ModelPart[] = [];
  let [first, length] = [0, 0];
  for (const group of groups) {
    const start = length;
    for (const { geoset } of group) {
      const [faces, count] = [geoset.indices, countOf(geoset)];
      for (let at = 0; at + 2 < faces.length; at += 3) {
        if (faces[at] >= count || faces[at + 1] >= count || faces[at + 2] >= count) continue;
        for (let k = 0; k < 3; k++) indices[length++] = first + faces[at + k];
      }
      first += count;
    }
    parts.push({ ...group[0].style, start, count: length - start });
  }
  return {
    indices: length < indices.length ? indices.slice(0, length) : indices,
    parts,
    solidCount: parts.find((part) => !isSolid(part))?.start ?? length,
  };
}

function motionOf(draws: Draw[], timeline: Timeline, channels: Channels): Motion | null {
  const total = totalOf(draws, 'vertices', MAX_VERTICES, countOf);
  const [positions, normals, uvs, named] = [3, 3, 2, 3].map((width) => new Float32Array(total * width));
  const palette = new Palette(timeline, channels);
  let first = 0;
  for (const draw of draws) {
    positions.set(draw.geoset.positions, first * 3);
    normals.set(draw.geoset.normals.subarray(0, draw.geoset.positions.length), first * 3);
    copyUvs(draw, uvs, first);
    const paint = draw.paint.clocks ? channels.add(draw.paint) : -1;
    const shift = draw.uvs ? channels.add(draw.uvs) : -1;
    for (const bones of palette.channelsOf(draw.geoset)) {
      named[first * 3] = bones;
      named[first * 3 + 1] = paint;
      named[first++ * 3 + 2] = shift;
    }
  }
  const moves = channels.changes || draws.some(({ style }) => style.flipbook);
  return moves ? { positions, normals, uvs, channels: named } : null;
}
