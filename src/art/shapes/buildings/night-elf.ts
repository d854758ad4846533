import type { Kit, Point } from '../../modelling/kit.ts';
import { ACCENT, BONE, glow, made, SHADE, TEAM, toned, WOOD } from '../../modelling/paint.ts';
import { cottage } from '../structures.ts';
import { banner, bend, counter, effigy, liquid, nest, ORIGIN, tusk, type Town } from './parts.ts';

const BARK = made('bark', 0x80664c);
const MOONSTONE = made('masonry', 0xb8bcb0);
const MOONLIGHT = glow(0x8cdcff);

function crown(k: Kit, at: Point, radius: number): void {
  k.at(at, { scale: radius }, () => {
    k.ball(made('foliage', toned(ACCENT, k.hasCards ? 0.8 : 1)), ORIGIN, [0.9, 0.9, 0.62], 0.12);
    if (!k.hasCards) return;
    const spray = (i: number): void => {
      const [root, tip]: Point[] =
        i % 2
          ? [
              [0, 0, 0.66],
              [0.9, 0, 0.5],
            ]
          : [
              [0.5, 0, 0.5],
              [1.25, 0, -0.15],
            ];
      k.card(made('leaves', ACCENT), root, tip, 0.95, { arch: 0.12, centre: ORIGIN });
    };
    k.moving('sway', () => k.around(12, 0, spray));
  });
}

const roots = (k: Kit, girth: number): void =>
  k.around(5, 0, () => bend(k, BARK, [girth * 0.4, 0, 56, 22, girth + 22, 6, 16, 16, girth + 60, -8, -6, 6]), 0.5);

/** A living tree. Its face looks up and its crown sits back, so that the game's camera sees the face. */
function ancient(k: Kit, girth: number, leaves: number, handHeight: number): void {
  k.flesh(() => {
    bend(k, BARK, [4, 0, 10, girth * 1.1, 4, 0, 90, girth * 0.92, -8, 0, 160, girth, -30, 0, 200, girth * 0.6], 8);
    roots(k, girth);
    k.mirrored(() => {
      bend(k, BARK, [-8, girth * 0.7, 150, 24, 0, girth + 50, 122, 17, 44, girth + 56, handHeight, 19]);
      bend(k, BARK, [-20, 20, 180, 18, -34, 52, 214, 12, -44, 40, 230, 7]);
    });
  });
  k.mirrored(() => {
    for (const y of [-14, 0, 14])
      k.near(() => k.at([50, girth + 56 + y, handHeight], { tilt: 0.9 }, () => tusk(k, ORIGIN, 46, 0.3, BARK)));
    crown(k, [-44, leaves * 0.8, 208], leaves * 0.72);
    k.at([-4, girth + 16, 158], { roll: -0.5 }, () => k.lathe(TEAM, ORIGIN, [36, -6, 20, 12, 0, 18], 8, { jag: 0.3 }));
  });
  crown(k, [-54, 0, 234], leaves);
  k.at([girth - 6, 0, 146], { tilt: -0.25 }, () => {
    k.mirrored(() => {
      k.ball(SHADE, [-3, 18, 6], [9, 15, 12]);
      k.ball(glow(0xffe470), [3, 18, 5], [6, 9, 6]);
      k.rod(toned(BARK, 1.25), [8, 4, 14], [-4, 38, 27], 8, 5);
    });
    k.rod(toned(BARK, 1.25), [2, 0, 14], [16, 0, -14], 6, 10);
    bend(k, SHADE, [-2, -24, -36, 2, 7, 0, -30, 5, -2, 24, -36, 2]);
    k.near(() =>
      [-16, 0, 16].forEach((y) =>
        k.ball(made('foliage', toned(ACCENT, 0.8)), [10, y, -58 + Math.abs(y) / 2], [11, 13, 19], 0.15),
      ),
    );
  });
  banner(k, [girth + 14, 0, 66], 46, 54);
}

const crescent = (k: Kit, at: Point, size: number): void =>
  k.at(at, { scale: size, tilt: -0.3 }, () =>
    k.mirrored(() => bend(k, MOONLIGHT, [0, 0, 0, 0.26, 0, 0.7, 0.3, 0.22, 0, 0.9, 1, 0.13, 0, 0.5, 1.6, 0], 5)),
  );

