import type { Kit, Shape } from '../../modelling/kit.ts';
import { ACCENT, ACCENT_DARK, ACCENT_LIGHT, BONE, GOLD, HIDE, IRON, LEATHER, made } from '../../modelling/paint.ts';
import { SHADE, STRAW, TEAM, WOOD } from '../../modelling/paint.ts';
import { eyes } from './figure.ts';
import {
  blobs,
  creep,
  claws,
  crest,
  DARK_FUR,
  ears,
  flame,
  FUR,
  glare,
  GULLET,
  headOf,
  holding,
} from './folk-parts.ts';
import { HORN, LIGHT_FUR, pair, pauldron, shag, strand, teeth } from './folk-parts.ts';
import { shield } from './weapons.ts';

const PINK = 0xd88880;
const HEAVY = { skin: FUR, bulk: 1.6, belly: 1.9, hips: 28, hunch: 0.3 };

function necklace(k: Kit): void {
  pair(k, TEAM, [0, 14, 9, 2], [16, 12, -1, 2], [22, 0, -9, 2]);
  teeth(k, [14, 0, -8], 10, 12, -8, 5);
}

export const BEASTMEN: Record<string, Shape> = {
  gnoll: (k, weapon) =>
    creep(k, {
      skin: FUR,
      bulk: 1.15,
      limbs: 0.95,
      hips: 36,
      hunch: 0.55,
      stance: 'beast',
      brawn() {
        blobs(k, FUR, [-5, 0, 2, 12]);
        strand(k, DARK_FUR, [-8, 0, -28, 2.5], [-17, 0, -36, 4.5], [-17, 0, -50, 1]);
      },
      head: headOf(
        k,
        1.35,
        () => {
          blobs(k, FUR, [0, 0, 2, 8], [0, 5, -1, 4.5]);
          k.rod(DARK_FUR, [5, 0, 1], [15, 0, 0], 4.8, 3.4);
          k.rod(LIGHT_FUR, [3, 0, -5], [13, 0, -9], 3.6, 2.2);
        },
        () => {
          blobs(k, SHADE, [18, 0, 1.4, 2.2], [-0.6, 7.6, 11, 1, 2.4, 3.4]);
          blobs(k, FUR, [-2, 7.5, 10.5, 1.8, 4, 5.6]);
          blobs(k, 0xc04848, [9, 0, -5, 6, 2.2, 1.6]);
          glare(k, [6.4, 3.8, 5.2], 1.5, 0xffd030, HORN);
          teeth(k, [11, 0, -2.4], 6, 3.2, -3.4, 8);
          crest(k, made('fur', 0x7c3418), [-2, 0, 2], 8, 7);
        },
      ),
      back() {
        crest(k, made('fur', 0x7c3418), [-5, 0, 0], 13, 10, 5);
        k.near(() => blobs(k, HORN, [-13, 7, -2, 2.6], [-9, 10, 6, 2.4], [-8, 11, -11, 2.6]));
      },
      shoulder: pauldron(k, 8.5, LEATHER),
      rightHand: holding(k, weapon),
      leftHand: weapon === 'flail' ? () => shield(k, 12, WOOD, IRON) : claws(k, 1),
    }),

  murloc: (k, weapon) =>
    creep(k, {
      skin: made('scales', ACCENT),
      bulk: 1.1,
      belly: 1.3,
      limbs: 0.72,
      hips: 24,
      hunch: 0.5,
      stance: 'beast',
      kilt: null,
      brawn: () => blobs(k, ACCENT_LIGHT, [7, 0, -17, 11, 11, 13]),
      // The head is most of a fish, and sits where a chest would be.
      head: () =>
        k.at(
          [-9, 0, -6],
          {},
          headOf(
            k,
            1.55,
            () => {
              blobs(k, ACCENT, [-2, 0, 1, 12, 11, 10], [7, 0, 3, 10, 10, 4.5], [5, 7.5, 6, 4.4]);
              blobs(k, ACCENT_LIGHT, [6, 0, -8, 11, 10, 3]);
            },
            () => {
              blobs(k, GULLET, [6, 0, -3, 8, 8.6, 4.5]);
              eyes(k, [7, 8.6, 7.4], 3.6);
              teeth(k, [7, 0, 1], 8.6, 8.8, -3.8, 9);
              teeth(k, [7, 0, -7], 8.6, 8.6, 3.2, 8);
              for (const roll of [-0.6, 0, 0.6])
                k.at([-4, 0, -1], { roll, tilt: -0.5 }, () => crest(k, 0xe04828, [0, 0, 0], 11, roll ? 8 : 12, 1.6));
              k.sheet(TEAM, [-4, 0, 0], [-4, 0, 18], [-12, 0, 15], [-19, 0, 10], [-22, 0, 2], [-20, 0, -7]);
              k.mirrored(() => k.sheet(0xe88840, [0, 10, -2], [-4, 19, 5], [-5, 16, 0], [-6, 20, -3], [-4, 15, -8]));
            },
          ),
        ),
      rightHand: holding(k, weapon, 0.75),
      leftHand: claws(k, 1, ACCENT),
    }),

  kobold: (k, weapon) =>
    creep(k, {
      chest: LEATHER,
      belly: 1.3,
      limbs: 0.95,
      hips: 26,
      hunch: 0.4,
      head: headOf(
        k,
        1.55,
        () => {
          blobs(k, ACCENT, [0, 0, 1, 8], [7, 0, -5, 5, 3.4, 2]);
          k.rod(ACCENT, [4, 0, 0], [15, 0, -1], 5, 2.2);
        },
        () => {
          blobs(k, PINK, [17, 0, 0, 2.3], [-0.8, 10, 5.5, 1, 3.2, 3.4]);
          blobs(k, ACCENT, [-2, 10, 5, 1.6, 5, 5]);
          blobs(k, BONE, [14.5, 1, -4.5, 0.7, 1, 2.4]);
          glare(k, [6.4, 3.6, 3.8], 1.7);
          for (const z of [-3, 1]) k.near(() => pair(k, BONE, [13, 2, -1, 0.4], [12, 12, z, 0.2]));
          k.dome(TEAM, [-1, 0, 6], 6.5, 4);
          k.lathe(0xfff0c0, [0, 0, 8], [5, 0, 2.8, 2, 2.6, 9, 0, 9], 6, { rough: 0.12 });
          flame(k, 0xffc040, [0, 0, 16], 11);
        },
      ),
      back() {
        k.ball(HIDE, [-16, 0, -6], [11, 13, 14], 0.1);
        strand(k, PINK, [-8, 0, -28, 3], [-20, 4, -42, 2.2], [-36, 12, -42, 0]);
      },
      rightHand: holding(k, weapon, 1.1),
    }),

  quillboar: (k, weapon) =>
    creep(k, {
      bulk: 1.3,
      belly: 1.6,
      limbs: 1.15,
      hips: 29,
      hunch: 0.4,
      feet: HORN,
      head: headOf(
        k,
        1.4,
        () => {
          blobs(k, ACCENT, [0, 0, 1, 9], [5, 0, -5, 7, 6, 3]);
          k.rod(ACCENT, [4, 0, 0], [11, 0, -0.5], 5.6, 4.2);
        },
        () => {
          blobs(k, PINK, [14.6, 0, 0, 1.8, 4.6, 3.8]);
          blobs(k, SHADE, [16, 1.7, 0, 0.7, 1, 1.5]);
          glare(k, [7, 4.2, 4.8], 1.4, 0xff5030, HORN);
          pair(k, BONE, [8, 4.5, -5, 2], [12, 8.5, -2, 1.7], [12, 9, 6, 0]);
          ears(k, [-1, 6, 6], [-2, 15, 12], 3.4);
          crest(k, HORN, [0, 0, 1], 9, 8);
        },
      ),
      back() {
        blobs(k, made('fur', HORN), [-6, 0, -1, 14, 16, 15]);
        shag(k, 0x683018, [-7, 0, 0], 17, [-12, 0, 10], 26, 3.4);
        shag(k, BONE, [-8, 0, 0], 19, [-17, 0, 15], 18, 2);
      },
      rightHand: holding(k, weapon),
    }),

  furbolg: (k, weapon) =>
    creep(k, {
      ...HEAVY,
      brawn: () => blobs(k, LIGHT_FUR, [9, 0, -10, 11, 13, 14]),
      head: headOf(
        k,
        1.4,
        () => {
          blobs(k, FUR, [0, 0, 1, 9, 10, 8.5], [-1, 7.5, 9, 2, 3.4, 3.4], [0, 7, -3, 5]);
          blobs(k, LIGHT_FUR, [9, 0, -0.5, 6, 4.4, 3.4], [7, 0, -7, 5.5, 3.8, 1.8]);
        },
        () => {
          blobs(k, SHADE, [14.2, 0, 1, 1.6, 2.4, 1.7]);
          blobs(k, GULLET, [7, 0, -4.4, 5, 3.4, 2]);
          teeth(k, [9, 0, -2.8], 4.4, 3.4, -2.6, 4);
          glare(k, [7.6, 4, 4], 1.4);
          for (const y of [1, 6]) ears(k, [-3, y / 2, 7], [-7, y * 1.3, 21 - y / 2], 2.2, y > 1 ? BONE : TEAM);
        },
      ),
      back: () => necklace(k),
      shoulder: () => shag(k, FUR, [0, 0, 0], 10, [-2, 2, -5], 12, 4.5),
      rightHand: weapon ? holding(k, weapon) : claws(k, 1.7),
      leftHand: claws(k, 1.7),
    }),

  sasquatch(k, kind) {
    const face = kind === 'horned' ? 0x6878a0 : 0xa88468;
    const arm = (): void => {
      shag(k, FUR, [-4, 0, 9], 9, [-3, 0, -7], 10, 4);
      claws(k, 1.6, HORN)();
    };
    creep(k, {
      ...HEAVY,
      belly: 1.5,
      reach: 1.4,
      hips: 34,
      kilt: null,
      brawn() {
        blobs(k, FUR, [-4, 0, 4, 15, 18, 13]);
        blobs(k, face, [13, 7, -7, 6.5, 8, 7], [11, 0, -19, 9]);
      },
      head: headOf(
        k,
        1.3,
        () => {
          blobs(k, FUR, [-1, 0, 2, 9, 9.5, 10], [-2, 0, 9, 5]);
          blobs(k, face, [5, 0, 2, 5, 6.4, 5], [7, 0, -4, 5.5, 6.4, 5], [10.4, 0, 0.8, 1.6, 2.6, 1.5]);
        },
        () => {
          blobs(k, GULLET, [10.4, 0, -4.6, 2.4, 4.6, 2.8]);
          teeth(k, [10.4, 0, -2.2], 2.2, 3.6, -2);
          pair(k, BONE, [11.5, 3.6, -7, 1.3], [13, 4.2, -1.5, 0]);
          glare(k, [9, 3, 3.4], 1.4, 0xffd840, DARK_FUR);
          shag(k, FUR, [-3, 0, 0], 10, [-3, 0, -5], 22);
          k.rod(FUR, [7, 0, -8], [10, 0, -18], 5, 0);
          if (kind === 'horned') pair(k, HORN, [1, 6, 8, 3], [1, 14, 11, 2.6], [6, 15, 19, 0]);
        },
      ),
      back() {
        shag(k, FUR, [-5, 0, -2], 18, [-4, 0, -8], 26, 6);
        shag(k, DARK_FUR, [0, 0, -29], 16, [0, 0, -13], 20, 6);
      },
      shoulder: () => shag(k, FUR, [0, 0, 0], 11, [-2, 2, -7], 14, 5),
      rightHand: arm,
      leftHand: arm,
    });
  },

  wildkin: (k) =>
    creep(k, {
      ...HEAVY,
      belly: 2.2,
      hunch: 0.15,
      kilt: null,
      feet: 0xb89040,
      brawn: () => blobs(k, made('scales', ACCENT_LIGHT), [12, 0, -17, 16, 16, 18]),
      head: headOf(
        k,
        1.35,
        () => {
          blobs(k, FUR, [0, 0, 0, 10, 11, 9.5]);
          blobs(k, 0xf0e4c8, [7, 4.4, 1.5, 3, 5, 5]);
        },
        () => {
          blobs(k, 0xffb818, [9.2, 4.4, 1.8, 1.4, 2.8, 2.8]);
          blobs(k, SHADE, [10.3, 4.4, 1.8, 0.7, 1.4, 1.4]);
          strand(k, GOLD, [8, 0, 0, 3], [13, 0, -1, 2.3], [14, 0, -7, 0]);
          pair(k, DARK_FUR, [10.5, 0, 3, 1], [8, 6, 6.6, 2], [4, 15, 10, 0]);
          pair(k, BONE, [-1, 5, 8, 1.7], [-2, 12, 14, 1.5], [-1, 14, 23, 0]);
          pair(k, BONE, [-2, 10, 12, 1.3], [1, 7, 20, 0]);
          pair(k, BONE, [-2, 12, 14, 1.3], [-3, 20, 17, 0]);
        },
      ),
      back: () => shag(k, DARK_FUR, [-4, 0, -6], 19, [-5, 0, -9], 24, 6),
      shoulder() {
        for (let i = 0; i < 5; i++)
          strand(
            k,
            i & 1 ? LIGHT_FUR : DARK_FUR,
            [-2, 4 + i, 5 - i * 5, 4],
            [-6, 16 + i, -i * 6, 4],
            [-10, 26 - i, -8 - i * 7, 0],
          );
      },
      rightHand: claws(k, 1.7, HORN),
      leftHand: claws(k, 1.7, HORN),
    }),

  tuskarr: (k, weapon) =>
    creep(k, {
      bulk: 1.5,
      belly: 2.2,
      hips: 28,
      chest: made('fur', 0x586878),
      sleeves: made('fur', 0x586878),
      legs: LEATHER,
      head: headOf(
        k,
        1.45,
        () => blobs(k, ACCENT, [0, 0, 1, 9], [2, 0, -4, 9, 10, 6], [9, 3.2, -1.5, 4]),
        () => {
          blobs(k, SHADE, [11.6, 0, 1.6, 1.6, 2.2, 1.4]);
          glare(k, [7.2, 3.8, 4.6], 1.3, undefined, BONE);
          pair(k, BONE, [10, 4, -3, 2], [13.5, 4.6, -11, 1.8], [14, 4, -21, 0]);
          for (const y of [0, 2, 4])
            pair(k, made('fur', 0xc8c0b0), [12, 1 + y, 0, 1.8], [13, 4 + y * 2, -6 + y / 2, 0]);
        },
      ),
      back: () => pair(k, made('fur', 0xe8e4dc), [-11, 0, 8, 7], [-2, 16, 6, 7], [11, 11, -1, 5]),
      rightHand: holding(k, weapon),
    }),

  pandaren(k, weapon) {
    const [white, black] = [made('fur', 0xf4f0e4), made('fur', 0x2c2a2c)];
    creep(k, {
      ...HEAVY,
      hunch: 0.05,
      belly: 2.1,
      skin: black,
      chest: white,
      head: headOf(
        k,
        1.4,
        () => blobs(k, white, [0, 0, 0, 9, 10.5, 8.5], [8, 0, -2, 4.6, 4.4, 3.4]),
        () => {
          blobs(k, black, [7, 4, 2, 1.9, 2.7, 3], [12.2, 0, -0.8, 1.2, 2, 1.3], [0, 9.5, 6.5, 2, 3.4, 3.4]);
          eyes(k, [8.4, 4, 2.3], 1);
          k.at([-2, 0, 7], { tilt: -0.3 }, () => k.cone(STRAW, [0, 0, 0], 14, 7, 10));
        },
      ),
      back: () => necklace(k),
      rightHand: holding(k, weapon || 'staff'),
      leftHand: () => k.lathe(WOOD, [6, 5, -14], [0, 0, 8, 0, 11, 11, 8, 22, 0, 22]),
    });
  },

  satyr: (k, weapon) =>
    creep(k, {
      legs: made('fur', 0x583424),
      feet: HORN,
      bulk: 1.1,
      belly: 0.9,
      limbs: 0.95,
      hips: 44,
      hunch: 0.25,
      stance: 'beast',
      kilt: null,
      brawn: () => blobs(k, made('fur', 0x583424), [2, 7, -35, 10, 8, 12]),
      head: headOf(
        k,
        1.2,
        () => blobs(k, ACCENT, [0, 0, 2, 8, 7, 8], [4, 0, -4, 5, 4.4, 5], [8.4, 0, 0, 2.4, 1.6, 2.6]),
        () => {
          glare(k, [6.6, 3, 2.8], 1.4, 0xc8ff40);
          teeth(k, [6, 0, -3.4], 3, 3, -2, 4);
          pair(k, 0xc8b088, [3, 4, 7, 3], [1, 8, 16, 3], [-8, 12, 18, 2.3], [-13, 15, 10, 1.5], [-9, 18, 5, 0]);
          ears(k, [0, 6, 1], [-3, 18, 4], 2.4);
          k.rod(made('fur', 0x883820), [6, 0, -7], [9, 0, -17], 3, 0);
          shag(k, made('fur', 0x883820), [-4, 0, 1], 8, [-5, 0, -7]);
        },
      ),
      back() {
        strand(
          k,
          ACCENT_DARK,
          [-8, 0, -28, 2],
          [-19, 0, -38, 1.6],
          [-28, 5, -30, 1.4],
          [-30, 6, -24, 3.4],
          [-31, 7, -14, 0],
        );
        k.lathe(TEAM, [0, 0, -27], [12, 0, 10, 5]);
      },
      rightHand: weapon ? holding(k, weapon, 0.9) : claws(k, 1.4),
      leftHand: claws(k, 1.4),
    }),
};
