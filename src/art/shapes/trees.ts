import { hash } from '../../math/random.ts';
import type { Joint, Kit, Point, Shape } from '../modelling/kit.ts';
import { NEAR } from '../modelling/mesh.ts';
import { ACCENT, ACCENT_LIGHT, made, toned, type Paint } from '../modelling/paint.ts';
import { BARK, fronds, GOLDEN_ANGLE, leafy, leaves, type Clump } from './foliage.ts';

const SNOW = 0xd4e2f0;
const SPOT = 0xb4a898;
const STALK = made('plaster', 0xc4b494);

/** Rooted a little below the ground, for slopes. `bend` is how far its middle strays along X. */
function trunk(k: Kit, paint: Paint, radius: number, [x, y, z]: Point, bend = 0): void {
  const middle: Joint[] = k.isNear && bend ? [[x / 2 + bend, y / 2, z / 2, radius * 0.85]] : [];
  k.tube(paint, [[0, 0, -20, radius * 1.15], ...middle, [x, y, z, radius * 0.65]]);
  const flare = k.detail === NEAR ? [3.1, -1, 1.5, 0.5, 0.6, 3] : [2.7, -0.8, 0, 3.2];
  const roots = flare.map((length) => length * radius);
  k.near(() => k.lathe(paint, [0, 0, 0], roots, k.detail === NEAR ? 6 : 10, { jag: 0.5, rough: 0.1, isRound: true }));
}

/** By form: height, radius, the height of the lowest boughs, tiers and lean. */
const CONIFERS = [
  [335, 94, 40, 6, 4],
  [372, 82, 62, 7, -8],
  [298, 104, 34, 5, 12],
];

function conifer(k: Kit, form: number, isSnowy: boolean): void {
  const [height, width, foot, tiers, lean] = CONIFERS[form];
  if (k.detail === NEAR) trunk(k, BARK, 13, [0, 0, 120]);
  else k.near(() => k.cone(BARK, [0, 0, -20], 22, 220, 5));
  if (!k.hasCards) return solidConifer(k, form, isSnowy);
  for (let tier = 0; tier < tiers; tier++) {
    const t = tier / tiers;
    const [z, radius] = [foot + (height - foot) * t * (1.06 - t * 0.1), width * (1.22 - t * 1.12)];
    const rise = tier === tiers - 1 ? height - z : radius * 0.3 + 50;
    const centre: Point = [0, 0, rise * 0.3];
    // The tier above hides the roots of the boughs.
    const trim = tier < tiers - 2 ? ([0.33, 0.28] as const) : ([0, 0.4] as const);
    const bough = (paint: Paint, reach: number, lift: number, breadth: number, roll: number): void => {
      const style = { centre, across: [0, 1, roll], trim } as const;
      k.card(paint, [0, 0, rise + lift * 0.2], [radius * reach, 0, lift], breadth, style);
    };
    k.at([lean * t, 0, z], { turn: tier * GOLDEN_ANGLE }, () => {
      k.cone(leafy('foliage', t * 0.3 - 0.3), [0, 0, rise * 0.14], radius * 0.6, rise * 0.86, 6);
      const count = Math.round((isSnowy ? 7.4 : 9.4) - t * 4.5);
      k.around(count, 0, (i) => {
        const [reach, roll, breadth] = [
          0.84 + 0.32 * hash(i, tier, form),
          hash(i, tier, 9) * 0.5 - 0.25,
          radius * 0.7 + 12,
        ];
        const light = t * 0.85 + hash(tier, i) * 0.2 - 0.3;
        bough(leafy('needles', light), reach, -10 * hash(i, tier, 5), breadth, roll);
        const snow = made('needles', toned(SNOW, 0.72 + t * 0.24));
        if (isSnowy && (i + tier) % 3 > 0) bough(snow, reach * 0.84, rise * 0.22, breadth, roll);
        if (k.detail === NEAR)
          k.at([0, 0, 0], { turn: Math.PI / count }, () =>
            bough(
              isSnowy && i % 3 === 0 ? snow : leafy('needles', light),
              reach * 0.92,
              rise * 0.1,
              breadth * 0.7,
              -roll,
            ),
          );
      });
    });
  }
  k.cone(isSnowy ? SNOW : leafy('foliage', 0.6), [lean * 0.85, 0, height - 32], 9, 58, 5);
}

function solidConifer(k: Kit, form: number, isSnowy: boolean): void {
  const [height, width, foot, , lean] = CONIFERS[form];
  const tiers = k.isNear ? 5 : 3;
  for (let tier = 0; tier < tiers; tier++) {
    const t = tier / tiers;
    const z = foot - 14 + t * (height - 70);
    const [radius, rise] = [width * (1 - t * 0.8), (height - z) * (0.46 + 0.54 * (tier / (tiers - 1)) ** 2)];
    const style = { rough: 0.1, jag: 0.26, shade: tier === tiers - 1 ? 0 : -0.75, tone: 0.74 + 0.34 * t };
    k.at([lean * t, 0, z], { turn: tier * 0.6 }, () => {
      k.lathe(ACCENT, [0, 0, 0], [radius, 0, 0, rise], isSnowy ? 10 : 12, style);
      if (isSnowy)
        k.lathe(SNOW, [0, 0, rise * 0.3], [radius * 0.76, 0, 0, rise * 0.74], 10, {
          rough: 0.06,
          jag: 0.14,
          shade: -0.2,
        });
    });
  }
}

