import type { ReactNode } from 'react';
import { CELL, CELLS_A_TILE } from '../../formats/cells.ts';
import type { Terrain } from '../../formats/w3e.ts';
import type { Region } from '../../formats/w3r.ts';
import { luminance, mixed, type Colour } from '../../math/colour.ts';
import type { HeightGrid } from '../../math/grid.ts';
import { clamp } from '../../math/scalar.ts';
import { drape, Lines, rectangle } from '../lines.ts';
import { useRedraw, useResources } from '../use-layer.ts';

import { texelOf, type Wash } from '../washes.ts';

const FILL_ALPHA = 70;
/** A region this large, in cells, is only outlined: filling it would hide the map and its other regions. */
const MAX_FILLED_CELLS = 128 * 128;
const MAX_DRAWN_REGIONS = 20_000;

/** A region's own colour, lightened if it is too dark to see. */
export function regionColour({ colour: [r, g, b] }: Region): Colour {
  return mixed([r, g, b], [255, 255, 255], clamp((110 - luminance([r, g, b])) / 255, 0, 1));
}

/** Smaller regions lie over larger ones. */
export function washRegions(texels: Wash, regions: Region[], terrain: Terrain): void {
  const [width, height] = [terrain.width * CELLS_A_TILE, terrain.height * CELLS_A_TILE];
  const column = (x: number): number => clamp(Math.round((x - terrain.offsetX) / CELL), 0, width);
  const row = (y: number): number => clamp(Math.round((y - terrain.offsetY) / CELL), 0, height);
  const cellsOf = ({ left, bottom, right, top }: Region): number =>
    (column(right) - column(left)) * (row(top) - row(bottom));

  for (const region of regions.slice(0, MAX_DRAWN_REGIONS).toSorted((a, b) => cellsOf(b) - cellsOf(a))) {
    if (cellsOf(region) > MAX_FILLED_CELLS) continue;
    const texel = texelOf(regionColour(region), FILL_ALPHA);
    for (let y = row(region.bottom); y < row(region.top); y++) {
      texels.fill(texel, y * width + column(region.left), y * width + column(region.right));
    }
  }
}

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
