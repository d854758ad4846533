import { mixed, type Colour } from '../../math/colour.ts';
import { createRandom, type Random } from '../../math/random.ts';
import { TEXTURE_SIZE, type Field, type Fields } from './fields.ts';
import type { Paving } from './paving.ts';

export const unit = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);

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
    const heights = (this.heights = fields.shifted(fields.broad, this.anyShift(), 'heights'));
    const small = fields.shifted(fields.medium, this.anyShift());
    for (let i = 0; i < heights.length; i++) heights[i] = heights[i] * 0.42 + small[i] * 0.36;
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
    const light = relief / step;
    for (let i = 0; i < here.length; i++) this.scale(i, 1 + here[i] * amount + (ahead[i] - behind[i]) * light);
    return this;
  }

  /** Lays a colour where a field passes from `from` to `to`. */
  tint(colour: Colour, field: Field, from: number, to: number, strength = 1): this {
    const [here, grain] = [this.fields.shifted(field, this.anyShift()), this.fields.fine];
    for (let i = 0; i < here.length; i++) {
      const share = (here[i] + grain[i] * 0.16 - from) / (to - from);
      if (share > 0) this.blend(i, colour, unit(share) * strength);
    }
    return this;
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
    const gains = [0, 1, 2].map((channel) => {
      let sum = 1e-6;
      for (let i = channel; i < colours.length; i += stride * 3) sum += colours[i];
      return average ? (average[channel] * pixels) / stride / sum : 1;
    });
    const [red, green, blue] = gains;
    const out = new Uint8ClampedArray(pixels * 4);
    for (let i = 0; i < pixels; i++) {
      out[i * 4] = colours[i * 3] * red;
      out[i * 4 + 1] = colours[i * 3 + 1] * green;
      out[i * 4 + 2] = colours[i * 3 + 2] * blue;
      out[i * 4 + 3] = 128 + heights[i] * 255;
    }
    return new Uint8Array(out.buffer);
  }
}