export const NIGHT_ELF: Town = {
  hall(k, tier) {
    ancient(k, 62, 84, 110);
    if (tier) k.mirrored(() => crown(k, [-10, 128, 166], 40));
    if (tier === '3') crescent(k, [34, 0, 204], 36);
    k.near(() => k.around(Number(tier || 1) * 3, 120, (i) => k.ball(MOONLIGHT, [0, 0, 200 + (i % 2) * 30], 7), 0.5));
  },
  guardTower(k) {
    ancient(k, 40, 42, 176);
    k.ball(made('rock', 0x989890), [54, -96, 216], 42, 0.14);
  },
  barracks(k) {
    ancient(k, 54, 50, 80);
    k.mirrored(() => k.at([10, 36, 180], { turn: 1.2 }, () => tusk(k, ORIGIN, 84, 0.1)));
    k.rod(BARK, [60, -110, 50], [84, -122, 190], 8, 22);
    k.at([84, -122, 160], {}, () => k.around(5, 14, () => k.rod(BONE, ORIGIN, [30, 0, 10], 7, 0)));
    k.ball(WOOD, [76, 110, 84], [10, 38, 50]);
    k.ball(TEAM, [82, 110, 84], [9, 26, 38]);
  },
  temple(k) {
    ancient(k, 48, 66, 120);
    k.ball(MOONLIGHT, [66, 104, 156], 22);
    bend(k, BARK, [64, -104, 0, 6, 62, -104, 210, 6]);
    crescent(k, [62, -104, 210], 24);
  },
  workshop(k) {
    ancient(k, 38, 56, 196);
    k.mirrored(() => crown(k, [30, 110, 226], 40));
  },
  raceShop(k) {
    ancient(k, 44, 62, 130);
    k.at([96, 0, 0], { scale: 0.8 }, () => counter(k, ORIGIN, 130));
  },
  farm(k) {
    k.lathe(MOONSTONE, ORIGIN, [86, -8, 72, 20, 80, 42, 64, 42, 62, 26], 10);
    liquid(k, glow(0x60c0f8), [0, 0, 34], 65);
    k.mirrored(() => {
      bend(k, BARK, [-20, 80, -6, 14, -36, 72, 70, 10, -46, 36, 122, 8, -46, 0, 132, 7]);
      crown(k, [-40, 62, 100], 24);
    });
    banner(k, [-38, 0, 124], 44, 60);
    crescent(k, [-44, 0, 140], 26);
  },
  heroAltar(k) {
    k.lathe(MOONSTONE, ORIGIN, [132, -10, 126, 14, 98, 14, 94, 28], 10);
    k.cylinder(TEAM, [0, 0, 28], 76, 3, 10);
    effigy(k, [-20, 0, 28], 112, made('plaster', 0xc8d0c8));
    crescent(k, [-36, 0, 112], 34);
    const tree = (): void => {
      tusk(k, ORIGIN, 110, 0.3, BARK);
      crown(k, [0, 0, 100], 26);
    };
    k.around(4, 112, tree, 0.5);
  },
  armoury(k) {
    cottage(k, [-10, 0, 0], [160, 190, 110], WOOD, made('shingle', TEAM));
    k.around(4, 124, () => tusk(k, ORIGIN, 190, 0.2, BARK), 0.5);
    crown(k, [-76, 0, 210], 66);
    k.rod(BARK, [-104, 0, -6], [-80, 0, 200], 26, 14);
    crescent(k, [66, 0, 146], 40);
  },
  aviary(k) {
    roots(k, 50);
    bend(k, BARK, [0, 0, 0, 52, -12, 10, 120, 32, 0, 0, 240, 36], 8);
    k.around(3, 16, () => bend(k, BARK, [0, 0, 150, 18, 76, 0, 210, 12, 90, 0, 320, 0]), 0.5);
    k.mirrored(() => crown(k, [-10, 76, 176], 42));
    nest(k, [0, 0, 236], 84);
    banner(k, [44, 0, 226], 48, 110);
  },
};
