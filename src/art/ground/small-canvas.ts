import type { Colour } from '../../math/colour.ts';
import { Canvas, unit, type StoneStyle } from './canvas.ts';
import { fraction, SHRINK, SMALL_TEXTURE_SIZE as SIDE, SMALL_WRAP as WRAP, type Field } from './fields.ts';
import { SMALL_PAVING_SIZE as PAVING, type Paving } from './paving.ts';

const PIXELS = SIDE * SIDE;
const AREA = SHRINK * SHRINK;
const BLACK: Colour = [0, 0, 0];
/** The range of insets under one sample of a paving, and how finely a profile is tabled. */
const FOOTPRINT = SHRINK / 2;
const STEPS = 8;
const MAX_INSET = 16;

/** Tables a profile across a joint by inset, as its mean under a sample. */
function blurred(profile: (inset: number) => number): Float32Array {
  const table = new Float32Array(MAX_INSET * STEPS + 1);
  const reach = (FOOTPRINT * STEPS) / 2;
  for (let at = -2 * reach, sum = 0; at < table.length; at++) {
    if (at >= 0) table[at] = sum / (2 * reach);
    sum += profile(Math.abs(at + reach + 0.5) / STEPS);
    if (at >= 0) sum -= profile(Math.abs(at - reach + 0.5) / STEPS);
  }
  return table;
}

const placeOf = (inset: number): number => (inset < MAX_INSET ? (inset * STEPS + 0.5) | 0 : MAX_INSET * STEPS);

/** One of the four samples of a paving in a pixel. */
const sampleOf = (i: number, corner: number): number =>
  (i & ~WRAP) * 4 + (i & WRAP) * 2 + (corner & 1) + (corner >> 1) * PAVING;

/**
 * Marks are thinner than its pixels, so it gives each pixel the mean of what `FullCanvas` would draw there. It takes
 * the same random numbers, which puts the marks in the same places.
 */
export class SmallCanvas extends Canvas {
  veins(colour: Colour, field: Field, width: number, strength: number): this {
    const here = this.fields.shifted(field, this.anyShift());
    for (let i = 0; i < PIXELS; i++) {
      const across = here[(i + 1) & (PIXELS - 1)] - here[(i - 1) & (PIXELS - 1)];
      const up = here[(i + SIDE) & (PIXELS - 1)] - here[(i - SIDE) & (PIXELS - 1)];
      // A line widens by the values that the pixel spans, and fades by as much.
      const wide = Math.sqrt(width * width + (across * across + up * up) * 0.3 + 0.012);
      const share = 1 - Math.abs(here[i]) / wide;
      if (share > 0) this.blend(i, colour, (share * share * strength * width) / wide);
    }
    return this;
  }

  cracks({ inset }: Paving, colour: Colour, width: number, cover = 1): this {
    const mask = this.fields.shifted(this.fields.broad, this.anyShift());
    const line = blurred((at) => unit(1 - at / width));
    for (let i = 0; i < PIXELS; i++) {
      const shown = unit((mask[i] - 0.5 + cover * 1.3) * 3) / 4;
      let share = 0;
      for (let corner = 0; corner < 4 && shown > 0; corner++) share += line[placeOf(inset[sampleOf(i, corner)])];
      if (share > 0) this.blend(i, colour, share * shown);
    }
    return this;
  }

