import type { Kit, Point, Shape } from '../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_DARK,
  ACCENT_GLOW,
  ACCENT_LIGHT,
  BONE,
  DARK_WOOD,
  glow,
  GOLD,
  HIDE,
  IRON,
  PLASTER,
  STEEL,
  TEAM,
  WOOD,
} from '../modelling/paint.ts';
import { flag, hull, wheels } from './props.ts';

/** Drawn at the right hand. */
const WEAPONS: Record<string, (k: Kit) => void> = {
  sword(k) {
    k.rod(STEEL, [0, 0, 0], [22, 0, 48], 4.5, 1, 4);
    k.near(() => k.rod(GOLD, [2, -8, 4], [2, 8, 4], 2));
  },
  axe(k) {
    k.rod(DARK_WOOD, [-4, 0, -10], [14, 0, 44], 2.6);
    k.sheet(STEEL, [10, 0, 34], [24, -6, 16], [34, -8, 30], [30, -6, 46]);
  },
  club: (k) => k.rod(WOOD, [-3, 0, -6], [22, 0, 46], 3, 9),
  spear(k) {
    k.rod(WOOD, [-4, 0, -36], [8, 0, 56], 2.2);
    k.rod(STEEL, [8, 0, 56], [10, 0, 76], 5, 0, 4);
  },
  bow: (k) => k.both((end) => k.rod(WOOD, [10, 0, 6], [-2, 0, 6 + end * 34], 3, 1.6)),
  staff(k) {
    k.rod(DARK_WOOD, [0, 0, -40], [4, 0, 52], 2.4);
    k.ball(glow(0x9ce4ff), [4, 0, 58], 7, 0, 5);
  },
};

/** From the waist, which is at the origin, upward. */
function torso(k: Kit, weapon: string, bulk: number): void {
  k.at([0, 0, 0], { scale: [bulk * 0.8, bulk, 1] }, () => {
    k.lathe(bulk > 1.2 ? ACCENT : TEAM, [0, 0, 0], [12, 0, 17, 24, 7, 34], 6);
    k.cylinder(bulk > 1.2 ? TEAM : DARK_WOOD, [0, 0, -9], 15, 14, 6, 13);
  });
  k.ball(ACCENT, [2 + (bulk - 1) * 12, 0, 42], 10.5, 0, 6);
  k.both((side) => {
    const shoulder: Point = [0, side * 17 * bulk, 27];
    k.ball(weapon === 'sword' ? STEEL : TEAM, shoulder, 8 * bulk, 0, 5);
    k.near(() => k.rod(ACCENT, shoulder, [13, side * 21 * bulk, 5], 5 * bulk, 4 * bulk));
  });
  k.at([14, -21 * bulk, 5], {}, () => WEAPONS[weapon]?.(k));
  if (weapon === 'sword') {
    k.dome(STEEL, [1, 0, 43], 12, 13, 6);
    k.ball(TEAM, [17, 20, 10], [4, 13, 18], 0, 6);
  }
  if (weapon === 'staff') k.cone(TEAM, [0, 0, 47], 13, 22, 6);
}

function biped(k: Kit, weapon: string, bulk: number): void {
  if (weapon === 'staff') k.cylinder(TEAM, [0, 0, 0], 20, 42, 7, 12);
  else
    k.both((side) =>
      k.rod(ACCENT_DARK, [side * 5, side * 10 * bulk, 0], [0, side * 7 * bulk, 40], 5.5 * bulk, 7 * bulk),
    );
  k.at([0, 0, 42], { tilt: (bulk - 1) * 0.3 }, () => torso(k, weapon, bulk));
}

function quadruped(k: Kit, girth: number, legs: number, paint = ACCENT): void {
  k.ball(paint, [0, 0, legs + girth * 0.6], [girth * 2.1, girth, girth], 0, 8);
  for (const x of [-1.2, 1.2])
    k.both((side) =>
      k.rod(
        paint,
        [x * girth, side * girth * 0.55, 0],
        [x * girth, side * girth * 0.5, legs + girth * 0.4],
        girth * 0.22,
        girth * 0.36,
        4,
      ),
    );
  k.near(() => k.rod(paint, [-girth * 1.8, 0, legs + girth], [-girth * 3, 0, legs], girth * 0.26, 1, 4));
}

