import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { BONE, glow, GOLD, made, TEAM } from '../../modelling/paint.ts';
import { bend, effigy, LAMP, liquid, opening, ORIGIN, type Town } from './parts.ts';

const RUIN = made('masonry', 0x94a080);
const SHELL = made('scales', 0xe8c8b8);
const SCALES = made('scales', 0x40a098);
const TIDE = glow(0x38b0b8);

function coral(k: Kit, at: Point, height: number, colour: number): void {
  const branch = (i: number): void => {
    bend(k, made('rock', colour), [0, 0, 0, 6, 20, 0, 40, 5, 22, 8, 100 - i * 12, 2], 4);
    for (const z of [26, 44]) k.rod(made('rock', colour), [z / 2.2, 0, z], [40, z - 36, z + 26], 3.5, 1.5, 4);
  };
  k.at(at, { scale: height / 100 }, () => k.around(4, 0, branch));
}

/** A basin of sea water, grown with coral. */
function pool(k: Kit, radius: number): void {
  k.lathe(RUIN, ORIGIN, [radius, -10, radius - 6, 26, radius - 24, 26, radius - 26, 10], 10);
  liquid(k, TIDE, [0, 0, 16], radius - 23);
  k.around(4, radius - 14, () => k.sheet(TEAM, [-10, 0, 24], [18, 0, 10], [34, 0, 56], [12, 0, 54], [4, 0, 88]), 0.5);
  k.near(() => k.mirrored(() => coral(k, [0, radius - 14, 20], radius * 0.5, 0xc060b0)));
}

function conch(k: Kit, at: Point, radius: number, height: number): void {
  k.at(at, { scale: [radius, radius, height] }, () => {
    k.lathe(SHELL, ORIGIN, [0.7, 0, 1, 0.24, 0.56, 0.32, 0.64, 0.48, 0.3, 0.56, 0.34, 0.68, 0, 1], 8);
    const spines = (reach: number, z: number): void =>
      k.around(7, reach * 0.85, () => k.rod(BONE, [0, 0, z - 0.03], [reach * 0.5, 0, z + 0.14], 0.07, 0, 4));
    if (!k.isNear) return;
    spines(1, 0.24);
    spines(0.64, 0.48);
  });
}

const shrine: Shape = (k, tier) => {
  pool(k, 160);
  k.cylinder(RUIN, [-10, 0, 0], 100, 110, 8, 88);
  k.cylinder(TEAM, [-10, 0, 104], 100, 16);
  conch(k, [-10, 0, 120], 96, 240);
  opening(k, [90, 0, 14], 50, 76, GOLD);
  if (tier !== 'lesser') k.around(4, 130, () => conch(k, [0, 0, 30], 36, 170), 0.5);
};

const spawningGrounds: Shape = (k) => {
  pool(k, 156);
  k.dome(SCALES, [-60, 0, 10], 84, 110);
  for (const roll of [-0.9, -0.45, 0, 0.45, 0.9])
    k.at([-60, 0, 20], { roll }, () => k.sheet(TEAM, [0, -22, 70], [0, 22, 70], [-10, 0, 146]));
  opening(k, [22, 0, 14], 50, 60, SHELL);
  k.at([76, 0, 22], {}, () => k.around(5, 30, () => k.ball(BONE, ORIGIN, 15)));
};

const lesserShrine: Shape = (k) => shrine(k, 'lesser');

export const NAGA: Town = {
  hall: shrine,
  temple: lesserShrine,
  raceShop: lesserShrine,
  aviary: lesserShrine,
  barracks: spawningGrounds,
  armoury: spawningGrounds,
  workshop: spawningGrounds,
  farm(k) {
    pool(k, 80);
    coral(k, [-10, 0, 10], 200, 0xf07048);
    coral(k, [30, 24, 10], 100, 0xe8c868);
  },
  guardTower(k) {
    pool(k, 70);
    bend(k, SCALES, [10, 0, 0, 24, -22, 0, 50, 18, -8, 0, 92, 15, 18, 0, 98, 17, 52, 0, 90, 7], 7);
    k.mirrored(() => {
      k.sheet(TEAM, [4, 8, 96], [-14, 26, 124], [-12, 44, 98], [-16, 30, 66]);
      k.ball(LAMP, [28, 11, 106], 4);
    });
  },
  heroAltar(k) {
    pool(k, 124);
    k.cylinder(RUIN, [-10, 0, 0], 50, 44);
    effigy(k, [-10, 0, 44], 150, SCALES);
    k.mirrored(() => conch(k, [-70, 66, 20], 30, 130));
  },
};
