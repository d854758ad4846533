import { useMemo } from 'react';
import type { PlacedChange } from '../analysis/diff/placed.ts';
import { changeMask, GROUND, HEIGHT, ONLY_HERE } from '../analysis/diff/terrain.ts';
import { unitsPerPixel } from '../camera/pose.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import { css, type Colour } from '../math/colour.ts';
import { clamp } from '../math/scalar.ts';
import { DARK_EDGE, disc, drawNumber } from '../render/glyphs.ts';
import { useCellOverlay, useMapScene, type CellPainter } from '../render/map-scene.tsx';
import type { MarkerCanvas } from '../render/marker-canvas.ts';
import { texelOf } from '../scene-data/region-overlay.ts';
import type { Side } from '../viewer/comparison.ts';
import { useDerived, useDocument, useViewer } from '../viewer/context.tsx';
import { doodads } from './doodads.ts';
import type { Layer } from './layer.ts';
import { units } from './units.ts';

export const CHANGE_COLOURS: Record<PlacedChange['change'], Colour> = {
  added: [84, 226, 120],
  removed: [255, 92, 84],
  changed: [110, 176, 255],
};
export const TERRAIN_CHANGE_COLOURS = {
  height: [255, 70, 200],
  ground: [255, 214, 60],
  other: [70, 220, 255],
  onlyHere: [255, 255, 255],
} satisfies Record<string, Colour>;
/** So that the kind of a change does not rest on its colour alone. */
const SYMBOLS = { added: '+', removed: '−', changed: '~' };
const MAX_MARKS = 6000;

export const changes: Layer = {
  name: 'changes',
  label: 'Mark changes',
  place: 'panel',
  isOnAtFirst: true,
  Scene,
  drawMarkers(canvas, doc, viewer) {
    const { comparison } = viewer.store.getState();
    const diff = comparison?.store.getState().diff;
    if (!diff) return;
    const radius = clamp(46 / unitsPerPixel(canvas.rig.pose, canvas.rig.viewport), 2.2, 7);
    if (viewer.isOn(doodads)) drawMarks(canvas, diff.doodads.list, comparison.sideOf(doc), radius);
    if (viewer.isOn(units)) drawMarks(canvas, diff.units.list, comparison.sideOf(doc), Math.max(radius, 5.5));
  },
};

function drawMarks(canvas: MarkerCanvas, list: PlacedChange[], side: Side, radius: number): void {
  let left = MAX_MARKS;
  for (const entry of list) {
    const own = entry[side];
    const at = left > 0 && canvas.over(own ?? entry.old ?? entry.new!, 40);
    if (!at) continue;
    left--;
    const colour = CHANGE_COLOURS[entry.change];
    if (radius > 5) drawNumber(canvas.context, SYMBOLS[entry.change], colour, ...at, radius, DARK_EDGE);
    else disc(canvas.context, ...at, radius, css(colour));
    if (own) canvas.addHitBox(at, radius, { kind: own.kind, index: own.index });
  }
}

/** A square of one tile about each tilepoint that differs. */
function painterOf({ width }: Terrain, mask: Uint8Array): CellPainter {
  const columns = width * CELLS_A_TILE;
  const { height, ground, other, onlyHere } = TERRAIN_CHANGE_COLOURS;
  const nearest = (cell: number): number => Math.floor(cell / CELLS_A_TILE + 0.5);
  return (texels) => {
    for (let cell = 0; cell < texels.length; cell++) {
      const bits = mask[nearest(Math.floor(cell / columns)) * (width + 1) + nearest(cell % columns)];
      if (bits & (HEIGHT | GROUND)) texels[cell] = texelOf(bits & HEIGHT ? height : ground, 135);
      else if (bits) texels[cell] = texelOf(bits & ONLY_HERE ? onlyHere : other, 85);
    }
  };
}

function Scene(): null {
  const { store } = useViewer();
  const doc = useDocument();
  const { terrain } = useMapScene();
  // By its id, so that this component never holds the other map.
  const comparisonId = useDerived(() => store.getState().comparison?.id);
  const paint = useMemo(() => {
    const other = comparisonId && store.getState().comparison?.other(doc);
    return other ? painterOf(terrain, changeMask(terrain, other.map.terrain)) : undefined;
  }, [comparisonId, store, doc, terrain]);
  useCellOverlay(3, paint);
  return null;
}
