import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_LIGHT, BONE, glow, GOLD, IRON, LEATHER, made } from '../../modelling/paint.ts';
import { SHADE, STEEL, type Paint } from '../../modelling/paint.ts';
import { eyes } from './figure.ts';
import { blobs, creep, claws, crest, ears, flame, glare, GULLET, headOf, holding, HORN } from './folk-parts.ts';
import { pair, pauldron, shag, skull, strand, teeth } from './folk-parts.ts';

const FEL = 0x88ff38;

function ogreFace(k: Kit, isOneEyed: boolean, isArmoured: boolean): void {
  if (isOneEyed) {
    blobs(k, BONE, [6, 0, 5, 2.8]);
    blobs(k, SHADE, [8.3, 0, 5, 0.9, 1.3, 1.3]);
    pair(k, ACCENT_DARK, [8, 0, 7.2, 1.1], [5.6, 4, 8, 1]);
  } else glare(k, [6.8, 3.2, 3.8], 1.6);
  blobs(k, GULLET, [9.6, 0, -3.4, 2.6, 5.4, 1.5]);
  teeth(k, [9.6, 0, -4.8], 2.4, 3.4, 2, 4);
  pair(k, BONE, [10, 5, -5, 1.7], [12, 6.2, 1.6, 0]);
  if (isArmoured) k.dome(IRON, [-0.5, 0, 7], 8, 6);
  if (isOneEyed || isArmoured) strand(k, BONE, [2, 0, 9, 2.8], [4, 0, 15, 2], [3, 0, 20, 0]);
  else strand(k, made('fur', HORN), [-1, 0, 10, 2], [-3, 0, 14, 2.8], [-9, 0, 12, 0]);
}

/** A body of separate lumps, with all its weight in the shoulders and fists. */
function hulk(k: Kit, lump: (centre: Point, size: Point, isJoint?: boolean) => void, head: () => void): void {
  k.moving('breathe', () => {
    lump([0, 0, 69], [20, 25, 21]);
    lump([0, 0, 44], [13, 15, 12], true);
    k.mirrored(() => {
      lump([0, 30, 82], [16, 15, 15]);
      lump([-1, 38, 62], [9, 9, 13], true);
      lump([6, 42, 43], [13, 12, 16]);
      lump([12, 41, 25], [11, 10, 9], true);
      lump([2, 13, 29], [9, 9, 12], true);
      lump([3, 16, 11], [14, 11, 13]);
      k.near(() => [35, 41, 47].forEach((y) => lump([20, y, 20], [4, 3.4, 6])));
    });
    k.at([15, 0, 87], { tilt: -0.15 }, head);
  });
}

const boulders =
  (k: Kit, paint: Paint, joint: Paint) =>
  (centre: Point, size: Point, isJoint = false): void =>
    k.isNear
      ? k.ball(made('rock', isJoint ? joint : paint), centre, size, 0.16, 6)
      : k.at(centre, { scale: size }, () =>
          k.box(made('rock', isJoint ? joint : paint), [0, 0, -0.9], [1.6, 1.6, 1.8]),
        );

function golemHead(k: Kit, paint: Paint, light: number): void {
  k.box(paint, [0, 0, -6], [19, 18, 19], [0.8, 0.8]);
  k.box(paint, [4, 0, -12], [19, 20, 7]);
  k.box(SHADE, [2, 0, -5], [16, 14, 2.4]);
  k.mirrored(() => k.rod(paint, [10, 0, 5.5], [8, 10, 8.5], 3, 3, 4));
  eyes(k, [8.6, 4.4, 2.4], 2.4, light);
}

