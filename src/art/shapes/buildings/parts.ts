import type { Joint, Kit, Point, Shape } from '../../modelling/kit.ts';
import { BONE, DARK_WOOD, glow, GOLD, IRON, made, SHADE, TEAM, WOOD, type Paint } from '../../modelling/paint.ts';
import { flame } from '../rocks.ts';

export const TRADES = [
  'hall',
  'guardTower',
  'heroAltar',
  'barracks',
  'farm',
  'armoury',
  'workshop',
  'temple',
  'raceShop',
  'aviary',
] as const;
/** A race's buildings. The option is a hall's tier, or which of several buildings of one trade it is. */
export type Town = Record<(typeof TRADES)[number], Shape>;

export const ORIGIN: Point = [0, 0, 0];
export const QUARTER = Math.PI / 2;
export const LOG = made('bark', 0x7c5834);
export const LAMP = glow(0xffcc60);
export const CANVAS = made('cloth', 0xe8dcc0);
export const RED_CLOTH = made('cloth', 0xc03428);

/** A tube through joints written in a row: x, y, z, radius, x, y… */
export function bend(k: Kit, paint: Paint, row: number[], sides = 6): void {
  const joint = (at: number): Joint => [row[at], row[at + 1], row[at + 2], row[at + 3]];
  const joints = Array.from({ length: row.length / 4 }, (_, i) => joint(i * 4));
  k.tube(paint, joints, sides);
}

/** A frame whose Z is the outer +X, and whose X is down, so that what is turned on a lathe faces the front. */
export const facing = (k: Kit, at: Point, draw: () => void): void => k.at(at, { tilt: QUARTER }, draw);

export const disc = (k: Kit, paint: Paint, at: Point, radius: number, depth = 6, jag = 0): void =>
  facing(k, at, () => k.lathe(paint, ORIGIN, [0, 0, radius, 0, radius, depth], jag ? 16 : 10, { jag }));

export function gear(k: Kit, paint: Paint, at: Point, radius: number): void {
  disc(k, paint, at, radius * 0.8, 12);
  disc(k, IRON, at, radius * 0.3, 18);
  k.near(() =>
    facing(k, at, () => k.around(8, radius * 0.85, () => k.box(paint, ORIGIN, [radius * 0.36, radius * 0.3, 11]))),
  );
}

/** Lit, since a glow would hide its facets. */
export const gem = (k: Kit, paint: Paint, at: Point, radius: number, height: number): void =>
  k.lathe(made('crystal', paint), at, [0, 0, radius, height * 0.4, 0, height], 6, { shade: 0.6, tone: 1.15 });

/** A glowing surface that is brightest in its middle. */
export const liquid = (k: Kit, paint: Paint, at: Point, radius: number): void =>
  k.lathe(paint, at, [radius, 0, radius * 0.6, 1.4, 0, 2], 12, { shade: 0.6, tone: 0.9 });

/** An arched door or window that faces +X. */
export function opening(k: Kit, at: Point, width: number, height: number, frame: Paint, inside: Paint = SHADE): void {
  const arch = (paint: Paint, x: number, rim: number): void => {
    k.box(paint, [x, 0, 0], [20, width + rim * 2, height * 0.7]);
    k.box(paint, [x, 0, height * 0.7], [20, width + rim * 2, height * 0.3 + rim], [1, 0.4]);
  };
  k.at(at, {}, () => {
    k.near(() => arch(frame, -8, width * 0.18));
    arch(inside, -6, 0);
  });
}

/** Hangs from `top`, facing +X. */
export const banner = (k: Kit, top: Point, width: number, drop: number, paint: Paint = TEAM): void =>
  k.at(top, { scale: [1, width / 2, drop] }, () => {
    k.sheet(paint, [0, -1, 0], [0, 1, 0], [3, 1, -0.78], [4, 0, -1], [3, -1, -0.78]);
    k.near(() => k.box(GOLD, ORIGIN, [5, 2.4, 5 / drop]));
  });

/** Leans out toward +X, and curls back by `curl` of its height. */
export const tusk = (k: Kit, at: Point, height: number, curl = 0, paint: Paint = BONE): void =>
  k.at(at, { scale: height }, () =>
    bend(k, paint, [0, 0, 0, 0.1, 0.15, 0, 0.34, 0.085, 0.2 - curl * 0.3, 0, 0.7, 0.055, 0.14 - curl, 0, 1, 0], 5),
  );

/** Sharpened logs on an arc, between two angles from the front. */
export function palisade(k: Kit, radius: number, height: number, from = 0.6, to = 2 * Math.PI - from): void {
  for (let turn = from, i = 0; turn <= to; turn += 27 / radius, i++) {
    const top = height * (1 + 0.14 * Math.sin(i * 2.4));
    k.at(ORIGIN, { turn }, () => k.lathe(LOG, [radius, 0, 0], [17, -10, 16, top - 22, 0, top], 4));
  }
}

export function brazier(k: Kit, [x, y, z]: Point, height: number, fire?: Paint): void {
  k.near(() => {
    k.lathe(IRON, [x, y, z], [11, 0, 5, height - 14, 17, height], 6);
    flame(k, [x, y, z + height], 22, fire);
  });
}

