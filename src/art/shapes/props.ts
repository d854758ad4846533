import type { Shape } from '../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_GLOW, glow, GOLD, made, STONE, TEAM, toned } from '../modelling/paint.ts';
import { GOODS } from './built/goods.ts';
import { ITEMS } from './built/items.ts';
import { CARVED, COURSED, flag, FOOTING, GROUND, ROUGH } from './built/parts.ts';

export { barrel, crate, flag, hull, skull, wheels } from './built/parts.ts';

export const PROPS: Record<string, Shape> = {
  ...GOODS,
  ...ITEMS,
  start(k) {
    k.lathe(STONE, [0, 0, -10], [196, 0, 190, 20, 160, 20, 154, 0], 20);
    k.lathe(toned(TEAM, 0.85), [0, 0, 8], [184, 0, 183, 4, 167, 4, 166, 0], 20);
    k.around(4, 175, () => k.box(STONE, [0, 0, 0], [40, 40, 34], [0.8, 0.8]), 0.5);
    k.lathe(STONE, [0, 0, -6], [62, 0, 58, 18, 40, 18, 36, 38], 8);
    flag(k, [0, 0, 30], 240, 130);
  },
  circle(k) {
    k.lathe(glow(0xe8f4ff), GROUND, [62, 0, 60, 6, 52, 6, 50, -4], 14);
    k.around(6, 34, () => k.box(TEAM, GROUND, [16, 12, 5]));
  },
  plate(k) {
    k.box(COURSED, [0, 0, -4], [104, 104, 12], [0.88, 0.88]);
    k.near(() => k.cylinder(CARVED, [0, 0, 8], 34, 2, 8, 31));
  },
  rug(k) {
    k.box(made('cloth', ACCENT_DARK), GROUND, [90, 140, 2]);
    k.box(made('cloth', ACCENT), [0, 0, 2], [74, 124, 1]);
    k.near(() => k.sheet(made('cloth', GOLD), [22, 0, 3.6], [0, 38, 3.6], [-22, 0, 3.6], [0, -38, 3.6]));
  },
  stain: (k) => k.lathe(ACCENT, [0, 0, 1], [44, 0, 0, 1], 11, { rough: 0.2, jag: 0.2, shade: 0 }),
  block: (k) => k.box(COURSED, GROUND, [100, 100, 100], [0.94, 0.94]),
  /** Invisible in the game. */
  helper: (k) => k.box(ACCENT_GLOW, GROUND, [56, 56, 36], [0.8, 0.8]),
  /** For what nothing is known about. */
  marker(k) {
    k.cylinder(FOOTING, [0, 0, -4], 30, 14, 6, 24);
    k.lathe(ROUGH, [0, 0, 10], [15, 0, 19, 34, 0, 52], 5);
  },
};
