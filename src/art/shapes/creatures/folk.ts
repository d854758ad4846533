import type { Kit, Shape } from '../../modelling/kit.ts';
import {
  ACCENT,
  ACCENT_DARK,
  BONE,
  GOLD,
  IRON,
  LEATHER,
  made,
  SHADE,
  STEEL,
  TEAM,
  WOOD,
} from '../../modelling/paint.ts';
import { BEASTMEN } from './beastmen.ts';
import { FIENDS } from './fiends.ts';
import { blobs, creep, cape, claws, crest, ears, flame, glare, GULLET, headOf, holding, HORN } from './folk-parts.ts';
import { pair, pauldron, strand, teeth } from './folk-parts.ts';
import { GIANTS } from './giants.ts';
import { gearOf, heroRing, shield } from './weapons.ts';

const TAN = 0xdca47c;
const CLOTH = made('cloth', ACCENT);

const manHead = (k: Kit, features: () => void): (() => void) =>
  headOf(
    k,
    1.25,
    () => blobs(k, TAN, [0, 0, 1, 8, 7.4, 8.5], [3, 0, -4, 5.4], [8, 0, 0, 2.2, 1.6, 2.2]),
    () => {
      glare(k, [6.6, 3, 2.4], 1.4, undefined, HORN);
      features();
    },
  );

