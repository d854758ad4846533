import type { Kit, Shape } from '../../../modelling/kit.ts';
import { ACCENT, GOLD, LEATHER, TEAM, type Paint } from '../../../modelling/paint.ts';
import { figure, type Build } from '../figure.ts';
import { heroRing } from '../weapons.ts';
import type { Gear } from './heads.ts';
import { saddleHeight, steed, type Mount } from './mounts.ts';

/** A member of an army: a body, and what it wears, holds and rides. */
export interface Outfit extends Omit<Build, 'head' | 'rightHand' | 'leftHand' | 'back' | 'shoulder'> {
  head: Gear[];
  headSize?: number;
  right?: Gear;
  left?: Gear;
  back?: Gear[];
  shoulder?: Gear;
  /** It takes the legs' place, and is the default for the chest and sleeves. */
  robe?: Paint;
  /** The owner's colour down the chest. */
  hasTabard?: boolean;
  mount?: Mount;
  isHero?: boolean;
}

export const SLIGHT = { bulk: 0.8, belly: 0.72, limbs: 0.72, hips: 48, hunch: 0.02, headSize: 1.05 };

function robeOf(k: Kit, paint: Paint, hips: number, belly: number): void {
  const [waist, hem] = [11 * belly + 1, 11 * belly + 11];
  k.lathe(paint, [0, 0, 0], [hem, 3, waist + 4, hips * 0.6, waist, hips + 4], 12, { jag: 0.1, shade: 0.3 });
  k.lathe(TEAM, [0, 0, 0], [hem + 1.6, 0, hem - 0.6, 9], 12, { jag: 0.08 });
  k.lathe(TEAM, [0, 0, hips], [waist + 2, -1, waist + 1, 6]);
  k.sheet(TEAM, [waist + 3, 4, hips], [waist + 3, -4, hips], [hem + 1, -7, 9], [hem + 1, 7, 9]);
}

export function dressed(k: Kit, outfit: Outfit): void {
  const { head, headSize = 1.15, right, left, back = [], shoulder, robe, mount, hasTabard } = outfit;
  const { hips = 42, belly = 1, bulk = 1, legs = robe ?? ACCENT, feet = LEATHER } = outfit;
  if (outfit.isHero) heroRing(k, mount ? 58 : 40);
  if (mount) steed(k, mount);
  else if (robe) robeOf(k, robe, hips, belly);
  // From afar, one block stands for both legs and one for both arms: four limbs would not fit the budget.
  else if (!k.isNear) k.box(legs, [0, 0, 0], [13, 30, hips], [1.2, 0.7]);
  k.at([mount ? -3 : 0, 0, mount ? saddleHeight(mount) - hips : 0], {}, () => {
    figure(k, {
      chest: robe,
      sleeves: robe,
      feet,
      ...((robe ?? mount) && { stance: 'none', kilt: null }),
      ...outfit,
      ...(!k.isNear && { stance: 'none', ...(hasTabard && { chest: TEAM }) }),
      head: () =>
        k.at([0, 0, 1], { scale: headSize, tilt: -0.12 }, () => head.forEach((gear) => gear(k, mount !== undefined))),
      rightHand: () => right?.(k),
      leftHand: () => left?.(k),
      shoulder: () => shoulder?.(k),
      back() {
        back.forEach((gear) => gear(k));
        if (!k.isNear)
          k.box(
            hasTabard ? TEAM : (outfit.sleeves ?? robe ?? outfit.skin ?? ACCENT),
            [2, 0, -20],
            [12, 50 * bulk, 24],
            [1, 0.85],
          );
        // A hero's ring and cape would otherwise crowd out the head.
        if (!k.isNear && outfit.isHero) k.box(outfit.skin ?? ACCENT, [4, 0, 0], [24, 24, 27], [0.7, 0.7]);
        if (!hasTabard || !k.isNear) return;
        k.at([0, 0, 0], { scale: [bulk, bulk * 0.92, 1] }, () =>
          k.lathe(TEAM, [0, 0, 0], [12, -29, 13.6, -18, 14, -6, 11, 3, 5, 7], 8, { isRound: true }),
        );
        k.ball(GOLD, [13.4 * bulk, 0, -9], [1.6, 3.4, 4.4], 0, 5);
      },
    });
    if (!mount || !k.isNear) return;
    k.mirrored(() => {
      k.tube(legs, [
        [0, 6, hips + 1, 7],
        [12, 20, hips - 10, 5.6],
        [8, 25, hips - 30, 4.2],
      ]);
      k.ball(feet, [12, 25, hips - 32], [8, 4.6, 4.4], 0, 5);
    });
  });
}

export const shapesOf = (outfits: Record<string, Outfit>): Record<string, Shape> =>
  Object.fromEntries(Object.entries(outfits).map(([name, outfit]) => [name, (k: Kit) => dressed(k, outfit)]));
