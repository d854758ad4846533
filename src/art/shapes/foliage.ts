import { hash } from '../../math/random.ts';
import type { Kit, Point } from '../modelling/kit.ts';
import { made, SLOTS, type Material, type Paint } from '../modelling/paint.ts';
import { between, cross, distance, plus, unit } from '../modelling/part.ts';

export const BARK = made('bark', 0x6c4c30);
/** The turn, in radians, that spreads any number of things evenly. */
export const GOLDEN_ANGLE = 2.4;

/** The accent colour, from cool shade (0) to warm sunlight (1). */
export function leafy(material: Material, light: number): Paint {
  const channel = (dark: number, bright: number): number => Math.min(255, Math.round(dark + (bright - dark) * light));
  return made(
    material,
    (SLOTS.accent << 24) | (channel(126, 255) << 16) | (channel(142, 240) << 8) | channel(160, 196),
  );
}

/** In radii of a clump, whose own cards lie farther out. */
const BURIED = 0.7;

/** A ball of leaves: its centre and radius. */
export type Clump = readonly [x: number, y: number, z: number, radius: number];

/**
 * Covers a clump with cards, from its top to below its middle. They are tipped toward the sky, so that from above
 * they break the outline instead of being edge-on to it. `heart` is the middle of the whole plant. Cards
 * that would be buried in another of its `clumps` are left out.
 */
export function leaves(
  k: Kit,
  [x, y, z, radius]: Clump,
  heart: Point,
  count: number,
  size: number,
  light: number,
  clumps: readonly Clump[] = [],
): void {
  const centre = between([x, y, z], heart, 0.4);
  for (let i = 0; i < count; i++) {
    const jitter = (salt: number): number => hash(i, x + y * 7, salt) - 0.5;
    const [rise, turn] = [1 - (1.45 * (i + 0.3)) / count, i * GOLDEN_ANGLE + x];
    const level = Math.sqrt(1 - rise * rise);
    const out: Point = [level * Math.cos(turn), level * Math.sin(turn), rise];
    const facing = unit(plus(out, [jitter(1) * 0.7, jitter(2) * 0.7, 0.65]));
    const across = unit(cross(facing, [out[0], out[1], -1]));
    const [middle, along] = [plus([x, y, z], out, radius * 0.74), cross(across, facing)];
    if (clumps.some(([cx, cy, cz, reach]) => distance(middle, [cx, cy, cz]) < reach * BURIED)) continue;
    const [paint, half] = [leafy('leaves', light + rise * 0.26 + jitter(3) * 0.2), radius * size * 0.5];
    k.card(paint, plus(middle, along, -half), plus(middle, along, half), half * 2, { across, centre });
  }
}

/** Arching fronds about the vertical. */
export function fronds(k: Kit, count: number, length: number, rise: number, light: number, width = 0.5): void {
  const draw = (i: number): void => {
    const [reach, tip] = [length * (0.85 + 0.25 * hash(i, length)), rise + length * 0.25 * (hash(i, rise, 1) - 0.5)];
    const style = {
      arch: length * 0.3,
      centre: [0, 0, -length * 0.7],
      across: [0, 1, hash(i, 5) * 0.6 - 0.3],
    } as const;
    k.card(leafy('frond', light + (i % 2) * 0.12), [0, 0, 0], [reach, 0, tip], length * width, style);
  };
  k.around(count, 0, draw, hash(length));
}
