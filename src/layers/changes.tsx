import { useMemo, type ReactNode } from 'react';
import type { PlacedChange } from '../analysis/diff/placed.ts';
import { changeMask, GROUND, HEIGHT, ONLY_HERE } from '../analysis/diff/terrain.ts';
import { apart } from '../analysis/place.ts';
import { unitsPerPixel } from '../camera/pose.ts';
import { CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { Colour } from '../math/colour.ts';
import { clamp } from '../math/scalar.ts';
import { stampOf } from '../render/glyphs.ts';
import { useCellOverlay, useMapScene, type CellPainter } from '../render/map-scene.tsx';
import type { MarkerCanvas } from '../render/marker-canvas.ts';
import { CHANGE_SHAPES } from '../scene-data/markers.ts';
import { texelOf } from '../scene-data/region-overlay.ts';
import type { Side } from '../viewer/comparison.ts';
import { useDerived, useDocument, useViewer } from '../viewer/context.tsx';
import { FillKey, LegendRow, ShapeKey } from '../widgets/legend.tsx';
import { doodads } from './doodads.ts';
import type { Layer } from './layer.ts';
import { units } from './units.ts';

export const CHANGE_COLOURS: Record<PlacedChange['change'], Colour> = {
  added: CHANGE_SHAPES.added.colour,
  removed: CHANGE_SHAPES.removed.colour,
  changed: CHANGE_SHAPES.changed.colour,
};
export const TERRAIN_CHANGE_COLOURS = {
  height: [176, 64, 255],
  ground: [255, 214, 60],
  other: [150, 240, 255],
  onlyHere: [255, 255, 255],
} satisfies Record<string, Colour>;
const MAX_MARKS = 6000;

export const changes: Layer = {
  name: 'changes',
  label: 'Mark changes',
  place: 'panel',
  isOnAtFirst: true,
  Scene,
  Legend,
  drawMarkers(canvas, doc, viewer) {
    const { comparison } = viewer.store.getState();
    const diff = comparison?.store.getState().diff;
    if (!diff) return;
    const radius = clamp(70 / unitsPerPixel(canvas.rig.pose, canvas.rig.viewport), 3.6, 8);
    const side = comparison.sideOf(doc);
    if (viewer.isOn(doodads)) drawMarks(canvas, diff.doodads.list, side, radius);
    if (viewer.isOn(units)) canvas.addOnTop(() => drawMarks(canvas, diff.units.list, side, Math.max(radius, 6.5)));
  },
};

/** The direction on screen in which it moved; undefined if it did not. */
function headingOf({ rig }: MarkerCanvas, { old, new: now }: PlacedChange): number | undefined {
  if (!old || !now || apart(old, now) < 1) return undefined;
  const turn = Math.atan2(now.y - old.y, now.x - old.x) - rig.pose.yaw;
  return Math.atan2(-Math.cos(turn) * Math.sin(rig.pose.pitch), -Math.sin(turn));
}

function drawMarks(canvas: MarkerCanvas, list: PlacedChange[], side: Side, radius: number): void {
  const stamps = new Map(Object.entries(CHANGE_SHAPES).map(([name, shape]) => [name, stampOf(canvas.context, shape)]));
  let left = MAX_MARKS;
  for (const entry of list) {
    const own = entry[side];
    const at = left > 0 && canvas.over(own ?? entry.old ?? entry.new!, 40);
    if (!at) continue;
    left--;
    const heading = headingOf(canvas, entry);
    stamps.get(heading === undefined ? entry.change : 'moved')!(...at, radius, heading);
    if (own) canvas.addHitBox(at, radius, { kind: own.kind, index: own.index });
  }
}

/** A square of one tile about each tilepoint that differs: solid for height, striped for ground, else dotted. */
function painterOf({ width }: Terrain, mask: Uint8Array): CellPainter {
  const columns = width * CELLS_A_TILE;
  const { height, ground, other, onlyHere } = TERRAIN_CHANGE_COLOURS;
  const nearest = (cell: number): number => Math.floor(cell / CELLS_A_TILE + 0.5);
  return (texels) => {
    for (let cell = 0; cell < texels.length; cell++) {
      const [column, row] = [cell % columns, Math.floor(cell / columns)];
      const bits = mask[nearest(row) * (width + 1) + nearest(column)];
      if (bits & HEIGHT) texels[cell] = texelOf(height, 150);
      else if (bits & GROUND) texels[cell] = texelOf(ground, column & 2 ? 190 : 70);
      else if (bits & ONLY_HERE) texels[cell] = texelOf(onlyHere, 85);
      else if (bits) texels[cell] = texelOf(other, column & row & 2 ? 210 : 45);
    }
  };
}

function Legend(): ReactNode {
  const diff = useDerived(({ store }) => store.getState().comparison?.store.getState().diff);
  if (!diff) return null;
  const { changedPoints, addedPoints, removedPoints } = diff.terrain;
  const { height, ground, other, onlyHere } = TERRAIN_CHANGE_COLOURS;
  return (
    <>
      {diff.units.list.length + diff.doodads.list.length > 0 && (
        <LegendRow title="Objects">
          {Object.entries(CHANGE_SHAPES).map(([name, shape]) => (
            <ShapeKey key={name} shape={shape}>
              {name}
            </ShapeKey>
          ))}
        </LegendRow>
      )}
      {changedPoints + addedPoints + removedPoints > 0 && (
        <LegendRow title="Terrain">
          <FillKey colour={height}>height</FillKey>
          <FillKey colour={ground} pattern="bars">
            texture
          </FillKey>
          <FillKey colour={other} pattern="dots">
            other
          </FillKey>
          {addedPoints + removedPoints > 0 && <FillKey colour={onlyHere}>only in this version</FillKey>}
        </LegendRow>
      )}
    </>
  );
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
