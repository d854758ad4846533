import type { Kit, Point } from '../../modelling/kit.ts';
import { ACCENT, DARK_STONE, DARK_WOOD, glow, GOLD, IRON, made, PLASTER } from '../../modelling/paint.ts';
import { STEEL, STONE, STRAW, TEAM, WOOD } from '../../modelling/paint.ts';
import { flag } from '../props.ts';
import { flame } from '../rocks.ts';
import { cottage } from '../structures.ts';
import { anvil, arms, banner, bend, brazier, counter, disc, effigy, LAMP, logs, nest, opening } from './parts.ts';
import { gear, gem, ORIGIN, type Town } from './parts.ts';

const ROOF = made('shingle', TEAM);
const MARBLE = made('masonry', 0xd4d0c4);
const ARCANE = glow(0x98c8ff);

/** With a roof of that height, or else battlements. */
function tower(k: Kit, at: Point, radius: number, height: number, roof = 0, wall = STONE): void {
  k.at(at, {}, () => {
    const top = radius * 1.18;
    const waist = k.isNear ? [radius * 0.9, height - 34, top, height - 20] : [];
    k.lathe(wall, ORIGIN, [top, -12, ...waist, top, height], 8);
    if (roof) k.lathe(ROOF, [0, 0, height], [radius * 1.42, -4, radius * 0.6, roof * 0.42, 0, roof], 8);
    else k.near(() => k.around(8, radius, () => k.box(wall, [0, 0, height], [radius * 0.3, radius * 0.5, 15])));
    k.near(() => k.box(LAMP, [radius * 0.9, 0, height - 60], [8, 9, 22], [1, 0.5]));
  });
}

function rampart(k: Kit, half: number, height: number, wall = STONE): void {
  k.box(wall, [0, 0, -12], [half * 2, half * 2, height + 12]);
  const merlons = (): void => [-2, -1, 0, 1, 2].forEach((i) => k.box(wall, [0, i * half * 0.32, height], [14, 20, 16]));
  k.near(() => k.around(4, half - 6, merlons));
  opening(k, [half + 2, 0, 0], 58, height * 0.76, DARK_STONE, DARK_WOOD);
  k.mirrored(() => banner(k, [half + 2, 62, height - 8], 26, height * 0.66));
}

const cannon = (k: Kit, at: Point): void =>
  k.at(at, { tilt: 1.25 }, () => k.lathe(IRON, ORIGIN, [0, -36, 22, -24, 15, 56, 20, 60, 20, 68, 11, 68, 10, 40], 8));

