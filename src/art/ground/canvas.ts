import { mixed, type Colour } from '../../math/colour.ts';
import { createRandom, type Random } from '../../math/random.ts';
import { TEXTURE_SIZE, type Field, type Fields } from './fields.ts';
import type { Paving } from './paving.ts';

export const unit = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);

// The loops over all pixels stand alone, because the engine optimises a small function early and only once.

function mixInto(field: Field, weight: number, other: Field, otherWeight: number): void {
  for (let i = 0; i < field.length; i++) field[i] = field[i] * weight + other[i] * otherWeight;
}

function shade(colours: Field, here: Field, amount: number, behind: Field, ahead: Field, light: number): void {
  for (let i = 0; i < here.length; i++) {
    const factor = 1 + here[i] * amount + (ahead[i] - behind[i]) * light;
    colours[i * 3] *= factor;
    colours[i * 3 + 1] *= factor;
    colours[i * 3 + 2] *= factor;
  }
}

function sumOf(values: Field, first: number, stride: number): number {
  let sum = 1e-6;
  for (let i = first; i < values.length; i += stride) sum += values[i];
  return sum;
}

function pack(out: Uint8ClampedArray, colours: Field, heights: Field, red: number, green: number, blue: number): void {
  for (let i = 0; i < heights.length; i++) {
    out[i * 4] = colours[i * 3] * red;
    out[i * 4 + 1] = colours[i * 3 + 1] * green;
    out[i * 4 + 2] = colours[i * 3 + 2] * blue;
    out[i * 4 + 3] = 128 + heights[i] * 255;
  }
}

export interface StoneStyle {
  joint: Colour;
  /** Half a joint's width, and the width of a stone's rounded edge, in pixels. */
  gap: number;
  bevel: number;
  /** How much stones differ in brightness. */
  variety: number;
}

/**
 * A seamless texture being painted. Rows run from south to north, and light falls from the south-west. It lies in the
 * fields' spare memory, so finish one before starting the next.
 */
export abstract class Canvas {
  readonly fields: Fields;
  readonly random: Random;
  protected readonly colours: Field;
  /** Around 0: where two textures meet, the higher one shows. */
  protected readonly heights: Field;

  constructor(fields: Fields, base: Colour, seed: number) {
    this.fields = fields;
    this.random = createRandom(seed);
    this.colours = fields.spare('colours', 3);
    this.heights = fields.shifted(fields.broad, this.anyShift(), 'heights');
    mixInto(this.heights, 0.42, fields.shifted(fields.medium, this.anyShift()), 0.36);
    this.fill(base);
  }

  fill(colour: Colour): this {
    this.colours.set(colour);
    for (let filled = 3; filled < this.colours.length; filled *= 2) this.colours.copyWithin(filled, 0, filled);
    return this;
  }

  protected anyShift(): number {
    return Math.floor(this.random(0, TEXTURE_SIZE));
  }

  protected blend(i: number, colour: Colour, share: number, brightness = 1): void {
    const colours = this.colours;
    colours[i * 3] += (colour[0] * brightness - colours[i * 3]) * share;
    colours[i * 3 + 1] += (colour[1] * brightness - colours[i * 3 + 1]) * share;
    colours[i * 3 + 2] += (colour[2] * brightness - colours[i * 3 + 2]) * share;
  }

  protected scale(i: number, factor: number): void {
    this.colours[i * 3] *= factor;
    this.colours[i * 3 + 1] *= factor;
    this.colours[i * 3 + 2] *= factor;
  }

  /** Varies the brightness by a field, and lights the field as if it were a relief. */
  mottle(field: Field, amount: number, relief = 0): this {
    const { fields } = this;
    const [shift, step] = [this.anyShift(), TEXTURE_SIZE / fields.side];
    const here = fields.shifted(field, shift);
    // The slope is taken across the whole pixel.
    const behind = relief && step > 1 ? fields.shifted(field, shift + (1 - step) / 2, 'behind') : here;
    const ahead = relief ? fields.shifted(field, shift + (1 + step) / 2, 'ahead') : here;
    shade(this.colours, here, amount, behind, ahead, relief / step);
    return this;
  }

  /** Lays a colour where a field passes from `from` to `to`. */
  tint(colour: Colour, field: Field, from: number, to: number, strength = 1): this {
    this.#lay(colour, this.fields.shifted(field, this.anyShift()), this.fields.fine, from, to, strength);
    return this;
  }

  #lay(colour: Colour, here: Field, grain: Field, from: number, to: number, strength: number): void {
    for (let i = 0; i < here.length; i++) {
      const share = (here[i] + grain[i] * 0.16 - from) / (to - from);
      if (share > 0) this.blend(i, colour, unit(share) * strength);
    }
  }

  /** Thin lines where a field crosses zero. */
  abstract veins(colour: Colour, field: Field, width: number, strength: number): this;

  /** Lines along a paving's joints. `cover` is the share of them that shows. */
  abstract cracks(paving: Paving, colour: Colour, width: number, cover?: number): this;

  abstract stones(paving: Paving, style: StoneStyle): this;

  /** A tapering stroke that brightens toward its tip. */
  abstract stroke(
    x: number,
    y: number,
    angle: number,
    length: number,
    width: number,
    colour: Colour,
    curl?: number,
  ): void;

  /** A lit ellipse with a shadow: a pebble or a leaf. */
  abstract blob(x: number, y: number, long: number, short: number, colour: Colour): void;

  /** Calls `draw` at random places with a colour between two; with `where`, only where that field is above `above`. */
  scatter(
    count: number,
    [dark, light]: [Colour, Colour],
    draw: (x: number, y: number, colour: Colour) => void,
    where?: Field,
    above = 0,
  ): this {
    const { fields, random } = this;
    const [shift, { side }] = [this.anyShift(), fields];
    const mask = where && fields.shifted(where, shift);
    for (let n = 0; n < count; n++) {
      const x = random(0, TEXTURE_SIZE);
      const y = random(0, TEXTURE_SIZE);
      const t = random();
      const i = Math.floor((y * side) / TEXTURE_SIZE) * side + Math.floor((x * side) / TEXTURE_SIZE);
      if (mask && mask[i] + random(-0.12, 0.12) < above) continue;
      draw(x, y, mixed(dark, light, t));
    }
    return this;
  }

  /** RGBA with the border height in alpha. With `average`, the picture is corrected to have exactly that colour. */
  finish(average?: Colour): Uint8Array {
    const { colours, heights } = this;
    const pixels = heights.length;
    const stride = this.fields.side === TEXTURE_SIZE ? 7 : 1;
    const gain = (channel: number): number =>
      average ? (average[channel] * pixels) / stride / sumOf(colours, channel, stride * 3) : 1;
    const out = new Uint8ClampedArray(pixels * 4);
    pack(out, colours, heights, gain(0), gain(1), gain(2));
    return new Uint8Array(out.buffer);
  }
}
