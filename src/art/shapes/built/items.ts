import type { Joint, Kit, Point, Shape } from '../../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_GLOW,
  DARK_WOOD,
  GOLD,
  IRON,
  LEATHER,
  made,
  SHADE,
  STEEL,
  WOOD,
} from '../../modelling/paint.ts';
import { beam, facing, GROUND, hoop, LOG, RED_CLOTH, ROPE } from './parts.ts';

const PAPER = made('plaster', 0xf0e4c0);
const BINDING = made('cloth', ACCENT);

const gem = (k: Kit, centre: Point, size: number): void =>
  k.lathe(made('crystal', ACCENT_GLOW), centre, [0, -size, size, 0, 0, size * 1.2], 5, { shade: 0.6 });

/** An open ring that faces +X. */
function band(k: Kit, z: number, radius: number, thickness: number): void {
  const steps = k.isNear ? 10 : 5;
  const joints = Array.from({ length: steps + 1 }, (_, i): Joint => {
    const angle = (2 * Math.PI * i) / steps;
    return [0, radius * Math.sin(angle), z - radius * Math.cos(angle), thickness];
  });
  k.tube(GOLD, joints);
}

export function chest(k: Kit): void {
  k.box(WOOD, GROUND, [28, 42, 20], [1.12, 1.05]);
  if (!k.isNear) return k.box(0xb88838, [0, 0, 20], [32, 44, 14], [0.5, 1]);
  k.rod(WOOD, [0, -21.5, 20], [0, 21.5, 20], 15, 15, 8);
  k.box(IRON, [0, 0, 18], [33, 45.5, 3]);
  k.both((side) => {
    k.rod(GOLD, [0, side * 12, 20], [0, side * 17, 20], 16.6, 16.6, 8);
    k.box(GOLD, [0, side * 14.5, 0], [31, 5, 20], [1.1, 1]);
  });
  k.box(GOLD, [16, 0, 12], [4, 10, 12]);
  k.box(SHADE, [18, 0, 15], [1, 2.5, 5]);
}

