import { Document, WebIO, type Accessor, type Material, type Primitive } from '@gltf-transform/core';
import { TILE } from '../formats/w3e.ts';
import type { TerrainGeometry } from '../terrain/geometry.ts';
import type { TerrainMesh } from '../terrain/mesh.ts';

/** glTF has Y up: (x, y, z) becomes (x, z, −y), divided by `unit`. */
export function toGltfSpace(vectors: Float32Array, unit: number): Float32Array<ArrayBuffer> {
  const out = new Float32Array(vectors.length);
  for (let at = 0; at < out.length; at += 3) {
    out[at] = vectors[at] / unit;
    out[at + 1] = vectors[at + 2] / unit;
    out[at + 2] = -vectors[at + 1] / unit;
  }
  return out;
}

/** The terrain as the viewer draws it, one unit to a tile. */
export async function writeGlb(geometry: TerrainGeometry): Promise<Uint8Array> {
  const document = new Document();
  const buffer = document.createBuffer();
  const scene = document.createScene('map');
  document.getRoot().setDefaultScene(scene);
  const accessor = (type: 'VEC3' | 'SCALAR', array: Float32Array | Uint32Array): Accessor =>
    document
      .createAccessor()
      .setType(type)
      .setArray(array as Float32Array<ArrayBuffer>)
      .setBuffer(buffer);
  const primitive = (mesh: TerrainMesh, material: Material): Primitive =>
    document
      .createPrimitive()
      .setAttribute('POSITION', accessor('VEC3', toGltfSpace(mesh.positions, TILE)))
      .setAttribute('NORMAL', accessor('VEC3', toGltfSpace(mesh.normals, 1)))
      .setIndices(accessor('SCALAR', mesh.indices))
      .setMaterial(material);
  for (const name of ['ground', 'cliffs', 'water'] as const) {
    if (geometry[name].indices.length === 0) continue;
    const material = document.createMaterial(name).setMetallicFactor(0);
    scene.addChild(
      document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive(geometry[name], material))),
    );
  }
  return new WebIO().writeBinary(document);
}
