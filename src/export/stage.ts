import { castOf } from '../diorama/cast.ts';
import { DOODAD_LAYER, UNIT_LAYER } from '../diorama/instances.ts';
import { buildObjectScene, type ObjectScene } from '../diorama/object-scene.ts';
import { bakeObjectShadows, type ObjectShadows } from '../diorama/object-shadows.ts';
import { buildTerrainScene, type TerrainScene } from '../diorama/terrain-scene.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import type { PictureLayer } from './picture-options.ts';

/** What the viewer would draw in its built-in look, with some layers on. */
export interface Stage {
  map: MapData;
  terrain: Terrain;
  scene: TerrainScene;
  objects: ObjectScene;
  shadows: ObjectShadows;
  layers: ReadonlySet<PictureLayer>;
  /** The instances that the layers let show. */
  shown: number[];
}

export function buildStage(map: MapData, terrain: Terrain, chosen: PictureLayer[]): Stage {
  const layers = new Set(chosen);
  const scene = buildTerrainScene(terrain, map.info);
  const objects = buildObjectScene(map, terrain, scene);
  const shown: number[] = [];
  objects.instances.layer.forEach((layer, instance) => {
    if (layer === DOODAD_LAYER ? layers.has('doodads') : layer === UNIT_LAYER && layers.has('units'))
      shown.push(instance);
  });
  return { map, terrain, scene, objects, shadows: bakeObjectShadows(castOf(objects), scene.surface), layers, shown };
}
