import type { ReactNode } from 'react';
import { MAX_DRAWN_REGIONS, regionColour } from '../../scene-data/region-overlay.ts';
import type { Region } from '../../formats/w3r.ts';
import type { HeightGrid } from '../../math/grid.ts';
import { drape, Lines, rectangle } from '../lines.ts';
import { useRedraw, useResources } from '../use-layer.ts';

export function RegionLayer({ regions, surface }: { regions: Region[]; surface: HeightGrid }): ReactNode {
  const mesh = useResources(
    (resources) => {
      const lines = new Lines();
      for (const region of regions.slice(0, MAX_DRAWN_REGIONS)) {
        lines.add(drape(surface, rectangle(region)), { colour: regionColour(region), width: 1.6, opacity: 0.95 });
      }
      return lines.toMesh(resources);
    },
    [regions, surface],
  );
  useRedraw();
  return <primitive object={mesh} />;
}
