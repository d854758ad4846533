import { OrthographicCamera, type Object3D, type WebGLRenderer } from 'three';
import type { ModelPart, PreparedModel } from '../assets/prepare-model.ts';
import { Rig } from '../camera/rig.ts';
import { Batch } from '../render/batch.ts';
import { FarDraws, FarMeshes } from '../render/far-meshes.ts';
import type { GpuCache } from '../render/gpu-cache.ts';
import { ByteTexture, OwningGroup } from '../render/gpu.ts';
import { modelMeshes } from '../render/model-meshes.ts';
import { ObjectMeshes } from '../render/object-meshes.ts';
import { ShapeMaterials, shapeMesh } from '../render/shape-materials.ts';
import { TextureCache } from '../render/texture-cache.ts';
import { createUniforms, type Uniforms } from '../render/uniforms.ts';
import { WaterMesh } from '../render/water-mesh.ts';
import type { FarMesh } from '../scene-data/far-mesh.ts';
import { spheresOf } from '../scene-data/instances.ts';
import type { DrawnObjects } from '../viewer/map-document.ts';
import { whenDrawn } from './pacing.ts';
import { standInTerrain } from './warm-up.ts';

const INSTANCE = Float32Array.of(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);
/** A first draw only has to happen, not to cover much. */
const REACH = 40_000;
/** With this many objects and sprites, the code that places them is compiled before a map comes. */
const [CROWD, SPRITES] = [4000, 100];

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

/** A row of triangles that reaches away from the camera. It is cloned, as a map's scene is by its message. */
function standInScene(count: number): DrawnObjects {
  const bounds = { min: [0, 0, 0], max: [1, 1, 1] } as const;
  const models = [{ key: '', far: { ...triangle(), bounds }, isBuilding: false, radius: 900, height: 1.5 }];
  const data = Float32Array.from({ length: count * INSTANCE.length }, (_, at) => INSTANCE[at % INSTANCE.length]);
  for (let i = 0; i < count; i++) data[i * INSTANCE.length + 1] = i / 3;
  const placed = { data, model: new Uint16Array(count), layer: new Uint8Array(count), group: new Uint32Array(count) };
  const likeness = placed.group.map((_, i) => i % SPRITES);
  const columns = { ...placed, spheres: spheresOf(placed, models), groups: [], likeness };
  const instances = { count, firstDoodad: 0, firstTerrainDoodad: count, ...columns };
  return structuredClone({
    models,
    markers: [],
    instances,
    shadows: { width: 0, height: 0, texels: new Uint8Array() },
  });
}

/** Triangles as a far mesh, as `count` impostors and as a textured shape. */
function shapeStandIns(
  renderer: WebGLRenderer,
  gpu: GpuCache,
  uniforms: Uniforms,
  owner: OwningGroup,
  count: number,
): Object3D[] {
  const scene = standInScene(count);
  const meshes = owner.own(new FarMeshes(scene.models));
  const far = owner.own(new FarDraws(meshes, [1], uniforms));
  far.place(0, INSTANCE, 0);
  far.upload();
  const impostors = owner.own(new ObjectMeshes(scene, { meshes: new Map(), textures: [], need() {} }, uniforms, gpu));
  const [rig, view] = [new Rig(), { shown: new Uint8Array(count).fill(1), selected: -1, animates: false }];
  rig.resize({ width: 6, height: 6 });
  impostors.choose(rig, view);
  Array.from(impostors.fill(renderer, rig, view));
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
  const shapes = shapeStandIns(renderer, gpu, uniforms, owner, isWanted() ? CROWD : 1);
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