/** The crown's height and radius, its depth as a share of its width, its side clumps, and the trunk's radius and bend. */
type Crown = readonly [height: number, radius: number, depth: number, clumps: number, girth: number, bend: number];

function leafyTree(k: Kit, [height, radius, depth, count, girth, bend]: Crown): void {
  const [isClose, x] = [k.detail === NEAR, -bend * 0.6];
  const fork: Point = [x * 0.5, 0, Math.max(height * 0.55, height - radius * 1.2)];
  trunk(k, BARK, girth, k.isNear ? fork : [x, 0, height], isClose ? bend * 0.5 : 0);
  const clumps = Array.from({ length: count }, (_, i): Clump => {
    const [turn, out] = [((i + k.random(0, 0.4)) * 2 * Math.PI) / count, radius * k.random(0.5, 0.64)];
    return [out * Math.cos(turn), out * Math.sin(turn), radius * (i % 2 ? 0 : -0.36), radius * k.random(0.46, 0.56)];
  });
  k.near(() =>
    clumps.forEach(([toX, y, z], i) => {
      if (isClose || i % 2 === 0)
        k.rod(BARK, [fork[0], 0, fork[2] - girth], [x + toX, y, height + z * depth], girth * 0.55, 4, isClose ? 4 : 3);
    }),
  );
  k.at([x, 0, height], { scale: [1, 1, depth] }, () => {
    if (!k.isNear) return k.ball(ACCENT, [0, 0, 0], radius * 0.96, 0.14, 12);
    clumps.push([radius * 0.06, 0, radius * 0.42, radius * 0.6]);
    if (!k.hasCards) return clumps.forEach(([cx, y, z, size]) => k.ball(ACCENT, [cx, y, z], size * 1.1, 0.14, 6));
    const core = [0, -0.55, 0.7, -0.3, 0.56, 0.36, 0, 0.72].map((length) => length * radius);
    k.lathe(leafy('foliage', 0.05), [0, 0, 0], core, 6, { isRound: true, shade: 0.4 });
    for (const clump of clumps)
      leaves(
        k,
        clump,
        [0, 0, -radius * 0.2],
        Math.round((isClose ? 126 : 52) / clumps.length),
        isClose ? 0.96 : 1.28,
        0.4 + (0.5 * clump[2]) / radius,
        clumps,
      );
  });
}

const BROADLEAVES: Crown[] = [
  [205, 98, 0.95, 5, 17, 10],
  [222, 86, 1.25, 4, 15, -8],
  [186, 106, 0.78, 6, 20, 24],
];
const CANOPIES: Crown[] = [
  [335, 126, 0.6, 6, 21, 16],
  [365, 116, 0.74, 5, 19, -26],
  [310, 134, 0.48, 7, 24, 36],
];
const ACACIAS: Crown[] = [
  [205, 98, 0.4, 5, 12, 24],
  [238, 88, 0.5, 4, 11, -34],
  [180, 106, 0.3, 6, 14, 12],
];

function palmStem(k: Kit, height: number, lean: number, size: number, isAlone: boolean): void {
  trunk(k, made('scales', 0x94744c), 13 * size, [lean, 0, height], -lean * 0.25);
  k.at([lean, 0, height], { tilt: lean / 300, scale: size }, () => {
    if (!k.isNear) return fronds(k, isAlone ? 8 : 4, 128, -40, 0.42, isAlone ? 0.62 : 0.9);
    fronds(k, isAlone ? 9 : 6, 132, -46, 0.14, 0.56);
    fronds(k, isAlone ? 7 : 4, 104, 10, 0.42, 0.56);
    if (isAlone || k.detail === NEAR) fronds(k, isAlone ? 4 : 3, 60, 46, 0.7, 0.7);
    if (k.detail === NEAR) k.around(3, 12, () => k.lathe(0x6c5028, [0, 0, -22], [0, 0, 9, 5, 9, 13, 0, 18], 4));
  });
}

function palm(k: Kit, form: number): void {
  palmStem(k, [250, 285, 215][form], [22, 56, 40][form], 1, form < 2);
  if (form === 2) k.at([-12, 6, 0], { turn: 2.8 }, () => palmStem(k, 140, 46, 0.76, false));
  else if (k.isNear) fronds(k, 5, 70, 22, 0.2);
}

