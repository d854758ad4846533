import type { Kit, Point, Shape } from '../../modelling/kit.ts';
import { BONE, DARK_WOOD, glow, GOLD, IRON, made, STEEL, TEAM } from '../../modelling/paint.ts';
import { AMBER, antlers, batWings, BELLY, bristles, DARK, DARK_FUR, fin, FUR, gaze, GULLET, HORN } from './anatomy.ts';
import { limb, muzzle, ORIGIN, pair, PALE_FUR, quadruped, ridge, SCALES, visage, type Body } from './anatomy.ts';
import { figure, type Build } from './figure.ts';
import { gearOf, heroRing, WEAPONS } from './weapons.ts';

const MANE = made('fur', 0x30241c);
const LEAVES = made('foliage', 0x489c48);
const FIN = 0xe06848;
const FEL = 0x90ff40;

/** A torso from its belt up. */
function waist(k: Kit, at: Point, scale: number, torso: Build): void {
  const { belly = 1, bulk = 1, skin = FUR } = torso;
  k.at(at, { scale }, () => {
    if (!k.isNear) {
      // The animal's body leaves too few triangles for arms and a head as well.
      k.ball(torso.chest ?? skin, [3, 0, 18], [14 * bulk, 25 * bulk, 22]);
      if (torso.back) k.at([3, 0, 29], {}, torso.back);
      return k.at([6, 0, 45], {}, torso.head);
    }
    figure(k, { hips: 0, stance: 'none', kilt: null, ...torso });
    k.ball(TEAM, [(belly - 1) * 6, 0, 4], [10.5 * belly + 2.5, 12 * belly + 2.5, 5.5], 0, 8);
  });
}

/** A torso where an animal's neck would be. */
function taur(k: Kit, body: Body, scale: number, torso: Build, option = ''): void {
  const [length, height, girth] = body.build;
  quadruped(k, body);
  waist(k, [length * 0.95, 0, height + girth * 0.65], scale, torso);
  if (gearOf(option).isHero) heroRing(k, length * 1.9);
}

function trident(k: Kit): void {
  k.at(ORIGIN, { tilt: 0.1, roll: 0.35 }, () => {
    k.rod(DARK_WOOD, [0, 0, -36], [0, 0, 32], 1.7);
    k.rod(GOLD, [0, 0, 30], [0, 0, 58], 2.8, 0);
    pair(k, GOLD, [0, 0, 30, 2, 0, 8, 35, 2.2, 0, 9, 52, 0]);
  });
}

function glaive(k: Kit): void {
  k.at(ORIGIN, { tilt: 0.1, roll: 0.45, turn: -0.5, scale: 1.15 }, () => {
    k.rod(IRON, [0, 0, -26], [0, 0, 26], 1.8);
    k.both((end) =>
      k.at(ORIGIN, { scale: [end, 0.3, end] }, () => limb(k, STEEL, [0, 0, 20, 3, 3, 0, 32, 7, -3, 0, 52, 0])),
    );
  });
}

function coils(k: Kit, girth: number): void {
  const tail = [-50, 22, 12, girth * 0.7, -80, 2, 9, girth * 0.5, -96, -26, 16, 5, -104, -34, 36, 2.5];
  k.moving('breathe', () => {
    limb(k, SCALES, [0, 0, 72, girth * 0.85, 12, 0, 42, girth, 4, -4, 18, girth, -24, 0, 15, girth * 0.85, ...tail], 8);
    for (let i = 0; k.isNear && i < 5; i++)
      k.ball(BELLY, [girth * 0.62 + [7, 12, 13, 10, 4][i], 0, 22 + i * 10], [girth * 0.42, girth * 0.66, 6.5], 0, 5);
    fin(k, FIN, [-102, -33, 32], 1.5, 0, -0.3);
    fin(k, FIN, [-34, 10, 24], 1.2);
  });
}

