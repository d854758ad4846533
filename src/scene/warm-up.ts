import { OrthographicCamera, type Camera, type Object3D, type WebGLRenderer } from 'three';
import { atmosphereOf } from '../art/atmosphere.ts';
import { SMALL_TEXTURE_SIZE, TEXTURE_SIZE } from '../art/ground/fields.ts';
import { ORBIT_FOV } from '../camera/pose.ts';
import { Rig } from '../camera/rig.ts';
import type { Lifetime } from '../client/lifetime.ts';
import { BackdropMesh } from '../render/backdrop-mesh.ts';
import { BandedTexture } from '../render/banded-texture.ts';
import type { GpuCache } from '../render/gpu-cache.ts';
import { OwningGroup } from '../render/gpu.ts';
import { LineMesh, Lines } from '../render/lines.ts';
import { TerrainMesh, type TerrainParts } from '../render/terrain-mesh.ts';
import { createUniforms, type Uniforms } from '../render/uniforms.ts';
import { WaterMesh } from '../render/water-mesh.ts';
import type { TextureLayers } from '../scene-data/ground-art.ts';
import { whenDrawn } from './pacing.ts';

/** Of the canvas during the warm-up, in pixels. */
export const WARM_UP_SIDE = 256;
/** A first draw only has to happen, not to cover much. */
const FIRST_DRAW_SIDE = 4;
const REACH = 4000;

/** A device is quick if it draws these batches of frames at about 140 million pixels a second. */
const TRIAL_BATCHES = [1, 3, 12, 48];
const TRIAL_FRAME_MS = 0.47;
const READ_BACK_MS = 4;

/** One triangle, as every part of a map's terrain. */
export function standInTerrain(): TerrainParts {
  const positions = Float32Array.of(-REACH, -REACH, 0, REACH, -REACH, 0, 0, REACH, 0);
  const indices = Uint32Array.of(0, 1, 2);
  const chunks = [{ start: 0, count: 3, bounds: [-REACH, -REACH, 0, REACH, REACH, 0] }];
  const pairs = new Float32Array(6);
  const waterSheet = { tiles: new Uint8Array(1), z: new Float32Array(4), wetTiles: new Uint8Array(4) };
  const relief = { positions, levels: [] };
  const mesh = {
    positions,
    normals: positions,
    indices,
    chunks,
    walls: pairs,
    trims: new Float32Array(9),
    depths: pairs,
    coarse: { indices, chunks },
  };
  return {
    geometry: { ground: mesh, cliffs: mesh, relief, water: mesh, waterSheet, rim: mesh, minZ: 0, maxZ: 0, floor: 0 },
    surface: { columns: 2, rows: 2, left: 0, bottom: 0, step: 128, z: new Float32Array(4) },
    slopes: new Uint8Array(8),
    ground: { sources: [], table: new Uint32Array(4) },
    water: {
      colours: Array.from({ length: 4 }, () => [0, 0, 0, 0]),
      depths: new Uint8Array(8),
      isVoid: false,
      isVisible: true,
    },
    atmosphere: atmosphereOf('L'),
  };
}

/** One triangle or line in each of the other materials that every map uses. */
function otherStandIns(uniforms: Uniforms): OwningGroup {
  const scene = standInTerrain();
  const group = new OwningGroup();
  const backdrop = new BackdropMesh(scene.atmosphere.backdrop, scene.surface, -1);
  backdrop.follow(new Rig().camera);
  const lines = new Lines();
  lines.add(
    [
      [0, 0, 0],
      [REACH, 0, 0],
    ],
    { colour: [0, 0, 0], width: 1 },
  );
  const parts = [new WaterMesh(scene, null, uniforms), backdrop, new LineMesh(lines, uniforms)];
  return group.add(...parts.map((part) => group.own(part)));
}