export const GIANTS: Record<string, Shape> = {
  ogre(k, kind) {
    const isArmoured = kind.includes('armour');
    creep(k, {
      bulk: 1.6,
      belly: 2,
      limbs: 1.5,
      hips: 32,
      hunch: 0.12,
      feet: LEATHER,
      brawn() {
        blobs(k, ACCENT, [11, 9, -6, 8, 10, 7], [-3, 0, 4, 11, 18, 9]);
        blobs(k, ACCENT_LIGHT, [13, 0, -19, 15, 16, 13]);
      },
      head() {
        const sides = kind.includes('oneHead') ? [0] : [-1, 1];
        if (!k.isNear) return k.ball(ACCENT, [5, 0, 2], [12, 12 + 5 * (sides.length - 1), 14]);
        const eachHead = (draw: (side: number) => void): void =>
          sides.forEach((side) =>
            k.at(
              [3, side * 11.5, 0],
              { turn: side * 0.15, tilt: -0.18, roll: side * -0.12, scale: side ? 1.25 : 1.45 },
              () => draw(side),
            ),
          );
        k.flesh(() =>
          eachHead(() =>
            blobs(
              k,
              ACCENT,
              [0, 0, 3, 8, 7.5, 8],
              [4, 0, -4, 8, 8.6, 5.5],
              [8.6, 0, 0.4, 2.4, 2.8, 2],
              [0, 8, 2, 1.8, 2, 3],
            ),
          ),
        );
        eachHead((side) => ogreFace(k, side > 0, isArmoured));
      },
      leftHand: () => k.rod(IRON, [-3, -0.5, 4], [-6, -0.5, 10], 8, 9, 7),
      shoulder: isArmoured ? pauldron(k, 14, STEEL) : undefined,
      rightHand: holding(k, kind === 'magi' ? 'totem' : isArmoured ? 'mace' : 'club', 1.15),
    });
  },

  golem(k) {
    hulk(k, boulders(k, ACCENT, ACCENT_DARK), () => golemHead(k, made('rock', ACCENT_LIGHT), 0xffc840));
    k.mirrored(() => k.rod(made('rock', ACCENT_DARK), [-4, 30, 88], [-8, 36, 106], 8, 2, 4));
    k.near(() => blobs(k, made('foliage', 0x607c38), [-7, 11, 85, 9, 9, 4]));
  },

  warGolem(k) {
    const plate = made('metal', ACCENT);
    hulk(
      k,
      (centre, scale, isJoint) =>
        k.at(centre, { scale }, () => {
          k.lathe(isJoint ? IRON : plate, [0, 0, 0], [0, -0.9, 0.85, -0.9, 1.05, 0.3, 0.7, 0.9, 0, 1], 6);
          if (!isJoint && scale[0] > 5) k.near(() => k.lathe(GOLD, [0, 0, 0], [1.05, 0, 1.12, 0.2, 1, 0.4], 6));
        }),
      () => golemHead(k, plate, 0xff6020),
    );
    blobs(k, glow(0xff8030), [19, 0, 64, 3, 6, 6]);
    pair(k, IRON, [-15, 10, 76, 4], [-18, 11, 104, 5]);
    pair(k, STEEL, [0, 33, 92, 5], [0, 42, 106, 0]);
  },

  infernal(k) {
    hulk(k, boulders(k, 0x484838, 0x34342c), () =>
      k.at([2, 0, 0], { scale: 1.25 }, () => skull(k, FEL, made('rock', 0x6c6c58))),
    );
    blobs(k, glow(FEL), [2, 0, 54, 15, 17, 6], [0, 21, 74, 13, 7, 13], [2, 39, 55, 10], [2, 14, 21, 10, 10, 4]);
    flame(k, FEL, [2, 0, 82], 42);
    k.mirrored(() => {
      flame(k, FEL, [-3, 30, 84], 34);
      flame(k, FEL, [2, 46, 46], 30);
    });
  },

  seaGiant: (k) =>
    creep(k, {
      skin: made('scales', ACCENT),
      bulk: 1.7,
      belly: 1.8,
      reach: 1.2,
      hips: 34,
      hunch: 0.25,
      brawn: () => blobs(k, ACCENT_LIGHT, [10, 0, -17, 15]),
      head: headOf(
        k,
        1.2,
        () => blobs(k, ACCENT, [0, 0, 2, 8.5], [4, 0, -4, 7, 8, 5], [9, 0, 1, 2.5]),
        () => {
          glare(k, [7, 3.4, 4], 1.5, 0xfff080);
          teeth(k, [8, 0, -2], 3.4, 5, -3);
          crest(k, 0xe07848, [0, 0, 2], 8, 9);
          for (const y of [1.5, 4.5, 7])
            pair(k, 0x2c5828, [10 - y / 2, y, -5, 2.4], [14, y * 1.3, -12, 2.2], [15, y, -25 + y, 0]);
          k.mirrored(() => k.sheet(0xe07848, [0, 7, 0], [-3, 15, 10], [-3, 14, 4], [-4, 18, 1], [-2, 13, -5]));
        },
      ),
      back: () => shag(k, 0xe08878, [-8, 0, -2], 15, [-6, 0, 7], 12, 4),
      shoulder: pauldron(k, 13, made('rock', 0xd8c8b0), 0xe07848),
      rightHand: holding(k, 'anchor', 1.15),
      leftHand: claws(k, 1.6),
    }),

  faceless: (k) =>
    creep(k, {
      bulk: 1.5,
      belly: 1.5,
      hips: 34,
      hunch: 0.35,
      kilt: LEATHER,
      head: headOf(
        k,
        1.3,
        () => {
          blobs(k, ACCENT, [-1, 0, 3, 11, 8, 8]);
          strand(k, ACCENT_LIGHT, [6, 0, 0, 5], [13, 0, -6, 3.6], [13, 0, -18, 2.6], [19, 0, -23, 1.2]);
        },
        () => {
          glare(k, [7, 4.6, 4.4], 1.4, 0xffe060);
          pair(k, ACCENT_DARK, [4, 5, -2, 2.4], [8, 9, -10, 1.8], [7, 7, -19, 0]);
          crest(k, HORN, [-2, 0, 2], 9, 5);
        },
      ),
      shoulder: pauldron(k, 12, made('scales', ACCENT_DARK)),
      rightHand: () =>
        strand(k, ACCENT, [-3, 0, 2, 8], [12, -3, -6, 6.5], [24, -6, 2, 4.4], [24, -8, 16, 2.6], [16, -8, 19, 0]),
      leftHand: claws(k, 1.9, ACCENT),
    }),

  elemental(k, kind) {
    const isFire = kind === 'fire';
    const foam = isFire ? glow(0xffb030) : ACCENT_LIGHT;
    k.lathe(ACCENT, [0, 0, 0], [26, 0, 12, 8, 9, 24, 15, 46], 10, { jag: 0.2, isRound: true });
    shag(k, foam, [0, 0, 5], 16, [0, 0, 5], 12, 4);
    creep(k, {
      bulk: 1.5,
      belly: 1.2,
      hunch: 0.3,
      stance: 'none',
      kilt: null,
      head: headOf(
        k,
        1.1,
        () => blobs(k, ACCENT, [0, 0, -1, 10], [-6, 0, -6, 11]),
        () => {
          glare(k, [8.4, 4, 1], 2, isFire ? 0xffff90 : 0xe0ffff);
          blobs(k, isFire ? foam : SHADE, [8, 0, -5, 1.6, 4, 2]);
          if (isFire) flame(k, 0xff8020, [-2, 0, 2], 30);
          else shag(k, foam, [-3, 0, 1], 8, [-9, 0, 5], 10);
        },
      ),
      shoulder: () => (isFire ? flame(k, 0xff8020, [0, 0, 2], 34) : shag(k, foam, [0, 0, 3], 8, [-8, 2, 6], 10)),
    });
  },

  sludge(k) {
    k.moving('breathe', () => {
      k.flesh(() => {
        blobs(
          k,
          ACCENT,
          [0, 0, 6, 42, 36, 7],
          [0, 0, 24, 25, 24, 24],
          [8, 0, 50, 18],
          [30, 22, 5, 11, 11, 6],
          [-18, 14, 28, 9],
        );
        pair(k, ACCENT, [4, 18, 42, 9], [18, 35, 38, 7], [32, 36, 32, 8], [34, 36, 17, 2.5]);
      });
      glare(k, [22, 7, 57], 3.6, 0xe0ff60);
      blobs(k, SHADE, [22, 0, 43, 5, 10, 7]);
      pair(k, ACCENT, [25, 4, 51, 2.6], [28, 4, 38, 0.8]);
      blobs(k, ACCENT_LIGHT, [-4, 9, 62, 4], [-20, 6, 38, 5], [16, 29, 11, 4]);
      ears(k, [-12, 4, 44], [-20, 12, 62], 2.4, BONE);
    });
  },
};
