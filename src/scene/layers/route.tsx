import type { ReactNode } from 'react';
import type { Place } from '../../analysis/buckets.ts';
import { heightAt, type HeightGrid } from '../../math/grid.ts';
import { useAnalysis } from '../../store/analysis.ts';
import { drape, Lines, type Point } from '../lines.ts';
import { ROUTE_COLOUR } from '../overlay/findings.ts';
import { useRedraw, useResources } from '../use-layer.ts';

const WAYGATE_COLOUR = [196, 164, 255];

/** The measured route on the ground, with a faint straight line beside it. */
export function RouteLayer({ surface }: { surface: HeightGrid }): ReactNode {
  const points = useAnalysis((state) => state.points);
  const route = useAnalysis((state) => state.route);
  const mesh = useResources(
    (resources) => {
      const lines = new Lines();
      const on = ({ x, y }: Place): Point => [x, y, heightAt(surface, x, y)];
      if (points?.length === 2) lines.add(points.map(on), { colour: [255, 255, 255], width: 1.2, opacity: 0.55 });
      route?.legs.forEach((leg, index) => {
        lines.addOutlined(drape(surface, leg.map(on)), { colour: ROUTE_COLOUR, width: 3 });
        if (index > 0)
          lines.addOutlined([route.legs[index - 1].at(-1)!, leg[0]].map(on), { colour: WAYGATE_COLOUR, width: 1.5 });
      });
      return lines.toMesh(resources);
    },
    [surface, points, route],
  );
  useRedraw();
  return points && <primitive object={mesh} />;
}
