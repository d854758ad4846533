import type { Kit, Point, Shape } from '../../../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_GLOW,
  BONE,
  DARK_WOOD,
  glow,
  GOLD,
  HIDE,
  IRON,
  LEATHER,
  made,
} from '../../../modelling/paint.ts';
import { SHADE, STEEL, TEAM, WOOD } from '../../../modelling/paint.ts';
import { glaive } from './gear.ts';
import { cloth, fan, horns, skull, TEAM_PLATE } from './heads.ts';

const TIMBER = made('plank', ACCENT);
const QUARTER = Math.PI / 2;

function carriage(k: Kit): void {
  k.box(TIMBER, [0, 0, 18], [116, 56, 12]);
  k.mirrored(() => {
    k.box(DARK_WOOD, [0, 26, 24], [128, 8, 11]);
    for (const x of [-38, 38])
      k.at([x, 31, 21], { roll: -QUARTER }, () => {
        k.lathe(WOOD, [0, 0, 0], [0, 0, 19, 0, 19, 8, 0, 8], 9);
        k.near(() => {
          k.lathe(IRON, [0, 0, 0], [17, -1, 21, -1, 21, 10, 17, 10, 17, 7], 9);
          k.cone(STEEL, [0, 0, 8], 6, 11, 6);
        });
      });
  });
}

function cannon(k: Kit, at: Point, scale: number, turn = 0): void {
  k.at(at, { turn, tilt: 1.35, scale }, () => {
    k.lathe(IRON, [0, 0, 0], [0, -4, 12, 0, 9, 44]);
    k.lathe(GOLD, [0, 0, 42], [9, 0, 12, 2, 12, 8, 7, 8]);
    k.cone(SHADE, [0, 0, 50.5], 8.5, 1);
  });
}

/** What stands on a siege engine's carriage, by its option. */
const LOADS: Record<string, (k: Kit) => void> = {
  catapult(k) {
    k.mirrored(() => {
      k.box(TEAM_PLATE, [18, 24, 34], [52, 7, 36], [0.25, 1]);
      k.rod(BONE, [60, 24, 29], [84, 27, 42], 5, 0);
    });
    k.rod(LEATHER, [18, -31, 68], [18, 31, 68], 6, 6, 6);
    k.rod(WOOD, [24, 0, 32], [-50, 0, 62], 6, 4.5, 4);
    k.lathe(IRON, [-58, 0, 58], [0, 0, 12, 2, 17, 12, 14, 12, 0, 6]);
    k.ball(made('rock', 0x908878), [-58, 0, 72], 12, 0.15);
  },
  ballista(k) {
    k.box(TEAM, [0, 0, 30], [52, 34, 22], [0.7, 0.6]);
    k.rod(TIMBER, [-62, 0, 48], [60, 0, 62], 7, 6, 4);
    k.mirrored(() => {
      k.tube(TEAM_PLATE, [
        [48, 0, 60, 6],
        [42, 34, 62, 6],
        [22, 62, 62, 4],
        [28, 76, 68, 0],
      ]);
      k.rod(BONE, [22, 62, 62], [-40, 0, 58], 1, 1, 3);
    });
    k.at([2, 0, 68], { tilt: 0.4 }, () => glaive(STEEL, 3, 1.2)(k));
  },
  tank(k) {
    k.box(made('metal', 0xa8905c), [0, 0, 30], [112, 62, 30], [0.8, 0.8]);
    k.dome(TEAM_PLATE, [2, 0, 60], 27, 24);
    k.box(IRON, [66, 0, 8], [26, 66, 30], [0.1, 0.8]);
    cannon(k, [18, 0, 68], 1.1);
    k.mirrored(() => k.lathe(IRON, [-38, 15, 58], [6, 0, 6, 26, 9, 34, 0, 30], 6));
  },
  wagon(k) {
    k.box(TIMBER, [0, 0, 30], [104, 54, 18], [1.08, 1.1]);
    k.rod(cloth(0xd8c8a4), [-48, 0, 54], [36, 0, 54], 29, 29, 8);
    for (const x of [-50, -11, 28]) k.rod(TEAM, [x, 0, 54], [x + 10, 0, 54], 30.5, 30.5, 8);
    k.ball(SHADE, [38, 0, 58], [2, 19, 19]);
    k.mirrored(() => k.rod(WOOD, [56, 16, 26], [104, 14, 16], 2.6));
  },
};