function beast(k: Kit, girth: number, legs: number): void {
  quadruped(k, girth, legs);
  const head: Point = [girth * 2.1, 0, legs + girth * 1.1];
  k.ball(ACCENT_LIGHT, head, girth * 0.68, 0, 6);
  k.rod(ACCENT_DARK, head, [head[0] + girth * 1.1, 0, head[2] - girth * 0.25], girth * 0.42, girth * 0.24);
  k.near(() =>
    k.both((side) =>
      k.cone(ACCENT_DARK, [head[0] - 2, side * girth * 0.4, head[2] + girth * 0.4], girth * 0.2, girth * 0.6, 4),
    ),
  );
  k.rod(
    TEAM,
    [girth * 1.25, 0, legs + girth * 0.8],
    [girth * 1.55, 0, legs + girth * 0.9],
    girth * 0.86,
    girth * 0.8,
    7,
  );
}

function wings(k: Kit, span: number, z: number, feathered: boolean): void {
  k.both((side) => {
    const at = (x: number, out: number, up: number): Point => [x * span, side * out * span, z + up * span];
    k.sheet(
      feathered ? ACCENT_LIGHT : ACCENT_DARK,
      at(0.12, 0, 0),
      at(0.26, 0.45, 0.28),
      at(-0.3, 0.5, 0.14),
      at(-0.22, 0, 0),
    );
    k.sheet(feathered ? TEAM : ACCENT, at(0.26, 0.45, 0.28), at(-0.1, 1, 0.24), at(-0.3, 0.5, 0.14));
  });
}

/** A hero stands on a glowing ring, and wears a cloak. */
function heroic(k: Kit, z: number): void {
  k.lathe(glow(0xffe48c), [0, 0, 2], [44, 0, 42, 3, 37, 3, 35, -6], 12);
  k.sheet(TEAM, [-11, -15, z + 30], [-11, 15, z + 30], [-34, 24, z - 30], [-34, -24, z - 30]);
  k.cylinder(GOLD, [2, 0, z + 48], 9, 8, 6, 12);
}

const parts = (option: string): { weapon: string; isHero: boolean } => ({
  weapon: option.replace(' hero', ''),
  isHero: option.endsWith(' hero'),
});

const walker =
  (bulk: number): Shape =>
  (k, option) => {
    const { weapon, isHero } = parts(option);
    biped(k, weapon, bulk);
    if (isHero) heroic(k, 42);
  };

