import { Stack } from '../archive/stack.ts';
import {
  cliffTexturePaths,
  groundPaths,
  MODEL_ENDINGS,
  modelPaths,
  TEXTURE_ENDINGS,
  waterFramePaths,
} from '../assets/paths.ts';
import { BLIGHT_ID, cliffType } from '../catalog/tiles.ts';
import type { LoadedMap } from './loaded-map.ts';

/** Whether the map brings any art that would be drawn. If not, the code for real art is never loaded. */
export function hasImports({ map, terrain, artLayers }: LoadedMap): boolean {
  const stack = new Stack(artLayers);
  const { tileset, groundTiles, cliffTiles } = terrain;
  const cliffs = cliffTiles.map(cliffType);
  const textures = [
    ...[...groundTiles, ...cliffs.map((cliff) => cliff.groundTile), BLIGHT_ID].flatMap((id) =>
      groundPaths(id, tileset, {}),
    ),
    ...cliffs.flatMap((cliff) => cliffTexturePaths(cliff, tileset, {})),
    waterFramePaths(tileset, {})[0],
  ];
  const models = [...Object.values(map.types.units), ...Object.values(map.types.doodads)].flatMap((type) => [
    ...new Set(
      Array.from({ length: Math.min(Math.max(type.variations, 1), 10) }, (_, variation) =>
        modelPaths(type, variation),
      ).flat(),
    ),
  ]);
  return (
    stack.has('TerrainArt\\Terrain.slk') ||
    textures.some((path) => stack.find(path, TEXTURE_ENDINGS)) ||
    models.some((path) => stack.find(path, MODEL_ENDINGS))
  );
}
