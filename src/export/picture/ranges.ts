import { clamp, smoothstep } from '../../math/scalar.ts';

// The ways to read a pair in `LOOK`, under the shaders' names.

export const gained = (baseAndGain: readonly number[], by: number): number => baseAndGain[0] + baseAndGain[1] * by;

export const eased = (range: readonly number[], value: number): number => smoothstep(range[0], range[1], value);

export const shareOf = (range: readonly number[], value: number): number =>
  clamp((value - range[0]) / (range[1] - range[0]), 0, 1);
