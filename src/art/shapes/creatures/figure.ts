import type { Joint, Kit, Point } from '../../modelling/kit.ts';
import { ACCENT, BONE, glow, SHADE, TEAM, type Paint } from '../../modelling/paint.ts';
import { between, plus } from '../../modelling/part.ts';

/** A two-legged body. The default is a man 100 tall, in the heavy-handed proportions that read from above. */
export interface Build {
  skin?: Paint;
  /** Each is the skin unless it is given. */
  chest?: Paint;
  sleeves?: Paint;
  legs?: Paint;
  feet?: Paint;
  /** Factors: the shoulders' width, the belly's girth, the limbs' thickness, and the arms' length. */
  bulk?: number;
  belly?: number;
  limbs?: number;
  reach?: number;
  /** The hips' height. */
  hips?: number;
  /** How far the back leans forward, in radians. */
  hunch?: number;
  /** `beast` bends backward at the hock; `none` leaves the lower body to a robe, a tail or a mount. */
  stance?: 'man' | 'beast' | 'none';
  /** A belt and a loincloth, in the owner's colour unless another is given. */
  kilt?: Paint | null;
  /** Each draws about its own place, upright and facing +X. A head's radius is about 11. */
  head(): void;
  rightHand?(): void;
  leftHand?(): void;
  /** In the leaning frame of the back, with the origin between the shoulders. */
  back?(): void;
  /** In the same frame, and melted into the body: a hump, muscles, a tail. */
  brawn?(): void;
  /** On each shoulder, with +Y outward. */
  shoulder?(): void;
}

export function figure(k: Kit, build: Build): void {
  const { skin = ACCENT, bulk = 1, belly = 1, limbs = bulk, reach = 1, hips = 42, hunch = 0.08 } = build;
  const { chest = skin, sleeves = skin, legs = skin, feet = legs, stance = 'man', kilt = TEAM } = build;
  const spine = (up: number, out = 0): Point => [Math.sin(hunch) * up, out, hips + Math.cos(hunch) * up];
  const joint = (point: Point, radius: number): Joint => [...point, radius * limbs];
  const shoulderAt = (side: number): Point => spine(29, side * 16 * bulk);
  const handAt = (side: number): Point =>
    plus(shoulderAt(side), [side < 0 ? 19 : 12, side * 9, side < 0 ? -21 : -27], reach);

  k.moving('breathe', () => {
    k.flesh(() => {
      k.at(spine(22), { tilt: hunch }, () => k.ball(chest, [0, 0, 0], [11 * bulk, 15 * bulk, 14]));
      k.ball(chest, plus(spine(7), [(belly - 1) * 6, 0, 0]), [9.5 * belly, 11 * belly, 9 + 3 * belly]);
      k.rod(skin, spine(30), plus(spine(40), [hunch * 8, 0, 0]), 5.5 * bulk, 5 * bulk);
      if (build.brawn) k.at(spine(29), { tilt: hunch }, build.brawn);
      k.both((side) => {
        const [shoulder, hand] = [shoulderAt(side), handAt(side)];
        const elbow = plus(between(shoulder, hand, 0.5), [-7, side * 4, -2]);
        k.ball(sleeves, shoulder, 6.8 * limbs);
        k.tube(sleeves, [
          joint(shoulder, 5.6),
          joint(elbow, 4.4),
          joint(between(elbow, hand, 0.5), 5),
          joint(hand, 3.6),
        ]);
        k.ball(skin, hand, 5 * limbs, 0, 5);
        if (stance === 'none') return;
        const [step, out] = [side * 5, side * (8 + 4 * belly)];
        const hock = stance === 'beast' ? [joint([step - 7, out, hips * 0.26], 3.8)] : [];
        const knee = joint([step + (stance === 'beast' ? 9 : 4), out * 0.95, hips * 0.55], 5.4);
        k.tube(legs, [joint([0, side * 6 * belly, hips], 7), knee, ...hock, joint([step, out, 4], 4.2)]);
        k.ball(feet, [step + 4, out, 3.5], [9 * limbs, 5.2 * limbs, 4.6], 0, 5);
      });
    });
    if (kilt !== null) {
      const waist = Math.max(10.5 * belly + 1.5 * limbs, 6 * belly + 7 * limbs);
      k.at([0, 0, hips], { scale: [0.92, 1.08, 1] }, () =>
        k.lathe(kilt, [(belly - 1) * 3, 0, 0], [waist + 4, -15, waist + 1.5, -4, waist - 0.5, 3], 8, { jag: 0.08 }),
      );
    }
    k.at(plus(spine(45), [2 + hunch * 12, 0, -hunch * 4]), {}, build.head);
    if (build.rightHand) k.at(handAt(-1), {}, build.rightHand);
    if (build.leftHand) k.at(handAt(1), {}, build.leftHand);
    if (build.back) k.at(spine(29), { tilt: hunch }, build.back);
    if (build.shoulder) k.mirrored(() => k.at(shoulderAt(1), {}, build.shoulder!));
  });
}

/** A pair, with the left one at `at`. With a colour they glow; without, they have whites and pupils. */
export function eyes(k: Kit, at: Point, size: number, light?: number): void {
  k.near(() =>
    k.mirrored(() => {
      k.ball(light === undefined ? BONE : glow(light), at, size, 0, 5);
      if (light === undefined) k.ball(SHADE, plus(at, [0.62, 0.16, 0.12], size), size * 0.56, 0, 5);
    }),
  );
}
