import type { Kit, Point } from '../../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_LIGHT, BONE, DARK_WOOD, glow, GOLD, HIDE, IRON } from '../../modelling/paint.ts';
import { made, SHADE, TEAM, toned, WOOD, type Paint } from '../../modelling/paint.ts';

/** Stonework in the type's own colour: laid in courses, or cut from one piece. */
export const COURSED = made('masonry', ACCENT);
export const FOOTING = made('masonry', ACCENT_DARK);
export const CARVED = made('rock', ACCENT_LIGHT);
export const ROUGH = made('rock', ACCENT);
export const LOG = made('bark', 0x7c5834);
export const BOARD = made('plank', 0xb08850);
export const ROPE = made('thatch', 0xb8a070);
export const RED_CLOTH = made('cloth', 0xb03428);
export const LAMPLIGHT = glow(0xffd680);
export const GROUND: Point = [0, 0, 0];

/** A squared timber or bar. */
export const beam = (k: Kit, paint: Paint, from: Point, to: Point, radius: number): void =>
  k.rod(paint, from, to, radius, radius, 4);

/** Draws with +X as the vertical, so that a lathe makes a wheel, a shield or a ring that faces the front. */
export const facing = (k: Kit, centre: Point, draw: () => void): void => k.at(centre, { tilt: Math.PI / 2 }, draw);

/** A rim about the vertical, closed across its middle. */
export const hoop = (k: Kit, paint: Paint, centre: Point, radius: number, half: number, sides = 8): void =>
  k.lathe(paint, centre, [radius, -half, radius + half, 0, radius, half, radius - half, 0, radius, -half], sides, {
    isRound: true,
  });

/** Fallen blocks around the origin. Call it last: it draws numbers that the far level does not. */
export const debris = (k: Kit, count: number, radius: number, paint = ROUGH): void =>
  k.near(() =>
    k.around(count, radius, () =>
      k.at([k.random(-12, 12), k.random(-12, 12), -4], { turn: k.random(0, 3), tilt: k.random(-0.4, 0.4) }, () =>
        k.box(paint, GROUND, [k.random(16, 30), 18, 17], [0.8, 0.8]),
      ),
    ),
  );

export function barrel(k: Kit, base: Point, size = 1): void {
  k.at(base, { scale: size }, () => {
    if (!k.isNear) return k.lathe(WOOD, GROUND, [19, 0, 24, 28, 19, 56]);
    k.lathe(WOOD, GROUND, [19, 0, 23.5, 14, 25, 28, 23.5, 42, 19, 56, 16.5, 56, 16.5, 52]);
    k.cylinder(BOARD, [0, 0, 51], 17, 2);
    k.cylinder(IRON, [0, 0, 9], 23, 5, 8, 24.6);
    k.cylinder(IRON, [0, 0, 42], 24.6, 5, 8, 23);
  });
}

export function crate(k: Kit, base: Point, size: number, turn = 0): void {
  k.at(base, { turn, scale: size }, () => {
    k.box(BOARD, GROUND, [0.96, 0.96, 0.98]);
    k.near(() =>
      k.around(4, 0.45, () => {
        for (const z of [0, 0.88]) k.box(WOOD, [0, -0.07, z], [0.14, 0.9, 0.14]);
        k.box(WOOD, [0, 0.45, 0.14], [0.14, 0.14, 0.74]);
        beam(k, WOOD, [0.01, -0.4, 0.12], [0.01, 0.4, 0.9], 0.07);
      }),
    );
  });
}

/** A swallow-tailed flag that flies toward +Y. */
export function flag(k: Kit, base: Point, height: number, size: number, paint: Paint = TEAM): void {
  const radius = 1.6 + size / 36;
  k.at(base, {}, () => {
    k.rod(DARK_WOOD, GROUND, [0, 0, height + 3], radius);
    k.near(() => k.lathe(GOLD, [0, 0, height + 2], [0, 0, radius * 1.7, radius, 0, radius * 4], 5));
    const steps = k.isNear ? 5 : 1;
    const at = (t: number, down: number): Point => [
      size * (0.09 * Math.sin(t * 7) + down * t * 0.2),
      size * t,
      height - size * (down * (0.6 - t * 0.14) + t * t * 0.12),
    ];
    // One polygon, so that it flutters as one piece; it is a fan about the notch of its tail.
    const edge = (down: number): Point[] => Array.from({ length: steps + 1 }, (_, i) => at(i / steps, down));
    k.moving('flutter', () => k.sheet(made('cloth', paint), at(0.7, 0.5), ...edge(0).reverse(), ...edge(1)));
  });
}