  stones({ inset, stone }: Paving, { joint, gap, bevel, variety }: StoneStyle): this {
    const { colours, heights } = this;
    const tops = blurred((at) => 1 - (1 - unit((at - gap) / bevel)) ** 2);
    const joints = blurred((at) => unit(gap + 0.6 - at));
    for (let i = 0; i < PIXELS; i++) {
      let brightness = 0;
      let warmth = 0;
      let inJoint = 0;
      let lift = 0;
      for (let corner = 0; corner < 4; corner++) {
        const at = sampleOf(i, corner);
        const place = placeOf(inset[at]);
        const ahead = tops[placeOf(inset[(at + PAVING + 1) & (PIXELS * 4 - 1)])];
        const behind = tops[placeOf(inset[(at - PAVING - 1) & (PIXELS * 4 - 1)])];
        // Shade that falls in the joint is painted over.
        const top = Math.min(1, tops[place] + joints[place]);
        brightness += (1 + (stone[at] - 0.5) * variety) * (0.8 + 0.2 * top + (0.24 * (ahead - behind)) / FOOTPRINT);
        warmth += (fraction(stone[at] * 97) - 0.5) * variety * 0.22;
        inJoint += joints[place];
        lift += (fraction(stone[at] * 13) - 0.4) * 0.4;
      }
      this.scale(i, brightness / 4);
      colours[i * 3] *= 1 + warmth / 4;
      colours[i * 3 + 2] *= 1 - warmth / 4;
      this.blend(i, joint, inJoint / 4);
      heights[i] = heights[i] * 0.3 + (lift - inJoint * 0.2) / 4;
    }
    return this;
  }

  stroke(x: number, y: number, angle: number, length: number, width: number, colour: Colour, curl = 0): void {
    const parts = Math.ceil(length / (width > 1 ? 3 : 6));
    const run = Math.ceil(length) / parts;
    for (let part = 0; part < parts; part++) {
      const t = (part + 0.5) / parts - 0.5 / length;
      const heading = angle + curl * length * t;
      const dx = Math.cos(heading) * run;
      const dy = Math.sin(heading) * run;
      const reach = width * (1 - 0.6 * t) + 0.5;
      const i = (((y + dy / 2 + 0.5) / SHRINK + SIDE) & WRAP) * SIDE + (((x + dx / 2 + 0.5) / SHRINK + SIDE) & WRAP);
      // Each step of a full-size stroke is a cone. The first figure is the width that a row of them covers.
      this.blend(i, colour, (Math.max(0.3, 2.3 * reach - 1.6) * run) / AREA, 0.82 + 0.36 * t);
      this.heights[i] += (0.02 * (Math.PI / 3) * reach * reach * reach * run) / AREA;
      x += dx;
      y += dy;
    }
  }

  blob(x: number, y: number, long: number, short: number, colour: Colour): void {
    const cos = Math.cos(this.random(0, Math.PI));
    const stretch = (long * long - short * short) * cos * cos;
    const wide = Math.sqrt(short * short + stretch) * 0.87;
    const tall = Math.sqrt(long * long - stretch) * 0.87;
    const area = Math.PI * long * short;
    const drop = 0.6 + short * 0.25;
    // Only a crescent of the shadow shows.
    const crescent = Math.min(area, drop * 1.5 * (long + short)) * 0.35;
    this.#dab(x + (wide + drop) / 2, y + (tall + drop) / 2, wide * 0.8, tall * 0.8, crescent, BLACK, 0);
    this.#dab(x, y, wide, tall, area, colour, 0.07);
  }

  /** Spreads `area` full-size pixels of a colour over the box that reaches `wide` and `tall` from a place. */
  #dab(x: number, y: number, wide: number, tall: number, area: number, colour: Colour, lift: number): void {
    const west = (x + 0.5 - wide) / SHRINK;
    const east = (x + 0.5 + wide) / SHRINK;
    const south = (y + 0.5 - tall) / SHRINK;
    const north = (y + 0.5 + tall) / SHRINK;
    const density = Math.min(1, area / (4 * wide * tall));
    for (let py = Math.floor(south); py < north; py++) {
      const row = (Math.min(north, py + 1) - Math.max(south, py)) * density;
      for (let px = Math.floor(west); px < east; px++) {
        const share = (Math.min(east, px + 1) - Math.max(west, px)) * row;
        const i = (py & WRAP) * SIDE + (px & WRAP);
        this.blend(i, colour, share);
        this.heights[i] += lift * share;
      }
    }
  }
}
