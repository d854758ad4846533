import { useCallback, type ReactNode } from 'react';
import type { Place } from '../analysis/place.ts';
import type { Colour } from '../math/colour.ts';
import { heightAt } from '../math/grid.ts';
import { DARK_EDGE, drawNumber } from '../render/glyphs.ts';
import { drape, type Lines, type Point } from '../render/lines.ts';
import { Outlines, useMapScene } from '../render/map-scene.tsx';
import type { MarkerCanvas } from '../render/marker-canvas.ts';
import { PRIORITY } from '../scene-data/marker-placement.ts';
import { useDocumentState, useRoute } from '../viewer/context.tsx';
import type { MapDocument } from '../viewer/map-document.ts';

const ROUTE_COLOUR: Colour = [255, 236, 130];
const WAYGATE_COLOUR: Colour = [196, 164, 255];

/** The measured route on the ground, with a faint straight line beside it. */
export function Route(): ReactNode {
  const { surface } = useMapScene().data;
  const points = useDocumentState((state) => state.measured);
  const route = useRoute().reply;
  const draw = useCallback(
    (lines: Lines) => {
      const on = ({ x, y }: Place): Point => [x, y, heightAt(surface, x, y)];
      lines.add(points?.map(on) ?? [], { colour: [255, 255, 255], width: 1.2, opacity: 0.55 });
      route?.legs.forEach((leg, index) => {
        lines.addOutlined(drape(surface, leg.map(on)), { colour: ROUTE_COLOUR, width: 3 });
        if (index > 0)
          lines.addOutlined([route.legs[index - 1].at(-1)!, leg[0]].map(on), { colour: WAYGATE_COLOUR, width: 1.5 });
      });
    },
    [surface, points, route],
  );
  return points?.length === 2 && <Outlines draw={draw} />;
}

export function addRouteEnds(canvas: MarkerCanvas, doc: MapDocument): void {
  doc.state.measured?.forEach((point, index) => {
    const at = canvas.over(point, 0);
    const draw = (x: number, y: number): void =>
      drawNumber(canvas.context, 'AB'[index], ROUTE_COLOUR, x, y, 9, DARK_EDGE);
    if (at) canvas.addMarker({ x: at[0], y: at[1], radius: 9, priority: PRIORITY.routeEnd, isKept: true, draw });
  });
}
