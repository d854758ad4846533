import type { FileStore } from '../archive/archive.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import { writeHeightmap } from './heightmap.ts';
import { writeModel } from './model/model.ts';
import { MAX_PICTURE_SIZE, PICTURE_LAYERS, type PictureOptions } from './picture-options.ts';
import { playableArea, wholeArea } from './picture/area.ts';
import { writePicture } from './picture/picture.ts';
import { buildExportScene } from './export-scene.ts';

export { exportData } from './parts.ts';

function terrainOf({ terrain }: MapData): Terrain {
  if (!terrain) throw new Error('The map has no terrain to export');
  return terrain;
}

/** The map from above as a PNG, north up, in the built-in look. The models among `imports` give their sizes. */
export async function exportPicture(
  map: MapData,
  { size, layers, playable }: PictureOptions,
  imports: FileStore[] = [],
): Promise<Uint8Array> {
  if (!Number.isInteger(size) || size < 1 || size > MAX_PICTURE_SIZE) {
    throw new RangeError(`The size must be a whole number from 1 to ${MAX_PICTURE_SIZE}`);
  }
  const unknown = layers.find((layer) => !PICTURE_LAYERS.includes(layer));
  if (unknown !== undefined) throw new RangeError(`There is no layer named ${unknown}`);
  const terrain = terrainOf(map);
  const area = playable ? playableArea(terrain, map.info) : wholeArea(terrain);
  return writePicture(buildExportScene(map, terrain, layers, imports), size, area);
}

/** The ground's heights as a 16-bit greyscale PNG, one pixel a tilepoint, north up. */
export async function exportHeightmap(map: MapData): Promise<Uint8Array> {
  return writeHeightmap(terrainOf(map));
}

/** The terrain and its objects as a binary glTF. */
export async function exportModel(map: MapData, imports: FileStore[] = []): Promise<Uint8Array> {
  return writeModel(buildExportScene(map, terrainOf(map), ['water', 'doodads', 'units'], imports));
}
