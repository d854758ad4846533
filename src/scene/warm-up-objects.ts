import { OrthographicCamera, type Object3D, type WebGLRenderer } from 'three';
import type { ModelPart, PreparedModel } from '../assets/prepare-model.ts';
import { Rig } from '../camera/rig.ts';
import { Batch } from '../render/batch.ts';
import { FarDraws, FarMeshes } from '../render/far-meshes.ts';
import type { GpuCache } from '../render/gpu-cache.ts';
import { ByteTexture, OwningGroup } from '../render/gpu.ts';
import { Impostors } from '../render/impostors.ts';
import { modelMeshes } from '../render/model-meshes.ts';
import { ShapeMaterials, shapeMesh } from '../render/shape-materials.ts';
import { TextureCache } from '../render/texture-cache.ts';
import { createUniforms, type Uniforms } from '../render/uniforms.ts';
import { WaterMesh } from '../render/water-mesh.ts';
import type { FarMesh } from '../scene-data/far-mesh.ts';
import { whenDrawn } from './pacing.ts';
import { standInTerrain } from './warm-up.ts';

const INSTANCE = Float32Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);
/** A first draw only has to happen, not to cover much. */
const REACH = 40_000;

const triangle = (): FarMesh & { uvs: Float32Array } => ({
  positions: Float32Array.of(-900, -900, 0, 900, -900, 0, 0, 900, 0),
  normals: new Int8Array(12),
  colours: new Uint8Array(12).fill(255),
  uvs: new Float32Array(12),
  indices: Uint16Array.of(0, 1, 2),
});

function placed(): Batch {
  const batch = new Batch(1);
  batch.add(INSTANCE, 0, 0);
  return batch;
}

/** One triangle as a far mesh, as an impostor and as a textured shape. */
function shapeStandIns(renderer: WebGLRenderer, gpu: GpuCache, uniforms: Uniforms, owner: OwningGroup): Object3D[] {
  const models = [{ far: triangle(), radius: 900, height: 1, isBuilding: false }];
  const columns = {
    model: new Uint16Array(1),
    layer: new Uint8Array(1),
    group: new Uint32Array(1),
    likeness: new Uint32Array(1),
  };
  const instances = { count: 1, firstDoodad: 0, firstTerrainDoodad: 1, data: INSTANCE, groups: [], ...columns };
  const meshes = owner.own(new FarMeshes(models));
  const far = owner.own(new FarDraws(meshes, [1], uniforms));
  far.place(0, INSTANCE, 0);
  far.upload();
  const impostors = owner.own(new Impostors({ models, instances, markers: [] }, meshes, [1], uniforms, gpu));
  impostors.begin(new Rig());
  impostors.place(0, 8);
  impostors.finish(renderer);
  const batch = placed();
  const shape = shapeMesh(owner, triangle(), batch, new ShapeMaterials(owner, uniforms, gpu).textured);
  batch.upload();
  return [far, impostors, shape];
}

/** The kinds of part that nearly every real model has. */
function modelStandIns(gpu: GpuCache, uniforms: Uniforms, owner: OwningGroup): Object3D[] {
  const styles: Partial<ModelPart>[] = [
    { filter: 'opaque', team: 'none' },
    { filter: 'cutout', team: 'none' },
    { filter: 'cutout', team: 'none', isTwoSided: true },
    { filter: 'opaque', team: 'under' },
    { filter: 'additive', team: 'glow', setsDepth: false },
    { filter: 'additive', team: 'none', setsDepth: false },
    { filter: 'blend', team: 'none', setsDepth: false },
  ];
  const common: ModelPart = {
    texture: '',
    flipbook: null,
    filter: 'opaque',
    team: 'none',
    teamMask: null,
    wrap: 0,
    start: 0,
    count: 3,
    order: 0,
    cutoff: 0.5,
    isTwoSided: false,
    isUnshaded: false,
    isUnfogged: false,
    isSphereMapped: false,
    testsDepth: true,
    setsDepth: true,
  };
  const model: PreparedModel = {
    ...triangle(),
    normals: new Float32Array(9),
    billboards: new Float32Array(12),
    indices: Uint32Array.of(0, 1, 2),
    parts: styles.map((style) => ({ ...common, ...style })),
    solidCount: 3,
    effectRadius: 0,
    motion: null,
    effects: [],
    baked: new Float32Array(0),
    poseSeconds: 0,
  };
  const picture = { width: 2, height: 2, pixels: new Uint8Array(16).fill(255), hasAlpha: false };
  const textures = owner.own(new TextureCache(gpu, new Map([['', { picture }]])));
  const batch = placed();
  const options = { textures, uniforms, isMoving: false };
  const tree = { ...model, parts: model.parts.filter(({ team, setsDepth }) => team === 'none' && setsDepth) };
  const meshes = [
    ...modelMeshes(owner, model, batch, options),
    ...modelMeshes(owner, tree, batch, { ...options, isDoodad: true }),
  ];
  batch.upload();
  return meshes;
}

function realWater(uniforms: Uniforms, owner: OwningGroup, ripples: number): Object3D {
  const terrain = standInTerrain();
  const water = owner.own(
    new WaterMesh(terrain, { sources: [], framesASecond: 0, colours: terrain.water.colours }, uniforms),
  );
  water.setFrames({ side: 2, texels: new Uint8Array(16) });
  water.showRipples(ripples);
  return water;
}

/**
 * Draws once with each of the objects' shaders, for as long as `isWanted`. Their programs stay in the cache. Those of
 * the shapes do so in any case, or each map would link them anew.
 */
export async function warmUpObjects(
  renderer: WebGLRenderer,
  gpu: GpuCache,
  withModels: boolean,
  isWanted: () => boolean,
): Promise<void> {
  const camera = new OrthographicCamera(-REACH, REACH, REACH, -REACH, -REACH, REACH);
  const [uniforms, owner] = [createUniforms(gpu), gpu.own(new OwningGroup())];
  uniforms.uLight.value = owner.own(new ByteTexture(new Uint8Array(4), 1, 1, true));
  const shapes = shapeStandIns(renderer, gpu, uniforms, owner);
  for (const shape of shapes) renderer.compile(shape, camera);
  if (!isWanted()) return;
  for (const object of [
    ...shapes,
    ...(withModels
      ? [...modelStandIns(gpu, uniforms, owner), ...[0, 1].map((ripples) => realWater(uniforms, owner, ripples))]
      : []),
  ]) {
    if (!isWanted()) return;
    gpu.warmUp(renderer, object, camera);
    renderer.clear();
    await whenDrawn(renderer);
  }
}
