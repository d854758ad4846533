import type { Colour } from '../../math/colour.ts';
import { Canvas, unit, type StoneStyle } from './canvas.ts';
import { fraction, PIXELS, shifted, TEXTURE_SIZE, WRAP, type Field } from './fields.ts';
import type { Paving } from './paving.ts';

/** Draws every mark pixel by pixel. */
export class FullCanvas extends Canvas {
  veins(colour: Colour, field: Field, width: number, strength: number): this {
    const shift = this.anyShift();
    for (let i = 0; i < PIXELS; i++) {
      const share = 1 - Math.abs(field[shifted(i, shift)]) / width;
      if (share > 0) this.blend(i, colour, share * share * strength);
    }
    return this;
  }

  cracks({ inset }: Paving, colour: Colour, width: number, cover = 1): this {
    const [mask, shift] = [this.fields.broad, this.anyShift()];
    for (let i = 0; i < PIXELS; i++) {
      if (inset[i] > width) continue;
      this.blend(i, colour, (1 - inset[i] / width) * unit((mask[shifted(i, shift)] - 0.5 + cover * 1.3) * 3));
    }
    return this;
  }

  stones({ inset, stone }: Paving, { joint, gap, bevel, variety }: StoneStyle): this {
    const heightAt = (i: number): number => {
      if (inset[i] >= gap + bevel) return 1;
      const t = 1 - unit((inset[i] - gap) / bevel);
      return 1 - t * t;
    };
    const colours = this.colours;
    for (let i = 0; i < PIXELS; i++) {
      const light = heightAt(shifted(i, 1)) - heightAt(shifted(i, -1));
      this.scale(i, (1 + (stone[i] - 0.5) * variety) * (0.8 + 0.2 * heightAt(i) + 0.24 * light));
      const warmth = (fraction(stone[i] * 97) - 0.5) * variety * 0.22;
      colours[i * 3] *= 1 + warmth;
      colours[i * 3 + 2] *= 1 - warmth;
      const inJoint = unit(gap + 0.6 - inset[i]);
      if (inJoint > 0) this.blend(i, joint, inJoint);
      // A border then follows whole stones.
      this.heights[i] = this.heights[i] * 0.3 + (fraction(stone[i] * 13) - 0.4) * 0.4 - inJoint * 0.2;
    }
    return this;
  }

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
          this.blend(i, colour, Math.min(share, 1) * 0.7, 0.82 + 0.36 * t);
          this.heights[i] += 0.02 * share;
        }
      }
      const turned = dx - dy * curl;
      dy += dx * curl;
      dx = turned;
    }
  }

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
        this.scale(i, 1 - 0.35 * cover(px - x - drop, py - y - drop));
        const share = cover(px - x, py - y);
        this.blend(i, colour, share, 1 - (0.16 * (px - x + py - y)) / long);
        this.heights[i] += 0.07 * share;
      }
    }
  }
}