/** Each is about as wide as it is tall, because it is scaled to the box of the stock chest or tome. */
export const ITEMS: Record<string, Shape> = {
  chest,
  reliquary(k) {
    k.box(made('metal', ACCENT), [0, 0, 5], [28, 38, 20]);
    k.box(GOLD, [0, 0, 25], [35, 45, 12], [0.3, 0.45]);
    gem(k, [0, 0, 44], 8);
    k.near(() => {
      k.box(GOLD, [0, 0, 3], [34, 44, 4]);
      k.mirrored(() => [-14, 14].forEach((x) => k.lathe(GOLD, [x, 19, 0], [5, 0, 3, 8, 3, 26, 4, 30, 0, 37], 5)));
      k.both((side) => gem(k, [side * 14, 0, 15], 6));
    });
  },
  potion(k) {
    k.lathe(made('metal', ACCENT), GROUND, k.isNear ? [10, 0, 19, 7, 22, 18, 18, 29] : [14, 0, 22, 18, 6, 44], 8, {
      isRound: true,
      tone: 1.2,
    });
    k.near(() => {
      k.lathe(made('metal', 0xc8e4ec), GROUND, [18, 29, 7, 37, 6, 46, 9, 49]);
      k.cylinder(WOOD, [0, 0, 48], 5, 8, 6, 6.5);
      hoop(k, GOLD, [0, 0, 39], 7, 2);
    });
  },
  scroll: (k) =>
    k.at([0, 0, 24], { tilt: -0.7 }, () => {
      k.box(PAPER, [0, 0, -18], [2, 36, 38]);
      k.both((end) => {
        k.rod(PAPER, [2, -19, end * 20], [2, 19, end * 20], 6, 6, 6);
        k.near(() => k.rod(DARK_WOOD, [2, -26, end * 20], [2, 26, end * 20], 3));
      });
      k.near(() => {
        for (const z of [3, 8]) k.box(LEATHER, [1, 0, z], [1, 24, 1.6]);
        facing(k, [1, 0, -6], () => k.dome(BINDING, GROUND, 7, 3, 7));
      });
    }),
  wand: (k) =>
    k.at([0, -18, 3], { roll: -0.7, tilt: -0.25 }, () => {
      k.rod(LOG, GROUND, [0, 0, 44], 3, 4);
      gem(k, [0, 0, 55], 10);
      k.near(() => {
        for (const z of [2, 20, 42]) hoop(k, GOLD, [0, 0, z], 4, 2.4, 6);
        k.around(3, 0, () =>
          k.tube(GOLD, [
            [3, 0, 42, 2],
            [11, 0, 51, 2],
            [9, 0, 63, 0],
          ]),
        );
      });
    }),
  key: (k) =>
    k.at([0, -14, 5], { roll: -0.6, tilt: -0.5 }, () => {
      beam(k, GOLD, GROUND, [0, 0, 36], 4);
      band(k, 46, 11, 3.6);
      k.near(() => [1, 11].forEach((z) => k.box(GOLD, [0, 8, z], [4, 14, 6])));
      k.near(() => gem(k, [0, 0, 46], 6));
    }),
  ring: (k) =>
    k.at([0, 0, 18], { tilt: -0.45 }, () => {
      band(k, 0, 16, 4);
      k.near(() => k.cylinder(GOLD, [0, 0, 17], 5, 6, 6, 10));
      gem(k, [0, 0, 26], 9);
    }),
  orb(k) {
    k.ball(made('crystal', ACCENT_GLOW), [0, 0, 30], 17, 0, k.isNear ? 9 : 5);
    k.cylinder(GOLD, GROUND, 17, 14, 7, 7);
    k.near(() =>
      k.around(4, 0, () =>
        k.tube(GOLD, [
          [6, 0, 10, 3],
          [18, 0, 20, 3],
          [18, 0, 36, 0],
        ]),
      ),
    );
  },
  tome: (k) =>
    k.at([0, 0, 34], { tilt: 0.6 }, () => {
      k.box(BINDING, [0, 0, k.isNear ? 11 : 0], [46, 38, k.isNear ? 4 : 15]);
      k.near(() => {
        k.box(BINDING, GROUND, [46, 38, 4]);
        k.box(PAPER, [0, 0, 4], [42, 34, 7]);
        k.rod(BINDING, [-23, -18, 7.5], [23, -18, 7.5], 8, 8, 6);
        k.box(GOLD, [0, 16, -1], [8, 9, 17]);
        k.both((end) => k.box(GOLD, [end * 19.5, 15.5, 10.5], [8, 8, 5.5]));
        hoop(k, GOLD, [0, 0, 15], 9, 2);
        gem(k, [0, 0, 17], 7);
      });
    }),
  rune: (k) =>
    k.at([0, 0, 16], { tilt: -0.4 }, () => {
      k.at(GROUND, { scale: [0.36, 1, 1] }, () =>
        k.lathe(made('rock', 0x687078), GROUND, [9, 0, 20, 14, 18, 38, 7, 50], 6),
      );
      k.both((side) => {
        const x = side * 7;
        k.sheet(ACCENT_GLOW, [x * 1.1, 0, 17], [x * 1.1, 5, 25], [x * 1.1, 0, 33], [x * 1.1, -5, 25]);
        k.near(() => k.mirrored(() => [9, 41].forEach((z) => beam(k, ACCENT_GLOW, [x, 0, z], [x * 0.9, 12, 25], 1.8))));
      });
    }),
  coins(k) {
    k.lathe(LEATHER, [-4, 0, 0], [12, 0, 19, 12, 15, 26, 7, 33, 13, 41], 8, { isRound: true, jag: 0.08 });
    k.dome(GOLD, [-4, 0, 40], 11, 6, 6);
    k.near(() => {
      hoop(k, RED_CLOTH, [-4, 0, 33], 8, 2);
      for (let i = 0; i < 9; i++) k.cylinder(GOLD, [16 + (i % 2), (i % 3) * 14 - 14, Math.floor(i / 3) * 4], 7, 3.4, 6);
    });
  },
  lumber(k) {
    for (const [x, z] of [
      [-9, 9],
      [9, 9],
      [0, 24],
    ])
      k.rod(LOG, [x, -24, z], [x, 24, z], 9, 9, 6);
    k.near(() => k.both((side) => k.rod(ROPE, [0, side * 11, 14], [0, side * 15, 14], 20, 20, 6)));
  },
  blade: (k) =>
    k.at([0, -8, 0], { roll: -0.35 }, () => {
      k.at(GROUND, { scale: [0.35, 1, 1] }, () => k.lathe(STEEL, GROUND, [0, 0, 10, 12, 9, 40], 4));
      k.box(GOLD, [0, 0, 39], [6, 30, 5], [1, 1.15]);
      k.rod(LEATHER, [0, 0, 44], [0, 0, 56], 3);
      k.near(() => gem(k, [0, 0, 58], 5));
    }),
};