/** What has the torso of a person on the body of an animal, and the naga's kin. */
export const HYBRIDS: Record<string, Shape> = {
  centaur(k, option) {
    const { weapon } = gearOf(option);
    const skin = 0xc89464;
    const coat = (): void => {
      limb(k, MANE, [-34, 0, 54, 3, -48, 0, 52, 6, -54, 0, 32, 5, -56, 0, 16, 0]);
    };
    taur(k, { build: [26, 46, 17, 5], rump: 0.98, hoof: HORN, coat }, 1.1, {
      skin,
      bulk: 1.2,
      rightHand: () =>
        weapon !== 'bow' &&
        k.at([2, 0, 0], { tilt: 0.15, roll: -0.15 }, () => WEAPONS[weapon === 'sword' ? 'axe' : weapon](k)),
      leftHand: () => weapon === 'bow' && WEAPONS.bow(k),
      shoulder: () => k.ball(MANE, [0, 1, 4], [8, 8, 5], 0.15),
      head() {
        visage(k, skin, MANE, undefined, 7);
        k.rod(MANE, [7, 0, -8], [11, 0, -21], 5, 0);
        pair(k, MANE, [10.6, 1, -3, 1.4, 10, 6, -5, 1.5, 10, 7, -13, 0]);
        limb(k, MANE, [0, 0, 11, 2.5, -3, 0, 18, 4, -14, 0, 14, 0]);
      },
    });
  },
  dryad(k) {
    const skin = 0xc4a4d8;
    const coat = (): void => bristles(k, 0xf0e8d0, [-8, 0, 53], [30, 15, 15], [12, 2, 3], ORIGIN, 0.4);
    const tail = [-30, 0, 58, 4, -38, 0, 64, 4, -41, 0, 73, 0];
    taur(k, { build: [25, 52, 15, 3.8], rump: 0.95, hoof: HORN, tail, coat }, 1.15, {
      skin,
      chest: LEAVES,
      bulk: 0.78,
      belly: 0.75,
      rightHand: () => k.at(ORIGIN, { roll: 0.3 }, () => WEAPONS.spear(k)),
      head() {
        visage(k, skin, LEAVES, 0xf0ffe0);
        k.at([0, 0, 6], { scale: 0.45 }, () => antlers(k, BONE));
      },
    });
  },
  keeper(k, option) {
    const skin = 0x9c84c4;
    const torso: Build = {
      skin,
      bulk: 1.15,
      shoulder: () => bristles(k, LEAVES, ORIGIN, [8, 8, 8], [10, 7, 4], [0, 0.6, -0.2]),
      rightHand: () => [-5, 0, 5].forEach((y) => limb(k, DARK_WOOD, [-4, 0, 0, 5, 10, y, 3, 2.6, 22, y * 1.6, -6, 0])),
      head() {
        visage(k, skin, LEAVES, AMBER, 6.4);
        k.rod(LEAVES, [6, 0, -8], [11, 0, -24], 5.5, 0);
        antlers(k, 0xc8ac78);
      },
    };
    const tail = [-42, 0, 74, 5, -54, 0, 80, 5, -58, 0, 90, 0];
    taur(k, { build: [34, 66, 22, 6], rump: 0.95, hoof: HORN, tail }, 1.5, torso, option);
  },
  dragonspawn(k) {
    const tail = [-44, 0, 38, 17, -84, 6, 26, 11, -120, -8, 16, 6, -150, 8, 16, 0];
    const coat = (): void => ridge(k, BONE, [4, 60, 16, -16, 58, 18, -38, 57, 16, -62, 44, 14, -86, 34, 11]);
    taur(k, { skin: SCALES, build: [36, 38, 24, 9], splay: 10, tail, coat }, 1.35, {
      skin: SCALES,
      bulk: 1.25,
      rightHand: () => glaive(k),
      back: () => k.ball(BELLY, [7, 0, -11], [8, 11, 15]),
      shoulder: () => k.dome(GOLD, [0, 1, 2], 10, 8),
      head() {
        muzzle(k, { skin: SCALES, gape: 0.3, light: AMBER });
        pair(k, BONE, [-2, 5, 6, 3, -12, 9, 11, 2.4, -20, 9, 20, 0]);
        fin(k, DARK, [-4, 0, 3], 0.7);
      },
    });
  },
  magnataur(k) {
    const coat = (): void => bristles(k, FUR, [-8, 0, 54], [62, 38, 36], [40, 14, 9], [0, 0, -1.6], -0.4);
    taur(k, { build: [42, 52, 34, 14], rump: 0.95, hoof: 0x8c8070, coat }, 1.6, {
      skin: PALE_FUR,
      bulk: 1.5,
      belly: 1.6,
      hunch: 0.2,
      rightHand: () => WEAPONS.club(k),
      back: () => bristles(k, DARK_FUR, [-3, 0, 0], [15, 26, 12], [14, 8, 7], [-0.8, 0, -0.5]),
      head() {
        visage(k, 0xb89478, DARK_FUR, 0xa0e0ff, 8);
        k.rod(DARK_FUR, [7, 0, -9], [13, 0, -25], 7, 0);
        pair(k, BONE, [7, 6, -4, 3, 15, 13, -12, 3, 27, 16, -7, 2.2, 30, 12, 6, 0]);
      },
    });
  },
  pitLord(k, option) {
    const tail = [-56, 0, 50, 26, -100, 0, 32, 16, -136, 14, 20, 8, -160, 36, 24, 0];
    const coat = (): void => ridge(k, HORN, [-4, 84, 22, -32, 84, 24, -60, 76, 20, -88, 52, 18, -112, 36, 14]);
    const torso: Build = {
      skin: SCALES,
      bulk: 1.55,
      belly: 1.9,
      rightHand: () => glaive(k),
      shoulder: () => limb(k, IRON, [0, 0, 2, 11, 0, 7, 11, 5, -2, 8, 21, 0]),
      back() {
        batWings(k, [-12, 6, -2], 0.62, 0x70342c);
      },
      head() {
        muzzle(k, { skin: SCALES, snout: 4, width: 7, gape: 0.5, light: FEL, isUnmelted: true });
        pair(k, BONE, [6, 7, -5, 3, 13, 16, -8, 2.6, 22, 17, 3, 0]);
        k.moving('flicker', () => ridge(k, glow(FEL), [3, 8, 13, -4, 8, 18, -11, 3, 17]));
      },
    };
    taur(k, { skin: SCALES, build: [44, 50, 37, 15], rump: 0.95, splay: 12, tail, coat }, 1.65, torso, option);
  },
  myrmidon(k) {
    coils(k, 20);
    waist(k, [0, 0, 72], 1.55, {
      skin: SCALES,
      bulk: 1.4,
      hunch: 0.3,
      rightHand: () => trident(k),
      shoulder: () => limb(k, GOLD, [0, -1, 3, 9, -2, 6, 8, 5, -5, 11, 15, 0]),
      back() {
        fin(k, FIN, [-10, 0, -6], 1.3, 0, -0.7);
        k.near(() => k.ball(BELLY, [9, 0, -11], [8, 13, 13]));
      },
      head() {
        muzzle(k, { skin: SCALES, snout: 11, width: 5.6, gape: 0.4, light: AMBER });
        fin(k, FIN, [-1, 0, 5], 0.85);
        k.both((side) => fin(k, FIN, [-2, side * 7, 0], 0.55, -side * 1.3));
        k.near(() => pair(k, FIN, [15, 5, -2, 1.3, 16, 10, -8, 1.2, 13, 9, -22, 0]));
      },
    });
  },
  siren(k, option) {
    const { isHero } = gearOf(option);
    const skin = 0x88ccc0;
    coils(k, 15);
    if (isHero) heroRing(k, 60);
    waist(k, [0, 0, 72], 1.5, {
      skin,
      bulk: 0.8,
      belly: 0.8,
      rightHand: () => (isHero ? WEAPONS.bow(k) : k.ball(glow(0x9ce4ff), [3, 0, 7], 4.5)),
      back() {
        pair(k, skin, [-2, 10, -5, 3.6, -2, 27, -3, 3, 6, 33, 11, 2.4, 8, 33, 16, 3.2]);
        k.mirrored(() => k.ball(GOLD, [7, 5, -6], 5));
        fin(k, FIN, [-6, 0, -12], 1.1, 0, -0.9);
      },
      head() {
        visage(k, skin, SCALES, AMBER);
        if (isHero) k.around(7, 5, () => limb(k, SCALES, [-2, 0, 7, 2.6, 3, 0, 17, 2, 9, 0, 15, 2, 13, 0, 20, 0]));
        else for (const side of [-1, 0, 1]) fin(k, FIN, [0, side * 5, 5], side ? 0.9 : 1.1, -side * 1.05);
      },
    });
  },
  murgul: (k, option) =>
    figure(k, {
      skin: SCALES,
      stance: 'beast',
      hips: 26,
      hunch: 0.6,
      bulk: 1.15,
      belly: 1.3,
      limbs: 0.9,
      kilt: null,
      rightHand: () => (gearOf(option).weapon === 'staff' ? WEAPONS.staff(k) : trident(k)),
      back() {
        limb(k, SCALES, [-4, 0, -26, 9, -16, 0, -44, 6, -34, 6, -54, 0]);
        for (const z of [2, -16]) fin(k, FIN, [-9, 0, z], 1.1, 0, -1);
      },
      head() {
        k.flesh(() => {
          k.ball(SCALES, [0, 0, 3], [17, 15, 10]);
          pair(k, SCALES, [12, 6, 11, 2.2, 4, 12, 13.5, 2.8]);
          k.at([-4, 0, -4], { tilt: 0.4 }, () => k.ball(BELLY, [8, 0, -3], [17, 14, 5]));
        });
        k.ball(GULLET, [4, 0, -5], [11, 12, 6]);
        gaze(k, [8, 10, 9], 4, AMBER);
        fin(k, FIN, [0, 0, 9], 0.9);
        k.near(() => {
          k.both((side) => fin(k, FIN, [-5, side * 12, 0], 0.7, -side * 1.3));
          for (const turn of [0.2, 0.6, 1]) {
            const [x, y] = [15 * Math.cos(turn), 13 * Math.sin(turn)];
            pair(k, BONE, [x, y, 1, 1.7, x + 1, y, -7, 0]);
            pair(k, BONE, [x + 1, y * 0.9, -6 - x * 0.5, 1.7, x + 4, y, 2 - x * 0.5, 0]);
          }
        });
      },
    }),
};
