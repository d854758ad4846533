import type { Terrain } from '../../formats/w3e.ts';
import type { MapInfo } from '../../formats/w3i-types.ts';

/** A rectangle of tiles, counted from the terrain's south-west corner. */
export interface Area {
  left: number;
  bottom: number;
  width: number;
  height: number;
}

export const wholeArea = ({ width, height }: Terrain): Area => ({ left: 0, bottom: 0, width, height });

/** What lies inside the map's margins. The whole terrain if it states none, or none that fit. */
export function playableArea(terrain: Terrain, info: MapInfo | null): Area {
  if (!info?.margins) return wholeArea(terrain);
  const { left, right, bottom, top } = info.margins;
  const [width, height] = [terrain.width - left - right, terrain.height - bottom - top];
  const fits =
    width > 0 && height > 0 && [left, right, bottom, top].every((side) => Number.isInteger(side) && side >= 0);
  return fits ? { left, bottom, width, height } : wholeArea(terrain);
}