function bareTree(k: Kit, form: number): void {
  const [height, spread, bend] = [
    [200, 66, 10],
    [240, 48, -16],
    [160, 84, 26],
  ][form];
  const wood = made('bark', toned(ACCENT, 1.05));
  trunk(k, made('bark', toned(ACCENT, 0.85)), 17, [0, 0, height * 0.8], bend * 0.5);
  for (let i = 0; i < (k.isNear ? 5 : 4); i++) {
    const [z, out] = [height * (0.76 - i * 0.1), spread * (0.3 + Math.min(i, 2) * 0.36)];
    const elbow: Point = [out * 0.8, k.random(-16, 16), z + k.random(30, 46)];
    const tip: Point = [out, -elbow[1], elbow[2] + 84 - i * 8];
    k.at([0, 0, 0], { turn: i * GOLDEN_ANGLE }, () => {
      k.tube(
        wood,
        [
          [0, 0, z - 10, 11],
          [...elbow, 7],
          [...tip, 0],
        ],
        k.detail === NEAR ? 5 : 3,
      );
      k.near(() => k.rod(wood, elbow, [out + 30, -22, elbow[2] + 26], 5, 0, 3));
      if (!k.hasCards) return;
      const twigs = made('twigs', ACCENT);
      k.card(twigs, elbow, [out + 50, 16, elbow[2] + 58], 84);
      k.card(twigs, elbow, [out * 0.5, -24, tip[2] + 12], 80);
    });
  }
}

/** A toadstool whose cap is `depth` of its radius high. */
export function mushroom(k: Kit, [x, y, height]: Point, radius: number, depth: number, isDetailed: boolean): void {
  if (isDetailed) trunk(k, STALK, radius * 0.22, [x, y, height], k.detail === NEAR ? -x * 0.5 : 0);
  else
    k.rod(
      STALK,
      [x * 0.4, y * 0.4, -height * 0.1],
      [x, y, height],
      radius * 0.24,
      radius * 0.16,
      k.detail === NEAR ? 5 : 3,
    );
  k.at(
    [x, y, height - radius * 0.1],
    { tilt: x / height / 2, roll: -y / height / 2, scale: [radius, radius, radius * depth] },
    () => {
      const profile = k.isNear
        ? [0.92, -0.12, 1, 0.1, 0.74, 0.62, 0.36, 0.92, 0, 1]
        : isDetailed
          ? [1, 0, 0.66, 0.7, 0, 1]
          : [1.1, 0, 0, 1];
      const sides = isDetailed ? (k.isNear ? 10 : 12) : k.isNear ? 6 : 9;
      k.lathe(made('plaster', ACCENT), [0, 0, 0], profile, sides, { rough: 0.04, shade: -0.4, isRound: true });
      k.near(() => k.lathe(ACCENT_LIGHT, [0, 0, 0], [0, -0.4, 0.93, -0.1, 0, 0], sides));
      for (let i = 0; k.isNear && i < (isDetailed ? 9 : k.detail === NEAR ? 4 : 0); i++) {
        const out = isDetailed ? 0.2 + i * 0.08 : 0.25 + i * 0.16;
        const [z, size] = [1 - 0.76 * out ** 2.2, 0.07 + 0.11 * hash(i)];
        k.at([0, 0, 0], { turn: i * GOLDEN_ANGLE }, () =>
          k.at([out, 0, z - 0.01], { tilt: Math.atan(1.6 * out ** 1.2) }, () =>
            k.cone(SPOT, [0, 0, 0], size, 0.07, k.detail === NEAR ? 5 : 6),
          ),
        );
      }
    },
  );
}

function mushroomTree(k: Kit, form: number): void {
  const [x, height, radius, depth] = [
    [14, 205, 86, 0.5],
    [-18, 215, 70, 0.95],
    [22, 180, 96, 0.32],
  ][form];
  mushroom(k, [x, 8, height], radius, depth, true);
  mushroom(k, [48, -44, height * 0.5], 42, depth, false);
  if (form > 0) k.near(() => mushroom(k, [-44, 36, height * 0.32], 30, depth, false));
  k.near(() => k.lathe(STALK, [x * 0.6, 5, height * 0.62], [radius * 0.36, 0, 0, 36], 10, { jag: 0.2 }));
}

const tree =
  (draw: (k: Kit, form: number) => void): Shape =>
  (k, form) =>
    k.moving('sway', () => draw(k, Number(form) % 3));

export const TREES: Record<string, Shape> = {
  conifer: tree((k, form) => conifer(k, form, false)),
  snowyConifer: tree((k, form) => conifer(k, form, true)),
  broadleaf: tree((k, form) => leafyTree(k, BROADLEAVES[form])),
  canopyTree: tree((k, form) => leafyTree(k, CANOPIES[form])),
  acacia: tree((k, form) => leafyTree(k, ACACIAS[form])),
  palm: tree(palm),
  bareTree: tree(bareTree),
  mushroomTree: tree(mushroomTree),
};
