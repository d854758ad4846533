import type { Point } from '../../../modelling/kit.ts';
import { BONE, DARK_WOOD, glow, GOLD, IRON, made, STEEL, TEAM, WOOD, type Paint } from '../../../modelling/paint.ts';
import { staff, WEAPONS } from '../weapons.ts';
import { cloth, fur, skull, TEAM_PLATE, type Gear } from './heads.ts';

export const weapon =
  (name: string, scale = 1): Gear =>
  (k) =>
    k.at([0, 0, 0], { scale }, () => WEAPONS[name](k));

export const wand =
  (light: number): Gear =>
  (k) =>
    k.at([0, 0, -3], { scale: [1, 1, 0.92] }, () => staff(k, light));

/** Held forward and outward, where the game's camera sees its length. */
const brandished =
  (draw: Gear): Gear =>
  (k) =>
    k.at([0, 0, 0], { tilt: 0.1, roll: 0.55 }, () => draw(k));

export const blade = (paint: Paint, length: number, width = 5): Gear =>
  brandished((k) => {
    k.at([0, 0, 6], { turn: 0.8, scale: [1, 0.3, 1] }, () => {
      k.lathe(paint, [0, 0, 0], [width, 0, width * 1.25, length * 0.78, 0, length], 4);
      k.rod(GOLD, [-width - 3, 0, 0], [width + 3, 0, 0], 2.4);
    });
    k.rod(DARK_WOOD, [0, 0, -10], [0, 0, 6], 1.7);
  });

export const hammer = (size: number, paint = STEEL): Gear =>
  brandished((k) => {
    k.rod(DARK_WOOD, [0, 0, -12], [0, 0, 34], 2);
    k.at([0, 0, 34], { turn: 1.1, tilt: Math.PI / 2, scale: size / 10 }, () => {
      k.lathe(paint, [0, 0, 0], [0, -14, 9, -14, 10.5, -11, 8, -4, 8, 4, 10.5, 11, 9, 14, 0, 14], 4);
      k.lathe(GOLD, [0, 0, 0], [8, -3, 10, -2, 10, 2, 8, 3], 4);
    });
  });

export const pick = brandished((k) => {
  k.rod(WOOD, [0, 0, -10], [0, 0, 34], 1.8);
  k.tube(
    STEEL,
    [
      [7, 13, 25, 0],
      [3, 6, 30, 2.2],
      [0, 0, 31, 3],
      [-4, -8, 29, 2.2],
      [-8, -16, 22, 0],
    ],
    4,
  );
});

export const cleaver = brandished((k) => {
  k.rod(DARK_WOOD, [0, 0, -8], [0, 0, 12], 2.2);
  k.box(STEEL, [0, -6, 10], [2.4, 17, 34], [1, 1.3]);
});

export const hook: Gear = (k) =>
  k.tube(IRON, [
    [0, 0, 0, 2],
    [16, 2, -4, 2.4],
    [26, 2, -16, 3],
    [35, 2, -6, 2.4],
    [31, 2, 6, 0],
  ]);

export const rifle: Gear = (k) =>
  k.at([0, 2, 3], { tilt: 1.35, turn: 0.25 }, () => {
    k.box(WOOD, [2, 0, -18], [9, 4.5, 44], [0.5, 1]);
    k.lathe(IRON, [-1, 0, 0], [2.6, 0, 2.6, 36], 6);
    k.lathe(GOLD, [-1, 0, 34], [3, 0, 3.4, 6, 6.5, 12, 0, 8], 6);
  });

export const mortar: Gear = (k) =>
  k.at([8, -8, -42], { tilt: 0.5 }, () => {
    k.lathe(IRON, [0, 0, 0], [0, -4, 15, 2, 15, 18, 12, 42, 15, 46, 10, 47, 9, 24, 0, 24]);
    k.lathe(GOLD, [0, 0, 16], [15, 0, 16.5, 2, 14, 5]);
  });

/** Curved blades about the grip: two make a warglaive, three a moon glaive, more a wheel. */
export const glaive =
  (paint: Paint, count: number, scale = 1): Gear =>
  (k) =>
    k.at([3, 0, 0], { tilt: 0.6, roll: 0.3, turn: -0.3, scale: [scale, scale, scale * 0.35] }, () => {
      k.ball(GOLD, [0, 0, 0], [6, 6, 10], 0, 5);
      k.around(count, 0, () =>
        k.tube(
          paint,
          [
            [2, 0, 0, 2.4],
            [13, 1, 0, 5.4],
            [22, 6, 0, 4],
            [26, 15, 0, 0],
          ],
          4,
        ),
      );
    });

export const totem = brandished((k) => {
  k.cylinder(made('bark', 0x94683c), [0, 0, -14], 5, 66, 7, 10);
  for (const z of [22, 42]) k.lathe(TEAM, [0, 0, z], [7, 0, 8 + z / 14, 1, 8 + z / 14, 6, 7, 7], 7);
});

