import { LOOK } from '../../art/look.ts';
import { TILE } from '../../formats/w3e.ts';
import { clamp, lerp } from '../../math/scalar.ts';
import { gained } from './ranges.ts';
import type { Texel } from './texture.ts';

const { COURSE, DRESSED, CORNICE_SHADE, TREADS_A_LAYER, RAMP_TONE } = LOOK;

const fract = (value: number): number => value - Math.floor(value);

/** The brightness of a masonry wall's face at a height. This file repeats shaders/chunks/stonework.glsl. */
export function cornice(height: number): number {
  const below = TILE * (1 - fract((height - 0.5) / TILE));
  return below < COURSE / 2 ? DRESSED : Math.min(1, gained(CORNICE_SHADE, below));
}

/** `blur` is the ramp's rise across a sample. */
export function tintRamp(colour: Texel, share: number, height: number, grain: number, blur: number): void {
  const climb = fract(height / TILE);
  const within = Math.min(climb * 14, (1 - climb) * 14, 1) * Math.min(share * 2.5, 1);
  const phase = fract(climb * TREADS_A_LAYER + grain);
  const tread = Math.max(1 - phase * 9, Math.min(phase * 3.2 - 0.36, 1.5 - phase * 0.5)) - 0.84;
  const worn = share * share;
  const tone = gained(RAMP_TONE, climb) + worn * (RAMP_TONE[2] + RAMP_TONE[3] * tread * clamp(1.4 - blur * 0.17, 0, 1));
  colour.scale(lerp(1, tone * (1 + worn * 0.05), within), lerp(1, tone, within), lerp(1, tone, within));
}
