import { quat } from 'gl-matrix';
import { unpackTrack, type Track } from '../formats/model/track.ts';

interface Interval {
  start: number;
  end: number;
}

/** The keys of a track that lie in one loop. */
export class Curve {
  /** Each is a time, a value and perhaps two tangents. */
  readonly keys: number[][];
  /** 0 for the sequence; the others are global. */
  readonly clock: number;
  readonly #track: Track;
  readonly #interval: Interval;

  private constructor(track: Track, interval: Interval, clock: number, keys: number[][]) {
    this.keys = keys;
    this.clock = clock;
    this.#track = track;
    this.#interval = interval;
  }

  static of(track: Track, interval: Interval, clock: number): Curve | undefined {
    let keys = unpackTrack(track, interval.start, interval.end);
    // A global track whose first key lies beyond its period holds that key.
    if (keys.length === 0 && clock > 0) keys = unpackTrack(track, interval.end).slice(0, 1);
    return keys.length > 0 ? new Curve(track, interval, clock, keys) : undefined;
  }

  changes(): boolean {
    const { keys } = this;
    const { start, end } = this.#interval;
    return end > start && keys.some((key) => key.some((value, i) => i > 0 && value !== keys[0][i]));
  }

  /** Where in the loop a key lies, from 0 to 1. */
  shareOf([time]: number[]): number {
    const { start, end } = this.#interval;
    return Math.min(1, (time - start) / (end - start || 1));
  }

  at(share: number, isStepped = false): number[] {
    const { keys } = this;
    const { interpolation, width } = this.#track;
    const { start, end } = this.#interval;
    const time = start + (end - start) * share;
    let after = 0;
    for (let beyond = keys.length; after < beyond;) {
      const middle = (after + beyond) >> 1;
      if (keys[middle][0] <= time) after = middle + 1;
      else beyond = middle;
    }
    if (isStepped || interpolation === 0 || keys.length === 1 || share === 1)
      return keys[Math.max(0, after - 1)].slice(1, 1 + width);
    // From its last key a loop runs on to its first.
    const from = keys[(after || keys.length) - 1];
    const to = keys[after % keys.length];
    const since = time - from[0] + (after === 0 ? end - start : 0);
    const until = to[0] - time + (after === keys.length ? end - start : 0);
    const t = since / (since + until) || 0;
    return width === 4 ? turnBetween(from, to, t, interpolation) : between(from, to, t, this.#track);
  }
}

function turnBetween(from: number[], to: number[], t: number, interpolation: number): number[] {
  const turn = [from[1], from[2], from[3], from[4]];
  const goal = [to[1], to[2], to[3], to[4]];
  if (interpolation === 1) quat.slerp(turn, turn, goal, t);
  else quat.sqlerp(turn, turn, from.slice(9), to.slice(5, 9), goal, t);
  quat.normalize(turn, turn);
  return turn;
}

function between(from: number[], to: number[], t: number, { interpolation, width }: Track): number[] {
  const s = 1 - t;
  const value: number[] = [];
  for (let i = 1; i <= width; i++) {
    if (interpolation === 1) {
      value.push(s * from[i] + t * to[i]);
      continue;
    }
    const leaving = from[i + 2 * width];
    const arriving = to[i + width];
    value.push(
      interpolation === 2
        ? s * s * ((1 + 2 * t) * from[i] + t * leaving) + t * t * ((3 - 2 * t) * to[i] - s * arriving)
        : s * s * (s * from[i] + 3 * t * leaving) + t * t * (t * to[i] + 3 * s * arriving),
    );
  }
  return value;
}
