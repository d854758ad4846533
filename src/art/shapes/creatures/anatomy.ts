import type { Joint, Kit, Point } from '../../modelling/kit.ts';
import { ACCENT, BONE, glow, made, SHADE, toned, type Paint } from '../../modelling/paint.ts';
import { between, plus } from '../../modelling/part.ts';
import { eyes } from './figure.ts';

export const FUR = made('fur', ACCENT);
export const DARK_FUR = toned(FUR, 0.55);
export const PALE_FUR = toned(FUR, 1.32);
export const SCALES = made('scales', ACCENT);
export const DARK = toned(ACCENT, 0.55);
export const PALE = toned(ACCENT, 1.32);
export const BELLY = made('scales', 0xd8c48c);
export const HORN = 0x403430;
export const GULLET = 0x8c2428;
export const AMBER = 0xffd040;
export const ORIGIN: Point = [0, 0, 0];

/** A tube through joints, given as x, y, z and radius in a row. */
export function limb(k: Kit, paint: Paint, row: number[], sides = 5): void {
  const joints: Joint[] = [];
  for (let i = 0; i < row.length; i += 4) joints.push([row[i], row[i + 1], row[i + 2], row[i + 3]]);
  k.tube(paint, joints, sides);
}

export const pair = (k: Kit, paint: Paint, row: number[]): void => k.mirrored(() => limb(k, paint, row));

/** A fin or a wing: a scalloped web between ribs, whose tips are given as x, y and z in a row. */
export function web(k: Kit, skin: Paint, rib: Paint, root: Point, row: number[], radius = 1.2): void {
  const tips = Array.from({ length: row.length / 3 }, (_, i): Point => [row[i * 3], row[i * 3 + 1], row[i * 3 + 2]]);
  const edge = tips.flatMap((tip, i) =>
    i > 0 && k.isNear ? [between(root, between(tips[i - 1], tip, 0.5), 0.76), tip] : [tip],
  );
  k.sheet(skin, root, ...edge);
  k.near(() => tips.forEach((tip) => k.rod(rib, root, between(root, tip, 1.08), radius, 0, 3)));
}

/** A fan of a fin, upright and swept back. */
export function fin(k: Kit, paint: Paint, root: Point, scale: number, roll = 0, tilt = 0): void {
  k.at(root, { scale, roll, tilt }, () =>
    web(k, paint, DARK, ORIGIN, [5, 0, 17, -4, 0, 22, -13, 0, 19, -18, 0, 10, -17, 0, 0], 0.9),
  );
}

/** Spikes along a back, given as x, z and height in a row. */
export function ridge(k: Kit, paint: Paint, row: number[]): void {
  for (let i = 0; i < row.length; i += 3)
    k.at([row[i], 0, row[i + 1]], { tilt: -0.35, scale: [1, 0.45, 1] }, () =>
      k.lathe(paint, ORIGIN, [row[i + 2] * 0.3, -4, row[i + 2] * 0.42, row[i + 2] * 0.3, 0, row[i + 2]], 4),
    );
}

/** Quills, spikes or locks over the top of an ellipsoid. `sweep` is added to each one's direction. */
export function bristles(
  k: Kit,
  paint: Paint,
  centre: Point,
  [a, b, c]: Point,
  [count, length, radius]: Point,
  sweep: Point = [-1, 0, 0],
  lowest = 0,
): void {
  for (let i = 0; k.isNear && i < count; i++) {
    const z = 1 - ((i + 0.5) / count) * (1 - lowest);
    const [x, y] = [Math.cos(i * 2.4), Math.sin(i * 2.4)].map((part) => part * Math.sqrt(1 - z * z));
    const root = plus(centre, [x * a, y * b, z * c], 0.86);
    k.rod(toned(paint, 1 - (i % 3) * 0.08), root, plus(root, plus([x, y, z], sweep), length), radius, 0, 3);
  }
}

/** An animal's eyes: dark beads, or with `light` a hunter's glare. */
export function gaze(k: Kit, at: Point, size: number, light?: number): void {
  k.near(() =>
    k.mirrored(() => {
      k.ball(light ? glow(light) : SHADE, at, size * (light ? 1 : 0.8), 0, 5);
      if (light) k.ball(SHADE, plus(at, [0.6, 0.45, 0.1], size), [size * 0.36, size * 0.36, size * 0.62], 0, 5);
    }),
  );
}

export interface Muzzle {
  skin?: Paint;
  /** The snout's paint, length and radius. */
  lips?: Paint;
  snout?: number;
  width?: number;
  /** How far the jaw hangs, in radians. It has teeth if it does. */
  gape?: number;
  light?: number;
  /** Without one it has nostrils. */
  nose?: Paint;
  /** Length, width, and the lean from upright. */
  ear?: Point;
  /** For one of several heads, which cannot each afford a skin. */
  isUnmelted?: boolean;
}

