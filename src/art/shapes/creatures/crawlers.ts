import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { ACCENT, BONE, glow, GOLD, made, SHADE, TEAM, toned, type Paint } from '../../modelling/paint.ts';
import { BELLY, bristles, DARK, DARK_FUR, fin, FUR, GULLET, HORN, limb, muzzle, ORIGIN } from './anatomy.ts';
import { AMBER, gaze, pair, PALE, ridge, SCALES } from './anatomy.ts';
import { eyes, figure } from './figure.ts';
import { gearOf, heroRing } from './weapons.ts';

const SHELL = made('rock', ACCENT);
const LINEN = made('cloth', 0xd0c4a0);

/** Jointed legs about `hub`, fanned back from the angle `first`. */
function stilts(k: Kit, pairs: number, hub: Point, [reach, knee, radius]: Point, first = 0.7, paint = SHELL): void {
  k.mirrored(() => {
    for (let i = 0; i < pairs; i++)
      k.at([hub[0], hub[1], 0], { turn: first + (i * (2.5 - first)) / (pairs - 1) }, () => {
        const [bend, ankle]: Point[] = [
          [reach * 0.55, 0, knee],
          [reach * 0.88, 0, knee * 0.55],
        ];
        if (!k.isNear) return limb(k, paint, [0, 0, hub[2], radius, ...bend, radius * 1.3, reach, 0, 0, 0], 3);
        k.rod(paint, [0, 0, hub[2]], bend, radius * 0.8, radius);
        k.ball(PALE, bend, radius * 1.3, 0, 5);
        k.rod(paint, bend, ankle, radius, radius * 0.85);
        k.rod(DARK, ankle, [reach, 0, 0], radius * 1.05, 0);
      });
  });
}

function pincers(k: Kit, shoulder: Point, elbow: Point, wrist: Point, scale: number): void {
  k.mirrored(() => {
    limb(k, SHELL, [...shoulder, 5 * scale, ...elbow, 4.4 * scale, ...wrist, 5 * scale]);
    k.at(wrist, { scale, turn: -0.1, roll: -0.15, tilt: -0.3 }, () => {
      k.ball(SHELL, [9, 0, 0], [14, 11, 8]);
      limb(k, PALE, [15, 5, 0, 7, 28, 11, 0, 5, 43, 3, 0, 0]);
      limb(k, PALE, [14, -6, 0, 5, 25, -14, 0, 3.8, 37, -9, 0, 0]);
      k.near(() => [23, 28, 33].forEach((x) => k.rod(BONE, [x, 8, 0], [x, 1, 0], 1.8, 0, 3)));
    });
  });
}

function stalkEyes(k: Kit, [x, y, z]: Point, size: number): void {
  k.near(() => pair(k, PALE, [x - size, y * 0.7, z - size * 3, size * 0.6, x, y, z, size * 0.5]));
  gaze(k, [x, y, z], size, AMBER);
}

/** Of radius 10, with six eyes and fangs. */
function spiderHead(k: Kit, light: number, paint: Paint = SHELL): void {
  k.ball(paint, ORIGIN, [10, 10, 8.5]);
  eyes(k, [8.4, 3.2, 2.6], 2.4, light);
  eyes(k, [5.4, 7, 3.6], 1.5, light);
  eyes(k, [5.6, 2.6, 6.4], 1.3, light);
  k.near(() => {
    pair(k, DARK, [6, 4, -2, 3.4, 12, 5.6, -4, 3]);
    pair(k, BONE, [12, 5.6, -4, 2.4, 16, 5, -9, 1.7, 15, 1.5, -15, 0]);
  });
}

/** Overlapping plates, through joints given as x, z and radius in a row. */
function segments(k: Kit, row: number[], width = 1): void {
  for (let i = 0; i < row.length; i += 3) {
    const r = row[i + 2];
    k.ball(toned(SHELL, i % 2 ? 0.78 : 1.05), [row[i], 0, row[i + 1]], [r, r * width, r]);
  }
}

function beetle(k: Kit, isLord: boolean): void {
  stilts(k, isLord ? 2 : 3, [0, 6, 20], [42, 26, isLord ? 5 : 3], 1);
  k.moving('breathe', () => {
    k.mirrored(() => {
      k.ball(SHELL, [-14, 7, 28], [29, 16, 17]);
      k.near(() => limb(k, isLord ? GOLD : PALE, [6, 16, 32, 1.6, -14, 21, 35, 2, -38, 12, 33, 1.2]));
    });
    k.at([14, 0, isLord ? 38 : 27], { tilt: isLord ? -0.25 : 0 }, () => {
      k.ball(SHELL, ORIGIN, [15, 19, 16]);
      k.at([17, 0, -4], { scale: 0.95 }, () => spiderHead(k, 0x70f0d0, DARK));
      limb(k, isLord ? GOLD : PALE, [16, 0, 2, 5, 30, 0, 12, 4, 31, 0, 26, 2.6, 24, 0, 34, 0]);
      if (!isLord) return;
      k.ball(TEAM, [-3, 0, 8], [12, 14, 10]);
      pair(k, SHELL, [0, 14, 6, 6, -4, 25, 16, 4, -14, 26, 26, 0]);
      pair(k, SHELL, [4, 14, -6, 5, 12, 28, -10, 4, 26, 26, -4, 5]);
      pair(k, BONE, [26, 26, -4, 5, 37, 23, -14, 3.6, 33, 18, -34, 0]);
    });
  });
}

