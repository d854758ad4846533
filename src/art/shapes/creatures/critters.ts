import type { Kit, Shape } from '../../modelling/kit.ts';
import { ACCENT, BONE, LEATHER, made, SHADE, TEAM } from '../../modelling/paint.ts';
import { antlers, bristles, DARK_FUR, FUR, GULLET, HORN, limb, muzzle, ORIGIN } from './anatomy.ts';
import { AMBER, gaze, pair, PALE_FUR, quadruped, ridge, SCALES } from './anatomy.ts';

const PINK = 0xe89c94;
const ORANGE = 0xf0a028;
const WHITE = made('fur', 0xf0ece4);

function horse(k: Kit, kind: string): void {
  const isStag = kind === 'stag';
  quadruped(k, {
    build: [29, 50, isStag ? 15 : 18, isStag ? 3.8 : 5],
    rump: 0.98,
    hoof: HORN,
    neck: [50, 86, 1.15],
    head() {
      k.at(ORIGIN, { tilt: 0.45 }, () =>
        muzzle(k, { snout: isStag ? 11 : 16, width: isStag ? 4.4 : 6, ear: [11, 3, isStag ? 1.1 : 0.2] }),
      );
      if (isStag) antlers(k, BONE);
    },
    coat() {
      if (isStag) return k.ball(WHITE, [-38, 0, 58], [5, 4, 7]);
      limb(k, DARK_FUR, [48, 0, 96, 3, 36, 0, 88, 6, 22, 0, 68, 4]);
      limb(k, DARK_FUR, [-38, 0, 58, 3, -50, 0, 54, 6, -56, 0, 20, 0]);
      k.ball(TEAM, [-4, 0, 56], [15, 19, 14]);
      if (kind) k.mirrored(() => k.ball(LEATHER, [-6, 20, 56], [14, 9, 13], 0.1));
    },
  });
}

