import { groupBy } from '../math/group-by.ts';
import { clamp } from '../math/scalar.ts';
import type { Timeline } from './animation.ts';
import { Moment } from './moment.ts';

const MAX_FRAMES = 450;
const MIN_FRAMES_A_RUN = 8;
const MAX_TEXELS = 200_000;
/** Clocks that drive one value must share a loop: it is this long at most, and this near to true if it can be. */
const MAX_SHARED_SECONDS = 24;
const GOOD_FIT = 0.03;

/** A value that a shader can look up at any time. */
export interface Channel {
  /** The set of clocks by which it changes. */
  clocks: number;
  texels: number;
  framesASecond: number;
  /** `out` holds zeros. */
  write(moment: Moment, out: Float32Array, at: number): void;
  /** Goes over the baked frames, given the moments halfway between them. */
  finish?(frames: Float32Array, halfwayAfter: (frame: number) => Moment): void;
}

/** A stretch of time in which each of some clocks runs a whole number of times. */
interface Loop {
  seconds: number;
  /** By clock; 0 for those that take no part. */
  runs: number[];
  /** Whether each object starts at a moment of its own. Global sequences alone keep in step, as waterfalls must. */
  isStaggered: boolean;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

function fitLoop(periods: number[], clocks: number): Loop {
  const used = periods.filter((_, clock) => clocks & (1 << clock));
  // The sequence keeps its exact length.
  const base = clocks & 1 ? periods[0] : Math.max(...used);
  const runsIn = (seconds: number, period: number): number => Math.max(1, Math.round(seconds / period));
  let [seconds, misfit] = [base, Infinity];
  const longest = clamp(MAX_SHARED_SECONDS, base, base * MAX_FRAMES);
  for (let tried = base; misfit > GOOD_FIT && tried <= longest; tried += base) {
    const worst = Math.max(...used.map((period) => Math.abs(Math.log((runsIn(tried, period) * period) / tried))));
    if (worst < misfit) [seconds, misfit] = [tried, worst];
  }
  const runs = periods.map((period, clock) => (clocks & (1 << clock) ? runsIn(seconds, period) : 0));
  return { seconds, runs, isStaggered: (clocks & 1) !== 0 };
}

/** Everything about a model that changes with time, baked into one table for shaders/models/channels.glsl. */
export class Channels {
  readonly #timeline: Timeline;
  readonly #list: Channel[] = [];
  /** Sets of clocks that meet in some channel, directly or through others. */
  #families: number[] = [];

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
  }

  /** Gives its index. */
  add(channel: Channel): number {
    const { clocks } = channel;
    if (clocks && !this.#families.some((family) => (family & clocks) === clocks)) {
      const joined = this.#families.reduce((all, family) => (family & clocks ? all | family : all), clocks);
      this.#families = [...this.#families.filter((family) => !(family & clocks)), joined];
    }
    return this.#list.push(channel) - 1;
  }

  get changes(): boolean {
    return this.#families.length > 0;
  }

  /** The shortest loop of some clocks. It holds once every channel has been added. */
  loopOf(clocks: number): Loop {
    const { periods } = this.#timeline;
    const family = this.#families.find((candidate) => candidate & clocks);
    if (!family) return { seconds: periods[0] || 1, runs: periods.map(() => 0), isStaggered: true };
    const shared = fitLoop(periods, family);
    const runs = shared.runs.map((count, clock) => (clocks & (1 << clock) ? count : 0));
    const repeats = runs.reduce(gcd);
    return { ...shared, seconds: shared.seconds / repeats, runs: runs.map((count) => count / repeats) };
  }

  /**
   * Texel `i` describes channel `i`: where its frames begin, how many steps lie between them, its seconds, and whether
   * it is staggered. The last frame is the loop's end, so that a texture can scroll up to it and jump back.
   */
  bake(): Float32Array {
    const groups = groupBy(this.#list.keys(), (i) => this.#list[i].clocks * 64 + this.#list[i].framesASecond).map(
      (members) => {
        const { clocks, framesASecond } = this.#list[members[0]];
        const loop = this.loopOf(clocks);
        const wanted = Math.max(loop.seconds * framesASecond, Math.max(...loop.runs) * MIN_FRAMES_A_RUN);
        const texels = members.reduce((sum, i) => sum + this.#list[i].texels, 0);
        return { members, loop, texels, steps: clocks ? Math.min(MAX_FRAMES, Math.round(wanted)) : 0 };
      },
    );
    const thinning = Math.min(1, MAX_TEXELS / groups.reduce((sum, { texels, steps }) => sum + texels * steps, 0));
    for (const group of groups) group.steps = Math.ceil(group.steps * thinning);

    let next = this.#list.length;
    const table = new Float32Array(4 * groups.reduce((sum, { texels, steps }) => sum + texels * (steps + 1), next));
    for (const { members, loop, steps } of groups) {
      const momentAt = (frame: number): Moment =>
        new Moment(
          this.#timeline,
          loop.runs.map((runs) => (runs && frame === steps ? 1 - 1e-7 : ((frame * runs) / steps) % 1 || 0)),
        );
      for (const i of members) {
        table.set([next, steps, loop.seconds, Number(loop.isStaggered)], i * 4);
        next += this.#list[i].texels * (steps + 1);
      }
      const startOf = (i: number, frame: number): number => 4 * (table[i * 4] + frame * this.#list[i].texels);
      for (let frame = 0; frame <= steps; frame++) {
        const moment = momentAt(frame);
        for (const i of members) this.#list[i].write(moment, table, startOf(i, frame));
      }
      for (const i of members)
        this.#list[i].finish?.(table.subarray(startOf(i, 0), startOf(i, steps + 1)), (frame) => momentAt(frame + 0.5));
    }
    return table;
  }
}
