import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { ACCENT, BONE, glow, LEATHER, made, SHADE, TEAM, type Paint } from '../../modelling/paint.ts';
import { AMBER, antlers, batWings, BELLY, bristles, DARK, DARK_FUR, featherWings, fin, FUR, HORN } from './anatomy.ts';
import { gaze, limb, muzzle, ORIGIN, pair, PALE, PALE_FUR, quadruped, ridge, SCALES, visage } from './anatomy.ts';
import { figure } from './figure.ts';
import { WEAPONS } from './weapons.ts';

const BEAK = 0xe8b038;
const DOWN = made('fur', 0xf0ece0);
const FAIR = 0xe8b48c;
const FROST = 0x80d8ff;

function beakedHead(k: Kit, paint: Paint, length = 10): void {
  k.ball(paint, ORIGIN, [10, 9, 9]);
  limb(k, BEAK, [6, 0, 0, 5, 6 + length * 0.8, 0, -0.5, 3.4, 7 + length, 0, -7, 0]);
  gaze(k, [6, 5.6, 3], 2.1, AMBER);
  k.near(() => pair(k, paint, [9.4, 2.6, 4, 1.4, 2, 8, 7, 2]));
  bristles(k, paint, [-2, 0, -1], [9, 9, 9], [12, 6, 3.6], [-1.4, 0, -0.3], -0.5);
}

function tailFeathers(k: Kit, root: Point, length: number, paint: Paint): void {
  for (const turn of [-0.5, -0.25, 0, 0.25, 0.5])
    k.at(root, { turn, roll: turn }, () => k.ball(paint, [-length, 0, 0], [length, length * 0.26, 1.6], 0, 5));
}

function talons(k: Kit, [x, y, z]: Point, paint: Paint): void {
  k.near(() => {
    for (const toe of [-4, 0, 4]) pair(k, paint, [x, y, z, 2.2, x + 7, y + toe, z - 1, 1.7, x + 9, y + toe, z - 8, 0]);
  });
}

/** Astride a flyer's back. */
function rider(k: Kit, seat: Point, skin: Paint): void {
  k.at(seat, { scale: 0.7 }, () => {
    pair(k, LEATHER, [0, 6, 2, 7, 12, 20, -6, 5.5, 6, 24, -24, 5]);
    figure(k, {
      skin,
      chest: TEAM,
      hips: 0,
      stance: 'none',
      kilt: null,
      head: () => visage(k, skin, made('fur', 0x984820)),
      rightHand: () => k.at(ORIGIN, { roll: 0.4 }, () => WEAPONS.spear(k)),
    });
  });
}