export const HUMAN: Town = {
  hall(k, tier) {
    if (!tier) {
      cottage(k, [-10, 0, 0], [180, 250, 124], PLASTER, ROOF);
      k.mirrored(() =>
        k.at([-10, 112, 0], { turn: Math.PI / 2 }, () => cottage(k, ORIGIN, [104, 270, 92], STONE, ROOF)),
      );
      k.box(STONE, [84, 0, -12], [100, 96, 250], [0.88, 0.88]);
      k.box(ROOF, [84, 0, 236], [118, 114, 96], [0, 0]);
      disc(k, GOLD, [127, 0, 190], 30);
      disc(k, PLASTER, [130, 0, 190], 24);
      k.near(() => bend(k, IRON, [138, 0, 210, 2, 138, 0, 190, 3, 138, 14, 184, 2], 4));
      opening(k, [135, 0, 0], 48, 76, DARK_STONE, DARK_WOOD);
      return banner(k, [134, 0, 148], 40, 54);
    }
    const isCastle = tier === '3';
    const wall = isCastle ? MARBLE : STONE;
    rampart(k, 130, isCastle ? 120 : 96, wall);
    k.around(4, 180, () => tower(k, ORIGIN, 38, isCastle ? 176 : 140, isCastle ? 84 : 0, wall), 0.5);
    if (isCastle) {
      tower(k, [-20, 0, 100], 62, 140, 110, wall);
      return k.mirrored(() => tower(k, [40, 58, 110], 22, 96, 56, wall));
    }
    k.box(wall, [-16, 0, 90], [140, 140, 130]);
    k.box(ROOF, [-16, 0, 220], [168, 168, 84], [0.1, 0.1]);
    opening(k, [54, 0, 140], 26, 48, DARK_STONE, LAMP);
    flag(k, [-16, 0, 296], 44, 44);
  },
  guardTower(k, kind) {
    const height = kind === 'cannon' ? 200 : kind === 'scout' ? 140 : 180;
    tower(k, ORIGIN, 46, height, kind === 'guard' ? 86 : 0, kind === 'arcane' ? MARBLE : STONE);
    opening(k, [54, 0, 0], 28, 46, DARK_STONE, DARK_WOOD);
    banner(k, [55, 0, height - 16], 32, 66);
    if (kind === 'guard') return k.near(() => k.around(6, 50, () => k.box(DARK_WOOD, [0, 0, 152], [14, 12, 26]), 0.5));
    k.cylinder(TEAM, [0, 0, height], 40, 6);
    if (kind === 'cannon') return cannon(k, [0, 0, height + 28]);
    if (kind === 'arcane') {
      k.around(4, 36, () => bend(k, GOLD, [0, 0, 180, 7, 12, 0, 218, 5, -8, 0, 250, 0]), 0.5);
      return gem(k, ACCENT, [0, 0, 190], 25, 80);
    }
    k.around(4, 42, () => k.box(WOOD, [0, 0, 140], [9, 9, 70]), 0.5);
    k.box(ROOF, [0, 0, 208], [108, 108, 54], [0, 0]);
  },
  heroAltar(k) {
    k.box(STONE, [0, 0, -10], [240, 240, 26], [0.94, 0.94]);
    k.box(MARBLE, [-10, 0, 16], [160, 170, 16]);
    k.box(TEAM, [50, 0, 16], [128, 60, 18], [0.5, 1]);
    effigy(k, [-24, 0, 32], 150, made('metal', 0xc8a858));
    k.mirrored(() => {
      k.sheet(PLASTER, [-40, 10, 124], [-46, 74, 164], [-44, 66, 112], [-40, 20, 76]);
      tower(k, [-88, 90, 10], 17, 84, 36, MARBLE);
      brazier(k, [90, 90, 16], 36);
    });
  },
  barracks(k) {
    rampart(k, 118, 96);
    cottage(k, [-30, 0, 70], [130, 180, 60], STONE, ROOF);
    k.around(4, 168, () => tower(k, ORIGIN, 32, 124, 58), 0.5);
    arms(k, [122, 0, 126], 100);
  },
  farm(k) {
    cottage(k, [-22, 0, 0], [100, 126, 74], PLASTER, STRAW);
    k.box(TEAM, [-22, 0, 118], [26, 146, 16], [0.3, 1]);
    k.box(STONE, [-40, 36, 80], [22, 22, 68]);
    k.dome(STRAW, [58, -48, 0], 26, 46);
    for (const x of [48, 64, 80]) k.box(made('thatch', 0xe0c050), [x, 46, 0], [9, 56, 22], [1.4, 1]);
  },
  armoury(k, kind) {
    const isMill = kind === 'mill';
    cottage(k, [-40, 0, 0], [130, 200, isMill ? 130 : 76], isMill ? WOOD : STONE, ROOF);
    if (isMill) {
      logs(k, [70, -78, 0], 110);
      k.box(DARK_WOOD, [80, 44, 0], [50, 130, 34]);
      return disc(k, STEEL, [80, 44, 44], 52, 4, 0.16);
    }
    k.box(DARK_STONE, [34, -74, -8], [84, 84, 170], [0.42, 0.42]);
    opening(k, [76, -74, 8], 36, 44, STONE, glow(0xff7820));
    flame(k, [34, -74, 158], 16);
    k.at([82, 36, 0], { scale: 1.3 }, () => anvil(k, ORIGIN));
  },
  workshop(k) {
    cottage(k, [-40, 0, 0], [150, 220, 90], STONE, ROOF);
    k.at([48, -40, 132], { tilt: -0.4 }, () => {
      gear(k, GOLD, ORIGIN, 46);
      gear(k, STEEL, [0, 72, -10], 32);
    });
    k.cylinder(IRON, [-76, 76, 100], 16, 86, 6, 20);
    cannon(k, [78, 78, 34]);
    k.rod(DARK_WOOD, [80, 48, 22], [80, 108, 22], 22, 22, 8);
  },
  temple(k) {
    k.cylinder(MARBLE, [0, 0, -12], 96, 112, 8, 88);
    k.dome(ROOF, [0, 0, 100], 96, 60);
    tower(k, [0, 0, 120], 36, 116, 0, MARBLE);
    k.around(4, 28, () => bend(k, GOLD, [0, 0, 236, 7, 22, 0, 286, 5, -10, 0, 334, 0]), 0.5);
    k.ball(ARCANE, [0, 0, 286], 30);
    k.around(4, 108, () => tower(k, ORIGIN, 17, 124, 52, MARBLE), 0.5);
    opening(k, [94, 0, 0], 40, 70, GOLD, ARCANE);
  },
  raceShop(k) {
    k.cylinder(MARBLE, [-24, 0, -12], 94, 126, 8, 86);
    k.dome(ROOF, [-24, 0, 114], 94, 60);
    gem(k, 0x98c8ff, [-24, 0, 166], 18, 52);
    counter(k, [100, 0, 0], 120);
  },
  aviary(k) {
    cottage(k, [30, -44, 0], [120, 150, 84], WOOD, ROOF);
    tower(k, [-44, 62, 0], 52, 180);
    nest(k, [-44, 62, 184], 72);
    k.dome(STRAW, [76, 84, 0], 40, 40);
  },
};
