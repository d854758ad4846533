import type { Shape } from '../../modelling/kit.ts';
import { ACCENT, BONE } from '../../modelling/paint.ts';
import { eyes, figure } from './figure.ts';
import { gearOf, WEAPONS } from './weapons.ts';

/** The creeps that walk on two legs. */
export const FOLK: Record<string, Shape> = {
  ogre: (k, option) =>
    figure(k, {
      bulk: 1.5,
      belly: 1.9,
      hips: 34,
      hunch: 0.2,
      head() {
        k.flesh(() => {
          k.ball(ACCENT, [0, 0, 2], 9);
          k.ball(ACCENT, [4, 0, -4], [8, 9, 6]);
          k.rod(ACCENT, [7, -5, 5], [7, 5, 5], 2.4);
        });
        eyes(k, [7.6, 3.4, 2], 1.7);
        k.tube(BONE, [
          [3, 0, 9, 3],
          [5, 0, 14, 2],
          [4, 0, 20, 0],
        ]);
        k.mirrored(() => k.rod(BONE, [10, 4.5, -4], [12, 5.5, 2], 1.6, 0));
      },
      rightHand: () => WEAPONS[gearOf(option).weapon](k),
    }),
};
