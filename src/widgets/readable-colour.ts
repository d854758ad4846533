import { mixed, rgb, scaled, type Colour } from '../math/colour.ts';

/** The lightest background that a map's text is shown on. */
const BACKGROUND = rgb(0x242b35);
/** WCAG's 4.5, and a little for rounding. */
const CONTRAST = 4.56;
const WHITE = rgb(0xffffff);
const STEPS = 64;

function relativeLuminance(colour: Colour): number {
  const [r, g, b] = colour.map((byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

const isReadable = (colour: Colour): boolean =>
  relativeLuminance(colour) + 0.05 >= CONTRAST * (relativeLuminance(BACKGROUND) + 0.05);

/** A colour lightened until it can be read on the page: first brighter, then paler. Neither changes its hue. */
export function readableColour(colour: Colour): Colour {
  const peak = Math.max(...colour);
  const brightest = peak > 0 ? scaled(colour, 255 / peak) : WHITE;
  const [from, to] = isReadable(brightest) ? [colour, brightest] : [brightest, WHITE];
  for (let step = 0; step < STEPS; step++) {
    const lighter = mixed(from, to, step / STEPS);
    if (isReadable(lighter)) return lighter;
  }
  return to;
}