function hull(k: Kit): void {
  k.at([0, 0, 0], { scale: [2.6, 1, 1] }, () => {
    k.lathe(TIMBER, [0, 0, 0], [0, -12, 30, -10, 43, 12, 46, 38], 12, { shade: 0.4 });
    k.lathe(TEAM, [0, 0, 34], [46, 0, 48, 1, 48, 8, 43, 8, 43, -2], 12);
    k.lathe(made('plank', 0xb08c58), [0, 0, 33], [45, 0, 0, 1], 12);
  });
  k.box(TIMBER, [-74, 0, 30], [56, 58, 36], [1.15, 1.05]);
  k.box(DARK_WOOD, [-74, 0, 66], [70, 67, 6]);
  k.tube(DARK_WOOD, [
    [92, 0, 0, 7],
    [120, 0, 38, 8],
    [156, 0, 62, 2],
  ]);
  k.near(() => k.mirrored(() => [-90, -72].forEach((x) => k.box(glow(0xffd078), [x, 30, 48], [9, 2, 10]))));
}

function mast(k: Kit, x: number, scale: number): void {
  k.at([x, 0, 32], { scale, turn: 0.35 }, () => {
    k.rod(DARK_WOOD, [0, 0, 0], [0, 0, 200], 5, 2.4);
    k.rod(DARK_WOOD, [5, -62, 156], [5, 62, 156], 3);
    k.lathe(WOOD, [0, 0, 162], [0, 0, 9, 0, 12, 12, 0, 8], 6);
    const at = (across: number, down: number): Point => [
      8 + 30 * Math.sin(down * 0.66) * (1 - across * across * 0.07),
      across * (22 + down),
      154 - down * 27,
    ];
    const [wide, deep] = k.isNear ? [1, 1] : [5, 4];
    for (let y = -2.5; y < 2; y += wide)
      for (let z = 0; z < 4; z += deep) {
        const low = z + deep;
        k.sheet(
          Math.abs(y + 0.5) === 1 ? cloth(0xe4d8bc) : TEAM,
          at(y, z),
          at(y, low),
          at(y + wide, low),
          at(y + wide, z),
        );
      }
    k.moving('flutter', () => k.sheet(TEAM, [0, 0, 199], [0, 0, 183], [-42, 0, 190]));
    k.near(() => k.mirrored(() => k.rod(HIDE, [0, 0, 160], [-24, 40, 8], 0.9, 0.9, 3)));
  });
}

function propeller(k: Kit, at: Point, tilt: number, radius: number): void {
  k.at(at, { tilt }, () => {
    k.cone(GOLD, [0, 0, -2], 5, 10, 6);
    k.around(3, radius / 2, () => k.ball(WOOD, [0, 0, 0], [radius / 2, radius / 8, 1.5], 0, 5));
  });
}

