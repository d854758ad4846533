import type { Kit, Point, Shape } from '../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_DARK,
  ACCENT_GLOW,
  ACCENT_LIGHT,
  BONE,
  DARK_STONE,
  DARK_WOOD,
  glow,
  GOLD,
  HIDE,
  IRON,
  PLASTER,
  SHADE,
  STEEL,
  STONE,
  STRAW,
  TEAM,
  WOOD,
  type Paint,
} from '../modelling/paint.ts';
import { flame, shard } from './rocks.ts';

export function barrel(k: Kit, base: Point, size = 1): void {
  k.at(base, { scale: size }, () => {
    k.lathe(WOOD, [0, 0, 0], [19, 0, 25, 28, 19, 56], 8);
    k.near(() => [12, 40].forEach((z) => k.cylinder(IRON, [0, 0, z], 23.6, 4)));
  });
}

export function crate(k: Kit, base: Point, size: number, turn = 0): void {
  k.at(base, { turn, scale: size }, () => {
    k.box(0xb08850, [0, 0, 0], [1, 1, 1]);
    k.near(() => [0, 0.86].forEach((z) => k.box(DARK_WOOD, [0, 0, z], [1.06, 1.06, 0.12])));
  });
}

export function flag(k: Kit, [x, y, z]: Point, height: number, size: number, paint: Paint = TEAM): void {
  const top = z + height;
  k.rod(DARK_WOOD, [x, y, z], [x, y, top + 5], 2 + size / 30);
  k.sheet(
    paint,
    [x, y, top],
    [x + size * 0.15, y + size * 0.5, top - size * 0.05],
    [x, y + size, top - size * 0.3],
    [x + size * 0.15, y + size * 0.5, top - size * 0.55],
    [x, y, top - size * 0.6],
  );
}

export function wheels(k: Kit, xs: number[], halfWidth: number, radius: number): void {
  for (const x of xs)
    k.both((side) =>
      k.rod(DARK_WOOD, [x, side * halfWidth, radius], [x, side * (halfWidth + 7), radius], radius, radius, 8),
    );
}

export function skull(k: Kit, [x, y, z]: Point, size: number): void {
  k.ball(BONE, [x, y, z], size, 0, 6);
  k.near(() => k.both((side) => k.ball(SHADE, [x + size * 0.75, y + side * size * 0.35, z], size * 0.26, 0, 4)));
}

export function hull(k: Kit, length: number, height: number): void {
  k.at([0, 0, -height * 0.3], { scale: [length / 2, length / 5, height] }, () => {
    k.lathe(DARK_WOOD, [0, 0, 0], [0.66, 0, 1, 0.9, 0.9, 0.9, 0.86, 0.7], 10);
    k.cylinder(HIDE, [0, 0, 0.7], 0.87, 0.03, 10);
  });
}

function chest(k: Kit): void {
  k.box(WOOD, [0, 0, 0], [30, 44, 20]);
  k.box(0xa87440, [0, 0, 20], [32, 46, 12], [0.5, 1]);
  k.both((side) => k.box(GOLD, [0, side * 13, 0], [34, 5, 33], [0.6, 1]));
}

