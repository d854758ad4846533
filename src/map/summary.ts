import { NO_WALK, type CellGrid } from '../formats/cells.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { START_LOCATION } from '../formats/units.ts';
import { BLIGHT, RAMP, WATER, type Terrain } from '../formats/w3e.ts';
import { groundZ } from './heights.ts';
import type { MapData, Warning } from './types.ts';

export interface TerrainSummary {
  minHeight: number;
  maxHeight: number;
  cliffTiles: number;
  waterTiles: number;
  rampPoints: number;
  blightPoints: number;
}

/** What comes from a missing info or terrain file is null. */
export interface Summary {
  name: string;
  author: string;
  formats: { w3i: number | null; w3e: number | null };
  tileset: string | null;
  width: number | null;
  height: number | null;
  terrain: TerrainSummary | null;
  counts: Record<
    'players' | 'forces' | 'doodads' | 'units' | 'regions' | 'cameras' | 'unwalkableCells' | 'shadowCells',
    number
  >;
  sources: MapData['sources'];
  encoding: string;
  locales: string[];
  warnings: Warning[];
}

export function summarise(map: MapData): Summary {
  const { info, terrain } = map;
  return {
    name: plainText(info?.name ?? ''),
    author: plainText(info?.author ?? ''),
    formats: { w3i: info?.version ?? null, w3e: terrain?.version ?? null },
    tileset: terrain?.tileset ?? null,
    width: terrain?.width ?? null,
    height: terrain?.height ?? null,
    terrain: terrain && summariseTerrain(terrain),
    counts: {
      players: info?.players.length ?? 0,
      forces: info?.forces.length ?? 0,
      doodads: map.doodads.count,
      units: map.units.filter((unit) => unit.id !== START_LOCATION).length,
      regions: map.regions.length,
      cameras: map.cameras.length,
      unwalkableCells: countCells(map.pathing, NO_WALK),
      shadowCells: countCells(map.shadows, 0xff),
    },
    sources: map.sources,
    encoding: map.encoding,
    locales: map.locales,
    warnings: map.warnings,
  };
}

function countBits(values: Uint8Array, mask: number): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] & mask) count++;
  return count;
}

const countCells = (grid: CellGrid | null, mask: number): number => (grid ? countBits(grid.cells, mask) : 0);

function summariseTerrain(terrain: Terrain): TerrainSummary {
  const { width, height, layer, flags } = terrain;
  let [minHeight, maxHeight, cliffTiles, waterTiles] = [Infinity, -Infinity, 0, 0];
  for (let point = 0; point < layer.length; point++) {
    minHeight = Math.min(minHeight, groundZ(terrain, point));
    maxHeight = Math.max(maxHeight, groundZ(terrain, point));
  }
  for (let j = 0; j < height; j++) {
    for (let south = j * (width + 1), end = south + width; south < end; south++) {
      const north = south + width + 1;
      const level = layer[south];
      if (layer[south + 1] !== level || layer[north] !== level || layer[north + 1] !== level) cliffTiles++;
      if ((flags[south] | flags[south + 1] | flags[north] | flags[north + 1]) & WATER) waterTiles++;
    }
  }
  const [rampPoints, blightPoints] = [countBits(flags, RAMP), countBits(flags, BLIGHT)];
  return { minHeight, maxHeight, cliffTiles, waterTiles, rampPoints, blightPoints };
}
