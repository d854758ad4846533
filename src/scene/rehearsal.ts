import { Scene, type Mesh, type WebGLRenderer } from 'three';
import { atmosphereOf } from '../art/atmosphere.ts';
import { PIXELS } from '../art/ground/fields.ts';
import { rig } from './camera/rig.ts';
import { Resources } from './gpu.ts';
import { backdropMesh } from './layers/air.tsx';
import { Batch } from './layers/batch.ts';
import { objectMaterial, shapeMesh } from './layers/objects.tsx';
import { terrainMeshes } from './layers/terrain.tsx';
import { waterMeshes } from './layers/water.tsx';
import { isSoftware, whenDrawn } from './pacing.ts';

const REACH = 400;
const SIDE = 32;

/** One triangle in each material that a map opens with. */
function standIns(resources: Resources, isAnisotropic: boolean): Mesh[] {
  const positions = Float32Array.of(-REACH, -REACH, 0, REACH, -REACH, 0, 0, REACH, 0);
  const indices = Uint32Array.of(0, 1, 2);
  const chunks = [{ start: 0, count: 3, bounds: [-REACH, -REACH, 0, REACH, REACH, 0] }];
  const pairs = new Float32Array(6);
  const mesh = {
    positions,
    normals: positions,
    indices,
    chunks,
    walls: pairs,
    depths: pairs,
    coarse: { indices, chunks },
  };
  const scene = {
    geometry: { ground: mesh, cliffs: mesh, water: mesh, rim: mesh, minZ: 0, maxZ: 0, floor: 0 },
    surface: { columns: 1, rows: 1 },
    art: { textureLayers: new Uint8Array(PIXELS * 4), table: new Uint32Array(4) },
    water: {
      colours: Array.from({ length: 4 }, () => [0, 0, 0, 0]),
      depths: new Uint8Array(2),
      isVoid: false,
      isVisible: true,
    },
    atmosphere: atmosphereOf('L'),
  };
  const batch = new Batch(1);
  const object = shapeMesh(
    resources,
    { positions, colours: new Uint8Array(12), indices: Uint16Array.from(indices) },
    batch,
    objectMaterial(resources),
  );
  batch.add(new Float32Array(12).fill(1), 0, 0);
  batch.upload();
  const { near, always } = terrainMeshes(resources, scene, { width: 1, height: 1 }, isAnisotropic);
  return [
    ...near,
    ...always,
    object,
    ...waterMeshes(resources, scene, null).meshes,
    backdropMesh(resources, scene).mesh,
  ];
}

/**
 * Compiles the shaders while the user is still choosing a map, and draws with each, because drivers put off much of
 * the work until then. The materials are never freed, so that three keeps their programs from one map to the next.
 */
export async function rehearse(renderer: WebGLRenderer): Promise<void> {
  const meshes = standIns(new Resources(), !isSoftware(renderer));
  const scene = new Scene().add(...meshes);
  if (renderer.extensions.has('KHR_parallel_shader_compile')) await renderer.compileAsync(scene, rig.camera);
  else renderer.compile(scene, rig.camera);
  await whenDrawn(renderer);
  renderer.setDrawingBufferSize(SIDE, SIDE, 1);
  for (const mesh of meshes) renderer.render(mesh, rig.camera);
}
