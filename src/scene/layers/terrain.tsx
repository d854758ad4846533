import { useThree } from '@react-three/fiber';
import type { ReactNode } from 'react';
import { DataTexture, Group, RGBAIntegerFormat, UnsignedIntType, Vector2, Vector4 } from 'three';
import { PAGE } from '../../art/ground/fields.ts';
import type { RealTerrain } from '../../diorama/real-terrain.ts';
import type { TerrainScene } from '../../diorama/terrain-scene.ts';
import type { Terrain } from '../../formats/w3e.ts';
import { useViewer } from '../../store/viewer.ts';
import { byteTexture, chunkMeshes, ORDER, pageTexture, shader } from '../gpu.ts';
import { isSoftware } from '../pacing.ts';
import { onTerrain, unitColour, uRipples, world } from '../uniforms.ts';
import { useRedraw, useResources } from '../use-layer.ts';
import { useHasOverlays } from './overlays.tsx';

interface Props {
  terrain: Terrain;
  scene: TerrainScene;
  real: RealTerrain | undefined;
}

/** Ground, cliffs and the cut edge around them. */
export function TerrainLayer({ terrain, scene, real }: Props): ReactNode {
  const renderer = useThree((state) => state.gl);
  const showsWater = useViewer((state) => state.layers.water);
  const overlays = useHasOverlays();
  const { surface, atmosphere } = scene;
  const art = real?.art ?? scene.art;
  const geometry = { ...scene.geometry, ...real?.meshes };

  const { group, light, materials, uWater } = useResources(
    (resources) => {
      const table = resources.own(
        new DataTexture(art.table, terrain.width, terrain.height, RGBAIntegerFormat, UnsignedIntType),
      );
      table.needsUpdate = true;
      const pages = resources.own(
        Object.assign(pageTexture(art.pages, PAGE), { anisotropy: isSoftware(renderer) ? 1 : 8 }),
      );
      const uniforms = { ...world, ...onTerrain, uTable: { value: table }, uPages: { value: pages } };
      const [ground, cliffs, pieces] = [{}, { WALLS: true }, { PIECES: true }].map((defines) =>
        resources.own(shader('terrain', uniforms, { defines })),
      );
      const rimUniforms = {
        uStone: { value: unitColour(atmosphere.stone) },
        uWater: { value: new Vector4().fromArray(scene.water.colours[1]) },
        uSlab: { value: new Vector2(geometry.floor, geometry.minZ - geometry.floor) },
      };
      const rim = resources.own(shader('rim', { ...world, uRipples, ...rimUniforms }));
      const meshes = [
        ...chunkMeshes(resources, geometry.ground, ground, { normal: [geometry.ground.normals, 3] }),
        ...chunkMeshes(resources, geometry.cliffs, cliffs, {
          normal: [geometry.cliffs.normals, 3],
          wall: [geometry.cliffs.walls, 2],
        }),
        ...chunkMeshes(resources, geometry.rim, rim, {
          normal: [geometry.rim.normals, 3],
          depth: [geometry.rim.depths, 2],
        }),
      ];
      if (geometry.pieces) {
        const { normals, uvs } = geometry.pieces;
        meshes.push(...chunkMeshes(resources, geometry.pieces, pieces, { normal: [normals, 3], pageUv: [uvs, 3] }));
      }
      for (const mesh of meshes) mesh.renderOrder = ORDER.terrain;
      return {
        group: new Group().add(...meshes),
        light: resources.own(byteTexture(scene.light, surface.columns, surface.rows, true)),
        materials: [ground, cliffs, pieces],
        uWater: rimUniforms.uWater,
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
  return <primitive object={group} />;
}
