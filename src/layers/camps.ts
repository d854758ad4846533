import type { Camp, CampColour } from '../analysis/camps.ts';
import { START_LOCATION } from '../formats/units.ts';
import { nameOfId } from '../map/names.ts';
import type { ObjectTypes } from '../map/types.ts';
import type { Colour } from '../math/colour.ts';
import { DARK_EDGE, drawNumber, FONT } from '../render/glyphs.ts';
import type { MarkerCanvas } from '../render/marker-canvas.ts';
import type { Layer } from './layer.ts';

export const CAMP_COLOURS: Record<CampColour, Colour> = {
  green: [88, 204, 92],
  orange: [255, 166, 48],
  red: [222, 48, 44],
};
const RADII: Record<CampColour, number> = { green: 8, orange: 9.5, red: 11 };

const MAX_LABELLED = 60;
const MAX_LINES = 3;
const LINE = 13;

/** A short line for each draw, such as "Charged 2". */
function dropLines(types: ObjectTypes, { drops }: Camp): string[] {
  const lines = drops.map(([{ id, chance }, ...others]) => {
    const name = nameOfId(types, id).replace(/^Any level (\d+) (.+) item$/, '$2 $1');
    return (
      name[0].toUpperCase() +
      name.slice(1, 26) +
      (others.length > 0 ? ', or…' : chance < 100 ? ` ${Math.round(chance)}%` : '')
    );
  });
  lines.sort();
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES - 1), `${lines.length - MAX_LINES + 1} more`] : lines;
}

/** Under the camp's disc, unless another marker is in the way. */
function drawDrops({ context, hitBoxes }: MarkerCanvas, lines: string[], [x, below]: number[], index: number): void {
  context.font = `500 11px ${FONT}`;
  const halfWidth = Math.max(...lines.map((line) => context.measureText(line).width)) / 2 + 4;
  const halfHeight = (lines.length * LINE) / 2 + 1;
  const y = below + 13 + halfHeight;
  const isTaken = hitBoxes.some(
    (box) => Math.abs(x - box.x) < halfWidth + box.halfWidth && Math.abs(y - box.y) < halfHeight + box.halfHeight,
  );
  if (isTaken) return;
  hitBoxes.push({ x, y, halfWidth, halfHeight, selection: { kind: 'camp', index } });
  context.fillStyle = DARK_EDGE;
  context.fillRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight);
  context.fillStyle = '#eef1f5';
  lines.forEach((line, i) => context.fillText(line, x, y + (i - (lines.length - 1) / 2) * LINE + 0.5));
}

export const camps: Layer = {
  name: 'camps',
  label: 'Creep camps by level',
  place: 'menu',
  shows: 'camp',
  drawMarkers(canvas, doc) {
    const dropping: [at: number[], index: number][] = [];
    const starts = canvas.hitBoxes.filter(
      ({ selection }) => selection.kind === 'unit' && doc.map.units[selection.index].id === START_LOCATION,
    );
    doc.camps.forEach((camp, index) => {
      const at = canvas.over(camp, 160);
      if (!at) return;
      // Creeps often stand on a start until a player takes it, and both numbers must show.
      const radius = RADII[camp.colour];
      const start = starts.find(({ x, y, halfWidth }) => Math.hypot(at[0] - x, at[1] - y) < halfWidth + radius);
      if (start) at[0] = start.x + (at[0] < start.x ? -1 : 1) * (start.halfWidth + radius + 1);
      drawNumber(canvas.context, String(camp.level), CAMP_COLOURS[camp.colour], ...at, radius, DARK_EDGE);
      canvas.addHitBox(at, radius, { kind: 'camp', index });
      if (camp.drops.length > 0) dropping.push([at, index]);
    });
    // The strongest first, whose drops are the best.
    for (const [at, index] of dropping.slice(-MAX_LABELLED).reverse())
      drawDrops(canvas, dropLines(doc.map.types, doc.camps[index]), at, index);
  },
};