/** Times frames of the ground, and gives up as soon as they lag. A renderer's name would be no guide. */
function drawsQuickly(renderer: WebGLRenderer, ground: Object3D, camera: Camera): boolean {
  const gl = renderer.getContext();
  const finish = (): void => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  renderer.setSize(WARM_UP_SIDE, WARM_UP_SIDE, false);
  renderer.render(ground, camera);
  finish();
  let deadline = performance.now() + READ_BACK_MS;
  return TRIAL_BATCHES.every((frames) => {
    for (let frame = 0; frame < frames; frame++) renderer.render(ground, camera);
    finish();
    deadline += frames * TRIAL_FRAME_MS + READ_BACK_MS;
    return performance.now() < deadline;
  });
}

/**
 * Compiles the shaders while the user is still choosing a map, draws with each, because drivers put off much of the
 * work until then, and measures what the device can afford. The stand-ins stay in the cache, so that three keeps their
 * programs from one map to the next.
 */
export async function warmUp(renderer: WebGLRenderer, gpu: GpuCache, lifetime: Lifetime): Promise<void> {
  // It sees the ground squeezed one way, as a slanting view does.
  const camera = new OrthographicCamera(-100, 100, 800, -800, -10, 10);
  const uniforms = createUniforms(gpu);
  // Drivers may compile again for another way of filtering, and three's first upload of a band waits for the GPU.
  const light = gpu.own(new BandedTexture(new Uint8Array(4), 1, 1, true));
  light.uploadBand(renderer);
  uniforms.uLight.value = uniforms.uObjectShadows.value = light;
  const rig = new Rig();
  rig.resize({ width: FIRST_DRAW_SIDE, height: FIRST_DRAW_SIDE });
  const pose = { ...rig.pose, fov: ORBIT_FOV, orthographic: true };
  const layersOf = (side: number): TextureLayers => ({ side, texels: new Uint8Array(side * side * 4) });

  async function compile(object: Object3D): Promise<void> {
    if (renderer.extensions.has('KHR_parallel_shader_compile'))
      await lifetime.within(renderer.compileAsync(object, camera));
    else renderer.compile(object, camera);
    await lifetime.within(whenDrawn(renderer));
  }
  function draw(object: Object3D): void {
    renderer.setSize(FIRST_DRAW_SIDE, FIRST_DRAW_SIDE, false);
    // Each on its own, or the depth test would spare those behind.
    object.traverseVisible((part) => void ('isMesh' in part && gpu.warmUp(renderer, part, camera)));
  }
  async function tryTerrain(isQuick: boolean): Promise<{ terrain: TerrainMesh; isQuick: boolean }> {
    gpu.isQuick = isQuick;
    const terrain = gpu.own(new TerrainMesh(standInTerrain(), { width: 1, height: 1 }, null, null, uniforms, gpu));
    // As a shot it is drawn by the terrain's own shader on any device.
    rig.shoot({ pose, viewport: { width: 1e4, height: 1e4 }, camera, penScale: 1 });
    terrain.prepare(renderer, rig, layersOf(isQuick ? TEXTURE_SIZE : SMALL_TEXTURE_SIZE));
    await compile(terrain);
    draw(terrain);
    await lifetime.within(whenDrawn(renderer));
    return { terrain, isQuick: drawsQuickly(renderer, terrain.ground[0], camera) };
  }

  const plain = await tryTerrain(false);
  const sharp = plain.isQuick && renderer.capabilities.getMaxAnisotropy() > 1 ? await tryTerrain(true) : undefined;
  gpu.isQuick = sharp?.isQuick ?? false;
  Object.assign(gpu.ripples, { minFilter: gpu.minFilter, needsUpdate: true });
  const { terrain } = sharp?.isQuick ? sharp : plain;
  rig.shoot(null);
  terrain.prepare(renderer, rig, layersOf(SMALL_TEXTURE_SIZE));
  draw(terrain);

  // The overlays' shaders are only linked: no first frame waits for a draw with them.
  const others = gpu.own(otherStandIns(uniforms));
  uniforms.uShowsGrid.value = true;
  terrain.prepare(renderer, rig, layersOf(SMALL_TEXTURE_SIZE));
  await Promise.all([compile(others), compile(terrain)]);
  draw(others);
  (others.children[0] as WaterMesh).showRipples(0);
  draw(others.children[0]);
  renderer.setSize(WARM_UP_SIDE, WARM_UP_SIDE, false);
  renderer.clear();
}
