import { mat4, vec3 } from 'gl-matrix';
import type { Track } from '../formats/model/track.ts';
import { LAYER_FLAGS, PARTICLE_FLAGS } from '../formats/model/types.ts';
import type { Filter, ModelNode, ModelTexture, ParticleEmitter, RibbonEmitter } from '../formats/model/types.ts';
import { clamp, radians } from '../math/scalar.ts';
import type { Timeline } from './animation.ts';
import type { Channels } from './channels.ts';
import { keyAtHand, teamOf, unkeyedAlpha, type PartStyle, type TextureResolver } from './materials.ts';
import { PLACED_FLOATS, type Moment } from './moment.ts';
import { puffFor, type Puff } from './puffs.ts';

const MAX_EMITTERS = 32;
const MAX_PARTICLES = 500;
const MAX_RIBBON_QUADS = 48;
const MAX_RADIUS = 4096;
const FRAMES_A_SECOND = 30;
/** With particles set to High the game emits twice what a model asks for. */
const HIGH_RATE = 2;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

interface EffectStyle extends Pick<PartStyle, 'wrap' | 'filter' | 'isUnshaded' | 'isUnfogged' | 'team' | 'order'> {
  /** Null if it is not at hand, or is the team's. */
  texture: string | null;
  puff: Puff;
}

interface Trail extends EffectStyle {
  /** Its channel: a `Placed` about the emitter's pivot, and two texels that its shader describes. */
  channel: number;
  /** Seconds. */
  life: number;
  columns: number;
  rows: number;
  quads: number;
  /** What its quads cover together, in square units of the model. */
  area: number;
}

export interface Particles extends Trail, Pick<ParticleEmitter, 'middle' | 'sizes'> {
  kind: 'particles';
  /** Each quad is born again every `cycle` seconds, at a time of its own. Any leading run of them is evenly spread. */
  births: Float32Array;
  cycle: number;
  /** Red, green, blue and alpha for each stage. */
  colours: number[];
  /** First cell, last cell and repeats, before and after the middle. */
  cells: number[];
  /** Null for heads. */
  tailLength: number | null;
  isLine: boolean;
  isInModelSpace: boolean;
  isFlat: boolean;
}

export interface Ribbon extends Trail {
  kind: 'ribbon';
  gravity: number;
}

/** One draw of quads whose places a shader works out from the time alone. */
export type Effect = Particles | Ribbon;

/** The emitters that show at some time in a sequence. A ribbon that stays in one place has no length. */
function activeIn(timeline: Timeline): { particles: ParticleEmitter[]; ribbons: RibbonEmitter[] } {
  const { particleEmitters, ribbonEmitters } = timeline.model;
  const isEver = (track: Track | undefined, otherwise: number): boolean => timeline.peakOf(track, otherwise) > 0;
  const particles = particleEmitters.filter(
    ({ life, rate, alphas, squirts, tracks }) =>
      life > 0 &&
      (!squirts || timeline.clocksOf(tracks.KP2E) !== 0) &&
      Math.max(...alphas) > 0 &&
      isEver(tracks.KP2V, 1) &&
      isEver(tracks.KP2E, rate),
  );
  const ribbons = ribbonEmitters.filter(
    ({ node, life, rate, alpha, gravity, tracks }) =>
      life > 0 &&
      rate > 0 &&
      isEver(tracks.KRVS, 1) &&
      isEver(tracks.KRAL, alpha) &&
      (gravity !== 0 || timeline.clocksOfNode(node.id) !== 0),
  );
  return { particles: particles.slice(0, MAX_EMITTERS), ribbons: ribbons.slice(0, MAX_EMITTERS) };
}

const scaleOf = (moment: Moment, { id }: ModelNode): number =>
  Math.max(...mat4.getScaling([0, 0, 0], moment.place(id).matrix)) || 0;

/** How far from the model's origin its particles and ribbons reach. */
export function effectRadiusOf(moment: Moment): number {
  const { timeline } = moment;
  const { particles, ribbons } = activeIn(timeline);
  const around = (node: ModelNode, reach: number): number =>
    vec3.length(vec3.transformMat4([0, 0, 0], moment.pivotOf(node.id), moment.place(node.id).matrix)) +
      reach * scaleOf(moment, node) || 0;
  const peak = (track: Track | undefined, otherwise: number): number => Math.abs(timeline.peakOf(track, otherwise));
  const radii = [
    ...particles.map(({ node, life, tracks, ...still }) => {
      const flight = peak(tracks.KP2S, still.speed) * (1 + peak(tracks.KP2R, still.variation)) * life;
      const fall = (peak(tracks.KP2G, still.gravity) * life * life) / 2;
      const source = Math.hypot(peak(tracks.KP2N, still.width), peak(tracks.KP2W, still.length)) / 2;
      return around(node, Math.hypot(flight, fall, source) + Math.max(...still.sizes.map(Math.abs)));
    }),
    ...ribbons.map(({ node, above, below, tracks }) =>
      around(node, Math.max(peak(tracks.KRHA, above), peak(tracks.KRHB, below))),
    ),
  ];
  return Math.min(MAX_RADIUS, Math.max(0, ...radii));
}

