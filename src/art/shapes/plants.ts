import { hash } from '../../math/random.ts';
import type { Kit, Point, Shape } from '../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_LIGHT, DARK_WOOD, made, toned, type Paint } from '../modelling/paint.ts';
import { between } from '../modelling/part.ts';
import { BARK, fronds, GOLDEN_ANGLE, leafy, leaves, type Clump } from './foliage.ts';
import { mushroom } from './trees.ts';

const LEAF = 0x54923c;
const MOSS = made('foliage', 0x587c34);
const HEARTWOOD = 0xc8a068;
const CACTUS = made('bark', 0x64984c);

const swaying =
  (draw: Shape): Shape =>
  (k, option) =>
    k.moving('sway', () => draw(k, option));

/** Blades that lean out from the middle, so that they are seen from above too. */
function tuft(k: Kit, count: number, spread: number, height: number, paint: Paint): void {
  k.around(k.isNear ? count : 6, 0, (i) => {
    const [out, tall] = [spread * (0.1 + 0.6 * hash(i, count)), height * (0.8 + 0.3 * hash(i, 2))];
    const tip: Point = [out + tall * (i % 2 ? 0.6 : 0.25), 0, tall];
    k.card(made('blades', toned(paint, i % 2 ? 0.82 : 1.02)), [out, 0, -4], tip, k.hasCards ? 34 + spread * 0.9 : 24, {
      across: [hash(i, 3) - 0.5, 1, 0],
    });
  });
}

/** Seed heads on thin stems. */
function heads(k: Kit, count: number, spread: number, height: number, draw: (top: Point, neck: Point) => void): void {
  for (let i = 0; k.isNear && i < count; i++) {
    const out = spread * Math.sqrt((i + 0.5) / count);
    const top: Point = [out * 1.3, 0, height * (0.8 + 0.25 * hash(i))];
    const neck = between([out * 0.7, 0, 0], top, 0.74);
    k.at([0, 0, 0], { turn: i * GOLDEN_ANGLE }, () => {
      k.sheet(ACCENT, [out * 0.7, -1.2, 0], [out * 0.7, 1.2, 0], top);
      draw(top, neck);
    });
  }
}

function shrub(k: Kit, clump: Clump, count: number): void {
  const [x, y, z, radius] = clump;
  if (!k.hasCards) return k.ball(ACCENT, [x, y, z], radius, 0.16, k.isNear ? 6 : 10);
  k.ball(leafy('foliage', 0.2), [x, y, z], radius * 0.7, 0.1, 5);
  leaves(k, clump, [0, 0, 0], count, 1.12, 0.55);
}

/** A cluster of blossom that faces the sky and a little outward. */
function blossom(k: Kit, paint: Paint, [x, y, z]: Point, size: number): void {
  if (k.hasCards) k.card(made('petals', paint), [x - size, y, z + size * 0.4], [x + size, y, z - size * 0.4], size * 2);
  else k.cone(paint, [x, y, z], size * 0.7, 4, 4);
}

/** Sawn wood with its rings, facing up. */
function endGrain(k: Kit, radius: number): void {
  for (let ring = 0; ring < (k.isNear ? 4 : 1); ring++)
    k.cone(toned(HEARTWOOD, ring % 2 ? 0.78 : 1), [0, 0, ring * 0.7], radius * (1 - ring * 0.24), 0.5, 8);
}