export const sword = (k: Kit, at: Point, length: number, roll = 0): void =>
  k.at(at, { roll, scale: length / 100 }, () => {
    const blade = made('metal', 0xe0e8f0);
    k.box(blade, [0, 0, -26], [4, 12, 62]);
    k.box(blade, [0, 0, 36], [4, 12, 15], [0, 0]);
    k.box(GOLD, [0, 0, -31], [6, 30, 6]);
    k.box(DARK_WOOD, [0, 0, -50], [5, 6, 20]);
  });

/** A shield on crossed swords, leaning back toward the camera: where soldiers are to be had. */
export const arms = (k: Kit, at: Point, size: number, paint: Paint = TEAM): void =>
  k.at(at, { tilt: -0.4, scale: size / 100 }, () => {
    k.both((side) => sword(k, [side, 0, 0], 125, side * 0.75));
    disc(k, GOLD, [3, 0, 0], 23, 3);
    disc(k, paint, [5, 0, 0], 19, 3);
    k.ball(GOLD, [8, 0, 0], 6);
  });

export const potion = (k: Kit, at: Point, radius: number, colour: number): void =>
  k.at(at, { scale: radius / 10 }, () => {
    k.lathe(glow(colour), ORIGIN, [5, 0, 9.4, 4, 10, 9, 8.6, 13], 8, { isRound: true, shade: 0.7 });
    k.lathe(0xd0ecf0, ORIGIN, [8.6, 13, 3.4, 18, 3, 24, 4.4, 25], 8, { isRound: true });
    k.cylinder(WOOD, [0, 0, 25], 2.6, 4, 5);
  });

/** Striped, and sloping down toward +X from `top`. */
export function awning(k: Kit, top: Point, depth: number, width: number, paint: Paint): void {
  k.at(top, { tilt: 0.3 }, () => {
    if (!k.isNear) return k.box(paint, [depth / 2, 0, 0], [depth, width, 4]);
    for (let i = -3; i <= 3; i++) {
      const stripe = i & 1 ? paint : CANVAS;
      k.box(stripe, [depth / 2, (i * width) / 7, 0], [depth, width / 7, 4]);
      k.box(stripe, [depth, (i * width) / 7, -11], [3, width / 9, 14], [1, 1.3]);
    }
  });
}

/** A counter of potions under an awning. */
export function counter(k: Kit, at: Point, width: number, paint: Paint = TEAM): void {
  k.at(at, {}, () => {
    awning(k, [-52, 0, 108], 52, width + 14, paint);
    k.box(WOOD, [14, 0, -6], [36, width, 38]);
    k.near(() => {
      k.both((side) => k.rod(DARK_WOOD, [-4, (side * width) / 2, 0], [-4, (side * width) / 2, 94], 4));
      [0xf03838, 0x4888ff, 0x68e050].forEach((colour, i) => potion(k, [18, (i - 1) * width * 0.33, 32], 13, colour));
    });
  });
}

export function nest(k: Kit, at: Point, radius: number, egg: Paint = BONE): void {
  k.at(at, { scale: radius / 100 }, () => {
    k.lathe(made('thatch', 0xa88048), ORIGIN, [50, -10, 96, 18, 100, 40, 80, 46, 60, 26], 10, { rough: 0.08 });
    k.near(() => k.around(11, 94, (i) => k.rod(LOG, [-4, -44, 20 + (i % 3) * 10], [14, 48, 46], 4, 2, 4)));
    k.around(3, 32, () => k.ball(egg, [0, 0, 54], [25, 25, 35]));
  });
}

export function logs(k: Kit, at: Point, length: number): void {
  k.at(at, {}, () => {
    for (const i of [-1, 0, 1]) {
      const [y, z] = [i * 15, i ? 14 : 39];
      k.rod(LOG, [-length / 2, y, z], [length / 2, y, z], 15, 15, 6);
      k.near(() => disc(k, 0xe0c088, [length / 2, y, z], 12, 1));
    }
  });
}

export function anvil(k: Kit, at: Point): void {
  k.at(at, {}, () => {
    k.cylinder(LOG, ORIGIN, 24, 20);
    k.box(IRON, [0, 0, 20], [26, 36, 14], [0.5, 0.5]);
    k.box(IRON, [0, 0, 34], [16, 26, 16], [1.6, 2]);
    k.rod(IRON, [0, 22, 43], [0, 52, 47], 8, 0);
  });
}

/** A hooded figure that leans on a sword, 100 high. */
export const effigy = (k: Kit, at: Point, height: number, stone: Paint): void =>
  k.at(at, { scale: height / 100 }, () => {
    k.lathe(stone, ORIGIN, [22, 0, 14, 42, 19, 70, 6, 80], 7, { isRound: true });
    k.ball(stone, [2, 0, 88], [11, 10, 12]);
    k.ball(SHADE, [9, 0, 86], [5, 6, 6]);
    k.mirrored(() => bend(k, stone, [0, 15, 72, 11, 8, 24, 56, 7, 23, 3, 58, 5]));
    sword(k, [25, 0, 32], 66, Math.PI);
  });

/** A horned skull that faces +X. */
export const trophy = (k: Kit, at: Point, size: number, eyes: Paint = SHADE): void =>
  k.at(at, { scale: size / 20, tilt: -0.25 }, () => {
    k.ball(BONE, ORIGIN, [17, 19, 17]);
    k.box(BONE, [9, 0, -24], [12, 13, 18], [1.5, 1.8]);
    k.mirrored(() => {
      k.ball(eyes, [13, 8, 0], 5.5, 0, 5);
      bend(k, BONE, [0, 13, 8, 6, 0, 34, 12, 5, 4, 38, 34, 0], 5);
    });
  });