export const MACHINES: Record<string, Shape> = {
  siege(k, option) {
    carriage(k);
    LOADS[option || 'catapult'](k);
  },
  ship(k, option) {
    hull(k);
    // A barge has no tall mast, as it is scaled to a low model's height.
    if (option === 'barge') {
      k.box(TEAM, [6, 0, 34], [96, 66, 48], [0.9, 0]);
      k.rod(DARK_WOOD, [-46, 0, 82], [58, 0, 82], 4);
      cannon(k, [62, 0, 46], 0.9);
      k.mirrored(() => [-30, 10, 50].forEach((x) => k.rod(BONE, [x, 42, 30], [x + 6, 74, 56], 6, 0)));
      return;
    }
    mast(k, -8, 1.1);
    mast(k, 62, 0.75);
    if (option === 'war')
      k.near(() => k.mirrored(() => [-28, 6, 40].forEach((x) => cannon(k, [x, 30, 42], 0.6, QUARTER))));
  },
  airship(k) {
    k.ball(HIDE, [0, 0, 96], [88, 42, 40], 0, 10);
    for (const x of [-38, 0, 38]) k.ball(TEAM, [x, 0, 96], [18, 44 - Math.abs(x) / 10, 42 - Math.abs(x) / 10], 0, 10);
    k.at([0, 0, 0], { scale: [2.2, 1, 1] }, () => k.lathe(WOOD, [0, 0, 0], [0, 0, 14, 4, 21, 28, 18, 28, 0, 18]));
    k.at([-66, 0, 96], { tilt: -QUARTER }, () =>
      k.around(4, 0, () => k.sheet(TEAM, [20, 0, -6], [44, 0, 26], [38, 0, 42], [0, 0, 22])),
    );
    propeller(k, [-50, 0, 20], -QUARTER, 22);
    k.near(() => k.mirrored(() => k.both((end) => k.rod(LEATHER, [end * 28, 14, 26], [end * 38, 30, 76], 1.4))));
  },
  gyrocopter(k) {
    k.tube(
      made('metal', 0xa88c48),
      [
        [34, 0, 20, 11],
        [12, 0, 20, 17],
        [-20, 0, 22, 11],
        [-58, 0, 28, 3],
      ],
      8,
    );
    k.sheet(TEAM, [-42, 0, 28], [-60, 0, 52], [-66, 0, 24]);
    k.ball(0xe0a884, [6, 0, 41], 8);
    k.dome(LEATHER, [5, 0, 43], 8.6, 8);
    k.ball(made('fur', 0xc8601c), [13, 0, 36], 6, 0.1);
    k.mirrored(() => {
      k.box(TEAM, [0, 32, 22], [28, 50, 4]);
      k.cylinder(IRON, [0, 52, 16], 7, 36, 6, 4);
      propeller(k, [0, 52, 54], 0, 34);
      cannon(k, [20, 17, 12], 0.45);
    });
  },
  ward(k) {
    k.dome(made('rock', 0x787064), [0, 0, 0], 15, 9, 7, 0.2);
    k.tube(made('bark', 0x84603c), [
      [0, 0, 0, 4.6],
      [-3, 0, 30, 3.4],
      [0, 0, 66, 4],
    ]);
    k.rod(WOOD, [0, -19, 54], [0, 19, 54], 2);
    k.mirrored(() => k.sheet(TEAM, [1, 6, 54], [1, 18, 54], [3, 17, 30], [3, 12, 36], [3, 7, 28]));
    k.at([1, 0, 70], { scale: 1.15 }, () =>
      [skull(0xffffff), fan(TEAM, 22), horns(BONE, 0.7)].forEach((gear) => gear(k)),
    );
    k.ball(ACCENT_GLOW, [3, 0, 88], 7.5);
  },
  wisp(k) {
    k.moving('breathe', () => k.ball(glow(0xd8f4ff), [0, 0, 52], 11));
    k.moving('flicker', () =>
      k.around(4, 0, (i) => {
        k.card(made('flame', glow(0x78d0ff)), [2, 0, 42], [13, 0, 84], 30);
        k.tube(
          glow(0xa8e4ff),
          [
            [6, 0, 44, 1.6],
            [16, 8, 48, 1.3],
            [10, 19, 56, 1],
            [-5, 20, 62 + i * 3, 0],
          ],
          4,
        );
        k.ball(TEAM, [23, 0, 38 + i * 8], 2.6, 0, 5);
      }),
    );
  },
};
