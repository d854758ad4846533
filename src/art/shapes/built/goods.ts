import type { Kit, Shape } from '../../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_DARK,
  ACCENT_LIGHT,
  BONE,
  DARK_STONE,
  DARK_WOOD,
  GOLD,
  IRON,
  made,
} from '../../modelling/paint.ts';
import { SHADE, STEEL, STRAW, toned, WOOD } from '../../modelling/paint.ts';
import { flame } from '../rocks.ts';
import { chest } from './items.ts';
import {
  barrel,
  beam,
  BOARD,
  crate,
  facing,
  GROUND,
  hoop,
  hull,
  LOG,
  RED_CLOTH,
  ROPE,
  skull,
  wheels,
} from './parts.ts';
import { lamp } from './walls.ts';

const BRIGHT = [0x9c3c30, 0x3c6494, 0x5c8444, 0xb89040];

function banner(k: Kit): void {
  k.rod(DARK_WOOD, [0, 0, -5], [0, 0, 186], 4.5, 3.5);
  k.moving('flutter', () =>
    k.sheet(
      made('cloth', ACCENT),
      [13, 0, 96],
      [12, -28, 72],
      [11, -27, 130],
      [5, -28, 172],
      [5, 28, 172],
      [11, 27, 130],
      [12, 28, 72],
    ),
  );
  k.near(() => {
    k.rod(DARK_WOOD, [4, -36, 173], [4, 36, 173], 3);
    k.lathe(GOLD, [0, 0, 184], [3, 0, 8, 7, 0, 24], 4);
    k.both((side) => k.ball(GOLD, [4, side * 37, 173], 5, 0, 5));
    k.sheet(GOLD, [12, 0, 160], [14, -13, 142], [16, 0, 122], [14, 13, 142]);
    k.dome(made('rock', DARK_STONE), [0, 0, -2], 17, 14, 6, 0.15);
  });
}

