import { Box3, Matrix4, Vector3 } from 'three';
import { FAR } from '../../src/art/modelling/mesh.ts';
import { buildShape } from '../../src/art/shapes/index.ts';
import { modelMeasurer } from '../../src/assets/model-box.ts';
import { artStoresOf } from '../../src/map/art-stores.ts';
import { readMap } from '../../src/map/read-map.ts';
import { INSTANCE_FLOATS, TINT, transformAt } from '../../src/scene-data/instances.ts';
import { buildObjectScene } from '../../src/scene-data/object-scene.ts';
import { placementsOf } from '../../src/scene-data/placements.ts';
import { shapeTerrain } from '../../src/scene-data/terrain-scene.ts';

/** A map's objects in the built-in look, each with its placement and what is drawn for it. */
export function placedIn(archives) {
  const map = readMap(archives);
  const terrain = shapeTerrain(map.terrain, map.info);
  const imports = artStoresOf(archives, map);
  const measure = modelMeasurer(imports);
  const scene = buildObjectScene(map, map.terrain, terrain, measure);
  const { data, model, layer } = scene.instances;
  const objects = placementsOf(map, map.terrain, terrain.surface).map((placement, i) => ({
    placement,
    id: placement.type.id,
    shape: scene.models[model[i]].key,
    layer: layer[i],
    tint: data[i * INSTANCE_FLOATS + TINT],
    get matrix() {
      return new Matrix4().fromArray(transformAt(data, i));
    },
    get box() {
      return this.boxAt(FAR);
    },
    boxAt(detail) {
      const { positions } = buildShape(this.shape, detail);
      const { matrix } = this;
      const box = new Box3();
      for (let at = 0; at < positions.length; at += 3)
        box.expandByPoint(new Vector3().fromArray(positions, at).applyMatrix4(matrix));
      return box;
    },
  }));
  return { map, terrain, imports, measure, scene, objects };
}

export const sizeOf = (box) => box.getSize(new Vector3()).round().toArray();
