import type { Joint, Kit, Point } from '../../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_LIGHT, BONE, DARK_WOOD, glow, IRON, made } from '../../modelling/paint.ts';
import { LEATHER, SHADE, STEEL, TEAM, toned, type Paint } from '../../modelling/paint.ts';
import { plus } from '../../modelling/part.ts';
import { eyes, figure, type Build } from './figure.ts';
import { WEAPONS } from './weapons.ts';

export const FUR = made('fur', ACCENT);
export const DARK_FUR = made('fur', ACCENT_DARK);
export const LIGHT_FUR = made('fur', ACCENT_LIGHT);
export const GULLET = 0x581418;
export const HORN = 0x3c3230;

/** A figure in a ragged hide, with only a flap of the owner's colour: most creeps have no owner. */
export function creep(k: Kit, build: Build): void {
  // From afar, muscles and clothes would use up the triangles that the head and limbs need.
  figure(k, { ...build, kilt: null, brawn: k.isNear ? build.brawn : undefined });
  if (build.kilt === null || !k.isNear) return;
  const { belly = 1, bulk = 1, limbs = bulk, hips = 42, kilt = made('fur', 0x70502c) } = build;
  const [waist, drop] = [10.5 * belly + 2 * limbs, hips * 0.42];
  k.moving('breathe', () =>
    k.at([(belly - 1) * 3, 0, hips], { scale: [0.94, 1.1, 1] }, () => {
      k.lathe(kilt, [0, 0, 0], [waist + 6, -drop, waist + 3, -4, waist, 2], 12, { jag: 0.12 });
      k.lathe(toned(LEATHER, 0.6), [0, 0, 0], [waist + 2.6, -2, waist + 1.6, 3, waist - 3, 4], 10);
      k.around(2, waist + 3, () =>
        k.sheet(TEAM, [0, -6, 0], [0, 6, 0], [4, 6, -drop], [5, 0, -drop - 5], [4, -6, -drop]),
      );
      k.ball(BONE, [waist + 3, 0, 0.5], [2, 4, 3.6], 0, 5);
    }),
  );
}

/** A centre, then one radius or three. */
type Blob = [x: number, y: number, z: number, rx: number, ry?: number, rz?: number];

/** Balls. One that is off the middle line gets a twin. */
export function blobs(k: Kit, paint: Paint, ...list: Blob[]): void {
  for (const [x, y, z, rx, ry = rx, rz = rx] of list) {
    for (const out of y ? [y, -y] : [0]) k.ball(paint, [x, out, z], [rx, ry, rz], 0, rx < 5 ? 5 : 7);
  }
}

/** A mirrored pair of tubes: horns, tusks, straps. */
export const pair = (k: Kit, paint: Paint, ...joints: Joint[]): void => k.mirrored(() => k.tube(paint, joints));

export const strand = (k: Kit, paint: Paint, ...joints: Joint[]): void => k.tube(paint, joints);

/** An enlarged head, with its chin raised so that the game's camera sees a face. */
export const headOf = (k: Kit, scale: number, skin: () => void, features: () => void) => (): void =>
  k.at([1, 0, 1], { scale, tilt: -0.18 }, () => {
    k.flesh(skin);
    features();
  });

/** Eyes under scowling brows. */
export function glare(k: Kit, at: Point, size: number, light?: number, brow = ACCENT_DARK): void {
  eyes(k, at, size, light);
  const [inner, outer] = [plus(at, [0.8, -1.2, 0.6], size), plus(at, [-0.2, 1.4, 1.4], size)];
  k.near(() => pair(k, brow, [...inner, size * 0.6], [...outer, size * 0.5]));
}

/** Round the front of a jaw. A negative length hangs. */
export function teeth(k: Kit, centre: Point, depth: number, width: number, length: number, count = 6): void {
  for (let i = 0; k.isNear && i < count; i++) {
    const angle = 2.6 * (i / (count - 1) - 0.5);
    const root = plus(centre, [depth * Math.cos(angle), width * Math.sin(angle), 0]);
    k.rod(BONE, root, plus(root, [0.3, 0, length]), Math.abs(length) * 0.36, 0, 3);
  }
}

export function ears(k: Kit, root: Point, tip: Point, width: number, paint = ACCENT): void {
  const middle = plus(root, plus(tip, root, -1), 0.4);
  k.at([root[0], 0, 0], { scale: [0.5, 1, 1] }, () =>
    pair(
      k,
      paint,
      [0, root[1], root[2], width * 0.6],
      [middle[0] * 2, middle[1], middle[2], width],
      [tip[0] * 2, tip[1], tip[2], 0],
    ),
  );
}

/** Spikes spread evenly over a ball and combed toward `sweep`: shaggy fur, quills, studs. */
export function shag(k: Kit, paint: Paint, centre: Point, radius: number, sweep: Point, count = 16, girth = 3.5): void {
  for (let i = 0; k.isNear && i < count; i++) {
    const up = 1 - (1.5 * (i + 0.5)) / count;
    const level = Math.sqrt(1 - up * up);
    const out: Point = [level * Math.cos(i * 2.4), level * Math.sin(i * 2.4), up];
    k.rod(paint, plus(centre, out, radius * 0.65), plus(plus(centre, out, radius * 1.45), sweep), girth, 0, 4);
  }
}