export const PLANTS: Record<string, Shape> = {
  mushrooms: (k) =>
    k.around(k.isNear ? 5 : 2, 0, (i) => mushroom(k, [10 + i * 5, 0, 34 - i * 5], 18 - i * 2.6, 0.6, false)),
  bush: swaying((k, form) => {
    if (!k.isNear) return k.at([0, 0, 18], { scale: [1, 1, 0.8] }, () => shrub(k, [0, 0, 0, 44], 0));
    shrub(k, [0, 0, 24, form === '1' ? 28 : 34], 14);
    k.around(form === '1' ? 4 : 3, 0, (i) => shrub(k, [28, 0, 12, 24 - i * 2], 7));
  }),
  fern: swaying((k, form) => {
    fronds(k, form === '1' ? 6 : 7, 62, 12, 0.45);
    k.near(() => fronds(k, 5, 42, form === '1' ? 44 : 32, 0.8, 0.6));
  }),
  thorns: (k) =>
    k.around(k.isNear ? 6 : 3, 12, (i) => {
      const [elbow, paint] = [
        [k.random(10, 24), 12, k.random(36, 70)] as const,
        made('bark', i % 2 ? ACCENT : ACCENT_DARK),
      ];
      const tip: Point = [elbow[0] + 32, -14, elbow[2] - 14];
      k.tube(paint, [
        [0, 0, -5, 7],
        [...elbow, 5],
        [...tip, 0],
      ]);
      for (let n = 0; k.isNear && n < 5; n++) {
        const [x, y, z] = n < 3 ? between([0, 0, -5], elbow, 0.4 + n * 0.3) : between(elbow, tip, n * 0.3 - 0.65);
        k.rod(0xc8b88c, [x, y + 1, z + 2], [x - 8 + n * 3, y + (n % 2 ? 14 : -12), z + 11], 3, 0, 3);
      }
    }),
  flowers: swaying((k) => {
    k.around(k.isNear ? 6 : 3, 0, () => k.card(made('frond', LEAF), [0, 0, 0], [36, 0, 8], 24, { arch: 8 }));
    k.around(k.isNear ? 5 : 3, 0, (i) => {
      const top: Point = [k.random(8, 24), 0, k.random(20, 32)];
      k.near(() => k.sheet(LEAF, [3, -1.5, 0], [3, 1.5, 0], top));
      blossom(k, toned(ACCENT, 1.1 + (i % 2) * 0.15), top, 13);
    });
  }),
  reeds: swaying((k) => {
    tuft(k, 7, 20, 84, ACCENT);
    heads(k, 6, 24, 98, (top, neck) => k.rod(made('fur', DARK_WOOD), neck, between(neck, top, 0.7), 3.2, 3, 4));
  }),
  grass: swaying((k) => tuft(k, 8, 26, 50, ACCENT)),
  wheat: swaying((k) => {
    tuft(k, 9, 42, 58, ACCENT);
    heads(k, 22, 42, 76, (top, neck) => k.card(made('feather', ACCENT), neck, [top[0] + 5, 0, top[2] + 4], 14));
  }),
  lily: (k) =>
    k.around(3, 26, (i) => {
      const [radius, steps] = [22 - i * 4, k.isNear ? 10 : 4];
      const rim = Array.from({ length: steps + 1 }, (_, step): Point => {
        const angle = i + (5.8 * step) / steps;
        return [radius * Math.cos(angle), radius * Math.sin(angle), 3 + (step % 2) * 0.8];
      });
      k.sheet(toned(LEAF, 1 + i * 0.12), [0, 0, 2], ...rim);
      if (i > 0 || !k.isNear) return;
      for (const [reach, z, paint] of [
        [14, 8, 0xf0b0cc],
        [8, 14, 0xfce4ec],
      ])
        k.around(
          6,
          0,
          () => k.sheet(paint, [0, 0, 4], [reach * 0.6, -4, z * 0.7], [reach, 0, z], [reach * 0.6, 4, z * 0.7]),
          z / 12,
        );
      k.cone(0xf4cc40, [0, 0, 8], 3, 4, 5);
    }),
  cactus(k) {
    const profile = k.isNear ? [15, 0, 20, 60, 19, 112, 12, 130, 0, 135] : [17, 0, 18, 130];
    k.lathe(CACTUS, [0, 0, -5], profile, k.isNear ? 12 : 6, { jag: 0.22, isRound: true });
    k.both((side) => {
      const z = 58 + side * 12;
      k.tube(CACTUS, [
        [0, 0, z, 9],
        [0, side * 34, z + 8, 10],
        [0, side * 39, z + 44, 9],
      ]);
      k.near(() => k.dome(CACTUS, [0, side * 39, z + 43], 9, 9, 5));
    });
    k.near(() => blossom(k, 0xf07898, [3, 0, 134], 10));
  },
  coral(k) {
    k.around(5, 14, (i) => {
      const [fork, paint] = [
        [k.random(10, 32), 0, k.random(28, 58)] as const,
        made('plaster', i % 2 ? ACCENT : ACCENT_LIGHT),
      ];
      if (!k.isNear) return k.rod(paint, [0, 0, -5], [fork[0] + 10, 0, fork[2] + 30], 16, 0);
      k.rod(paint, [0, 0, -5], fork, 10, 7);
      k.both((side) => {
        const tip: Point = [fork[0] + 8, side * 16, fork[2] + 26 + side * 5];
        k.tube(
          paint,
          [
            [fork[0], 0, fork[2] - 4, 6],
            [fork[0] + 6, side * 13, fork[2] + 9, 5],
            [...tip, 4],
          ],
          4,
        );
        k.dome(0xf8e0d0, tip, 5, 6, 5);
      });
      if (k.hasCards) k.card(made('twigs', ACCENT), [4, 10, 0], [34, 28, 44], 56);
    });
  },
  stump(k) {
    k.lathe(BARK, [0, 0, -10], k.isNear ? [44, 0, 35, 28, 33, 66] : [48, 0, 32, 66], 8, { rough: 0.04, isRound: true });
    k.at([0, 0, 58], {}, () => endGrain(k, 29));
    k.near(() => {
      k.around(5, 22, (i) =>
        k.tube(
          BARK,
          [
            [0, 0, 24, 13],
            [20, 0, 6, 10],
            [36 + (i % 2) * 8, 6, -6, 3],
          ],
          4,
        ),
      );
      k.around(3, 0, (i) => k.at([0, 0, 0], { turn: i * -1.7 }, () => k.cone(BARK, [28, 0, 52], 8, 24 - i * 5, 4)));
    });
  },
  log(k) {
    k.rod(BARK, [0, -160, 26], [0, 160, 26], 35, 29, 8);
    k.both((side) => k.at([0, side * 160.5, 26], { roll: (-side * Math.PI) / 2 }, () => endGrain(k, 28 - side * 3)));
    k.near(() => {
      k.rod(BARK, [0, 40, 40], [34, 70, 92], 11, 6);
      k.rod(BARK, [0, -90, 36], [-46, -76, 62], 9, 6);
      k.ball(MOSS, [2, -36, 47], [25, 52, 15], 0.14);
      for (const y of [96, 114]) k.dome(0xd8a860, [30, y, y * 0.3], 13, 5, 6);
    });
  },
  planter(k) {
    const profile = k.isNear ? [15, 0, 23, 20, 27, 21, 27, 28, 21, 28] : [18, 0, 25, 26];
    k.lathe(made('plaster', 0xb46c44), [0, 0, 0], profile, 7);
    k.moving('sway', () => shrub(k, [0, 0, 48, 27], 16));
  },
  flowerBed(k) {
    k.near(() => k.box(made('masonry', 0xa8a090), [0, 0, 0], [54, 126, 12]));
    k.box(made('foliage', 0x4c7c34), [0, 0, 0], [48, 120, 22], [0.8, 0.94]);
    for (let i = 0; i < 8; i += k.isNear ? 1 : 2) {
      const y = i * 14 - 49;
      if (k.hasCards) k.card(made('leaves', LEAF), [-28, y, 20 + (i % 2) * 6], [28, y, 26 - (i % 2) * 6], 40);
      blossom(k, toned(ACCENT, i % 3 ? 1.1 : 1.3), [i % 2 ? 9 : -9, y, 31 + (i % 3)], 15);
    }
  },
};
