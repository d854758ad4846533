import { useCallback, type ReactNode } from 'react';
import { heightAt } from '../math/grid.ts';
import { drape, rectangle, type Lines } from '../render/lines.ts';
import { Outlines, useCellOverlay, useMapScene } from '../render/map-scene.tsx';
import { MAX_DRAWN_REGIONS, paintRegions, regionColour } from '../scene-data/region-overlay.ts';
import { useMap } from '../viewer/context.tsx';
import type { Layer } from './layer.ts';

export const regions: Layer = {
  name: 'regions',
  label: 'Regions',
  place: 'bar',
  key: '6',
  shows: 'region',
  lacks: (map) => map.regions.length === 0,
  Scene,
  drawMarkers(canvas, { map }) {
    map.regions.forEach((region, index) => {
      const [x, y] = [(region.left + region.right) / 2, (region.bottom + region.top) / 2];
      canvas.addLabel({
        text: region.name,
        colour: regionColour(region),
        place: [x, y, heightAt(canvas.surface, x, y)],
        size: Math.hypot(region.right - region.left, region.top - region.bottom),
        selection: { kind: 'region', index },
      });
    });
  },
};

function Scene(): ReactNode {
  const { terrain, data } = useMapScene();
  const all = useMap().regions;
  useCellOverlay(
    2,
    useCallback((texels) => paintRegions(all, terrain, texels), [all, terrain]),
  );
  const draw = useCallback(
    (lines: Lines) => {
      for (const region of all.slice(0, MAX_DRAWN_REGIONS))
        lines.add(drape(data.surface, rectangle(region)), { colour: regionColour(region), width: 1.6, opacity: 0.95 });
    },
    [all, data],
  );
  return <Outlines draw={draw} />;
}
