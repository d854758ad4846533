import type { FileStore } from '../archive/archive.ts';
import { PLAIN, type ShapeMesh } from '../art/modelling/mesh.ts';
import { buildShape } from '../art/shapes/index.ts';
import { modelMeasurer } from '../assets/model-box.ts';
import { DOODAD_LAYER, UNIT_LAYER } from '../scene-data/instances.ts';
import { buildObjectScene, type ObjectScene } from '../scene-data/object-scene.ts';
import { bakeObjectShadows, type ObjectShadows } from '../scene-data/object-shadows.ts';
import { buildTerrainScene, type TerrainScene } from '../scene-data/terrain-scene.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { MapData } from '../map/types.ts';
import type { PictureLayer } from './picture-options.ts';

/** What the viewer would draw in its built-in look, with some layers on. */
export interface ExportScene {
  map: MapData;
  terrain: Terrain;
  scene: TerrainScene;
  objects: ObjectScene;
  /** A model's finest mesh that needs no textures. */
  plainMeshOf(model: number): ShapeMesh;
  shadows: ObjectShadows;
  layers: ReadonlySet<PictureLayer>;
  /** The instances that the layers let show. */
  shown: number[];
}

export function buildExportScene(
  map: MapData,
  terrain: Terrain,
  chosen: PictureLayer[],
  imports: FileStore[] = [],
): ExportScene {
  const layers = new Set(chosen);
  const scene = buildTerrainScene(terrain, map.info);
  const objects = buildObjectScene(map, terrain, scene, modelMeasurer(imports));
  const shown: number[] = [];
  objects.instances.layer.forEach((layer, instance) => {
    if (layer === DOODAD_LAYER ? layers.has('doodads') : layer === UNIT_LAYER && layers.has('units'))
      shown.push(instance);
  });
  const meshes: ShapeMesh[] = [];
  return {
    map,
    plainMeshOf: (model) => (meshes[model] ??= buildShape(objects.models[model].key, PLAIN)),
    terrain,
    scene,
    objects,
    shadows: bakeObjectShadows(objects, scene.surface),
    layers,
    shown,
  };
}
