import type { Kit, Point, Shape } from '../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_LIGHT, DARK_WOOD, STRAW, WOOD, type Paint } from '../modelling/paint.ts';

const BARK = 0x5e4228;
const SNOW = 0xc8d8e8;
const LEAF = 0x4a8434;

/** Rooted a little below the ground, for slopes. */
const trunk = (k: Kit, radius: number, height: number, paint: Paint = BARK): void =>
  k.lathe(
    paint,
    [0, 0, -20],
    k.isNear ? [radius * 1.7, 0, radius, 50, radius * 0.7, height] : [radius, 0, radius * 0.7, height],
    6,
  );

function conifer(k: Kit, snowy: boolean): void {
  const [height, width] = [k.random(300, 370), k.random(84, 100)];
  const lean = k.random(-10, 10);
  k.near(() => trunk(k, 13, 110));
  const tiers = k.isNear ? 5 : 3;
  for (let tier = 0; tier < tiers; tier++) {
    const t = tier / tiers;
    const base: Point = [lean * t, 0, (k.isNear ? 48 : 26) + t * (height - 70)];
    const [radius, rise] = [width * (1 - t * 0.8), (height - base[2]) * (0.46 + 0.54 * (tier / (tiers - 1)) ** 2)];
    const shade = tier === tiers - 1 ? 0 : -0.75;
    const profile = snowy ? [radius, 0, radius * 0.4, rise * 0.42] : [radius, 0, 0, rise];
    k.lathe(ACCENT, base, profile, 10, { rough: 0.1, jag: 0.26, shade, tone: 0.74 + 0.34 * t });
    if (snowy)
      k.lathe(SNOW, [base[0], 0, base[2] + rise * 0.27], [radius * 0.7, 0, 0, rise * 0.73], 10, {
        rough: 0.06,
        jag: 0.14,
        shade: -0.2,
      });
  }
}

function crown(k: Kit, height: number, radius: number, flatten: number, lobes: number): void {
  const grow = k.isNear ? 1 : 1.28;
  k.ball(ACCENT, [0, 0, height], [radius * grow, radius * grow, radius * flatten * grow], 0.14, k.isNear ? 7 : 12);
  k.near(() =>
    k.around(lobes, radius * 0.72, (i) => {
      const size = radius * k.random(0.5, 0.72);
      const z = height - radius * flatten * k.random(0.1, 0.7);
      k.ball(i % 2 ? ACCENT : 0x2b0b4a8, [0, 0, z], [size, size, size * flatten], 0.16, 6);
      k.rod(BARK, [-radius * 0.7, 0, height * 0.42], [0, 0, z], 6, 4, 4);
    }),
  );
}

function frond(k: Kit, paint: Paint, length: number, rise: number, droop: number, width = length * 0.2): void {
  const [mid, tip] = [length * 0.55, [length, 0, rise - droop] as const];
  if (!k.isNear) return k.sheet(paint, [0, 0, 0], [mid, -width, rise * 0.8], tip, [mid, width, rise * 0.8]);
  k.both((side) => k.sheet(paint, [0, 0, 0], [mid, side * width, rise - width * 0.5], tip, [mid, 0, rise]));
}

function palm(k: Kit): void {
  const [height, bend] = [k.random(210, 290), k.random(15, 50)];
  k.rod(WOOD, [0, 0, -20], [bend * 0.3, 0, height * 0.5], 15, 10);
  k.rod(WOOD, [bend * 0.3, 0, height * 0.5 - 4], [bend, 0, height], 10, 8);
  k.at([bend, 0, height], {}, () => {
    k.around(k.isNear ? 7 : 6, 0, () => frond(k, ACCENT, k.random(115, 140), 22, k.random(55, 85), 32));
    k.near(() => k.around(4, 0, () => frond(k, ACCENT_LIGHT, 85, 52, 22), 0.4));
  });
  k.near(() => k.around(5, 6, () => frond(k, ACCENT_DARK, 75, 50, 25)));
}

function bareTree(k: Kit): void {
  const height = k.random(170, 220);
  trunk(k, 17, height, ACCENT_DARK);
  k.around(5, 4, (i) => {
    const from: Point = [0, 0, height * (0.35 + i * 0.12)];
    const elbow: Point = [k.random(40, 72) - i * 5, 0, from[2] + k.random(35, 60)];
    k.rod(ACCENT, from, elbow, 10, 6, 4);
    k.rod(ACCENT_LIGHT, elbow, [elbow[0] + 8, 14, elbow[2] + 75], 6, 0, 4);
    k.near(() => k.rod(ACCENT_LIGHT, elbow, [elbow[0] + 34, -22, elbow[2] + 32], 5, 0, 3));
  });
}

function mushroom(k: Kit, [x, y]: number[], height: number, radius: number): void {
  k.rod(0xb4a484, [x * 0.7, y * 0.7, -height * 0.05], [x, y, height], radius * 0.24, radius * 0.15);
  k.dome(ACCENT, [x, y, height - radius * 0.1], radius, radius * 0.5, 9, 0.06);
  k.near(() => k.lathe(ACCENT_LIGHT, [x, y, height - radius * 0.1], [0, -radius * 0.2, radius * 0.96, 0], 7));
}