export const PROPS: Record<string, Shape> = {
  barrel: (k) => barrel(k, [0, 0, 0], 1.1),
  crates(k) {
    crate(k, [-12, -24, 0], 48);
    crate(k, [10, 28, 0], 42, 0.4);
    crate(k, [-6, -8, 48], 36, 0.7);
  },
  cage(k) {
    for (const z of [0, 92]) k.box(DARK_WOOD, [0, 0, z], [92, 92, 9]);
    k.around(k.isNear ? 12 : 4, 42, () => k.rod(IRON, [0, 0, 5], [0, 0, 95], 2.6), 0.5);
  },
  barricade(k) {
    k.rod(DARK_WOOD, [0, -66, 32], [0, 66, 32], 8);
    for (const y of [-44, 0, 44])
      k.both((side) => k.rod(WOOD, [side * 34, y, 0], [-side * 40, y + side * 6, 76], 7, 1));
  },
  spikes: (k) => k.around(6, 34, (i) => k.cone(ACCENT, [i % 2 ? -18 : 8, 0, 0], 10, 70 + (i % 3) * 14, 4)),
  torch(k) {
    k.rod(DARK_WOOD, [0, 0, -5], [0, 0, 100], 4.5);
    k.cylinder(IRON, [0, 0, 94], 6, 13, 6, 12);
    flame(k, [0, 0, 105], 20);
  },
  brazier(k) {
    k.lathe(DARK_STONE, [0, 0, 0], [22, 0, 10, 16, 11, 42, 30, 62], 7);
    flame(k, [0, 0, 60], 34);
  },
  firePit(k) {
    k.around(k.isNear ? 8 : 4, 38, () => k.dome(DARK_STONE, [0, 0, 0], 14, 15, 5));
    k.near(() => k.around(3, 0, () => k.rod(DARK_WOOD, [28, 0, 3], [-8, 0, 20], 5)));
    flame(k, [0, 0, 6], 36);
  },
  lantern(k) {
    k.lathe(IRON, [0, 0, 0], [12, 0, 4, 18, 3.5, 128], 5);
    k.box(glow(0xffdc84), [0, 0, 126], [14, 14, 22], [1.3, 1.3]);
    k.cone(IRON, [0, 0, 148], 18, 14, 4);
  },
  banner: (k) => flag(k, [0, 0, -5], 190, 66, ACCENT),
  sign(k) {
    k.rod(DARK_WOOD, [0, 0, -5], [0, 0, 96], 4);
    k.box(HIDE, [5, 6, 62], [5, 56, 26]);
  },
  totem(k) {
    [WOOD, 0xb44c30, WOOD, 0x3c8888].forEach((paint, i) => k.lathe(paint, [0, 0, i * 38], [17, 0, 22, 18, 17, 38], 6));
    k.both((side) => k.sheet(BONE, [0, 0, 110], [0, side * 58, 150], [0, 0, 142]));
  },
  stake(k) {
    k.rod(DARK_WOOD, [0, 0, -5], [6, 0, 112], 4, 2);
    skull(k, [5, 0, 88], 11);
  },
  skulls: (k) => k.around(5, 0, (i) => skull(k, [i ? 22 : 0, 0, i ? 9 : 24], 13)),
  bones(k) {
    k.rod(BONE, [-54, 0, 5], [54, 0, 5], 5);
    for (const x of [-32, -8, 16]) {
      k.both((side) => {
        k.rod(BONE, [x, 0, 5], [x, side * 30, 22], 4, 3.5, 4);
        k.near(() => k.rod(BONE, [x, side * 30, 21], [x, side * 16, 56], 3.5, 0, 4));
      });
    }
    skull(k, [60, 0, 10], 15);
  },
  grave(k) {
    k.ball(0x5c4832, [18, 0, 0], [36, 20, 11]);
    k.at([-20, 0, -4], { tilt: -0.1 }, () => {
      k.box(STONE, [0, 0, 0], [10, 34, 44]);
      k.box(STONE, [0, 0, 44], [10, 34, 10], [1, 0.4]);
    });
  },
  hay: (k) => k.dome(STRAW, [0, 0, 0], 50, 62, 8, 0.08),
  cart(k) {
    k.box(WOOD, [0, 0, 20], [76, 44, 24], [1.15, 1.15]);
    k.dome(ACCENT, [0, 0, 42], 26, 18, 6, 0.1);
    wheels(k, [-8], 25, 21);
    k.near(() => k.both((side) => k.rod(DARK_WOOD, [30, side * 16, 26], [84, side * 16, 8], 3)));
  },
  table(k) {
    k.box(WOOD, [0, 0, 34], [56, 92, 7]);
    k.both((side) => k.box(DARK_WOOD, [0, side * 32, 0], [42, 7, 34]));
  },
  bench(k) {
    k.box(ACCENT, [0, 0, 20], [28, 88, 7]);
    k.box(ACCENT, [-14, 0, 27], [5, 88, 22]);
    k.both((side) => k.box(ACCENT_DARK, [0, side * 34, 0], [24, 8, 20]));
  },
  shelf(k) {
    k.box(DARK_WOOD, [0, 0, 0], [26, 84, 118]);
    k.near(() => [0x9c3c30, 0x3c6494, 0x5c8444].forEach((paint, i) => k.box(paint, [6, 0, 12 + i * 35], [18, 72, 24])));
  },
  rack(k) {
    k.box(WOOD, [0, 0, 52], [7, 72, 7]);
    k.both((side) => k.box(DARK_WOOD, [0, side * 34, 0], [9, 7, 66]));
    k.near(() => [-18, 0, 18].forEach((y) => k.rod(STEEL, [14, y, 0], [2, y, 92], 3, 1)));
  },
  throne(k) {
    k.box(ACCENT_DARK, [0, 0, 0], [110, 110, 14]);
    k.box(ACCENT, [0, 0, 14], [54, 66, 34]);
    k.box(ACCENT, [-26, 0, 14], [14, 66, 130], [1, 0.5]);
    k.box(0x9c2c2c, [4, 0, 48], [42, 46, 5]);
  },
  treasure(k) {
    k.dome(GOLD, [10, 10, 0], 42, 24, 8, 0.12);
    k.at([-18, -26, 0], { turn: 0.4 }, () => chest(k));
  },
  junk(k) {
    k.around(4, 20, (i) =>
      k.at([0, 0, 6], { tilt: k.random(-0.4, 0.2), turn: i }, () =>
        k.box(i % 2 ? WOOD : DARK_WOOD, [0, 0, 0], [70, 15, 6]),
      ),
    );
  },
  eggs: (k) => k.around(3, 16, (i) => k.ball(ACCENT_LIGHT, [0, 0, 18], [16, 16, 26 - i * 3])),
  plate: (k) => k.box(ACCENT, [0, 0, -4], [104, 104, 12], [0.88, 0.88]),
  lever(k) {
    k.box(DARK_STONE, [0, 0, 0], [42, 30, 16], [0.7, 1]);
    k.rod(IRON, [0, 0, 10], [18, 0, 62], 3.5);
    k.ball(0xb43428, [18, 0, 62], 7);
  },
  boat: (k) => hull(k, 190, 40),
  stall(k) {
    k.box(WOOD, [0, 0, 0], [60, 110, 36]);
    k.both((side) => k.rod(DARK_WOOD, [0, side * 52, 0], [0, side * 52, 92], 4));
    for (let i = 0; i < 5; i++) k.box(i % 2 ? PLASTER : 0xc04434, [0, i * 25 - 50, 84], [92, 25, 24], [0, 1]);
  },
  generator(k) {
    k.lathe(DARK_STONE, [0, 0, 0], [46, 0, 38, 24, 18, 40], 6);
    shard(k, ACCENT_GLOW, [0, 0, 58], 19, 84);
  },
  chest,
  tome(k) {
    k.at([0, 0, 16], { tilt: 0.45 }, () => {
      k.box(ACCENT, [0, 0, 0], [44, 34, 4]);
      k.box(PLASTER, [0, 0, 4], [40, 30, 7]);
      k.box(ACCENT, [0, 0, 11], [44, 34, 4]);
      k.box(GOLD, [0, 0, 15], [14, 14, 1]);
    });
  },
  rune(k) {
    k.cylinder(DARK_STONE, [0, 0, 0], 24, 6, 6);
    shard(k, ACCENT_GLOW, [0, 0, 20], 12, 36);
  },
  coins: (k) => k.around(3, 11, (i) => k.cylinder(GOLD, [0, 0, 0], 10, 10 + i * 8, 7)),
  start(k) {
    k.lathe(TEAM, [0, 0, -8], [210, 0, 202, 20, 178, 20, 172, 0], 24);
    k.around(4, 112, () => k.box(TEAM, [0, 0, -6], [84, 34, 16], [1, 0.7]), 0.5);
    k.cylinder(STONE, [0, 0, -6], 46, 24, 8, 36);
    flag(k, [0, 0, 10], 280, 150);
  },
  circle(k) {
    k.lathe(glow(0xe8f4ff), [0, 0, 0], [62, 0, 60, 6, 52, 6, 50, -4], 14);
    k.around(6, 34, () => k.box(TEAM, [0, 0, 0], [16, 12, 5]));
  },
  /** Invisible in the game. */
  helper: (k) => k.box(ACCENT_GLOW, [0, 0, 0], [56, 56, 36], [0.8, 0.8]),
  /** For what nothing is known about. */
  rug(k) {
    k.box(ACCENT_DARK, [0, 0, 0], [90, 140, 2]);
    k.box(ACCENT, [0, 0, 2], [74, 124, 1]);
  },
  stain: (k) => k.lathe(ACCENT, [0, 0, 1], [44, 0, 0, 1], 11, { rough: 0.2, jag: 0.2, shade: 0 }),
  block: (k) => k.box(ACCENT, [0, 0, 0], [100, 100, 100], [0.94, 0.94]),
  marker(k) {
    k.cylinder(ACCENT_DARK, [0, 0, -4], 30, 14, 6, 24);
    k.lathe(ACCENT, [0, 0, 10], [15, 0, 19, 34, 0, 52], 5);
  },
};