/** What people leave about: stores, furniture, lights and remains. */
export const GOODS: Record<string, Shape> = {
  banner,
  barrel: (k) => barrel(k, GROUND, 1.1),
  crates(k) {
    crate(k, [-12, -24, 0], 48);
    crate(k, [10, 28, 0], 42, 0.4);
    crate(k, [-6, -8, 48], 36, 0.7);
  },
  cage(k) {
    k.box(WOOD, GROUND, [92, 92, 10]);
    k.box(WOOD, [0, 0, 92], [96, 96, 14], [0.7, 0.7]);
    k.around(4, 41, () => {
      k.rod(DARK_WOOD, [0, 41, 8], [0, 41, 93], 7, 7, k.isNear ? 4 : 3);
      k.near(() => [-24, -8, 8, 24].forEach((y) => beam(k, IRON, [0, y, 8], [0, y, 93], 2.6)));
      k.near(() => k.box(IRON, [0, 0, 48], [5, 80, 5]));
    });
    k.near(() => k.box(GOLD, [45, 0, 42], [5, 12, 14]));
  },
  spikes: (k) =>
    k.around(6, 34, (i) =>
      k.at([i % 2 ? -18 : 8, 0, -4], { tilt: i % 2 ? 0.05 : 0.25 }, () =>
        k.cone(made('metal', ACCENT), GROUND, 10, 74 + (i % 3) * 14, 4),
      ),
    ),
  torch(k) {
    k.rod(LOG, [0, 0, -5], [0, 0, 100], 5.5, 4);
    k.near(() => {
      k.cylinder(ROPE, [0, 0, 80], 6, 12, 5);
      k.cylinder(IRON, [0, 0, 94], 6, 9, 6, 11);
      k.around(5, 0, () => k.rod(IRON, [8, 0, 98], [14, 0, 118], 2.4, 0.8, 3));
    });
    flame(k, [0, 0, 103], 22);
  },
  brazier(k) {
    k.lathe(IRON, GROUND, k.isNear ? [6, 34, 22, 44, 30, 60, 26, 60, 0, 54] : [12, 0, 28, 60], 7);
    k.near(() => {
      hoop(k, GOLD, [0, 0, 60], 29, 3, 7);
      k.around(3, 0, () =>
        k.tube(IRON, [
          [28, 0, 0, 5],
          [13, 0, 20, 3.5],
          [27, 0, 48, 4],
          [36, 0, 72, 1],
        ]),
      );
    });
    flame(k, [0, 0, 56], 34);
  },
  firePit(k) {
    k.cone(SHADE, GROUND, 40, 4, 7);
    k.near(() => {
      k.around(9, 38, (i) => k.dome(made('rock', toned(0x88847c, 0.8 + (i % 3) * 0.15)), [0, 0, -2], 13, 16, 5, 0.15));
      k.around(4, 0, () => k.rod(toned(LOG, 0.6), [28, 0, 3], [-4, 3, 26], 5.5));
    });
    flame(k, [0, 0, 6], 36);
  },
  lantern(k) {
    k.lathe(IRON, GROUND, k.isNear ? [14, -4, 12, 10, 5, 20, 3.5, 108, 7, 114, 4, 119, 10, 126] : [7, 0, 3, 126], 5);
    lamp(k, 126);
  },
  sign(k) {
    k.box(DARK_WOOD, [0, 0, -5], [9, 9, 104]);
    k.both((side) =>
      k.at([6, 0, 66 + side * 13], { roll: side * 0.1 + Math.PI / 2, scale: [1, 1, side] }, () => {
        k.box(BOARD, [0, 0, -24], [5, 20, 48]);
        k.near(() => k.box(BOARD, [0, 0, 24], [5, 20, 14], [1, 0]));
        k.near(() => k.box(DARK_WOOD, [1, 0, -16], [4, 3, 36]));
      }),
    );
  },
  totem(k) {
    if (!k.isNear) k.cylinder(0x986040, GROUND, 20, 152, 6);
    else
      [WOOD, 0xb44c30, 0x3c8888].forEach((paint, i) =>
        k.at([0, 0, i * 50], {}, () => {
          k.lathe(made('plank', paint), GROUND, [17, 0, 22, 10, 22, 42, 17, 50], 7);
          k.box(SHADE, [19, 0, 9], [7, 22, 8]);
          k.rod(GOLD, [18, 0, 26], [28 + i * 6, 0, 19], 6, 0, 4);
          k.both((side) => {
            k.ball(BONE, [18, side * 9, 34], 6, 0, 5);
            k.ball(SHADE, [23, side * 10, 34], 2.6, 0, 4);
          });
        }),
      );
    k.mirrored(() => k.sheet(made('plank', BONE), [0, 16, 112], [0, 44, 120], [0, 62, 152], [0, 16, 142]));
  },
  stake(k) {
    k.rod(LOG, [0, 0, -5], [6, 0, 118], 5, 1.5);
    skull(k, [6, 0, 88], 13);
    k.near(() =>
      k.moving('flutter', () => k.sheet(RED_CLOTH, [4, 0, 74], [8, 24, 60], [6, 10, 58], [7, 14, 40], [4, 0, 62])),
    );
  },
  skulls(k) {
    if (!k.isNear) return k.dome(toned(BONE, 0.85), GROUND, 32, 34, 6);
    k.around(6, 0, (i) => skull(k, [i ? 21 : 0, 0, i ? 10 : 27], 13));
  },
  bones(k) {
    k.tube(BONE, [
      [-58, 8, 2, 2],
      [-20, 0, 6, 6],
      [50, 0, 6, 5],
    ]);
    for (const x of k.isNear ? [-34, -16, 2, 20] : [-24, 10]) {
      const size = 1 - Math.abs(x - 2) / 110;
      k.mirrored(() =>
        k.tube(
          BONE,
          [
            [x, 0, 5, 4],
            [x, 30 * size, 22 * size, 4],
            [x - 4, 16 * size, 56 * size, 0],
          ],
          k.isNear ? 4 : 3,
        ),
      );
    }
    k.near(() => skull(k, [60, 0, 13], 16));
  },
  hay(k) {
    k.lathe(STRAW, GROUND, k.isNear ? [50, -3, 47, 22, 36, 44] : [50, 0, 38, 40, 0, 66], 8, { rough: 0.06 });
    k.near(() => {
      k.lathe(toned(STRAW, 1.1), [0, 0, 32], [47, 0, 26, 24, 0, 36], 10, { jag: 0.14 });
      k.rod(LOG, [0, 0, 60], [3, 0, 86], 3);
    });
  },
  cart(k) {
    k.box(WOOD, [0, 0, 20], [76, 44, 24], [1.15, 1.1]);
    k.dome(made('thatch', ACCENT), [0, 0, 42], 24, 20, 6, 0.1);
    k.near(() => {
      wheels(k, [-8], 25, 23);
      k.mirrored(() => {
        beam(k, DARK_WOOD, [30, 16, 24], [86, 16, 5], 3.5);
        beam(k, DARK_WOOD, [-44, 24, 53], [44, 24, 53], 3);
        for (const x of [-38, 0, 38]) beam(k, DARK_WOOD, [x, 22, 20], [x, 24, 56], 3);
      });
    });
  },
  table(k) {
    k.box(BOARD, [0, 0, 34], [56, 92, 7]);
    k.both((side) => k.box(DARK_WOOD, [0, side * 32, 0], [44, 7, 34], [0.5, 1]));
    k.near(() => {
      k.box(DARK_WOOD, [0, 0, 12], [6, 76, 6]);
      k.lathe(STEEL, [6, 18, 41], [6, 0, 13, 4, 10, 3]);
      barrel(k, [-8, -20, 41], 0.24);
    });
  },
  bench(k) {
    const boards = made('plank', ACCENT);
    k.box(boards, [0, 0, 20], [28, 88, 7]);
    k.box(boards, [-14, 0, 34], [5, 88, 16]);
    k.mirrored(() => {
      k.box(made('plank', ACCENT_DARK), [0, 34, 0], [28, 8, 20], [0.7, 1]);
      k.near(() => k.box(DARK_WOOD, [-17, 34, 0], [5, 8, 53]));
    });
  },
  shelf(k) {
    k.box(DARK_WOOD, [k.isNear ? -10 : 0, 0, 0], [k.isNear ? 6 : 26, 84, 118]);
    k.near(() => {
      k.both((side) => k.box(WOOD, [0, side * 41, 0], [28, 6, 120]));
      for (let z = 2; z < 120; z += 37) {
        k.box(WOOD, [0, 0, z], [26, 80, 6]);
        for (let y = -31; y < 34 && z < 100; y += 12)
          k.box(made('cloth', BRIGHT[Math.floor(k.random(0, 4))]), [1, y, z + 6], [18, 10, k.random(18, 28)]);
      }
    });
  },
  rack(k) {
    k.box(WOOD, [0, 0, 52], [7, 72, 7]);
    k.both((side) => k.box(DARK_WOOD, [0, side * 34, 0], [26, 7, 66], [0.3, 1]));
    k.near(() => {
      for (const y of [-20, 0, 20]) {
        k.rod(WOOD, [16, y, 0], [2, y, 76], 2.2);
        k.at([2, y, 74], { tilt: -0.18, scale: [0.4, 1, 1] }, () => k.lathe(STEEL, GROUND, [2, 0, 8, 8, 0, 26], 4));
      }
      facing(k, [17, 14, 20], () => k.dome(RED_CLOTH, GROUND, 19, 5));
      k.ball(STEEL, [22, 14, 20], 5);
    });
  },
  treasure(k) {
    k.lathe(GOLD, [10, 10, 0], [44, 0, 22, 16, 0, 26], 8, { rough: 0.12 });
    k.at([-18, -26, 0], { turn: 0.4 }, () => chest(k));
    k.near(() => k.around(4, 20, (i) => k.ball(made('crystal', toned(BRIGHT[i], 1.4)), [10, 4, 16], 6, 0, 5)));
  },
  junk: (k) =>
    k.around(4, 20, (i) =>
      k.at([0, 0, 6], { tilt: k.random(-0.4, 0.2), turn: i }, () => k.box(i % 2 ? BOARD : WOOD, GROUND, [70, 15, 5])),
    ),
  eggs(k) {
    k.around(3, 16, (i) => k.ball(made('scales', ACCENT_LIGHT), [0, 0, 20], [16, 16, 26 - i * 3], 0, k.isNear ? 7 : 5));
    k.near(() => hoop(k, toned(STRAW, 0.7), [0, 0, 3], 31, 8));
  },
  lever(k) {
    k.box(DARK_STONE, GROUND, [42, 30, 16], [0.7, 0.9]);
    k.rod(IRON, [0, 0, 10], [18, 0, 62], 3.5);
    k.near(() => k.rod(GOLD, [0, -7, 14], [0, 7, 14], 12, 12, 8));
    k.ball(0xb43428, [18, 0, 62], 7);
  },
  boat(k) {
    hull(k, 190, 40);
    k.near(() => {
      for (const x of [-34, 26]) k.box(DARK_WOOD, [x, 0, 20], [15, 68, 5]);
      k.mirrored(() => k.rod(BOARD, [10, 12, 34], [-24, 74, 0], 2, 5, 4));
    });
  },
};