/** An animal's head, about a skull of radius 10. */
export function muzzle(k: Kit, face: Muzzle): void {
  const { skin = FUR, lips = skin, snout = 13, width = 5, gape = 0, light, nose, ear } = face;
  const tip = 6 + snout;
  const jaw = (draw: () => void): void => k.at([1, 0, -5], { tilt: gape }, draw);
  const skull = (): void => {
    k.ball(skin, ORIGIN, [10, 9.5, 9]);
    k.at([0, 0, -1.5], { scale: [1, 1.1, 0.85] }, () => k.rod(lips, [5, 0, 0], [tip, 0, 0], width * 1.15, width * 0.8));
    jaw(() => k.rod(lips, ORIGIN, [tip - 3, 0, 0], width, width * 0.5));
    if (light) k.near(() => pair(k, skin, [9, 3, 5, 1.9, 3, 7.5, 7.4, 2.2]));
  };
  if (face.isUnmelted) skull();
  else k.flesh(skull);
  gaze(k, [6.6, 5.6, 3.6], 1.9, light);
  k.near(() => {
    if (nose) k.ball(nose, [tip + width * 0.6, 0, -0.2], [2, width * 0.56, width * 0.42], 0, 5);
    if (gape) jaw(() => k.ball(GULLET, [tip * 0.5, 0, width * 0.55], [tip * 0.42, width * 0.7, 2], 0, 5));
    k.mirrored(() => {
      if (!nose) k.ball(SHADE, [tip + width * 0.35, width * 0.42, width * 0.5 - 1.6], 1, 0, 5);
      if (ear)
        k.at([-2, 5.5, 6], { roll: -ear[2], tilt: -0.15, scale: [0.5, 1, 1] }, () => {
          k.lathe(skin, ORIGIN, [ear[1] * 0.7, 0, ear[1], ear[0] * 0.4, ear[1] * 0.6, ear[0] * 0.8, 0, ear[0]], 5);
          k.ball(0x70484c, [ear[1] * 0.6, 0, ear[0] * 0.48], [ear[1] * 0.5, ear[1] * 0.5, ear[0] * 0.3], 0, 5);
        });
      for (let i = 0; gape && i < 4; i++) {
        const [x, y, z] = [tip + 1 - i * snout * 0.2, width * (0.6 + i * 0.09), -1 - width * 0.45];
        k.rod(BONE, [x, y, z], [x, y, z - (i ? 3.6 : 6)], 1.2, 0, 3);
        jaw(() => k.rod(BONE, [x - 4, y * 0.6, 1], [x - 3.5, y * 0.7, width * 0.5 + 3], 1, 0, 3));
      }
    });
  });
}

/** A person's head, with long hair, and long ears unless its jaw is heavy. */
export function visage(k: Kit, skin: Paint, hair: Paint, light?: number, jaw = 5.5): void {
  const isHeavy = jaw > 6.5;
  const skull = (): void => {
    k.ball(skin, [0, 0, 1], [9, 8.4, 10]);
    k.ball(skin, [3.2, 0, -4], [jaw, jaw, 6.2]);
    k.rod(skin, [8, 0, 2], [9.6, 0, -1.6], 1.2, jaw * 0.3);
  };
  // A slight face is smooth enough without a skin, which leaves triangles for antlers and fins.
  if (isHeavy) k.flesh(skull);
  else skull();
  eyes(k, [7.3, 3.6, 2], 1.7, light);
  k.ball(hair, [-2.5, 0, 4], [10, 9.8, 9]);
  limb(k, hair, [-5, 0, 3, 8, -11, 0, -8, 8, -16, 0, -26, 0]);
  k.near(() => {
    if (!isHeavy) pair(k, skin, [0, 8, 0, 2.4, -5, 17, 7, 0]);
    pair(k, hair, [9, 1.4, 3.6, 0.9, 7, 6.4, 5.6, 0.9]);
    k.ball(GULLET, [2.2 + jaw, 0, -5.2], [1.2, jaw * 0.5, 0.8], 0, 5);
  });
}

export function antlers(k: Kit, paint: Paint): void {
  pair(k, paint, [0, 4, 7, 2, -3, 13, 15, 1.8, -6, 19, 25, 1.4, -2, 17, 36, 0]);
  k.near(() => {
    for (const [x, y, z] of [
      [-1, 9, 12],
      [-4, 16, 19],
      [-6, 19, 26],
    ])
      pair(k, paint, [x, y, z, 1.4, x + 6, y - 3, z + 4, 1.1, x + 8, y - 5, z + 11, 0]);
    pair(k, paint, [-4, 16, 19, 1.4, -10, 27, 27, 0]);
  });
}

