import type { Kit, Point } from '../../modelling/kit.ts';
import { DARK_STONE, DARK_WOOD, glow, HIDE, IRON, made, STEEL, STRAW, TEAM } from '../../modelling/paint.ts';
import { WOOD, type Paint } from '../../modelling/paint.ts';
import { anvil, arms, banner, brazier, counter, disc, effigy, LOG, logs, opening, ORIGIN } from './parts.ts';
import { palisade, RED_CLOTH, trophy, tusk, type Town } from './parts.ts';

const CLAY = made('plaster', 0xa07048);

/** Stretched hides, with tusks through the eaves. */
function roof(k: Kit, radius: number, cap: Paint): void {
  k.at(ORIGIN, { scale: radius / 100 }, () => {
    k.lathe(TEAM, ORIGIN, [118, -8, 84, 16], 8, { jag: 0.05 });
    k.lathe(cap, ORIGIN, [90, 12, 40, 48, 14, 58, 18, 68], 8);
    const rafter = (): void => {
      k.rod(LOG, [112, 0, 0], [20, 0, 60], 5, 5, 4);
      tusk(k, [98, 0, -4], 56);
    };
    k.near(() => k.around(6, 0, rafter, 0.5));
  });
}

function lodge(k: Kit, at: Point, radius: number, height: number, wall: Paint = WOOD, cap: Paint = HIDE): void {
  k.at(at, {}, () => {
    k.cylinder(wall, [0, 0, -12], radius, height + 12, 8, radius * 0.9);
    k.at([0, 0, height], {}, () => roof(k, radius, cap));
  });
}

function gate(k: Kit, x: number, height: number): void {
  opening(k, [x, 0, 0], height * 0.7, height, LOG);
  k.both((side) =>
    k.at([x + 14, side * height * 0.46, -4], { turn: side * 1.3 }, () => tusk(k, ORIGIN, height * 1.4, 0.3)),
  );
}

export const ORC: Town = {
  hall(k, tier) {
    const wall = tier === '3' ? DARK_STONE : WOOD;
    lodge(k, ORIGIN, 150, tier ? 76 : 92, wall);
    gate(k, 152, 70);
    trophy(k, [158, 0, 102], 26);
    if (!tier) return k.mirrored(() => lodge(k, [30, 150, 0], 56, 56));
    lodge(k, [0, 0, 110], 74, 44, wall, tier === '3' ? IRON : HIDE);
    k.near(() => palisade(k, 186, 62));
    for (const x of tier === '3' ? [124, -124] : [124])
      k.mirrored(() => lodge(k, [x, 134, 0], 42, 124, wall, tier === '3' ? IRON : HIDE));
  },
  guardTower(k) {
    const leg = (): void => {
      k.rod(LOG, [72, 0, -10], [40, 0, 184], 10, 7);
      k.near(() => k.rod(LOG, [68, 0, 16], [0, 54, 112], 5));
    };
    k.around(4, 0, leg, 0.5);
    k.lathe(WOOD, [0, 0, 110], [46, 0, 62, 38, 54, 38, 50, 16], 8);
    k.at([-6, 0, 180], { scale: [1, 1, 1.3] }, () => roof(k, 50, HIDE));
    trophy(k, [62, 0, 128], 15);
  },
  heroAltar(k) {
    k.lathe(DARK_STONE, ORIGIN, [130, -10, 124, 16, 96, 16, 90, 34], 8);
    k.cylinder(TEAM, [0, 0, 34], 68, 3);
    effigy(k, [-20, 0, 34], 124, made('rock', 0x8c8884));
    trophy(k, [-14, 0, 148], 19, glow(0xff9838));
    k.around(4, 104, () => tusk(k, [0, 0, 10], 130, 0.3), 0.5);
    k.mirrored(() => brazier(k, [108, 40, 10], 30));
  },
  barracks(k) {
    k.box(WOOD, [-10, 0, -12], [200, 240, 96], [0.92, 0.95]);
    k.box(TEAM, [-10, 0, 80], [230, 260, 46], [0.5, 0.9]);
    k.box(HIDE, [-10, 0, 124], [124, 240, 50], [0, 0.86]);
    for (const y of [-90, -30, 30, 90]) k.near(() => tusk(k, [-14, y, 160], 42));
    k.mirrored(() => lodge(k, [90, 122, 0], 42, 118));
    k.near(() => palisade(k, 166, 70, 1.4));
    gate(k, 98, 66);
    arms(k, [100, 0, 128], 100, IRON);
  },
  farm(k, kind) {
    if (kind === 'pig') {
      lodge(k, [-26, 0, 0], 56, 100, CLAY, STRAW);
      k.near(() => palisade(k, 80, 40, 0.5));
      k.ball(0xe8a098, [56, 0, 20], [17, 26, 16]);
      return k.ball(0xe8a098, [68, 22, 22], [16, 11, 11]);
    }
    k.dome(CLAY, [0, 0, -6], 96, 56, 10, 0.04);
    lodge(k, ORIGIN, 58, 42);
    k.around(7, 82, () => tusk(k, ORIGIN, 56, -0.3), 0.5);
    opening(k, [94, 0, 0], 36, 34, LOG);
  },
  armoury(k) {
    lodge(k, [-36, 0, 0], 100, 92, DARK_STONE);
    disc(k, STEEL, [84, 0, 56], 58, 5, 0.16);
    k.box(DARK_WOOD, [86, 0, 0], [36, 120, 36]);
    logs(k, [56, -108, 0], 120);
    anvil(k, [76, 96, 0]);
  },
  workshop(k) {
    lodge(k, [-56, 0, 0], 92, 104, CLAY, made('fur', 0x846448));
    palisade(k, 140, 60, 0.45);
    gate(k, 38, 70);
    trophy(k, [52, 0, 122], 34);
    k.dome(STRAW, [76, 64, 0], 32, 26);
  },
  temple(k) {
    lodge(k, ORIGIN, 96, 76, CLAY);
    lodge(k, [0, 0, 104], 54, 66);
    k.ball(glow(0x88d8ff), [0, 0, 228], 20);
    gate(k, 96, 56);
    k.mirrored(() => {
      k.rod(LOG, [76, 96, 0], [76, 96, 160], 6);
      trophy(k, [80, 96, 166], 14);
      banner(k, [84, 96, 142], 28, 64);
    });
  },
  raceShop(k) {
    lodge(k, [-36, 0, 0], 96, 70, WOOD, STRAW);
    k.at([96, 0, 0], { scale: [1, 1, 0.85] }, () => counter(k, ORIGIN, 120));
    k.ball(IRON, [60, 104, 22], [32, 32, 26]);
    k.cylinder(glow(0x78f070), [60, 104, 42], 22, 7);
  },
  aviary(k) {
    k.cylinder(HIDE, [-56, 0, -8], 88, 130, 8, 10);
    k.cylinder(LOG, [44, 0, -8], 36, 190, 8, 30);
    for (const z of [10, 84]) k.cylinder(RED_CLOTH, [44, 0, z], 37, 14);
    trophy(k, [70, 0, 160], 32);
    trophy(k, [76, 0, 58], 18);
    k.mirrored(() => k.sheet(TEAM, [44, 26, 136], [44, 126, 156], [50, 104, 112], [50, 26, 92]));
  },
};