function textured(
  texture: ModelTexture,
  filter: Filter,
  resolve: TextureResolver,
): Pick<EffectStyle, 'texture' | 'wrap' | 'filter' | 'team' | 'puff'> {
  const team = teamOf(texture);
  return {
    texture: team === 'none' ? keyAtHand(texture, resolve) : null,
    wrap: texture.wrap & 3,
    filter,
    team,
    puff: puffFor(texture.path),
  };
}

/** Adds the channel of an emitter, whose last two texels are `valuesAt`. */
function addEmitter(
  { node, tracks }: ParticleEmitter | RibbonEmitter,
  { moment: { timeline }, channels }: Context,
  valuesAt: (moment: Moment) => number[],
  moreClocks = 0,
): number {
  return channels.add({
    clocks: timeline.clocksOfNode(node.id) | timeline.clocksOf(...Object.values(tracks)) | moreClocks,
    texels: PLACED_FLOATS / 4 + 2,
    framesASecond: FRAMES_A_SECOND,
    write(moment, out, at) {
      moment.writePlaced([node.id], [1], out, at);
      const [x, y, z] = moment.pivotOf(node.id);
      for (let row = at; row < at + 12; row += 4) out[row + 3] += out[row] * x + out[row + 1] * y + out[row + 2] * z;
      out.set(valuesAt(moment), at + PLACED_FLOATS);
    },
  });
}

interface Context {
  moment: Moment;
  channels: Channels;
  resolve: TextureResolver;
}

interface Schedule {
  births: Float32Array;
  cycle: number;
}

/** Enough quads for the highest rate. At a lower one the shader leaves some unborn. */
function streamOf(rate: number, life: number): Schedule {
  const count = Math.ceil(rate * life);
  const cycle = count / rate;
  const times = Array.from({ length: Math.min(count, MAX_PARTICLES) }, (_, i) => (i * GOLDEN) % 1);
  // Evenly spaced, in the order of the golden sequence.
  const births = new Float32Array(times.length);
  [...times.keys()]
    .toSorted((a, b) => times[a] - times[b])
    .forEach((quad, turn) => (births[quad] = (turn / times.length) * cycle));
  return { births, cycle };
}

/** A burst at each key of the rate. */
function squirtsOf({ tracks, life }: ParticleEmitter, { moment: { timeline }, channels }: Context): Schedule {
  const curve = timeline.curveOf(tracks.KP2E)!;
  const { seconds } = channels.loopOf(1 << curve.clock);
  const runs = clamp(Math.ceil(life / seconds), 1, 8);
  const bursts = curve.keys.filter((key) => key[1] >= 1).slice(0, MAX_PARTICLES / 8);
  const total = runs * bursts.reduce((sum, key) => sum + key[1], 0);
  const births = bursts.flatMap((key) => {
    const length = runs * Math.ceil(key[1] * Math.min(1, MAX_PARTICLES / total));
    return Array.from({ length }, (_, i) => ({ rank: i / length, time: (curve.shareOf(key) + (i % runs)) * seconds }));
  });
  return {
    births: Float32Array.from(
      births.toSorted((a, b) => a.rank - b.rank),
      ({ time }) => time,
    ),
    cycle: runs * seconds,
  };
}

