import { useFrame, useThree } from '@react-three/fiber';
import type { ReactNode } from 'react';
import { DataTexture, Group, RGBAIntegerFormat, UnsignedIntType, Vector2, Vector4 } from 'three';
import type { Mesh, RawShaderMaterial } from 'three';
import { TEXTURE_SIZE } from '../../art/ground/fields.ts';
import type { RealTerrain } from '../../scene-data/real-terrain.ts';
import type { TerrainScene } from '../../scene-data/terrain-scene.ts';
import type { Terrain } from '../../formats/w3e.ts';
import { useViewer } from '../../store/viewer.ts';
import type { LevelledMesh } from '../../terrain/mesh.ts';
import type { PieceMesh } from '../../terrain/model-pieces.ts';
import { unitsPerPixel } from '../camera/pose.ts';
import { rig } from '../camera/rig.ts';
import { byteTexture, chunkLevels, chunkMeshes, ORDER, arrayTexture, shader, type Resources } from '../gpu.ts';
import { isSoftware } from '../pacing.ts';
import { onTerrain, unitColour, uRipples, world } from '../uniforms.ts';
import { useRedraw, useResources } from '../use-layer.ts';
import { useHasOverlays } from './overlays.tsx';

interface Props {
  terrain: Terrain;
  scene: TerrainScene;
  real: RealTerrain | undefined;
}

/** From this many map units a pixel on, a cliff's ledges and the ground's least bumps are too small to see. */
const COARSE_SCALE = 13;

interface Parts extends Pick<TerrainScene, 'art' | 'atmosphere' | 'water'> {
  geometry: TerrainScene['geometry'] & { pieces?: PieceMesh };
}

interface TerrainMeshes {
  near: Mesh[];
  far: Mesh[];
  always: Mesh[];
  materials: RawShaderMaterial[];
  uWater: { value: Vector4 };
}

export function terrainMeshes(
  resources: Resources,
  { geometry, art, atmosphere, water }: Parts,
  terrain: Pick<Terrain, 'width' | 'height'>,
  isAnisotropic: boolean,
): TerrainMeshes {
  const table = resources.own(
    new DataTexture(art.table, terrain.width, terrain.height, RGBAIntegerFormat, UnsignedIntType),
  );
  table.needsUpdate = true;
  const textureLayers = resources.own(
    Object.assign(arrayTexture(art.textureLayers, TEXTURE_SIZE), { anisotropy: isAnisotropic ? 8 : 1 }),
  );
  const uniforms = { ...world, ...onTerrain, uTable: { value: table }, uTextureLayers: { value: textureLayers } };
  const [ground, cliffs, pieces] = [{}, { WALLS: true }, { PIECES: true }].map((defines) =>
    resources.own(
      shader('terrain', uniforms, {
        defines: { ...defines, ANISOTROPIC: isAnisotropic, TEXTURE_SIZE: TEXTURE_SIZE.toFixed(1) },
      }),
    ),
  );
  const rimUniforms = {
    uStone: { value: unitColour(atmosphere.stone) },
    uWater: { value: new Vector4().fromArray(water.colours[1]) },
    uSlab: { value: new Vector2(geometry.floor, geometry.minZ - geometry.floor) },
  };
  const rim = resources.own(shader('rim', { ...world, uRipples, ...rimUniforms }));
  const levelsOf = (mesh: LevelledMesh, material: RawShaderMaterial, more = {}): Mesh[][] =>
    chunkLevels(resources, mesh, [mesh, mesh.coarse], material, { normal: [mesh.normals, 3], ...more });
  const levels = [
    levelsOf(geometry.ground, ground),
    levelsOf(geometry.cliffs, cliffs, { wall: [geometry.cliffs.walls, 2] }),
  ];
  const [near, far] = [0, 1].map((level) => levels.flatMap((ofMesh) => ofMesh[level]));
  const always = chunkMeshes(resources, geometry.rim, rim, {
    normal: [geometry.rim.normals, 3],
    depth: [geometry.rim.depths, 2],
  });
  if (geometry.pieces) {
    const { normals, uvs } = geometry.pieces;
    always.push(...chunkMeshes(resources, geometry.pieces, pieces, { normal: [normals, 3], layerUv: [uvs, 3] }));
  }
  for (const mesh of [...near, ...far, ...always]) mesh.renderOrder = ORDER.terrain;
  return { near, far, always, materials: [ground, cliffs, pieces], uWater: rimUniforms.uWater };
}

/** Ground, cliffs and the cut edge around them. */
export function TerrainLayer({ terrain, scene, real }: Props): ReactNode {
  const renderer = useThree((state) => state.gl);
  const showsWater = useViewer((state) => state.layers.water);
  const overlays = useHasOverlays();
  const { surface, atmosphere } = scene;
  const art = real?.art ?? scene.art;
  const geometry = { ...scene.geometry, ...real?.meshes };

  const { group, light, materials, uWater, near, far } = useResources(
    (resources) => {
      const built = terrainMeshes(resources, { ...scene, geometry, art }, terrain, !isSoftware(renderer));
      return {
        ...built,
        group: new Group().add(...built.near, ...built.far, ...built.always),
        light: resources.own(byteTexture(scene.light, surface.columns, surface.rows, true)),
      };
    },
    [scene, art, real?.meshes],
  );

  useRedraw(() => {
    world.uMap.value.set(terrain.offsetX, terrain.offsetY, terrain.width, terrain.height);
    world.uLight.value = light;
    world.uSunColour.value = unitColour(atmosphere.sun);
    world.uSkyColour.value = unitColour(atmosphere.sky);
    onTerrain.uHeightRange.value.set(geometry.minZ, Math.max(1, geometry.maxZ - geometry.minZ));
    uWater.value.w = Number(showsWater);
    // The overlays are compiled in only while one shows, because a software renderer pays for every branch.
    for (const material of materials) {
      if (Boolean(material.defines.OVERLAYS) === overlays) continue;
      material.defines.OVERLAYS = overlays;
      material.needsUpdate = true;
    }
  });
  // All chunks change together, because a coarse edge does not quite meet a fine one.
  useFrame(() => {
    const { pose, camera, viewport } = rig;
    const inView = rig.frustum();
    const nearest = Math.min(
      ...near.map(({ geometry: { boundingBox } }) =>
        inView.intersectsBox(boundingBox!) ? boundingBox!.distanceToPoint(camera.position) : Infinity,
      ),
    );
    const isFar =
      unitsPerPixel(pose, viewport) * (pose.orthographic ? 1 : nearest / pose.distance) >
      COARSE_SCALE * Math.min(devicePixelRatio, 2);
    for (const mesh of near) mesh.visible = !isFar;
    for (const mesh of far) mesh.visible = isFar;
  });
  return <primitive object={group} />;
}
