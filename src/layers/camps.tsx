import type { ReactNode } from 'react';
import type { Camp, CampColour } from '../analysis/camps.ts';
import { unitsPerPixel } from '../camera/pose.ts';
import { nameOfId } from '../map/names.ts';
import type { ObjectTypes } from '../map/types.ts';
import type { Colour } from '../math/colour.ts';
import { stampOf, writeOn } from '../render/glyphs.ts';
import { PRIORITY } from '../scene-data/marker-placement.ts';
import { CAMP_SHAPES } from '../scene-data/markers.ts';
import { useDerived } from '../viewer/context.tsx';
import { isSame } from '../viewer/selection.ts';
import { LegendRow, ShapeKey } from '../widgets/legend.tsx';
import type { Layer } from './layer.ts';
import { CROWDED_SCALE } from './markers.ts';

export const CAMP_COLOURS: Record<CampColour, Colour> = {
  green: CAMP_SHAPES.green.colour,
  orange: CAMP_SHAPES.orange.colour,
  red: CAMP_SHAPES.red.colour,
};
const RADII: Record<CampColour, number> = { green: 8, orange: 10.5, red: 11.5 };

/** In map units a pixel: from farther off, drops would hide the map, and then so would badges of full size. */
const CAPTION_SCALE = 11;
const SMALL_BADGE_SCALE = 36;
const MAX_LINES = 3;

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

export const camps: Layer = {
  name: 'camps',
  label: 'Creep camps by level',
  place: 'menu',
  shows: 'camp',
  isForMelee: true,
  drawMarkers(canvas, doc) {
    // They come with their creeps.
    if (!doc.drawn) return;
    const { context, rig } = canvas;
    const scale = unitsPerPixel(rig.pose, rig.viewport);
    const stamps = new Map(Object.entries(CAMP_SHAPES).map(([name, shape]) => [name, stampOf(context, shape)]));
    const size = rig.shot || scale < SMALL_BADGE_SCALE ? 1 : scale < CROWDED_SCALE ? 0.8 : 0.5;
    // The strongest first, whose drops are the best.
    for (const [index, camp] of [...doc.camps.entries()].reverse()) {
      const at = canvas.over(camp, 160);
      if (!at) continue;
      const [radius, selection] = [RADII[camp.colour] * size, { kind: 'camp', index } as const];
      const isSelected = isSame(selection, doc.state.selection);
      // A selected camp's card tells its drops.
      const hasCaption = camp.drops.length > 0 && (rig.shot !== null || (scale < CAPTION_SCALE && !isSelected));
      canvas.addMarker({
        x: at[0],
        y: at[1],
        radius,
        priority: PRIORITY.camp,
        isKept: isSelected,
        selection,
        caption: hasCaption ? () => dropLines(doc.map.types, camp) : undefined,
        draw(x, y) {
          stamps.get(camp.colour)!(x, y, radius);
          if (size > 0.5) writeOn(context, String(camp.level), CAMP_COLOURS[camp.colour], x, y, size < 1 ? 9 : 10);
        },
      });
    }
  },
  Legend,
};

function Legend(): ReactNode {
  return (
    useDerived(({ doc }) => Boolean(doc?.camps.length)) && (
      <LegendRow title="Camp level" isMinor>
        <ShapeKey shape={CAMP_SHAPES.green}>1–9</ShapeKey>
        <ShapeKey shape={CAMP_SHAPES.orange}>10–19</ShapeKey>
        <ShapeKey shape={CAMP_SHAPES.red}>20+</ShapeKey>
      </LegendRow>
    )
  );
}