/** Its kinds are whelp, wyrm and chimaera. */
function dragon(k: Kit, kind: string): void {
  const [isBone, isWhelp] = [kind === 'wyrm', kind === 'whelp'];
  const skin = isBone ? made('plaster', 0xd8dcd4) : SCALES;
  const necks = kind === 'chimaera' ? [-20, 20] : [0];
  const [headX, headZ] = isWhelp ? [44, 94] : [62, 102];
  const thin = isBone ? 0.55 : 1;
  k.moving('breathe', () => {
    k.flesh(() => {
      if (isBone) limb(k, skin, [20, 0, 78, 6, -4, 0, 76, 5, -30, 0, 54, 8]);
      else {
        k.rod(skin, [12, 0, 66], [-22, 0, 52], 19, 14, 7);
        k.ball(BELLY, [12, 0, 57], [21, 14, 16]);
      }
      for (const y of necks)
        limb(k, skin, [18, y / 3, 72, 13 * thin, 36, y * 0.7, 82, 9 * thin, headX - 8, y, headZ - 2, 8 * thin]);
      pair(k, skin, [-20, 11, 50, 11 * thin, -6, 20, 34, 7 * thin, -22, 20, 22, 4.4, -16, 20, 10, 4]);
      pair(k, skin, [18, 13, 60, 7 * thin, 20, 20, 44, 4.6, 34, 17, 42, 4]);
    });
    limb(k, skin, [-26, 0, 51, 13 * thin, -56, 0, 36, 9 * thin, -86, 0, 36, 5, -108, 0, 52, 2], 6);
    k.at([-106, 0, 50], { tilt: -0.9, scale: [0.3, 1, 1] }, () => k.lathe(DARK, ORIGIN, [0, -2, 10, 4, 0, 22], 4));
    talons(k, [-16, 20, 9], BONE);
    talons(k, [34, 17, 42], BONE);
    ridge(k, isBone ? skin : BONE, [14, 84, 12, -2, 79, 14, -18, 69, 14, -38, 55, 12, -58, 43, 11, -80, 39, 9]);
    if (isBone) {
      k.ball(glow(FROST), [4, 0, 62], [15, 9, 9]);
      for (const x of [-10, 2, 14]) pair(k, skin, [x, 0, 76, 2.6, x, 17, 66, 2.6, x + 2, 14, 50, 2, x + 4, 3, 45, 1]);
    }
    for (const y of necks)
      k.at([headX, y, headZ], { scale: isWhelp ? 2 : 1.6, tilt: 0.2 }, () => {
        muzzle(k, { skin, snout: isWhelp ? 9 : 15, gape: 0.45, light: isBone ? FROST : AMBER, isUnmelted: y !== 0 });
        pair(k, y ? HORN : BONE, [-1, 5, 6, 3, -11, 9, 11, 2.3, isWhelp ? -15 : -24, 8, 18, 0]);
        k.near(() => pair(k, DARK, [-2, 7, -2, 3.4, -14, 15, 0, 0]));
        ridge(k, BONE, [isWhelp ? 14 : 19, 3, 5]);
      });
  });
  batWings(k, [6, 10, 76], isWhelp ? 0.85 : 1.15, isBone ? 0x54709c : PALE, isBone ? skin : DARK);
}

/** Its option is `eagle`, `hippogryph` or `wyvern`, followed by " ridden" if it is. */
function gryphon(k: Kit, option: string): void {
  const [kind, ridden] = option.split(' ');
  const [isWyvern, isStag] = [kind === 'wyvern', kind === 'hippogryph'];
  if (ridden) rider(k, [0, 0, 52], isWyvern ? 0x74a040 : isStag ? 0xa888d0 : FAIR);
  const sting = [-30, 0, 36, 7, -56, 0, 42, 5, -66, 0, 66, 4, -52, 0, 82, 4];
  quadruped(k, {
    build: [25, 34, 17, 5.4],
    neck: [46, 56, 1.6],
    tail: isWyvern ? sting : [-30, 0, 38, 3, -52, 0, 30, 2.4, -68, 0, 38, 4.5, -76, 0, 44, 0],
    head() {
      if (isWyvern) {
        muzzle(k, { lips: PALE_FUR, snout: 6, width: 5.6, gape: 0.5, light: AMBER, nose: SHADE, isUnmelted: !!ridden });
        bristles(k, made('fur', 0x843820), [-5, 0, -1], [8, 12, 12], [30, 8, 5], [-0.7, 0, 0], -0.8);
      } else beakedHead(k, isStag ? DARK_FUR : DOWN);
      if (isStag) k.at(ORIGIN, { scale: 0.75 }, () => antlers(k, BONE));
    },
    coat() {
      if (isWyvern) limb(k, BONE, [-54, 0, 82, 5.5, -42, 0, 84, 3.4, -32, 0, 74, 0]);
      else bristles(k, isStag ? DARK_FUR : DOWN, [32, 0, 44], [14, 15, 16], [18, 8, 6], [-0.6, 0, -1], -0.6);
      k.ball(TEAM, [-4, 0, 42], [11, 15, 10]);
    },
  });
  if (isWyvern) batWings(k, [14, 10, 44], 0.85, 0xb06840, FUR);
  else featherWings(k, [16, 10, 46], 0.9, FUR, isStag ? made('fur', 0x48a8a0) : DOWN);
}