export const skullStaff =
  (light: number): Gear =>
  (k) => {
    k.rod(DARK_WOOD, [0, 0, -46], [3, 0, 44], 1.8);
    k.at([3, 0, 48], { scale: 0.7 }, () => skull(light)(k));
    k.mirrored(() => k.rod(TEAM, [2, 1, 41], [1, 9, 26], 1, 3, 4));
  };

export const claws =
  (paint: Paint = BONE): Gear =>
  (k) => {
    for (const y of [-3, 0, 3])
      k.tube(
        paint,
        [
          [2, y, 1, 1.7],
          [10, y * 1.5, 0, 1.4],
          [16, y * 1.8, -7, 0],
        ],
        3,
      );
  };

export const orb =
  (light: number): Gear =>
  (k) =>
    k.ball(glow(light), [5, 1, 10], 5, 0, 5);

export const towerShield: Gear = (k) =>
  k.at([6, 3, 0], { turn: 0.6, scale: [0.2, 1, 1] }, () => {
    k.lathe(GOLD, [0, 0, 0], [0, -36, 14, -14, 17, 20, 0, 36], 6);
    k.lathe(TEAM_PLATE, [9, 0, 0], [0, -29, 11, -12, 13.5, 18, 0, 29], 6);
  });

export const pauldron =
  (paint: Paint, size = 10, trim: Paint = GOLD, spike = 0): Gear =>
  (k) =>
    k.at([0, 2, 1], { roll: -0.5 }, () => {
      k.dome(paint, [0, 0, 0], size, size * 0.85, 8);
      k.near(() => k.lathe(trim, [0, 0, 0], [0, -2, size + 1, -2, size + 1, 0.5, size - 1, 2]));
      if (spike) k.both((side) => k.rod(BONE, [side * 3, 0, size * 0.6], [side * 7, 2, size + spike], 2.8, 0, 4));
    });

export const ruff =
  (paint: Paint, size = 11): Gear =>
  (k) =>
    k.ball(fur(paint), [0, 0, 4], [size, size, size * 0.7], 0.18);

export const cape =
  (paint: Paint = TEAM, length = 60, width = 24): Gear =>
  (k) =>
    k.at([-7, 0, 6], { tilt: 0.22, scale: [0.42, 1, 1] }, () =>
      k.lathe(cloth(paint), [0, 0, 0], [width, -length, width * 0.85, -length / 2, 17, -6, 8, 0], 12, { jag: 0.16 }),
    );

/** A tall collar, open at the front. */
export const collar =
  (paint: Paint): Gear =>
  (k) =>
    k.mirrored(() => k.sheet(cloth(paint), [-9, 0, 3], [2, 11, 4], [-3, 22, 30], [-13, 11, 24], [-16, 0, 28]));

export const quiver: Gear = (k) => {
  k.rod(cloth(0x6c4828), [-16, 7, -20], [-15, -7, 8], 3.6, 4.6);
  k.rod(BONE, [-15, -7, 8], [-15, -12, 18], 2.4, 4.4, 4);
};

export const sack: Gear = (k) => k.ball(cloth(0xb89c68), [-17, 0, -7], [9, 13, 14], 0.1);

export const banner: Gear = (k) => {
  k.rod(DARK_WOOD, [-13, 0, -20], [-17, 0, 58], 1.4);
  k.moving('flutter', () => k.sheet(TEAM, [-17, 0, 57], [-24, 22, 57], [-22, 17, 38], [-24, 22, 18], [-15, 0, 22]));
};

export const batWings =
  (paint: Paint, bones: Paint): Gear =>
  (k) =>
    k.mirrored(() => {
      const wrist: Point = [-20, 30, 32];
      const tips: Point[] = [
        [-18, 62, -4],
        [-28, 46, -34],
        [-26, 22, -44],
      ];
      k.sheet(paint, wrist, tips[0], [-23, 46, -6], tips[1], [-25, 30, -22], tips[2], [-9, 4, -8]);
      k.tube(bones, [
        [-8, 5, -2, 3.4],
        [-18, 18, 12, 2.6],
        [...wrist, 2.6],
        [-14, 27, 42, 0],
      ]);
      k.near(() => tips.forEach((tip) => k.rod(bones, wrist, tip, 1.8, 0.5, 3)));
    });

/** Something at another place and size. */
export const shifted =
  (gear: Gear, at: Point, scale = 1): Gear =>
  (k) =>
    k.at(at, { scale }, () => gear(k));

/** A right hand's weapon, for the left. */
export const flipped =
  (gear: Gear): Gear =>
  (k) =>
    k.at([0, 0, 0], { scale: [1, -1, 1] }, () => gear(k));
