import type { Kit } from '../../modelling/kit.ts';
import { BONE, DARK_WOOD, glow, GOLD, IRON, made, STEEL, TEAM, WOOD, type Paint } from '../../modelling/paint.ts';

export function shield(k: Kit, radius = 15, face: Paint = TEAM, rim: Paint = STEEL): void {
  k.at([5, 3, 2], { turn: 0.6, tilt: Math.PI / 2 }, () => {
    k.lathe(rim, [0, 0, 0], [0, 0, radius, 0, radius, 2], 9);
    k.dome(face, [0, 0, 2], radius * 0.84, 3);
    k.dome(rim, [0, 0, 4], radius * 0.24, 4, 6);
  });
}

export function staff(k: Kit, light = 0x9ce4ff): void {
  k.tube(DARK_WOOD, [
    [0, 0, -46, 1.6],
    [1, 0, 20, 2],
    [4, 0, 42, 2.4],
    [-3, 0, 52, 2],
    [3, 0, 62, 0],
  ]);
  k.ball(glow(light), [4, 0, 53], 4.6, 0, 5);
}

const raised =
  (draw: (k: Kit) => void) =>
  (k: Kit): void =>
    k.at([0, 0, 0], { tilt: 0.25, roll: 0.4 }, () => draw(k));

/** Each is drawn about the hand that holds it. The keys are those of `WEAPON_RULES`. */
export const WEAPONS: Readonly<Record<string, (k: Kit) => void>> = {
  sword: raised((k) => {
    k.at([0, 0, 7], { scale: [1, 0.3, 1] }, () => k.lathe(STEEL, [0, 0, 0], [4.6, 0, 5.4, 34, 0, 46], 4));
    k.rod(GOLD, [-8, 0, 7], [8, 0, 7], 1.8);
    k.rod(DARK_WOOD, [0, 0, -8], [0, 0, 7], 1.7);
  }),
  axe: raised((k) => {
    k.rod(DARK_WOOD, [0, 0, -12], [0, 0, 42], 2);
    k.rod(IRON, [0, 0, 26], [0, 0, 38], 3.2);
    k.at([0, 0, 32], { turn: -0.7, tilt: Math.PI / 2, scale: [1, 0.2, 1] }, () =>
      k.lathe(STEEL, [0, 0, 0], [7, 0, 9, 7, 17, 13, 0, 19], 4),
    );
  }),
  club: raised((k) => {
    k.lathe(made('bark', 0x84603c), [0, 0, -9], [2.4, 0, 3, 20, 7.5, 44, 6, 52, 0, 55], 6, { isRound: true });
    k.near(() => k.around(5, 5, (i) => k.rod(IRON, [0, 0, 30 + (i % 2) * 8], [8, 0, 32 + (i % 2) * 8], 2, 0, 3)));
  }),
  spear(k) {
    k.rod(WOOD, [-8, 0, -40], [10, 0, 50], 1.6);
    k.tube(
      STEEL,
      [
        [10, 0, 48, 1.5],
        [11.2, 0, 54, 4],
        [14, 0, 69, 0],
      ],
      4,
    );
    k.rod(TEAM, [8.6, 0, 42], [9.6, 0, 48], 3.4, 2);
  },
  bow(k) {
    k.tube(WOOD, [
      [-9, 0, -33, 1],
      [-1, 0, -20, 1.9],
      [2, 0, 0, 2],
      [-1, 0, 20, 1.9],
      [-9, 0, 33, 1],
    ]);
    k.near(() => k.rod(BONE, [-9, 0, -33], [-9, 0, 33], 0.4, 0.4, 3));
  },
  staff: (k) => staff(k),
  none: () => undefined,
};

/** A creature's option is its weapon, followed by " hero" for a hero. */
export const gearOf = (option: string): { weapon: string; isHero: boolean } => ({
  weapon: option.replace(' hero', '') || 'none',
  isHero: option.endsWith(' hero'),
});

/** What a hero stands on. */
export function heroRing(k: Kit, radius = 40): void {
  k.lathe(glow(0xffe48c), [0, 0, 2], [radius, 0, radius - 1, 1.5, radius - 3, 1.5, radius - 4, -8], 14);
}