export function batWings(k: Kit, root: Point, scale: number, skin: Paint, bone: Paint = SCALES): void {
  k.moving('flap', () =>
    k.mirrored(() =>
      k.at(root, { scale, tilt: 0.5, roll: -0.1 }, () => {
        limb(k, bone, [0, 0, 0, 6, -4, 20, 16, 4, 12, 38, 38, 3.2]);
        web(k, skin, bone, [12, 38, 38], [6, 98, 44, -22, 84, 16, -40, 52, 2, -36, 6, -4, 0, 0, 0], 2.4);
        k.near(() => k.rod(BONE, [12, 38, 38], [23, 38, 46], 2.6, 0));
      }),
    ),
  );
}

export function featherWings(k: Kit, root: Point, scale: number, skin: Paint = FUR, tips: Paint = DARK_FUR): void {
  k.moving('flap', () =>
    k.mirrored(() =>
      k.at(root, { scale, roll: 0.35, tilt: 0.15 }, () => {
        k.at(ORIGIN, { scale: [1, 1, 0.45] }, () => limb(k, skin, [-4, 0, 2, 11, 5, 32, 4, 11, 8, 62, 2, 4]));
        if (!k.hasCards) return k.sheet(skin, ORIGIN, [14, 40, 0], [8, 96, 0], [-30, 70, 0], [-36, 4, 0]);
        for (let i = 0; i < 9; i++)
          k.at([i * 1.1 - 2, 5 + i * 6.2, 0], { turn: Math.PI - i * i * 0.024, roll: 0.2 }, () => {
            k.ball(toned(tips, 1 - (i % 2) * 0.15), [19 + i * 0.5, 0, -1], [19 + i * 0.7, 5.6, 1.2], 0, 5);
            k.ball(skin, [11, 0, 1.4], [12, 5.4, 1.4], 0, 5);
          });
      }),
    ),
  );
}

export interface Body {
  skin?: Paint;
  legs?: Paint;
  /** Half the distance from the hind legs to the fore legs, the spine's height, and the radii of chest and leg. */
  build: Joint;
  /** The haunches' share of the chest's girth. */
  rump?: number;
  splay?: number;
  /** Without hooves it has claws. */
  hoof?: Paint;
  /** The head's x, z and scale. */
  neck?: Point;
  /** Joints, as for `limb`. */
  tail?: number[];
  head?(): void;
  /** Melted into the body. */
  bulges?(): void;
  coat?(): void;
}

export function quadruped(k: Kit, body: Body): void {
  const { skin = FUR, legs = skin, rump = 0.85, splay = 0, hoof, neck, tail } = body;
  const [l, h, g, r] = body.build;
  const feet: Point[] = [];
  k.moving('breathe', () => {
    k.flesh(() => {
      k.ball(skin, [l * 0.6, 0, h + g * 0.1], [g * 1.25, g, g * 1.1]);
      k.rod(skin, [l * 0.4, 0, h], [-l * 0.7, 0, h], g * 0.9, g * rump * 0.88, 7);
      k.ball(skin, [-l * 0.8, 0, h], g * rump);
      if (neck) k.rod(skin, [l * 0.8, 0, h + g * 0.2], [neck[0] - neck[2] * 4, 0, neck[1]], g * 0.72, neck[2] * 7);
      k.both((side) => {
        const [y, out, step] = [side * g * 0.6, side * (g * 0.66 + splay), side * r * 0.7];
        const [fore, hind, ankle] = [l * 0.9 + step, -l - step, [out, r * 0.8, r * 0.85]];
        // Plain legs leave the far level enough triangles for the head.
        if (!k.isNear) return [fore, hind].forEach((x) => k.rod(legs, [x * 0.9, y, h], [x, out, 0], r * 1.7, r, 3));
        limb(k, legs, [l * 0.85, y, h, r * 1.6, fore - l * 0.14, out, h * 0.48, r, fore, ...ankle]);
        const hock = [hind - l * 0.1, out, h * 0.32, r * 0.9];
        limb(k, legs, [-l * 0.85, y, h, r * 1.8, hind + l * 0.26, out, h * 0.6, r * 1.3, ...hock, hind, ...ankle]);
        for (const x of [fore, hind]) {
          feet.push([x, out, 0]);
          if (!hoof) k.ball(legs, [x + r * 0.4, out, r * 0.6], [r * 1.4, r * 1.15, r * 0.7], 0, 5);
        }
      });
      body.bulges?.();
    });
    if (tail) limb(k, skin, [-l * 0.7, 0, h, tail[3], ...tail], k.isNear ? 6 : 3);
    for (const foot of k.isNear ? feet : [])
      k.at(foot, { scale: r }, () => {
        if (hoof) k.cylinder(hoof, [0.1, 0, 0], 1.15, 0.95, 5, 1);
        else for (const y of [-0.6, 0, 0.6]) k.rod(BONE, [1.3, y, 0.6], [2.3, y * 1.3, 0.1], 0.3, 0, 3);
      });
    if (neck && body.head) k.at([neck[0], 0, neck[1]], { scale: neck[2], tilt: 0.12 }, body.head);
    body.coat?.();
  });
}
