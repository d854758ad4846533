import type { Kit, Shape } from '../../modelling/kit.ts';
import { ACCENT, BONE, glow, LEATHER, made, SHADE, TEAM, toned } from '../../modelling/paint.ts';
import { AMBER, BELLY, bristles, DARK, DARK_FUR, fin, FUR, HORN, limb, muzzle, ORIGIN } from './anatomy.ts';
import { pair, PALE_FUR, quadruped, ridge, SCALES } from './anatomy.ts';

const HIDE = made('rock', ACCENT);
const FIN = 0xe07838;

function hydraHead(k: Kit): void {
  muzzle(k, { skin: SCALES, snout: 14, width: 6, gape: 0.55, light: AMBER, isUnmelted: true });
  fin(k, FIN, [-2, 0, 5], 0.8);
  k.near(() => k.both((side) => fin(k, FIN, [-3, side * 7, 0], 0.6, -side * 1.3)));
}

/** The large animals that walk on four legs. */
export const QUADRUPEDS: Record<string, Shape> = {
  wolf: (k, kind) =>
    quadruped(k, {
      build: [36, 58, 21, 6.5],
      rump: 0.72,
      neck: [62, 76, 1.8],
      tail: [-42, 0, 64, 4, -62, 0, 62, 9, -80, 0, 50, 8, -94, 0, 46, 0],
      bulges: () => k.ball(PALE_FUR, [42, 0, 56], [14, 14, 18]),
      head() {
        const ear = kind ? ([8, 4, 0.6] as const) : ([13, 4.2, 0.3] as const);
        muzzle(k, { lips: PALE_FUR, snout: kind ? 8 : 14, width: 4.6, gape: 0.42, light: AMBER, nose: SHADE, ear });
        for (const z of [-5, 0]) k.near(() => pair(k, PALE_FUR, [1, 6, z, 4.5, -7, 16, z * 1.6 - 2, 0]));
        if (kind) pair(k, BONE, [14, 4, -3, 1.6, 15, 4.4, -10, 1.2, 13, 4, -16, 0]);
      },
      coat: () => kind || bristles(k, DARK_FUR, [32, 0, 66], [27, 21, 22], [36, 12, 7], [-1.3, 0, -0.1], -0.3),
    }),
  bear: (k) =>
    quadruped(k, {
      build: [42, 68, 40, 15],
      rump: 0.95,
      neck: [82, 86, 2.7],
      bulges() {
        k.ball(FUR, [24, 0, 102], [28, 24, 22]);
        k.ball(FUR, [-72, 0, 78], 9);
      },
      head() {
        muzzle(k, { lips: PALE_FUR, snout: 8, width: 5, gape: 0.45, nose: SHADE, light: 0xc88830 });
        k.mirrored(() => k.ball(DARK_FUR, [-2, 7.5, 8], [2, 3.6, 3.6]));
      },
    }),
  boar: (k, kind) =>
    quadruped(k, {
      build: [22, 30, 19, 5],
      rump: 0.75,
      hoof: HORN,
      neck: [38, 32, 1.4],
      tail: [-30, 0, 36, 2, -38, 0, 36, 1.5, -42, 0, 26, 0],
      head() {
        muzzle(k, { snout: 9, width: 5.6, light: 0xff6030, ear: [10, 3.6, 0.8] });
        k.ball(0xc88478, [19, 0, -1], [1.8, 4.8, 4]);
        k.near(() => k.mirrored(() => k.ball(SHADE, [20.4, 1.8, -1], 1, 0, 5)));
        pair(k, BONE, [12, 4, -5, 2.2, 17, 10, -2, 1.9, 16, 11, 9, 0]);
      },
      coat: () =>
        kind
          ? bristles(k, 0xdcc49c, [0, 0, 34], [30, 18, 19], [46, 22, 2.6], [-0.6, 0, 0.2], 0.15)
          : bristles(k, DARK_FUR, [6, 0, 38], [28, 7, 16], [24, 10, 4], [-0.6, 0, 0.3], 0.3),
    }),
  mammoth: (k) =>
    quadruped(k, {
      build: [46, 84, 48, 18],
      hoof: 0x8c8070,
      neck: [78, 118, 3.2],
      tail: [-72, 0, 96, 6, -88, 0, 80, 5, -90, 0, 50, 0],
      head() {
        k.flesh(() => {
          k.ball(FUR, ORIGIN, [10, 9.5, 11]);
          k.ball(DARK_FUR, [-1, 0, 8], 6.5);
          limb(k, FUR, [6, 0, -1, 5.4, 13, 0, -10, 3.8, 14, 0, -22, 2.8, 20, 0, -26, 2.2, 23, 0, -21, 2]);
          k.mirrored(() => k.ball(DARK_FUR, [-3, 11, 0], [2.4, 5.5, 7.5]));
        });
        k.near(() => k.mirrored(() => k.ball(SHADE, [7.4, 6, 2], 1.2, 0, 5)));
        pair(k, BONE, [6, 5, -6, 2.4, 13, 10, -17, 2.4, 26, 13, -15, 1.9, 31, 8, -3, 0]);
      },
      coat: () => bristles(k, toned(FUR, 0.8), [0, 0, 88], [84, 54, 50], [60, 20, 11], [0, 0, -1.7], -0.45),
    }),
  kodo: (k, kind) =>
    quadruped(k, {
      skin: HIDE,
      build: [46, 68, 46, 17],
      hoof: 0xb0a488,
      neck: [88, 66, 2.9],
      tail: [-66, 0, 72, 20, -98, 0, 52, 11, -124, 0, 40, 0],
      bulges: () => k.ball(HIDE, [22, 0, 102], [38, 30, 30]),
      head() {
        muzzle(k, { skin: HIDE, snout: 8, width: 7.5, ear: [7, 2.6, 1] });
        pair(k, BONE, [14, 1, 2, 3.6, 18, 2, 11, 2.6, 16, 6, 21, 0]);
        pair(k, BONE, [10, 6, -6, 1.8, 15, 10, -1, 0]);
      },
      coat() {
        ridge(k, DARK, [56, 104, 18, 36, 128, 20, 12, 130, 18]);
        if (!kind) return;
        k.ball(TEAM, [-24, 0, 82], [32, 47, 36]);
        k.mirrored(() =>
          k.at([-28, 22, 102], { roll: -0.35 }, () => {
            k.lathe(LEATHER, ORIGIN, [13, 0, 20, 16, 19, 32]);
            k.dome(0xe0cca0, [0, 0, 32], 19, 2);
          }),
        );
      },
    }),
  thunderLizard: (k, kind) =>
    quadruped(k, {
      skin: SCALES,
      build: [44, 62, 42, 16],
      rump: 1,
      splay: 10,
      neck: [92, 66, 2.7],
      tail: [-62, 0, 64, 28, -104, 4, 44, 17, -136, 18, 30, 9, -156, 40, 34, 0],
      bulges() {
        k.ball(SCALES, [-4, 0, 84], [52, 34, 36]);
        k.ball(BELLY, [36, 0, 48], [44, 28, 26]);
      },
      head() {
        muzzle(k, { skin: SCALES, snout: 10, width: 7, gape: 0.35, light: kind ? AMBER : 0xa0e8ff });
        limb(k, BONE, [14, 0, 2, 3.6, 18, 0, 10, 2.4, 17, 0, 19, 0]);
        pair(k, BONE, [-1, 6, 6, 2.6, -10, 11, 13, 0]);
      },
      coat() {
        const plates = [56, 92, 30, 30, 108, 44, 0, 114, 52, -32, 106, 46, -60, 88, 36, -88, 66, 26, -110, 50, 18];
        const paint = kind ? 0xf8a830 : 0x78b4d0;
        k.both((side) => k.at([0, side * -6, 0], { roll: side * -0.2 }, () => ridge(k, paint, plates)));
      },
    }),
  felHound: (k) =>
    quadruped(k, {
      skin: SCALES,
      build: [32, 42, 21, 7],
      rump: 0.7,
      splay: 5,
      neck: [56, 44, 1.8],
      tail: [-36, 0, 44, 9, -64, 0, 38, 5, -92, 0, 46, 0],
      head() {
        muzzle(k, { skin: SCALES, lips: 0xd0bc9c, snout: 14, width: 6, gape: 0.55, light: 0x90ff40 });
        pair(k, BONE, [-3, 7, 4, 3.4, 0, 16, 7, 2.8, 12, 17, 4, 1.8, 23, 12, 1, 0]);
      },
      coat() {
        bristles(k, 0x28202c, [22, 0, 50], [28, 17, 18], [30, 20, 4], [-1.2, 0, 0], 0.1);
        pair(k, DARK, [20, 10, 58, 4, 12, 20, 84, 3, 30, 26, 96, 2.4, 50, 26, 86, 4]);
        k.mirrored(() => k.ball(glow(0x90ff40), [52, 26, 84], 4, 0, 5));
      },
    }),
  turtle: (k, kind) =>
    quadruped(k, {
      skin: made('scales', kind ? 0xb09050 : 0x8ca464),
      build: [52, 46, 36, 16],
      splay: 46,
      neck: [122, 70, 3],
      tail: [-70, 0, 40, 16, -110, 0, 26, 9, -136, 0, 24, 0],
      head() {
        muzzle(k, { skin: made('scales', kind ? 0xb09050 : 0x8ca464), snout: 6, width: 7, gape: 0.4, light: AMBER });
        limb(k, 0xa89860, [13, 0, -1, 4, 17, 0, -3, 3, 18, 0, -8, 0]);
        if (kind) pair(k, BONE, [0, 6, 6, 2.6, -10, 10, 14, 0]);
      },
      coat: () =>
        k.at([-4, 0, 50], { scale: [88, 74, 74] }, () => {
          k.lathe(toned(BELLY, 0.8), ORIGIN, [0.6, -0.34, 1, -0.1, 1.06, 0, 0.94, 0.1], 12);
          k.dome(toned(SCALES, k.isNear ? 0.6 : 1), ORIGIN, 0.97, 0.97, 12);
          const scute = (tilt: number, size: number): void =>
            k.at(ORIGIN, { tilt }, () => {
              k.lathe(
                made('rock', ACCENT),
                [0, 0, 0.88],
                [size * 1.1, 0, size * 0.9, 0.13, size * 0.4, 0.19, 0, 0.2],
                6,
              );
              k.cone(BONE, [0, 0, 1.04], size * 0.3, size * (kind ? 1.2 : 0.75), 5);
            });
          k.near(() => {
            scute(0, 0.33);
            k.around(6, 0, () => scute(0.66, 0.32));
            k.around(11, 0, () => scute(1.24, 0.27), 0.5);
          });
        }),
    }),
  hydra: (k) =>
    quadruped(k, {
      skin: SCALES,
      build: [34, 48, 40, 14],
      splay: 16,
      tail: [-48, 0, 46, 26, -92, 0, 26, 16, -124, 22, 14, 9, -134, 54, 12, 0],
      bulges() {
        limb(k, SCALES, [30, 0, 64, 20, 46, 0, 104, 14, 34, 0, 142, 12, 52, 0, 168, 11]);
        pair(k, SCALES, [30, 16, 60, 19, 44, 42, 84, 14, 40, 58, 114, 12, 60, 66, 130, 11]);
        k.near(() => k.ball(BELLY, [50, 0, 52], [24, 26, 30]));
      },
      coat() {
        for (const side of [-1, 0, 1])
          k.at([side ? 68 : 60, side * 68, side ? 132 : 172], { scale: 2, turn: side * 0.3, tilt: 0.15 }, () =>
            hydraHead(k),
          );
        for (const i of [0, 1, 2]) fin(k, FIN, [-i * 34, 0, 80 - i * i * 8], 2 - i * 0.2);
      },
    }),
  snapDragon: (k) =>
    quadruped(k, {
      skin: SCALES,
      build: [32, 32, 17, 6.5],
      splay: 12,
      neck: [64, 52, 1.7],
      tail: [-34, 0, 32, 12, -70, 8, 22, 8, -100, -6, 16, 5, -126, 6, 18, 0],
      head: () => hydraHead(k),
      coat: () => [22, -4, -28].forEach((x) => fin(k, FIN, [x, 0, 44], 1.4)),
    }),
};