export function wheels(k: Kit, xs: number[], halfWidth: number, radius: number): void {
  for (const x of xs)
    k.mirrored(() =>
      k.at([x, halfWidth + 7, radius], { roll: Math.PI / 2, scale: [radius, radius, 7] }, () => {
        if (!k.isNear) return k.cylinder(DARK_WOOD, GROUND, 1, 1);
        k.lathe(DARK_WOOD, GROUND, [0.72, 0, 0.96, 0, 0.96, 1, 0.72, 1, 0.72, 0], 9);
        k.lathe(IRON, GROUND, [0.95, 0.1, 1.02, 0.5, 0.95, 0.9], 9);
        k.around(3, 0, () => k.box(WOOD, [0, 0, 0.2], [1.5, 0.18, 0.6]));
        k.lathe(IRON, GROUND, [0, -0.6, 0.24, -0.2, 0.24, 1.2], 5);
      }),
    );
}

export function skull(k: Kit, centre: Point, size: number): void {
  k.at(centre, { scale: size }, () => {
    k.ball(BONE, [0, 0, 0.1], [1, 0.88, 0.88], 0, 6);
    k.near(() => {
      k.box(toned(BONE, 0.9), [0.5, 0, -0.85], [0.7, 0.8, 0.7], [1.2, 1.3]);
      k.box(SHADE, [0.9, 0, -0.42], [0.16, 0.22, 0.3], [1, 0]);
      k.both((side) => k.ball(SHADE, [0.78, side * 0.36, 0.12], [0.18, 0.25, 0.27], 0, 4));
    });
  });
}

/** Its deck is at 0.43 of its height. */
export function hull(k: Kit, length: number, height: number): void {
  const rim = (along: number, side: number): Point => [
    along,
    side * (1 - Math.abs(along) ** 2.6),
    0.9 + 0.3 * along ** 4,
  ];
  const stations = k.isNear ? [-1, -0.85, -0.6, -0.22, 0.22, 0.6, 0.85, 1] : [-1, -0.5, 0.5, 1];
  const [long, wide] = [length / 2, length / 5];
  const place = (along: number, side: number, inset: number, drop: number): Point => {
    const [x, y, z] = rim(along, side);
    return [x * long * (1 - inset * 0.5), y * wide * (1 - inset), (z * (1 - drop) - 0.3) * height];
  };
  k.both((side) => {
    const strakes = k.isNear
      ? [
          [0, 0],
          [0.1, 0.5],
          [0.42, 1],
        ]
      : [
          [0, 0],
          [0.42, 1],
        ];
    strakes.slice(1).forEach(([inset, drop], row) =>
      stations.slice(1).forEach((to, i) => {
        const [from, [upperInset, upperDrop]] = [stations[i], strakes[row]];
        const upper = [from, to].map((along) => place(along, side, upperInset, upperDrop));
        k.sheet(row ? DARK_WOOD : WOOD, ...upper, place(to, side, inset, drop), place(from, side, inset, drop));
      }),
    );
    k.near(() => {
      k.tube(
        DARK_WOOD,
        stations.map((along) => [...place(along, side, 0, 0), length / 60]),
        4,
      );
      const stem = side * long;
      k.tube(DARK_WOOD, [
        [stem * 0.8, 0, -height * 0.3, length / 50],
        [stem, 0, height * 0.7, length / 45],
        [stem, 0, height * 1.2, length / 80],
      ]);
    });
  });
  const deck = (side: number): Point[] =>
    stations.map((along) => [
      side * along * long * 0.96,
      rim(along, side)[1] * wide * (k.isNear ? 0.94 : 0.84),
      height * 0.43,
    ]);
  k.sheet(made('plank', HIDE), ...deck(1), ...deck(-1));
}
