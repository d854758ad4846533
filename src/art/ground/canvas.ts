import { mixed, type Colour } from '../../math/colour.ts';
import { createRandom, type Random } from '../../math/random.ts';
import { PIXELS, shifted, TEXTURE_SIZE, WRAP, type Field, type Fields } from './fields.ts';
import type { Paving } from './paving.ts';

const unit = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);

export interface StoneStyle {
  joint: Colour;
  /** Half a joint's width, and the width of a stone's rounded edge, in pixels. */
  gap: number;
  bevel: number;
  /** How much stones differ in brightness. */
  variety: number;
}

/** A seamless texture being painted. Rows run from south to north, and light falls from the south-west. */
export class Canvas {
  readonly fields: Fields;
  readonly random: Random;
  readonly #colours = new Float32Array(PIXELS * 3);
  /** Around 0: where two textures meet, the higher one shows. */
  readonly #heights = new Float32Array(PIXELS);

  constructor(fields: Fields, base: Colour, seed: number) {
    this.fields = fields;
    this.random = createRandom(seed);
    const [large, small, a, b] = [fields.broad, fields.medium, this.#anyShift(), this.#anyShift()];
    for (let i = 0; i < PIXELS; i++) this.#heights[i] = large[shifted(i, a)] * 0.42 + small[shifted(i, b)] * 0.36;
    this.fill(base);
  }

  fill(colour: Colour): this {
    this.#colours.set(colour);
    for (let filled = 3; filled < PIXELS * 3; filled *= 2) this.#colours.copyWithin(filled, 0, filled);
    return this;
  }

  #anyShift(): number {
    return Math.floor(this.random(0, TEXTURE_SIZE));
  }

