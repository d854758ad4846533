import { BADGES, type Shape } from '../scene-data/markers.ts';
import { css, luminance, rgb, type Colour } from '../math/colour.ts';

export const FONT = 'Inter, system-ui, sans-serif';
export const DARK_EDGE = '#10141acc';
const CLUSTER_COLOUR = rgb(0x191e25);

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
  writeOn(context, text, colour, x, y, radius * 1.15);
}

/** In black or white, whichever shows on the colour. */
export function writeOn(
  context: CanvasRenderingContext2D,
  text: string,
  colour: Colour,
  x: number,
  y: number,
  size: number,
): void {
  context.font = `700 ${Math.round(size)}px ${FONT}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = luminance(colour) > 140 ? '#111' : '#fff';
  context.fillText(text, x, y + 0.5);
}

/** Gives a function that draws the shape, so that its outline is parsed once for many marks. */
export function stampOf(
  context: CanvasRenderingContext2D,
  { points, colour, edge = DARK_EDGE }: Shape,
): (x: number, y: number, radius: number, angle?: number) => void {
  const [path, fill] = [new Path2D(`M${points}z`), css(colour)];
  return (x, y, radius, angle = 0) => {
    context.save();
    context.translate(x, y);
    context.rotate(angle);
    context.scale(radius / 10, radius / 10);
    context.lineJoin = 'round';
    context.lineWidth = Math.min(4, 24 / radius);
    context.strokeStyle = edge;
    context.fillStyle = fill;
    context.stroke(path);
    context.fill(path);
    context.restore();
  };
}

/** A count, in a ring of its members' colours. */
export function drawCluster(
  context: CanvasRenderingContext2D,
  colours: Colour[],
  x: number,
  y: number,
  radius: number,
): void {
  disc(context, x, y, radius, css(CLUSTER_COLOUR), '#fff');
  const step = (2 * Math.PI) / colours.length;
  context.lineWidth = 3;
  colours.forEach((colour, index) => {
    context.beginPath();
    context.arc(x, y, radius - 2.3, index * step - Math.PI / 2, (index + 1) * step - Math.PI / 2);
    context.strokeStyle = css(colour);
    context.stroke();
  });
  writeOn(context, `×${colours.length}`, CLUSTER_COLOUR, x, y, colours.length > 9 ? 8 : 10);
}

/** Ties a displaced marker to the place that it stands for. */
export function drawLeader(context: CanvasRenderingContext2D, x: number, y: number, toX: number, toY: number): void {
  context.beginPath();
  context.moveTo(x, y);
  context.lineTo(toX, toY);
  context.strokeStyle = '#fff';
  context.lineWidth = 1.2;
  context.stroke();
  disc(context, x, y, 2, '#fff');
}