/** A row of spikes over the top and down the back of a ball. */
export function crest(k: Kit, paint: Paint, centre: Point, radius: number, length: number, girth = 3): void {
  for (let i = 0; i < 6; i++) {
    const out: Point = [Math.sin(0.5 - i * 0.42), 0, Math.cos(0.5 - i * 0.42)];
    k.rod(paint, plus(centre, out, radius - 2), plus(centre, out, radius + length), girth, 0, 4);
  }
}

export const claws =
  (k: Kit, size: number, paint = BONE) =>
  (): void =>
    k.near(() =>
      k.at([0, 0, 0], { scale: size }, () => {
        for (const y of [-3, 0, 3]) strand(k, paint, [2, y, -1, 1.6], [7, y * 1.4, -3, 1.3], [9, y * 1.5, -9, 0]);
      }),
    );

export const pauldron =
  (k: Kit, radius: number, paint = IRON, spike = BONE) =>
  (): void =>
    k.at([0, 1, 1], { roll: -0.5, scale: radius / 10 }, () => {
      k.dome(paint, [0, 0, 0], 10, 9, 7);
      for (const x of [-4, 4]) k.rod(spike, [x, 0, 6], [x * 1.8, 1, 17], 2.4, 0, 4);
    });

export function skull(k: Kit, light: number, paint = BONE): void {
  k.flesh(() => blobs(k, paint, [0, 0, 3, 9, 8, 8], [5, 0, -3, 4.5, 5, 3.5], [5, 5, -1.5, 2.6]));
  blobs(k, paint, [4, 0, -10, 5.5, 5, 1.8]);
  blobs(k, SHADE, [7, 3.5, 2, 2.2, 2.8, 2.9], [9, 0, -2, 1, 1.1, 1.6], [2, 0, -7, 4]);
  eyes(k, [8.8, 3.6, 1.8], 1, light);
  teeth(k, [5, 0, -5], 4, 4.4, -3.2, 7);
}

export function flame(k: Kit, colour: number, [x, y, z]: Point, height: number): void {
  k.moving('flicker', () =>
    k.at([x, y, z], {}, () =>
      k.around(3, 0, () => k.card(made('flame', glow(colour)), [0, 0, 0], [0, 0, height], height * 0.7)),
    ),
  );
}

export const cape = (k: Kit, paint: Paint, length: number, width = 20): void =>
  k.at([-10, 0, 4], { tilt: 0.2, scale: [0.5, 1, 1] }, () =>
    k.lathe(paint, [0, 0, 0], [width * 1.3, -length, width, -length / 2, width * 0.8, -3, 0, 2], 10, { jag: 0.22 }),
  );

/** What only creeps carry. Each is drawn about the hand. */
const GEAR: Record<string, (k: Kit) => void> = {
  axe: (k) =>
    k.at([0, 0, 0], { turn: -0.8, tilt: 0.25 }, () => {
      k.rod(DARK_WOOD, [0, 0, -9], [0, 0, 36], 1.8);
      k.at([-4, 0, 27], { tilt: Math.PI / 2, scale: [1, 0.22, 1] }, () =>
        k.lathe(STEEL, [0, 0, 0], [4, 0, 4, 9, 12, 16, 8, 20, 0, 22], 6),
      );
    }),
  flail(k) {
    k.rod(DARK_WOOD, [0, 0, -8], [6, -4, 26], 2);
    strand(k, IRON, [6, -4, 26, 1], [12, -9, 29, 1], [16, -13, 18, 1]);
    k.ball(IRON, [17, -14, 12], 7);
    shag(k, STEEL, [17, -14, 12], 9, [0, 0, 0], 10, 2.4);
  },
  mace(k) {
    k.rod(DARK_WOOD, [-2, 2, -10], [7, -9, 32], 2);
    k.ball(IRON, [7, -9, 32], 8);
    shag(k, STEEL, [7, -9, 32], 10, [0, 0, 0], 10, 2.8);
  },
  pick(k) {
    k.rod(DARK_WOOD, [0, 2, -12], [4, -9, 38], 2.2);
    strand(k, STEEL, [-16, 0, 28, 0], [4, -9, 37, 4], [22, -20, 28, 0]);
  },
  totem(k) {
    k.rod(DARK_WOOD, [0, 0, -26], [3, -4, 40], 1.9);
    k.ball(glow(0x90f0a0), [3, -4, 44], 4.6, 0, 5);
    k.at([3, -4, 38], {}, () => {
      pair(k, BONE, [0, 0, 0, 2.4], [0, 8, 5, 2], [0, 6, 15, 0]);
      ears(k, [0, 2, 0], [0, 9, -16], 3, TEAM);
    });
  },
  anchor(k) {
    k.rod(IRON, [0, 0, -12], [6, 0, 42], 2.8);
    k.rod(IRON, [0, -9, -8], [0, 9, -8], 2);
    pair(k, IRON, [6, 0, 42, 3.6], [5, 12, 37, 3], [4, 17, 28, 4], [3, 17, 19, 0]);
  },
  brand(k) {
    k.at([0, 0, 0], { scale: 1.3 }, () => WEAPONS.sword(k));
    for (const z of [14, 30]) flame(k, 0xff8828, [z * 0.27, -z * 0.42, z + 6], 30);
  },
};

/** Turned outward, so that a blade shows its flat and clears the body. */
export const holding =
  (k: Kit, name: string, scale = 1) =>
  (): void =>
    k.at([0, 0, 0], { scale: scale * (/sword|axe/.test(name) ? 1.2 : 1), turn: -0.6, roll: 0.12 }, () =>
      (GEAR[name] ?? WEAPONS[name])?.(k),
    );
