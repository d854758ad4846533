import { atmosphereOf, type Atmosphere } from '../art/atmosphere.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import type { HeightGrid } from '../math/grid.ts';
import { buildGeometry, type TerrainGeometry } from '../terrain/geometry.ts';
import { paintGround, type GroundPaint } from '../terrain/ground-layers.ts';
import { layOut } from '../terrain/layout.ts';
import { sampleSurface } from '../terrain/surface.ts';
import { buildGroundArt, type GroundArt } from './ground-art.ts';
import { bakeLight } from './light.ts';
import { waterLook, type WaterLook } from './water.ts';

/** Everything needed to draw the terrain, ready to upload. */
export interface TerrainScene {
  geometry: TerrainGeometry;
  surface: HeightGrid;
  paint: GroundPaint;
  art: GroundArt;
  light: Uint8Array;
  water: WaterLook;
  atmosphere: Atmosphere;
}

export function buildTerrainScene(terrain: Terrain, info: MapInfo | null): TerrainScene {
  const layout = layOut(terrain);
  const geometry = buildGeometry(layout);
  const surface = sampleSurface(layout, geometry.cliffs);
  const paint = paintGround(layout);
  const atmosphere = atmosphereOf(terrain.tileset);
  return {
    geometry,
    surface,
    paint,
    art: buildGroundArt(layout, paint),
    light: bakeLight(terrain, surface),
    water: waterLook(terrain, info, surface, atmosphere),
    atmosphere,
  };
}