/** What flies. */
export const FLYERS: Record<string, Shape> = {
  dragon,
  gryphon,
  bird(k, kind) {
    const isAflame = kind === 'phoenix';
    k.moving('breathe', () => {
      k.flesh(() => {
        k.ball(FUR, [-2, 0, 26], [23, 13, 13]);
        k.rod(FUR, [8, 0, 28], [22, 0, 36], 10, 7);
      });
      k.at([26, 0, 38], { scale: kind === 'owl' ? 1.3 : 1 }, () => {
        const head = kind === 'eagle' ? DOWN : kind === 'vulture' ? 0xd08878 : FUR;
        beakedHead(k, head, kind === 'owl' ? 5 : 11);
        if (kind === 'owl') gaze(k, [7, 4.4, 2], 3.4, AMBER);
        if (kind === 'owl') pair(k, DARK_FUR, [4, 4, 6, 3, 2, 10, 14, 0]);
        if (isAflame) ridge(k, glow(AMBER), [2, 8, 12, -5, 7, 16]);
      });
      tailFeathers(k, [-18, 0, 26], isAflame ? 32 : 15, isAflame ? glow(0xffa020) : DARK_FUR);
      talons(k, [0, 6, 12], BEAK);
    });
    featherWings(k, [6, 8, 30], 0.75, FUR, isAflame ? glow(AMBER) : DARK_FUR);
  },
  windSerpent(k, kind) {
    k.moving('breathe', () => {
      limb(k, SCALES, [34, 0, 84, 7, 16, 0, 70, 11, 8, 0, 44, 12, -14, 0, 22, 9, -44, 8, 26, 6, -68, 0, 16, 2], 7);
      k.ball(BELLY, [17, 0, 54], [8, 8, 18]);
      tailFeathers(k, [-64, 0, 17], 14, 0xe05838);
      k.at([40, 0, 86], { scale: 1.4, tilt: 0.2 }, () => {
        if (kind) beakedHead(k, FUR, 15);
        else muzzle(k, { skin: SCALES, snout: 10, gape: 0.6, light: AMBER });
        for (const side of [-1, 0, 1]) fin(k, kind ? TEAM : 0xe05838, [-3, side * 4, 3], 0.8, -side);
      });
    });
    if (kind) rider(k, [-2, 0, 66], FAIR);
    featherWings(k, [12, 8, 64], 0.95, FUR, made('fur', kind ? 0xf8d060 : 0xe05838));
  },
  harpy(k) {
    const skin = 0xe0c0a0;
    figure(k, {
      skin,
      chest: FUR,
      legs: FUR,
      feet: BEAK,
      stance: 'beast',
      bulk: 0.8,
      belly: 0.8,
      reach: 0.7,
      hunch: 0.3,
      kilt: DARK_FUR,
      head() {
        visage(k, skin, DARK_FUR, AMBER);
        bristles(k, PALE_FUR, [-3, 0, 4], [9, 9, 9], [14, 12, 3.4], [-0.8, 0, 0.3], 0.2);
      },
    });
    talons(k, [6, 11, 5], HORN);
    k.at([-6, 0, 42], { tilt: -0.5 }, () => tailFeathers(k, ORIGIN, 17, DARK_FUR));
    k.at([4, 0, 68], { tilt: 0.1 }, () => featherWings(k, [0, 8, 0], 0.8, FUR, PALE_FUR));
  },
  batRider(k) {
    k.ball(FUR, [0, 0, 24], [28, 16, 15]);
    k.at([32, 0, 28], { scale: 1.3 }, () => muzzle(k, { snout: 4, gape: 0.6, light: 0xff5030, ear: [17, 5, 0.5] }));
    batWings(k, [12, 10, 26], 0.85, DARK, FUR);
    rider(k, [-4, 0, 38], 0x5c98ac);
  },
  gargoyle(k) {
    const skin = made('rock', ACCENT);
    figure(k, {
      skin,
      stance: 'beast',
      hips: 36,
      hunch: 0.6,
      limbs: 0.85,
      kilt: null,
      back: () => limb(k, skin, [-4, 0, -28, 5, -14, 0, -48, 3, -34, 0, -56, 0]),
      head() {
        muzzle(k, { skin, snout: 6, gape: 0.6, light: 0xff5030, ear: [16, 4, 0.9] });
        pair(k, HORN, [2, 4, 7, 2.6, 0, 6, 15, 2, -8, 6, 20, 0]);
      },
    });
    talons(k, [6, 12, 5], HORN);
    batWings(k, [8, 8, 62], 0.8, DARK, skin);
  },
};