/** Small and tame animals. */
export const CRITTERS: Record<string, Shape> = {
  horse,
  sheep: (k) =>
    quadruped(k, {
      legs: HORN,
      build: [11, 20, 11, 2.2],
      hoof: SHADE,
      neck: [23, 28, 0.7],
      head() {
        muzzle(k, { skin: 0x54483f, snout: 7, ear: [11, 3.4, 1.6] });
        k.ball(FUR, [-2, 0, 8], [8, 8, 5]);
      },
      bulges() {
        for (const x of [-13, -4, 5, 12])
          k.at([x, 0, 22], { tilt: Math.PI / 2 }, () => k.around(6, 9, () => k.ball(FUR, ORIGIN, 5.6, 0, 5), x / 2));
      },
    }),
  pig: (k) =>
    quadruped(k, {
      skin: ACCENT,
      build: [13, 20, 14, 3.4],
      rump: 1,
      hoof: HORN,
      neck: [25, 24, 1],
      tail: [-23, 0, 25, 1.4, -29, 2, 29, 1.2, -27, -2, 33, 1, -30, 0, 34, 0],
      head() {
        muzzle(k, { skin: ACCENT, snout: 5, width: 5.4, ear: [9, 4, 0.8] });
        k.ball(PINK, [15, 0, -1], [1.8, 4.8, 4]);
        k.near(() => k.mirrored(() => k.ball(SHADE, [16.4, 1.8, -1], 1, 0, 5)));
      },
    }),
  dog: (k) =>
    quadruped(k, {
      build: [17, 25, 9, 3],
      neck: [29, 37, 0.85],
      tail: [-19, 0, 28, 2, -29, 0, 34, 3, -30, 0, 45, 0],
      head: () => muzzle(k, { lips: PALE_FUR, snout: 10, nose: SHADE, ear: [11, 4, 0.5] }),
    }),
  rabbit: (k) =>
    quadruped(k, {
      build: [7, 9, 7, 2],
      rump: 1.3,
      neck: [12, 17, 0.65],
      head: () => muzzle(k, { snout: 3, nose: PINK, ear: [24, 4.2, 0.2] }),
      coat: () => k.ball(WHITE, [-16, 0, 11], 4),
    }),
  rat: (k, kind) =>
    quadruped(k, {
      build: [10, 9, 7, 1.8],
      rump: 1.15,
      neck: [19, 12, 0.62],
      head() {
        muzzle(k, { snout: 9, width: 3.6, nose: kind ? SHADE : PINK, ear: [9, 5, 0.6] });
        if (kind) k.mirrored(() => k.ball(SHADE, [5, 5, 3], [3.6, 3.4, 3]));
      },
      coat() {
        if (!kind) return limb(k, PINK, [-15, 0, 8, 1.8, -28, 4, 3, 1.3, -44, -4, 3, 0]);
        for (let i = 0; i < 6; i++) k.ball(i % 2 ? SHADE : FUR, [-18 - i * 4, 0, 11 + i], 4, 0, 5);
      },
    }),
  skink: (k) =>
    quadruped(k, {
      skin: SCALES,
      build: [13, 8, 6, 2],
      splay: 7,
      neck: [26, 11, 0.6],
      tail: [-12, 0, 8, 4.6, -32, 6, 4, 3, -56, -4, 3, 0],
      head: () => muzzle(k, { skin: SCALES, snout: 8, width: 6 }),
      coat: () => ridge(k, ORANGE, [10, 14, 5, 2, 13, 5, -6, 12, 5]),
    }),
  frog(k) {
    k.flesh(() => {
      k.rod(ACCENT, [-7, 0, 9], [6, 0, 15], 8);
      k.ball(ACCENT, [10, 0, 17], [9, 9.5, 5]);
      k.ball(0xe0dca0, [10, 0, 12], [7.5, 8, 5]);
      pair(k, ACCENT, [-9, 6, 7, 4.5, 0, 13, 10, 3.4, -9, 13, 2, 2.2, 2, 17, 1.5, 2]);
      pair(k, ACCENT, [6, 7, 11, 2.6, 8, 11, 5, 2, 14, 9, 1.5, 2]);
    });
    gaze(k, [11, 5.4, 21], 3, AMBER);
  },
  chicken(k) {
    k.flesh(() => {
      k.ball(FUR, [0, 0, 19], [13, 10, 10]);
      limb(k, FUR, [6, 0, 22, 6.5, 10, 0, 30, 4.6, 11, 0, 35, 5]);
      k.mirrored(() => k.ball(PALE_FUR, [-2, 9, 20], [9, 3, 6]));
    });
    bristles(k, FUR, [-10, 0, 22], [4, 4, 4], [7, 8, 3], [-0.8, 0, 0.7]);
    ridge(k, 0xd83028, [14, 39, 4.5, 11, 40, 6, 8, 39, 5]);
    k.ball(GULLET, [15, 0, 30], [1.6, 1.4, 3]);
    k.rod(ORANGE, [14, 0, 35], [21, 0, 34], 2.2, 0);
    pair(k, ORANGE, [0, 4, 11, 1.2, 0, 4, 2, 1, 6, 5, 0.6, 1]);
    gaze(k, [13.6, 3.4, 36.4], 1.3);
  },
  penguin(k) {
    k.flesh(() => {
      k.ball(0x283038, [0, 0, 22], [13, 13, 21]);
      k.ball(0x283038, [2, 0, 46], 9);
    });
    k.ball(WHITE, [5, 0, 22], [10, 10, 17]);
    k.rod(ORANGE, [9, 0, 46], [20, 0, 44], 3, 0);
    pair(k, 0x283038, [0, 11, 35, 3, -1, 17, 25, 3.4, -2, 20, 13, 0]);
    k.mirrored(() => k.ball(ORANGE, [8, 6, 1.5], [7, 4, 1.6]));
    gaze(k, [8.4, 4.2, 49], 1.6, BONE);
  },
  seal(k) {
    k.flesh(() => {
      limb(k, ACCENT, [-32, 0, 5, 4, -10, 0, 11, 11, 10, 0, 13, 12, 19, 0, 25, 7], 7);
      k.mirrored(() => k.ball(ACCENT, [12, 16, 3], [6, 11, 2.6]));
      k.mirrored(() => k.ball(ACCENT, [-38, 5, 4], [8, 5, 2.4]));
    });
    k.at([22, 0, 28], { scale: 0.8 }, () => muzzle(k, { skin: ACCENT, lips: WHITE, snout: 4, nose: SHADE }));
  },
};
