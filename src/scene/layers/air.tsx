import { useFrame } from '@react-three/fiber';
import type { ReactNode } from 'react';
import { BufferAttribute, BufferGeometry, Matrix4, Mesh } from 'three';
import type { TerrainScene } from '../../scene-data/terrain-scene.ts';
import { FLAG_FOG, type Fog, type MapInfo } from '../../formats/w3i-types.ts';
import { useViewer } from '../../store/viewer.ts';
import { rig } from '../camera/rig.ts';
import { ORDER, shader, type Resources } from '../gpu.ts';
import { unitColour, world } from '../uniforms.ts';
import { useRedraw, useResources } from '../use-layer.ts';

/** The map's fog is set for the game's camera. From farther off, it is shown as thick as it is from this distance. */
const FOG_VIEW_DISTANCE = 3300;
/** The unit of an exponential fog's density is not documented; this gives about the editor's range. */
const FOG_DENSITY_UNIT = 1 / 2000;

export const fogOf = (info: MapInfo | null): Fog | null => (info && info.flags & FLAG_FOG ? info.fog : null);

export function backdropMesh(
  resources: Resources,
  scene: Pick<TerrainScene, 'atmosphere' | 'geometry'>,
): { mesh: Mesh; uUnproject: { value: Matrix4 } } {
  const geometry = resources.own(new BufferGeometry());
  geometry.setAttribute('position', new BufferAttribute(new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3));
  const uniforms = {
    uUnproject: { value: new Matrix4() },
    uColour: { value: unitColour(scene.atmosphere.backdrop) },
    uFloor: { value: scene.geometry.floor },
  };
  const material = resources.own(shader('backdrop', { ...world, ...uniforms }, { depthWrite: false }));
  const backdrop = Object.assign(new Mesh(geometry, material), {
    frustumCulled: false,
    renderOrder: ORDER.backdrop,
  });
  return { mesh: backdrop, uUnproject: uniforms.uUnproject };
}

/** The backdrop and the map's fog. */
export function AirLayer({ info, scene }: { info: MapInfo | null; scene: TerrainScene }): ReactNode {
  const showsFog = useViewer((state) => state.layers.fog);
  const fog = showsFog ? fogOf(info) : null;

  const { mesh, uUnproject } = useResources((resources) => backdropMesh(resources, scene), [scene]);

  useRedraw(() => {
    const isExponential = fog !== null && fog.style % 3 !== 0;
    world.uFogColour.value.set(...unitColour(fog?.colour ?? [0, 0, 0]).toArray(), Number(fog !== null));
    world.uFog.value.set(fog?.start ?? 0, fog?.end ?? 1, isExponential ? fog.density * FOG_DENSITY_UNIT : 0, 1);
  });
  useFrame(() => {
    uUnproject.value.multiplyMatrices(rig.camera.matrixWorld, rig.camera.projectionMatrixInverse);
    world.uFog.value.w = Math.min(1, FOG_VIEW_DISTANCE / rig.pose.distance);
  });
  return <primitive object={mesh} />;
}
