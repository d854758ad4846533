import type { Marker } from '../../diorama/object-scene.ts';
import { css, luminance, type Colour } from '../../math/colour.ts';

export const FONT = 'Inter, system-ui, sans-serif';

/** A colour, and a glyph on a square from −6 to 6. */
const BADGES: Record<Exclude<Marker['kind'], 'start'>, [colour: string, path: string]> = {
  goldMine: ['#f6c945', 'M-5.5 4l1.3-3.6h3l1 3.6zM.2 4l1-3.6h3L5.5 4zM-2.7-.6l1.2-3.6h3L2.7-.6z'],
  shop: ['#7fd8b4', 'M-5-1l1.4-3.6h7.2L5-1zM-4 0h8v4.4H1V1.6h-2v2.8h-3z'],
  tavern: ['#f0a070', 'M-4-4h6v1.5h3v5H2V4.5h-6zM2-1v2h1.6v-2z'],
  fountain: ['#8cd0ff', 'M0-5.5C2-2.5 3.7-.8 3.7 1.4a3.7 3.6 0 0 1-7.4 0C-3.7-.8-2-2.5 0-5.5z'],
  waygate: ['#c4a4ff', 'M-4.5 4.5v-4.5a4.5 4.5 0 0 1 9 0v4.5h-2.4v-4.5a2.1 2.1 0 0 0-4.2 0v4.5z'],
};

export function disc(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
  fill: string,
  edge = '#10141acc',
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = fill;
  context.strokeStyle = edge;
  context.lineWidth = Math.min(1.5, radius / 2.5);
  context.fill();
  context.stroke();
}

export function drawBadge(
  context: CanvasRenderingContext2D,
  kind: keyof typeof BADGES,
  x: number,
  y: number,
  radius: number,
): void {
  const [colour, path] = BADGES[kind];
  disc(context, x, y, radius, colour);
  context.save();
  context.translate(x, y);
  context.scale(radius / 8.5, radius / 8.5);
  context.fillStyle = '#1c1a16';
  context.fill(new Path2D(path), 'evenodd');
  context.restore();
}

export function drawNumber(
  context: CanvasRenderingContext2D,
  text: string,
  colour: Colour,
  x: number,
  y: number,
  radius: number,
  edge = '#fff',
): void {
  disc(context, x, y, radius, css(colour), edge);
  context.font = `700 ${Math.round(radius * 1.15)}px ${FONT}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = luminance(colour) > 140 ? '#111' : '#fff';
  context.fillText(text, x, y + 0.5);
}
