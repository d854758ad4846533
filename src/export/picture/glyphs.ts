import { BADGES } from '../../scene-data/markers.ts';
import { luminance, rgb, type Colour } from '../../math/colour.ts';
import type { Ink, Point } from './ink.ts';

const EDGE = rgb(0x10141a);
const DARK = rgb(0x1c1a16);
const WHITE = rgb(0xffffff);

/** The strokes of 0 to 9, each 5 wide and 8 high about its centre. */
const DIGITS = [
  '0,-4 1.5,-3.4 2.3,-1.6 2.3,1.6 1.5,3.4 0,4 -1.5,3.4 -2.3,1.6 -2.3,-1.6 -1.5,-3.4 0,-4',
  '-1.7,-2.5 .6,-4 .6,4',
  '-2.2,-2.4 -1.5,-3.6 0,-4 1.5,-3.6 2.2,-2.2 1.7,-.6 -2.2,4 2.4,4',
  '-2.1,-2.9 -1.2,-3.8 .2,-4 1.6,-3.4 2,-2.1 1.4,-.8 -.3,-.2 1.7,.5 2.3,1.9 1.7,3.4 0,4 -1.4,3.7 -2.3,2.8',
  '1.3,4 1.3,-4 -2.7,2 2.7,2',
  '2,-4 -1.6,-4 -2,-.3 0,-1 1.6,-.4 2.3,1.4 1.7,3.3 0,4 -1.3,3.7 -2.2,2.8',
  '1.7,-3.6 .2,-4 -1.4,-3.2 -2.3,-1 -2.3,1.8 -1.5,3.4 0,4 1.6,3.3 2.3,1.6 1.6,-.2 0,-.8 -1.4,-.2 -2.3,1.2',
  '-2.3,-4 2.3,-4 -1,4',
  '0,-.3 -1.5,-.9 -2,-2.2 -1.4,-3.5 0,-4 1.4,-3.5 2,-2.2 1.5,-.9 0,-.3 -1.7,.4 -2.3,1.9 -1.6,3.4 0,4 1.6,3.4 2.3,1.9 1.7,.4 0,-.3',
  '-1.7,3.6 -.2,4 1.4,3.2 2.3,1 2.3,-1.8 1.5,-3.4 0,-4 -1.6,-3.3 -2.3,-1.6 -1.6,.2 0,.8 1.4,.2 2.3,-1.2',
];

/** Below this radius in pixels, a glyph would only smudge its disc. */
const MIN_GLYPH_RADIUS = 3.5;

function placed(points: string, [x, y]: Point, scale: number): Point[] {
  return points.split(' ').map((pair) => {
    const [right, down] = pair.split(',').map(Number);
    return [x + right * scale, y + down * scale];
  });
}

export function drawDisc(ink: Ink, at: Point, radius: number, colour: Colour, opacity = 1): void {
  const edge = Math.max(radius * 0.1, Math.min(0.6, radius * 0.2));
  ink.disc(at, radius + edge, EDGE, 0.8 * opacity);
  ink.disc(at, radius - edge, colour, opacity);
}

export function drawBadge(ink: Ink, kind: keyof typeof BADGES, at: Point, radius: number): void {
  const [colour, polygons] = BADGES[kind];
  drawDisc(ink, at, radius, rgb(colour));
  if (radius < MIN_GLYPH_RADIUS) return;
  for (const polygon of polygons.split('; ')) ink.fill(placed(polygon, at, radius / 8.5), DARK);
}

export function drawNumber(ink: Ink, number: number, colour: Colour, at: Point, radius: number): void {
  ink.disc(at, radius * 1.2, EDGE, 0.35);
  ink.disc(at, radius * 1.08, WHITE);
  ink.disc(at, radius * 0.9, colour);
  if (radius < MIN_GLYPH_RADIUS || number < 0 || number > 99) return;
  const digits = [...String(number)];
  const scale = radius / (digits.length > 1 ? 11.5 : 10);
  digits.forEach((digit, k) => {
    const centre: Point = [at[0] + (k - (digits.length - 1) / 2) * 6.8 * scale, at[1]];
    ink.stroke(placed(DIGITS[Number(digit)], centre, scale), 1.8 * scale, luminance(colour) > 140 ? DARK : WHITE);
  });
}
