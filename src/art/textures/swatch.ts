import { createRandom, hash, type Random } from '../../math/random.ts';
import { NEUTRAL_TEXEL, SIDE } from './repeats.ts';

/** Seamless value noise around 0, with whole numbers of features across and down. */
export function waves(u: number, v: number, across: number, down = across): number {
  const i = Math.floor(u * across);
  const j = Math.floor(v * down);
  const s = ease(u * across - i);
  const t = ease(v * down - j);
  const left = (i + across) % across;
  const right = (left + 1) % across;
  const low = (j + down) % down;
  const high = (low + 1) % down;
  const south = hash(left, low, across) * (1 - s) + hash(right, low, across) * s;
  const north = hash(left, high, across) * (1 - s) + hash(right, high, across) * s;
  return south * (1 - t) + north * t - 0.5;
}

const ease = (t: number): number => t * t * (3 - 2 * t);

/** An object texture being painted. It has brightness and cover but no hue, which the paint gives. */
export class Swatch {
  readonly random: Random;
  readonly #tones = new Float32Array(SIDE * SIDE).fill(1);
  readonly #cover = new Float32Array(SIDE * SIDE);

  constructor(seed: number) {
    this.random = createRandom(seed);
  }

  /** u and v run from 0 to 1, and v runs up. */
  fill(toneAt: (u: number, v: number) => number, coverAt: (u: number, v: number) => number = () => 1): this {
    for (let at = 0; at < SIDE * SIDE; at++) {
      const [u, v] = [(at % SIDE) / SIDE, Math.floor(at / SIDE) / SIDE];
      this.#tones[at] = toneAt(u, v);
      this.#cover[at] = Math.max(0, Math.min(1, coverAt(u, v)));
    }
    return this;
  }

  /** A pointed leaf, hair or straw that brightens toward its tip, with one half in shade. It wraps at the edges. */
  leaf(u: number, v: number, angle: number, length: number, width: number, tone: number, curl = 0): this {
    let [x, y] = [u * SIDE, v * SIDE];
    const steps = Math.ceil(length * SIDE * 1.6);
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const [dx, dy] = [Math.cos(angle + curl * t), Math.sin(angle + curl * t)];
      const half = Math.max(0.4, (width * SIDE * Math.sin(Math.PI * (0.06 + 0.94 * t) ** 0.75)) / 2);
      for (let out = -half; out <= half; out += 0.6) {
        const at = (Math.round(y + dx * out) & (SIDE - 1)) * SIDE + (Math.round(x - dy * out) & (SIDE - 1));
        this.#tones[at] = tone * (0.8 + 0.32 * t) * (out < 0 ? 0.9 : 1.04);
        this.#cover[at] = 1;
      }
      x += dx / 1.6;
      y += dy / 1.6;
    }
    return this;
  }

  times(count: number, draw: (share: number) => void): this {
    for (let i = 0; i < count; i++) draw(i / count);
    return this;
  }

  /** RGBA. Light parts are a little warmer and dark ones cooler, as on the ground. */
  finish(): Uint8ClampedArray {
    let [sum, weight] = [0, 0];
    this.#cover.forEach((cover, at) => ((sum += this.#tones[at] * cover), (weight += cover)));
    const out = new Uint8ClampedArray(SIDE * SIDE * 4);
    this.#cover.forEach((cover, at) => {
      const tone = cover > 0 ? (this.#tones[at] * weight) / sum : 0.9;
      out[at * 4] = NEUTRAL_TEXEL * (1 + (tone - 1) * 1.12);
      out[at * 4 + 1] = NEUTRAL_TEXEL * tone;
      out[at * 4 + 2] = NEUTRAL_TEXEL * (1 + (tone - 1) * 0.78);
      out[at * 4 + 3] = 255 * cover;
    });
    return out;
  }
}