function tentacle(k: Kit): void {
  const spine = [0, 0, -4, 22, -10, 0, 60, 17, 12, 0, 120, 13, -4, 0, 176, 9, 16, 0, 214, 6, 46, 0, 204, 0];
  limb(k, ACCENT, spine, 7);
  for (let i = 0; k.isNear && i < 16; i += 4)
    for (const t of [0.3, 0.65, 1]) {
      const [x, , z, r] = [0, 1, 2, 3].map((n) => spine[i + n] * (1 - t) + spine[i + 4 + n] * t);
      k.ball(0xe0b0a8, [x + r * 0.85, 0, z], [r * 0.35, r * 0.5, r * 0.5], 0, 5);
    }
}

/** What has many legs, or none. */
export const CRAWLERS: Record<string, Shape> = {
  spider(k) {
    stilts(k, 4, [14, 6, 28], [88, 60, 4.4], 0.55, DARK_FUR);
    k.moving('breathe', () => {
      k.ball(DARK_FUR, [14, 0, 30], [24, 19, 15]);
      k.at([-36, 0, 44], { tilt: 0.25 }, () => {
        k.ball(FUR, ORIGIN, [40, 31, 27], 0, 9);
        k.near(() => {
          for (const tilt of [-0.6, 0, 0.6])
            k.at(ORIGIN, { scale: [40, 31, 27] }, () =>
              k.at(ORIGIN, { tilt }, () => pair(k, 0xe85830, [-0.14, 0, 0.96, 0.11, 0.14, 0.46, 0.88, 0.02])),
            );
        });
      });
      k.at([42, 0, 31], { scale: 1.6 }, () => spiderHead(k, 0xff4020, FUR));
    });
  },
  crab(k, kind) {
    stilts(k, 3, [-4, 16, 20], [64, 36, 4.4], 1.35);
    k.moving('breathe', () => {
      k.ball(BELLY, [0, 0, 20], [28, 34, 10]);
      k.ball(SHELL, [0, 0, 28], [32, 42, 15], 0, 9);
      bristles(k, PALE, [0, 0, 29], [34, 45, 15], [16, 10, 4], ORIGIN);
      stalkEyes(k, [30, 10, 48], 4.4);
      pincers(k, [16, 26, 22], [28, 48, 22], [42, 40, 26], 1.1);
      if (kind)
        k.at([-8, 0, 40], { tilt: -0.7 }, () =>
          k.lathe(LINEN, ORIGIN, [24, -8, 33, 8, 22, 22, 24, 30, 13, 40, 14, 46, 0, 62], 8, { isRound: true }),
        );
    });
  },
  makrura(k) {
    stilts(k, 3, [-6, 10, 48], [62, 52, 6], 1);
    k.moving('breathe', () => {
      segments(k, [4, 84, 27, -6, 60, 26, -26, 46, 22, -48, 34, 19, -68, 24, 15], 1.15);
      for (const turn of [-0.6, 0, 0.6]) k.at([-74, 0, 18], { turn }, () => k.ball(PALE, [-18, 0, 0], [22, 10, 4]));
      k.flesh(() => {
        k.ball(SHELL, [6, 0, 118], [30, 35, 36]);
        limb(k, SHELL, [10, 0, 140, 22, 34, 0, 150, 17, 54, 0, 146, 8]);
      });
      for (const z of [68, 84, 100, 116]) k.near(() => k.ball(BELLY, [8 + z * 0.17, 0, z], [11, 19, 9]));
      ridge(k, PALE, [34, 164, 14, 14, 162, 20, -8, 150, 22, -22, 128, 18]);
      k.rod(PALE, [52, 0, 148], [80, 0, 152], 7, 0);
      stalkEyes(k, [46, 15, 170], 5.4);
      k.near(() => {
        pair(k, PALE, [54, 6, 150, 2.2, 68, 24, 180, 1.8, 44, 44, 202, 1.4, 0, 58, 192, 0]);
        for (const y of [3, 9]) pair(k, BONE, [48, y, 140, 3, 54, y + 2, 128, 2.4, 50, y, 116, 0]);
      });
      pincers(k, [8, 28, 124], [6, 64, 96], [32, 64, 96], 1.9);
    });
  },
  scorpion(k) {
    stilts(k, 3, [0, 12, 28], [68, 48, 5], 1.25);
    k.moving('breathe', () => {
      segments(k, [22, 34, 20, 0, 34, 21, -22, 36, 18], 1.35);
      segments(k, [-42, 44, 14, -56, 60, 13, -62, 79, 12, -58, 98, 11.5, -46, 113, 11, -29, 121, 10]);
      k.ball(PALE, [-10, 0, 120], [15, 11, 11]);
      limb(k, BONE, [0, 0, 120, 6, 14, 0, 114, 3.6, 20, 0, 98, 0]);
      ridge(k, BONE, [22, 52, 14, 0, 53, 16, -22, 52, 13]);
      k.at([44, 0, 34], { scale: 1.5 }, () => spiderHead(k, 0xffb030));
      pincers(k, [28, 20, 30], [36, 50, 32], [56, 46, 34], 1.25);
    });
  },
  nerubian(k, kind) {
    const trim = kind === 'fiend' ? LINEN : PALE;
    stilts(k, 3, [-4, 8, 42], [66, 62, 5], 0.8);
    k.moving('breathe', () => {
      k.ball(DARK, [0, 0, 44], [24, 19, 16]);
      k.at([-44, 0, 54], { tilt: -1.35 }, () => {
        k.ball(SHELL, ORIGIN, [26, 28, 38]);
        for (const z of [-16, 0, 16])
          k.lathe(z ? trim : TEAM, [0, 0, z], [z ? 25 : 27, -4, z ? 26 : 29, 0, z ? 24 : 27, 4], 9);
      });
      bristles(k, BONE, [-44, 0, 56], [36, 24, 28], [7, 14, 4], [-0.6, 0, 0], 0.6);
    });
    const claws = (): void => [-4, 0, 4].forEach((y) => limb(k, BONE, [2, y, 0, 2, 10, y * 1.4, 0, 1.6, 15, y, -8, 0]));
    k.at([14, 0, 52], { scale: 1.3 }, () =>
      figure(k, {
        hips: 0,
        stance: 'none',
        hunch: 0.35,
        bulk: 1.1,
        limbs: 0.85,
        sleeves: trim,
        kilt: null,
        rightHand: claws,
        leftHand: claws,
        shoulder: () => limb(k, SHELL, [0, 0, 1, 8, -3, 7, 9, 4, -8, 8, 18, 0]),
        head() {
          k.at(ORIGIN, { scale: 1.1 }, () => spiderHead(k, 0x80ffc0));
          k.ball(kind === 'fiend' ? LINEN : SHELL, [-6, 0, 5], [9, 13, 10]);
          pair(k, kind === 'queen' ? GOLD : BONE, [-2, 7, 9, 3, -4, 13, 17, 2.2, -12, 11, 24, 0]);
        },
      }),
    );
  },
  beetle: (k) => beetle(k, false),
  cryptLord(k, option) {
    k.at(ORIGIN, { scale: 2 }, () => beetle(k, true));
    if (gearOf(option).isHero) heroRing(k, 80);
  },
  tentacle: (k) => k.moving('sway', () => tentacle(k)),
  forgottenOne(k) {
    k.moving('breathe', () => {
      k.flesh(() => {
        k.ball(ACCENT, [0, 0, 60], [76, 76, 86]);
        k.around(7, 66, () => k.ball(ACCENT, [0, 0, 14], 34), 0.5);
      });
      k.ball(GULLET, [66, 0, 52], [14, 38, 22]);
      for (const y of [4, 14, 24]) pair(k, BONE, [76, y, 72 - y / 3, 5, 86, y, 46, 0]);
      k.ball(glow(0xffc040), [56, 0, 106], 19);
      k.ball(SHADE, [71, 0, 110], [5, 4, 13]);
      eyes(k, [52, 42, 92], 8, 0xffc040);
      bristles(k, HORN, [-8, 0, 64], [70, 74, 84], [12, 30, 9], [-0.4, 0, 0], 0.5);
    });
    k.moving('sway', () => k.around(6, 96, () => k.at(ORIGIN, { scale: 0.6, tilt: 0.35 }, () => tentacle(k)), 0.5));
  },
  serpent: (k, kind) =>
    k.moving('breathe', () => {
      limb(k, SCALES, [-56, 4, 3, 0, -36, -14, 7, 7, -16, 12, 9, 9, 8, 0, 11, 10, 4, 0, 34, 8, 14, 0, 50, 7], 7);
      k.at([18, 0, 52], { scale: 1.1 }, () => {
        muzzle(k, { skin: SCALES, snout: 7, width: 6, gape: 0.7, light: AMBER });
        k.both((side) => fin(k, PALE, [-5, side * 4, -2], kind ? 1.1 : 0.6, -side * 0.9));
      });
      if (kind) pair(k, BONE, [6, 6, 36, 4, 16, 20, 30, 3, 30, 18, 40, 3, 40, 14, 20, 0]);
    }),
};
