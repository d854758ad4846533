import { lerp } from './scalar.ts';

/** Red, green and blue from 0 to 255. */
export type Colour = readonly [red: number, green: number, blue: number];

export const rgb = (hex: number): Colour => [(hex >> 16) & 255, (hex >> 8) & 255, hex & 255];

export const luminance = ([r, g, b]: Colour): number => 0.3 * r + 0.59 * g + 0.11 * b;

export const scaled = ([r, g, b]: Colour, red: number, green = red, blue = red): Colour => [
  r * red,
  g * green,
  b * blue,
];

export const mixed = (a: Colour, b: Colour, t: number): Colour => [
  lerp(a[0], b[0], t),
  lerp(a[1], b[1], t),
  lerp(a[2], b[2], t),
];

export const greyed = (colour: Colour, t: number): Colour => mixed(colour, scaled([1, 1, 1], luminance(colour)), t);

/** The hue of one colour at the brightness of another. */
export const asBrightAs = (hue: Colour, like: Colour): Colour => scaled(hue, luminance(like) / luminance(hue));

export const css = ([r, g, b]: readonly number[]): string => `rgb(${Math.round(r)} ${Math.round(g)} ${Math.round(b)})`;
