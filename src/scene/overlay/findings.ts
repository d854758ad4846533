import { campsOf, type CampColour } from '../../analysis/camps.ts';
import type { PlacedChange } from '../../analysis/diff/placed.ts';
import type { Place } from '../../analysis/buckets.ts';
import { css, type Colour } from '../../math/colour.ts';
import { heightAt, type HeightGrid } from '../../math/grid.ts';
import { clamp } from '../../math/scalar.ts';
import { useAnalysis } from '../../store/analysis.ts';
import { useComparison, type Comparison } from '../../store/comparison.ts';
import type { Layers, Selection, ViewerState } from '../../store/viewer.ts';
import { unitsPerPixel } from '../camera/pose.ts';
import { rig } from '../camera/rig.ts';
import { disc, drawNumber } from './glyphs.ts';
import { toScreen, type Box } from './screen.ts';

export const CAMP_COLOURS: Record<CampColour, Colour> = {
  green: [88, 204, 92],
  orange: [255, 166, 48],
  red: [222, 48, 44],
};
export const CHANGE_COLOURS: Record<PlacedChange['change'], Colour> = {
  added: [84, 226, 120],
  removed: [255, 92, 84],
  changed: [110, 176, 255],
};
export const ROUTE_COLOUR: Colour = [255, 236, 130];
/** So that the kind of a change does not rest on its colour alone. */
const CHANGE_SIGNS = { added: '+', removed: '−', changed: '~' };
const MAX_MARKS = 6000;

const boxAt = ([x, y]: number[], radius: number, selection: Selection): Box => ({
  x,
  y,
  halfWidth: radius,
  halfHeight: radius,
  selection,
});
const over = (surface: HeightGrid, { x, y }: Place, lift: number): [number, number] | undefined =>
  toScreen(x, y, heightAt(surface, x, y) + lift);

/** Marks camps, changes and measured points. Gives the marks that can be clicked. */
export function drawFindings(context: CanvasRenderingContext2D, { doc, terrain, layers }: ViewerState): Box[] {
  if (!doc || !terrain) return [];
  const { comparison } = useComparison.getState();
  const boxes = comparison && layers.changes ? drawChanges(context, terrain.surface, comparison, layers) : [];
  for (const [index, camp] of layers.camps ? campsOf(doc.map).entries() : []) {
    const at = over(terrain.surface, camp, 160);
    const radius = { green: 8, orange: 9.5, red: 11 }[camp.colour];
    if (!at) continue;
    drawNumber(context, String(camp.level), CAMP_COLOURS[camp.colour], ...at, radius, '#10141acc');
    boxes.push(boxAt(at, radius, { kind: 'camp', index }));
  }
  useAnalysis.getState().points?.forEach((point, index) => {
    const at = over(terrain.surface, point, 0);
    if (at) drawNumber(context, 'AB'[index], ROUTE_COLOUR, ...at, 9, '#10141acc');
  });
  return boxes;
}

function drawChanges(
  context: CanvasRenderingContext2D,
  surface: HeightGrid,
  { diff, shown }: Comparison,
  layers: Layers,
): Box[] {
  const boxes: Box[] = [];
  const size = clamp(46 / unitsPerPixel(rig.pose, rig.viewport), 2.2, 7);
  for (const [list, radius] of diff
    ? ([
        [layers.doodads ? diff.doodads.list : [], size],
        [layers.units ? diff.units.list : [], Math.max(size, 5.5)],
      ] as const)
    : []) {
    let left = MAX_MARKS;
    for (const entry of list) {
      const own = entry[shown];
      const at = left > 0 && over(surface, own ?? entry.old ?? entry.new!, 40);
      if (!at) continue;
      left--;
      if (radius > 5)
        drawNumber(context, CHANGE_SIGNS[entry.change], CHANGE_COLOURS[entry.change], ...at, radius, '#10141acc');
      else disc(context, ...at, radius, css(CHANGE_COLOURS[entry.change]));
      if (own) boxes.push(boxAt(at, radius, { kind: own.kind, index: own.index }));
    }
  }
  return boxes;
}
