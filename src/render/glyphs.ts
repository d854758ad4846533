import { BADGES } from '../scene-data/markers.ts';
import { css, luminance, rgb, type Colour } from '../math/colour.ts';

export const FONT = 'Inter, system-ui, sans-serif';
export const DARK_EDGE = '#10141acc';

export function disc(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
  fill: string,
  edge = DARK_EDGE,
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
  const [colour, polygons] = BADGES[kind];
  disc(context, x, y, radius, css(rgb(colour)));
  context.save();
  context.translate(x, y);
  context.scale(radius / 8.5, radius / 8.5);
  context.fillStyle = '#1c1a16';
  for (const polygon of polygons.split('; ')) context.fill(new Path2D(`M${polygon}z`));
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
