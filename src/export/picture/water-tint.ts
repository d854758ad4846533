import { LOOK } from '../../art/look.ts';
import { lerp, smoothstep } from '../../math/scalar.ts';
import { eased, gained, shareOf } from './ranges.ts';
import type { Texel } from './texture.ts';

const { SHALLOW_RANGE, DEEP_RANGE, DEEP_STEP, SHALLOWS_FADE, DARKENING_RANGE } = LOOK;
const { MIN_WATER_ALPHA, SHALLOWS_TINT, WATER_BRIGHTNESS } = LOOK;

/** Sets `colour` to that of unlit water, with its opacity. `stops` are those of `tintedWater`. */
export function tintWater(colour: Texel, stops: number[][], depth: number, landNearby: number): void {
  const shallow = shareOf(SHALLOW_RANGE, depth);
  const deep = shareOf(DEEP_RANGE, depth);
  const share = eased(DEEP_STEP, depth);
  colour.set(0, 0, 0);
  colour.a = 0;
  for (let stop = 0; stop < 4; stop++) {
    const t = stop < 2 ? shallow : deep;
    const weight = (stop & 1 ? t : 1 - t) * (stop < 2 ? 1 - share : share);
    colour.r += stops[stop][0] * weight;
    colour.g += stops[stop][1] * weight;
    colour.b += stops[stop][2] * weight;
    colour.a += stops[stop][3] * weight;
  }
  colour.a = Math.max(colour.a, gained(MIN_WATER_ALPHA, smoothstep(0, MIN_WATER_ALPHA[2], depth)));
  const clear = eased(SHALLOWS_FADE, depth);
  const gain = gained(WATER_BRIGHTNESS, eased(DARKENING_RANGE, depth)) + WATER_BRIGHTNESS[2] * landNearby;
  colour.scale(
    lerp(SHALLOWS_TINT[0], 1, clear) * gain,
    lerp(SHALLOWS_TINT[1], 1, clear) * gain,
    lerp(SHALLOWS_TINT[2], 1, clear) * gain,
  );
}