/** Adds its channel at once. What it gives must wait until all have been added. */
function particlesOf(emitter: ParticleEmitter, context: Context): () => Particles[] {
  const { moment: pose, resolve } = context;
  const { node, tracks, life, sizes, squirts, replaceableId } = emitter;
  const texture = replaceableId ? { replaceableId, path: '', wrap: 0 } : pose.timeline.model.textures[emitter.texture];
  if (!texture) return () => [];
  const peak = pose.timeline.peakOf(tracks.KP2E, emitter.rate);
  const channel = addEmitter(emitter, context, (moment) => [
    moment.numberOf(tracks.KP2S, emitter.speed),
    moment.numberOf(tracks.KP2R, emitter.variation),
    radians(moment.numberOf(tracks.KP2L, emitter.latitude)),
    moment.numberOf(tracks.KP2G, emitter.gravity),
    moment.numberOf(tracks.KP2N, emitter.width),
    moment.numberOf(tracks.KP2W, emitter.length),
    Number(moment.shows(tracks.KP2V)) * (squirts ? 1 : moment.numberOf(tracks.KP2E, emitter.rate) / peak),
    Number(squirts),
  ]);

  return () => {
    const { births, cycle } = squirts ? squirtsOf(emitter, context) : streamOf(peak * HIGH_RATE, life);
    const middle = clamp(emitter.middle, 0.001, 0.999);
    const meanSquare = (a: number, b: number): number => (a * a + a * b + b * b) / 3;
    const side = 2 * Math.sqrt(middle * meanSquare(sizes[0], sizes[1]) + (1 - middle) * meanSquare(sizes[1], sizes[2]));
    const alive = births.length * Math.min(1, life / cycle);
    const speed = Math.abs(pose.timeline.peakOf(tracks.KP2S, emitter.speed));
    const ends = emitter.ends === 2 ? [false, true] : [emitter.ends === 1];
    return ends.map((isTail) => ({
      kind: 'particles',
      ...textured(texture, emitter.filter, resolve),
      isUnshaded: (node.flags & PARTICLE_FLAGS.Unshaded) !== 0,
      isUnfogged: (node.flags & PARTICLE_FLAGS.Unfogged) !== 0,
      order: clamp(emitter.priority, -9, 9),
      channel,
      life,
      columns: Math.max(1, emitter.columns),
      rows: Math.max(1, emitter.rows),
      quads: births.length,
      area: alive * side * (isTail ? speed * Math.abs(emitter.tailLength) : side) * scaleOf(pose, node) ** 2,
      births: births.slice(),
      cycle,
      middle,
      sizes,
      colours: emitter.alphas.flatMap((alpha, stage) => [
        ...emitter.colours.slice(stage * 3, stage * 3 + 3),
        alpha / 255,
      ]),
      cells: isTail ? emitter.cells.slice(6) : emitter.cells.slice(0, 6),
      tailLength: isTail ? emitter.tailLength : null,
      isLine: (node.flags & PARTICLE_FLAGS.LineEmitter) !== 0,
      isInModelSpace: (node.flags & PARTICLE_FLAGS.ModelSpace) !== 0,
      isFlat: (node.flags & PARTICLE_FLAGS.XYQuad) !== 0,
    }));
  };
}

function ribbonOf(emitter: RibbonEmitter, context: Context): Ribbon[] {
  const { moment: pose, resolve } = context;
  const { tracks, life, gravity } = emitter;
  const { timeline } = pose;
  const material = timeline.model.materials[emitter.material];
  const layer = material?.layers[0];
  const texture = layer && timeline.model.textures[pose.numberOf(layer.tracks.KMTF, layer.texture)];
  if (!texture) return [];
  const layerAlpha = unkeyedAlpha(layer.tracks.KMTA, layer.alpha);
  const valuesAt = (moment: Moment): number[] => [
    moment.numberOf(tracks.KRHA, emitter.above),
    moment.numberOf(tracks.KRHB, emitter.below),
    moment.numberOf(tracks.KRTX, emitter.cell),
    Number(moment.shows(tracks.KRVS)),
    ...moment.colourOf(tracks.KRCO, emitter.colour),
    moment.numberOf(tracks.KRAL, emitter.alpha) * moment.numberOf(layer.tracks.KMTA, layerAlpha),
  ];
  const [above, below] = valuesAt(pose);
  return [
    {
      kind: 'ribbon',
      ...textured(texture, layer.filter, resolve),
      isUnshaded: (layer.flags & LAYER_FLAGS.Unshaded) !== 0,
      isUnfogged: (layer.flags & LAYER_FLAGS.Unfogged) !== 0,
      order: clamp(material.priority, -9, 9),
      channel: addEmitter(emitter, context, valuesAt, timeline.clocksOf(layer.tracks.KMTA)),
      life,
      columns: Math.max(1, emitter.columns),
      rows: Math.max(1, emitter.rows),
      quads: clamp(Math.ceil(emitter.rate * life), 2, MAX_RIBBON_QUADS),
      // Its length is not known without following it, and is seldom over a few times its width.
      area: 4 * (above + below) ** 2,
      gravity,
    },
  ];
}

/** It adds the last of a model's channels, since the times of squirts depend on them all. */
export function effectsOf(moment: Moment, channels: Channels, resolve: TextureResolver): Effect[] {
  const context = { moment, channels, resolve };
  const active = activeIn(moment.timeline);
  const ribbons = active.ribbons.flatMap((emitter) => ribbonOf(emitter, context));
  const particles = active.particles.map((emitter) => particlesOf(emitter, context)).flatMap((finish) => finish());
  return [...particles, ...ribbons].filter(({ quads }) => quads > 0);
}