const TRIBES: Record<string, Shape> = {
  troll: (k, weapon) =>
    creep(k, {
      bulk: 1.1,
      belly: 0.85,
      limbs: 0.88,
      reach: 1.25,
      hips: 42,
      hunch: 0.45,
      head: headOf(
        k,
        1.3,
        () => {
          blobs(k, ACCENT, [0, 0, 2, 7.5, 6.5, 7.5], [5, 0, -5, 6, 4.8, 3.6]);
          strand(k, ACCENT, [6, 0, 3, 2], [11, 0, 1, 2.2], [14, 0, -2, 1.1]);
        },
        () => {
          glare(k, [6, 3.2, 3.6], 1.4, 0xffe040);
          blobs(k, GULLET, [9, 0, -4.2, 2, 3.4, 0.9]);
          pair(k, BONE, [7, 3.6, -5, 1.7], [13, 7, -5, 1.6], [17, 8, 3, 0]);
          ears(k, [-1, 5, 2], [-5, 21, 9], 3);
          crest(k, made('fur', weapon === 'totem' ? 0xe8e4e0 : 0xd84020), [0, 0, 2], 7.5, 12, 3.6);
        },
      ),
      back() {
        teeth(k, [6, 0, -2], 8, 9, -6, 5);
        if (weapon === 'totem') cape(k, TEAM, 34, 15);
      },
      shoulder: pauldron(k, 8, LEATHER),
      rightHand: holding(k, weapon, 0.9),
      leftHand: weapon === 'axe' ? holding(k, weapon, 0.65) : claws(k, 1, ACCENT),
    }),

  bandit: (k, weapon) =>
    creep(k, {
      skin: TAN,
      chest: LEATHER,
      legs: CLOTH,
      feet: HORN,
      bulk: 1.15,
      hunch: 0.15,
      head: manHead(k, () => {
        blobs(k, CLOTH, [-2.6, 0, 2.6, 9, 9.2, 9.6]);
        k.rod(CLOTH, [-6, 0, 6], [-17, 0, 3], 6, 0);
        blobs(k, 0xa02820, [3.4, 0, -3.8, 7.4, 7.4, 4.4]);
        k.rod(0xa02820, [7, 0, -5], [10, 0, -15], 4.6, 0);
      }),
      back() {
        cape(k, CLOTH, 40, 16);
        strand(k, HORN, [4, 13, 5, 2], [13, 2, -7, 2], [8, -10, -21, 2]);
      },
      shoulder: pauldron(k, 9, IRON, STEEL),
      rightHand: holding(k, weapon),
      leftHand: weapon === 'axe' ? () => shield(k, 14, WOOD, IRON) : undefined,
    }),

  wizard(k) {
    k.lathe(CLOTH, [0, 0, 0], [22, 0, 16, 20, 11, 46], 10, { jag: 0.14 });
    k.cylinder(GOLD, [0, 0, 42], 12.5, 4);
    creep(k, {
      skin: TAN,
      chest: CLOTH,
      sleeves: CLOTH,
      stance: 'none',
      kilt: null,
      head: manHead(k, () => {
        strand(k, made('fur', 0xd8d4cc), [5, 0, -5, 5], [9, 0, -12, 4.4], [11, 0, -23, 0]);
        k.at([-1, 0, 6], { tilt: -0.2 }, () => {
          k.lathe(CLOTH, [0, 0, 0], [0, 0, 15, -1, 7, 2], 10);
          k.cylinder(GOLD, [0, 0, 1], 7.8, 3, 8, 7);
          strand(k, CLOTH, [0, 0, 2, 7.2], [-1, 0, 11, 4], [-7, 0, 19, 0]);
        });
      }),
      back: () => cape(k, TEAM, 62, 16),
      rightHand: holding(k, 'staff', 0.95),
      leftHand: () => flame(k, 0xb070ff, [3, 0, 2], 20),
    });
  },

  draenei: (k, weapon) =>
    creep(k, {
      chest: LEATHER,
      bulk: 1.25,
      belly: 1.2,
      hips: 32,
      hunch: 0.55,
      brawn: () => blobs(k, ACCENT, [-6, 0, 3, 13]),
      head: headOf(
        k,
        1.3,
        () => blobs(k, ACCENT, [0, 0, 2, 9, 8, 7], [4, 0, -3, 6, 8, 5]),
        () => {
          glare(k, [7.4, 3.8, 3], 1.4, 0xa0f0ff);
          blobs(k, SHADE, [8, 0, -3.6, 2.4, 5.6, 2.4]);
          teeth(k, [7, 0, -1.4], 3.6, 5.6, -4, 9);
          for (const x of [0, 5]) pair(k, ACCENT_DARK, [x, 7, -4, 2], [x + 2, 10, -10, 1.6], [x + 3, 8, -18, 0]);
        },
      ),
      back: () => crest(k, BONE, [-6, 0, 2], 13, 7),
      rightHand: holding(k, weapon),
      leftHand: claws(k, 1.4),
    }),

  goblin: (k) =>
    creep(k, {
      chest: LEATHER,
      belly: 1.1,
      limbs: 0.85,
      hips: 24,
      hunch: 0.2,
      feet: HORN,
      head: headOf(
        k,
        1.7,
        () => {
          blobs(k, ACCENT, [0, 0, 2, 7.5], [3, 0, -3, 5.4, 6, 4]);
          k.rod(ACCENT, [6, 0, 1], [14, 0, -1], 2.4, 1);
        },
        () => {
          glare(k, [6, 3.2, 3], 1.6);
          blobs(k, GULLET, [6.4, 0, -3.4, 2.2, 4.4, 1.4]);
          teeth(k, [6, 0, -2.4], 2.6, 4.2, -1.8);
          ears(k, [0, 6, 2], [-2, 21, 7], 3.8);
          k.dome(LEATHER, [-0.5, 0, 5], 7.4, 5.4);
          blobs(k, GOLD, [4.6, 2.8, 8, 2.4]);
          blobs(k, 0x90e0f0, [5.8, 2.9, 8.6, 1.6]);
        },
      ),
      back() {
        k.lathe(made('plank', 0xb04028), [-21, 0, -18], [0, 0, 11, 0, 14, 16, 11, 32, 0, 32]);
        flame(k, 0xffc040, [-21, 0, 14], 16);
      },
      rightHand() {
        k.ball(IRON, [5, 0, 8], 9);
        flame(k, 0xffc040, [5, 0, 16], 12);
      },
    }),
};

/** The creeps that walk on two legs. Any option may end in " hero". */
export const FOLK: Record<string, Shape> = Object.fromEntries(
  Object.entries({ ...TRIBES, ...BEASTMEN, ...GIANTS, ...FIENDS }).map(([name, shape]): [string, Shape] => [
    name,
    (k, option) => {
      shape(k, option.replace(' hero', ''));
      if (gearOf(option).isHero) heroRing(k);
    },
  ]),
);
