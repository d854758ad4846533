import type { ReactNode } from 'react';
import { Group, Vector4, type Mesh } from 'three';
import type { RealWater } from '../../scene-data/real-terrain.ts';
import type { TerrainScene } from '../../scene-data/terrain-scene.ts';
import { DEPTH_BIAS, DEPTH_SPAN } from '../../scene-data/water.ts';
import { useViewer } from '../../store/viewer.ts';
import { byteTexture, chunkMeshes, ORDER, arrayTexture, shader, type Resources } from '../gpu.ts';
import { uRipples, uTime, world } from '../uniforms.ts';
import { useRedraw, useResources } from '../use-layer.ts';
import { readsGround } from './overlays.tsx';

const OPACITY_OVER_OVERLAYS = 0.3;

type Parts = Pick<TerrainScene, 'water' | 'geometry'> & { surface: { columns: number; rows: number } };

export function waterMeshes(
  resources: Resources,
  { water, surface, geometry }: Parts,
  real: RealWater | null,
): { meshes: Mesh[]; uOpacity: { value: number } } {
  const uniforms = {
    uDepths: { value: resources.own(byteTexture(water.depths, surface.columns, surface.rows, true)) },
    uFrames: { value: real && resources.own(arrayTexture(real.frames, real.side)) },
    uFrameRate: { value: [real?.framesASecond ?? 0, real?.count ?? 1] },
    uColours: { value: (real ?? water).colours.map((colour) => new Vector4().fromArray(colour)) },
    uLiveliness: { value: Number(!water.isVoid) },
    uOpacity: { value: 1 },
  };
  const defines = { FRAMES: real !== null, DEPTH_BIAS: DEPTH_BIAS.toFixed(1), DEPTH_SPAN: DEPTH_SPAN.toFixed(1) };
  const material = shader(
    'water',
    { ...world, uRipples, uTime, ...uniforms },
    { defines, transparent: true, depthWrite: false },
  );
  const meshes = chunkMeshes(resources, { ...geometry.water, ...geometry.water.coarse }, resources.own(material));
  for (const mesh of meshes) mesh.renderOrder = ORDER.water;
  return { meshes, uOpacity: uniforms.uOpacity };
}

export function WaterLayer({ scene, real }: { scene: TerrainScene; real: RealWater | null }): ReactNode {
  const isShown = useViewer((state) => state.layers.water);
  const isFaint = useViewer(readsGround);
  const { water } = scene;

  const { group, uOpacity } = useResources(
    (resources) => {
      const built = waterMeshes(resources, scene, real);
      const all = new Group();
      for (const mesh of built.meshes) all.add(mesh);
      return { group: all, uOpacity: built.uOpacity };
    },
    [scene, real],
  );

  useRedraw(() => {
    group.visible = isShown && water.isVisible;
    uOpacity.value = isFaint ? OPACITY_OVER_OVERLAYS : 1;
  });
  return <primitive object={group} />;
}