/** An option names the weapon, followed by " hero" for a hero. The accent is the skin. */
export const CREATURES: Record<string, Shape> = {
  soldier: walker(1),
  brute: walker(1.55),
  rider(k, option) {
    const { weapon, isHero } = parts(option);
    quadruped(k, 21, 36, 0x8c6c50);
    k.rod(0x8c6c50, [30, 0, 52], [50, 0, 86], 13, 9);
    k.rod(0x6c5038, [46, 0, 88], [72, 0, 74], 10, 6);
    k.ball(TEAM, [-2, 0, 50], [24, 23, 22], 0, 6);
    k.at([-2, 0, 74], {}, () => torso(k, weapon, 1));
    if (isHero) heroic(k, 74);
  },
  centaur(k, option) {
    quadruped(k, 19, 32, ACCENT_DARK);
    k.at([28, 0, 60], {}, () => torso(k, parts(option).weapon, 1));
  },
  serpent(k, option) {
    k.rod(ACCENT, [-18, 8, 10], [0, 0, 44], 15, 12, 6);
    k.rod(ACCENT, [-14, 6, 11], [-48, -14, 9], 14, 9, 6);
    k.rod(ACCENT_DARK, [-46, -14, 9], [-80, 12, 5], 9, 1);
    k.at([0, 0, 44], {}, () => torso(k, parts(option).weapon, 1.1));
  },
  spirit(k) {
    k.lathe(ACCENT, [0, 0, 4], [6, 0, 13, 26, 26, 62, 12, 80], 7, { rough: 0.1 });
    k.ball(ACCENT_GLOW, [5, 0, 88], 12, 0, 6);
    k.both((side) => k.rod(ACCENT_LIGHT, [0, side * 20, 68], [22, side * 36, 42], 10, 5));
    k.cylinder(TEAM, [0, 0, 32], 17, 9, 7, 20);
  },
  wisp(k) {
    k.ball(glow(0xbce8ff), [0, 0, 56], 15);
    k.around(3, 22, (i) => k.ball(TEAM, [0, 0, 44 + i * 10], 5, 0, 4));
  },
  beast: (k) => beast(k, 19, 24),
  bulkyBeast: (k) => beast(k, 30, 22),
  critter(k) {
    quadruped(k, 12, 9);
    k.ball(ACCENT_DARK, [25, 0, 24], 8, 0, 5);
  },
  crawler(k) {
    k.ball(ACCENT, [-20, 0, 32], [32, 25, 21], 0, 7);
    k.ball(ACCENT_DARK, [18, 0, 26], [18, 15, 13], 0, 6);
    k.ball(TEAM, [-20, 0, 48], [15, 10, 7], 0, 5);
    for (const x of k.isNear ? [-28, -6, 16, 38] : [-20, 30]) {
      k.both((side) => {
        k.rod(ACCENT_DARK, [x * 0.3, side * 10, 26], [x, side * 42, 46], 4, 4, 3);
        k.rod(ACCENT_DARK, [x, side * 42, 46], [x * 1.5, side * 60, 0], 4, 1, 3);
      });
    }
  },
  turtle(k) {
    k.at([0, 0, 12], { scale: [1.2, 1, 1] }, () => k.dome(ACCENT_DARK, [0, 0, 0], 42, 40, 8));
    k.ball(ACCENT_LIGHT, [60, 0, 26], [18, 12, 12], 0, 6);
    k.around(4, 44, () => k.ball(ACCENT_LIGHT, [0, 0, 8], [17, 10, 8], 0, 5), 0.5);
    k.cone(TEAM, [0, 0, 46], 13, 20, 5);
  },
  hydra(k) {
    quadruped(k, 26, 14);
    for (const y of [-24, 0, 24]) {
      const head: Point = [46, y * 1.2, y ? 92 : 108];
      k.rod(ACCENT, [26, y * 0.5, 36], head, 10, 7);
      k.rod(ACCENT_LIGHT, head, [head[0] + 28, head[1], head[2] - 8], 10, 4);
    }
    k.sheet(TEAM, [-40, 0, 46], [-10, 0, 78], [16, 0, 50]);
  },
  dragon(k) {
    k.ball(ACCENT, [0, 0, 30], [38, 17, 17]);
    k.rod(ACCENT, [26, 0, 34], [58, 0, 54], 11, 7);
    k.rod(ACCENT_LIGHT, [54, 0, 56], [84, 0, 48], 10, 4);
    k.rod(ACCENT, [-28, 0, 30], [-104, 8, 18], 11, 1);
    k.sheet(TEAM, [-30, 0, 40], [-8, 0, 62], [16, 0, 44]);
    wings(k, 112, 38, false);
  },
  bird(k) {
    k.ball(ACCENT, [0, 0, 26], [30, 14, 14]);
    k.ball(PLASTER, [32, 0, 36], 10, 0, 6);
    k.rod(GOLD, [38, 0, 36], [54, 0, 31], 5, 0, 4);
    k.sheet(ACCENT_DARK, [-20, 0, 28], [-60, -17, 30], [-60, 17, 30]);
    wings(k, 82, 32, true);
  },
  airship(k) {
    k.ball(HIDE, [0, 0, 86], [88, 40, 40], 0, 10);
    k.rod(TEAM, [-10, 0, 86], [12, 0, 86], 42, 42, 10);
    k.box(WOOD, [0, 0, 10], [60, 26, 22], [1.3, 1.2]);
    k.sheet(TEAM, [-66, 0, 86], [-108, 0, 126], [-108, 0, 50]);
    k.near(() => k.both((end) => k.rod(IRON, [end * 30, 0, 30], [end * 40, 0, 56], 2)));
  },
  siege(k) {
    k.box(WOOD, [0, 0, 16], [104, 54, 18]);
    wheels(k, [-34, 34], 28, 19);
    k.both((side) => k.box(TEAM, [10, side * 22, 34], [44, 8, 40], [0.2, 1]));
    k.rod(DARK_WOOD, [26, 0, 36], [-46, 0, 92], 6, 5);
    k.ball(IRON, [-50, 0, 98], 13, 0, 6);
  },
  ship(k) {
    hull(k, 260, 70);
    k.box(WOOD, [-78, 0, 26], [56, 62, 38]);
    k.rod(DARK_WOOD, [6, 0, 20], [6, 0, 216], 5, 3);
    k.both((side) =>
      k.sheet(PLASTER, [26, 0, 130], [30, 0, 66], [10, side * 62, 70], [10, side * 50, 184], [22, 0, 188]),
    );
    k.box(TEAM, [29, 0, 110], [4, 50, 40]);
    flag(k, [6, 0, 206], 30, 40);
  },
  ward(k) {
    k.rod(WOOD, [0, 0, 0], [0, 0, 62], 5, 4);
    k.ball(BONE, [0, 0, 68], 11, 0, 6);
    k.both((side) => k.sheet(TEAM, [0, 0, 60], [0, side * 26, 80], [0, side * 18, 46]));
  },
};