  #blend(i: number, colour: Colour, share: number, brightness = 1): void {
    const colours = this.#colours;
    colours[i * 3] += (colour[0] * brightness - colours[i * 3]) * share;
    colours[i * 3 + 1] += (colour[1] * brightness - colours[i * 3 + 1]) * share;
    colours[i * 3 + 2] += (colour[2] * brightness - colours[i * 3 + 2]) * share;
  }

  #scale(i: number, factor: number): void {
    this.#colours[i * 3] *= factor;
    this.#colours[i * 3 + 1] *= factor;
    this.#colours[i * 3 + 2] *= factor;
  }

  /** Varies the brightness by a field, and lights the field as if it were a relief. */
  mottle(field: Field, amount: number, relief = 0): this {
    const shift = this.#anyShift();
    for (let i = 0; i < PIXELS; i++) {
      const here = field[shifted(i, shift)];
      this.#scale(i, 1 + here * amount + (field[shifted(i, shift + 1)] - here) * relief);
    }
    return this;
  }

  /** Lays a colour where a field passes from `from` to `to`. */
  tint(colour: Colour, field: Field, from: number, to: number, strength = 1): this {
    const [shift, grain] = [this.#anyShift(), this.fields.fine];
    for (let i = 0; i < PIXELS; i++) {
      const share = (field[shifted(i, shift)] + grain[i] * 0.16 - from) / (to - from);
      if (share > 0) this.#blend(i, colour, unit(share) * strength);
    }
    return this;
  }

  /** Thin lines where a field crosses zero. */
  veins(colour: Colour, field: Field, width: number, strength: number): this {
    const shift = this.#anyShift();
    for (let i = 0; i < PIXELS; i++) {
      const share = 1 - Math.abs(field[shifted(i, shift)]) / width;
      if (share > 0) this.#blend(i, colour, share * share * strength);
    }
    return this;
  }

  /** Lines along a paving's joints. `cover` is the share of them that shows. */
  cracks({ inset }: Paving, colour: Colour, width: number, cover = 1): this {
    const [mask, shift] = [this.fields.broad, this.#anyShift()];
    for (let i = 0; i < PIXELS; i++) {
      if (inset[i] > width) continue;
      this.#blend(i, colour, (1 - inset[i] / width) * unit((mask[shifted(i, shift)] - 0.5 + cover * 1.3) * 3));
    }
    return this;
  }

  stones({ inset, stone }: Paving, { joint, gap, bevel, variety }: StoneStyle): this {
    const heightAt = (i: number): number => {
      const t = 1 - unit((inset[i] - gap) / bevel);
      return 1 - t * t;
    };
    const colours = this.#colours;
    for (let i = 0; i < PIXELS; i++) {
      const light = heightAt(shifted(i, 1)) - heightAt(shifted(i, -1));
      this.#scale(i, (1 + (stone[i] - 0.5) * variety) * (0.8 + 0.2 * heightAt(i) + 0.24 * light));
      const warmth = (((stone[i] * 97) % 1) - 0.5) * variety * 0.22;
      colours[i * 3] *= 1 + warmth;
      colours[i * 3 + 2] *= 1 - warmth;
      const inJoint = unit(gap + 0.6 - inset[i]);
      if (inJoint > 0) this.#blend(i, joint, inJoint);
      // A border then follows whole stones.
      this.#heights[i] = this.#heights[i] * 0.3 + (((stone[i] * 13) % 1) - 0.4) * 0.4 - inJoint * 0.2;
    }
    return this;
  }

  /** A tapering stroke that brightens toward its tip. */
  stroke(x: number, y: number, angle: number, length: number, width: number, colour: Colour, curl = 0): void {
    let [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    for (let step = 0; step < length; step++, x += dx, y += dy) {
      const t = step / length;
      const reach = width * (1 - 0.6 * t) + 0.5;
      for (let py = Math.ceil(y - reach); py < y + reach; py++) {
        for (let px = Math.ceil(x - reach); px < x + reach; px++) {
          const share = reach - Math.sqrt((px - x) * (px - x) + (py - y) * (py - y));
          if (share <= 0) continue;
          const i = (py & WRAP) * TEXTURE_SIZE + (px & WRAP);
          this.#blend(i, colour, Math.min(share, 1) * 0.7, 0.82 + 0.36 * t);
          this.#heights[i] += 0.02 * share;
        }
      }
      const turned = dx - dy * curl;
      dy += dx * curl;
      dx = turned;
    }
  }

  /** A lit ellipse with a shadow: a pebble or a leaf. */
  blob(x: number, y: number, long: number, short: number, colour: Colour): void {
    const angle = this.random(0, Math.PI);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const drop = 0.6 + short * 0.25;
    const cover = (dx: number, dy: number): number => {
      const u = (dx * cos + dy * sin) / long;
      const v = (dy * cos - dx * sin) / short;
      return unit((1 - Math.sqrt(u * u + v * v)) * short + 0.5);
    };
    for (let py = Math.floor(y - long); py <= y + long + drop; py++) {
      for (let px = Math.floor(x - long); px <= x + long + drop; px++) {
        const i = (py & WRAP) * TEXTURE_SIZE + (px & WRAP);
        this.#scale(i, 1 - 0.35 * cover(px - x - drop, py - y - drop));
        const share = cover(px - x, py - y);
        this.#blend(i, colour, share, 1 - (0.16 * (px - x + py - y)) / long);
        this.#heights[i] += 0.07 * share;
      }
    }
  }

  /** Calls `draw` at random places with a colour between two; with `where`, only where that field is above `above`. */
  scatter(
    count: number,
    [dark, light]: [Colour, Colour],
    draw: (x: number, y: number, colour: Colour) => void,
    where?: Field,
    above = 0,
  ): this {
    const shift = this.#anyShift();
    for (let n = 0; n < count; n++) {
      const [x, y, t] = [this.random(0, TEXTURE_SIZE), this.random(0, TEXTURE_SIZE), this.random()];
      if (
        where &&
        where[shifted(Math.floor(y) * TEXTURE_SIZE + Math.floor(x), shift)] + this.random(-0.12, 0.12) < above
      )
        continue;
      draw(x, y, mixed(dark, light, t));
    }
    return this;
  }

  /** RGBA with the border height in alpha. With `average`, the picture is corrected to have exactly that colour. */
  finish(average?: Colour): Uint8Array {
    const colours = this.#colours;
    const gains = [0, 1, 2].map((channel) => {
      let sum = 1e-6;
      for (let i = channel; i < PIXELS * 3; i += 21) sum += colours[i];
      return average ? (average[channel] * PIXELS) / 7 / sum : 1;
    });
    const [red, green, blue] = gains;
    const out = new Uint8ClampedArray(PIXELS * 4);
    for (let i = 0; i < PIXELS; i++) {
      out[i * 4] = colours[i * 3] * red;
      out[i * 4 + 1] = colours[i * 3 + 1] * green;
      out[i * 4 + 2] = colours[i * 3 + 2] * blue;
      out[i * 4 + 3] = 128 + this.#heights[i] * 255;
    }
    return new Uint8Array(out.buffer);
  }
}