function stalks(k: Kit, count: number, spread: number, height: number, paint: Paint, head?: Paint): void {
  k.around(k.isNear ? count : Math.ceil(count / 2), 0, () => {
    const [out, tall] = [k.random(3, spread), height * k.random(0.65, 1.1)];
    const [tip, half] = [[out + tall * 0.22, 0, tall] as const, k.isNear ? 4 : 7];
    k.sheet(paint, [out, -half, -5], [out, half, -5], tip);
    if (head) k.near(() => k.rod(head, [tip[0] - 4, 0, tall - 18], tip, 3, 2, 3));
  });
}

export const PLANTS: Record<string, Shape> = {
  conifer: (k) => conifer(k, false),
  snowyConifer: (k) => conifer(k, true),
  broadleaf(k) {
    const height = k.random(190, 245);
    trunk(k, 16, height - 20);
    crown(k, height, k.random(70, 82), 0.92, 4);
  },
  canopyTree(k) {
    const height = k.random(310, 370);
    trunk(k, 19, height);
    crown(k, height, 98, 0.6, 5);
  },
  acacia(k) {
    const height = k.random(180, 240);
    trunk(k, 12, height);
    crown(k, height, 76, 0.42, 4);
  },
  palm,
  bareTree,
  mushroomTree(k) {
    mushroom(k, [k.random(-18, 18), 8], k.random(170, 250), k.random(72, 92));
    k.near(() => mushroom(k, [48, -40], k.random(70, 120), 42));
  },
  mushrooms: (k) => k.around(k.isNear ? 4 : 2, 0, (i) => mushroom(k, [8 + i * 8, 0], 34 - i * 6, 18 - i * 3)),
  bush(k) {
    k.ball(ACCENT, [0, 0, 20], k.isNear ? [34, 34, 32] : [44, 44, 32], 0.18, 6);
    k.near(() => k.around(3, 28, () => k.ball(ACCENT, [0, 0, 10], k.random(18, 26), 0.2, 5)));
  },
  fern: (k) =>
    k.around(k.isNear ? 7 : 4, 0, (i) =>
      frond(k, i % 2 ? ACCENT : ACCENT_LIGHT, k.random(42, 66), k.random(26, 48), 14),
    ),
  thorns: (k) =>
    k.around(6, 14, () => {
      const elbow: Point = [k.random(8, 26), 12, k.random(30, 70)];
      k.rod(ACCENT_DARK, [0, 0, -5], elbow, 6, 4, 4);
      k.rod(ACCENT, elbow, [elbow[0] + 26, -6, elbow[2] + 10], 4, 0, 3);
    }),
  flowers(k) {
    k.around(k.isNear ? 5 : 3, 0, () => frond(k, LEAF, 32, 14, 8));
    k.around(k.isNear ? 5 : 2, 0, () => k.lathe(ACCENT, [k.random(6, 26), 0, k.random(16, 30)], [0, 0, 8, 7], 5));
  },
  reeds: (k) => stalks(k, 9, 24, 92, ACCENT, DARK_WOOD),
  grass: (k) => stalks(k, 12, 26, 52, ACCENT),
  wheat: (k) => stalks(k, 12, 42, 72, ACCENT, STRAW),
  lily: (k) =>
    k.around(3, 26, (i) => {
      k.cylinder(LEAF, [k.random(-8, 8), 0, 1], 21 - i * 4, 2, 7);
      if (i === 0) k.near(() => k.lathe(0xf4c8dc, [0, 0, 3], [0, 0, 9, 8], 6, { jag: 0.4 }));
    }),
  cactus(k) {
    k.lathe(0x5c8c44, [0, 0, -5], [16, 0, 18, 110, 0, 132], 6);
    k.both((side) => {
      k.rod(0x5c8c44, [0, 0, 55 + side * 10], [0, side * 38, 62 + side * 10], 9);
      k.rod(0x5c8c44, [0, side * 36, 58 + side * 10], [0, side * 38, 104 + side * 10], 10, 6);
    });
  },
  coral: (k) =>
    k.around(5, 16, (i) => {
      const fork: Point = [k.random(10, 34), 0, k.random(28, 60)];
      k.rod(i % 2 ? ACCENT : ACCENT_LIGHT, [0, 0, -5], fork, 11, 7);
      k.near(() => k.both((side) => k.rod(ACCENT, fork, [fork[0] + 10, side * 16, fork[2] + 30], 7, 3)));
    }),
  stump: (k) => k.lathe(BARK, [0, 0, -10], [54, 0, 36, 30, 33, 70, 24, 66, 0, 40], 7, { rough: 0.14 }),
  log(k) {
    k.rod(BARK, [0, -160, 26], [6, 160, 22], 36, 28, 7);
    k.near(() => k.rod(BARK, [0, 40, 40], [34, 70, 92], 11, 5));
  },
  planter(k) {
    k.cylinder(0xa86844, [0, 0, 0], 18, 26, 7, 25);
    k.ball(ACCENT, [0, 0, 46], 27, 0.16, 6);
  },
  flowerBed(k) {
    k.box(0x4c7434, [0, 0, 0], [54, 126, 22], [0.8, 0.94]);
    for (let i = 0; i < 6; i++) k.ball(ACCENT, [i % 2 ? 11 : -11, i * 20 - 50, 25], 9, 0, 4);
  },
};
