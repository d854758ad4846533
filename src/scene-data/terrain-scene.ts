import { atmosphereOf, type Atmosphere } from '../art/atmosphere.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import { TEXTURE_SIZE } from '../art/ground/fields.ts';
import { GroundPainter } from '../art/ground/painter.ts';
import { groundTile, paintedColour } from '../art/ground/tiles.ts';
import { luminance, scaled } from '../math/colour.ts';
import { clamp } from '../math/scalar.ts';
import type { HeightGrid } from '../math/grid.ts';
import { buildGeometry, type TerrainGeometry } from '../terrain/geometry.ts';
import { paintGround, type GroundPaint } from '../terrain/ground-layers.ts';
import { layOut } from '../terrain/layout.ts';
import { sampleSurface } from '../terrain/surface.ts';
import { joinLayers, paintLayer, planGround, type GroundPlan, type PaintedSource } from './ground-art.ts';
import { bakeLight } from './light.ts';
import { bakeSlopes } from './slopes.ts';
import { waterLook, type WaterLook } from './water.ts';

/** Everything needed to draw the terrain but its textures, ready to upload. */
export interface TerrainShape {
  geometry: TerrainGeometry;
  surface: HeightGrid;
  paint: GroundPaint;
  ground: GroundPlan;
  light: Uint8Array;
  slopes: Uint8Array;
  water: WaterLook;
  atmosphere: Atmosphere;
}

export interface GroundArt {
  textureLayers: Uint8Array;
  table: GroundPlan['table'];
}

/** With the built-in textures at their full size, as exports use them. */
export interface TerrainScene extends TerrainShape {
  art: GroundArt;
}

const USUAL_BRIGHTNESS = 100;

/** Brightens the light over dark ground and dims it over snow, as an eye would adapt. */
export function exposed(atmosphere: Atmosphere, { ids, points }: GroundPaint, tileset: string): Atmosphere {
  const brightness = ids.map((id) => luminance(paintedColour(groundTile(id, tileset).colour)));
  const mean = points.reduce((sum, index) => sum + brightness[index], 0) / points.length;
  const gain = clamp((USUAL_BRIGHTNESS / mean) ** 0.45, 0.9, 1.24);
  return { ...atmosphere, sun: scaled(atmosphere.sun, gain), sky: scaled(atmosphere.sky, gain) };
}

export function shapeTerrain(terrain: Terrain, info: MapInfo | null): TerrainShape {
  const layout = layOut(terrain);
  const geometry = buildGeometry(layout);
  const surface = sampleSurface(layout, geometry.cliffs);
  const paint = paintGround(layout);
  const atmosphere = exposed(atmosphereOf(terrain.tileset), paint, terrain.tileset);
  return {
    geometry,
    surface,
    paint,
    ground: planGround(layout, paint),
    light: bakeLight(terrain, surface),
    slopes: bakeSlopes(layout, geometry.ground.normals, surface),
    water: waterLook(terrain, info, surface, geometry.waterSheet, atmosphere),
    atmosphere,
  };
}

export function buildTerrainScene(terrain: Terrain, info: MapInfo | null): TerrainScene {
  const shape = shapeTerrain(terrain, info);
  const { sources, table } = shape.ground;
  const painter = new GroundPainter();
  const layers = sources.map((source) => paintLayer(source as PaintedSource, painter));
  return { ...shape, art: { textureLayers: joinLayers(layers, TEXTURE_SIZE).texels, table } };
}
