import { BufferAttribute, BufferGeometry, Matrix4, Mesh } from 'three';
import type { TerrainScene } from '../scene-data/terrain-scene.ts';
import { ORDER, OwningGroup, shader } from './gpu.ts';
import { unitColour, type Uniforms } from './uniforms.ts';

/** One triangle over the whole view, behind the map. */
export class BackdropMesh extends OwningGroup {
  constructor({ atmosphere, geometry: { floor } }: Pick<TerrainScene, 'atmosphere' | 'geometry'>, shared: Uniforms) {
    super();
    const geometry = this.own(new BufferGeometry());
    geometry.setAttribute('position', new BufferAttribute(new Float32Array([-1, -1, 0, 3, -1, 0, -1, 3, 0]), 3));
    const uUnproject = { value: new Matrix4() };
    const uniforms = { uUnproject, uColour: { value: unitColour(atmosphere.backdrop) }, uFloor: { value: floor } };
    const mesh = new Mesh(geometry, this.own(shader('backdrop', { ...shared, ...uniforms }, { depthWrite: false })));
    mesh.onBeforeRender = (_renderer, _scene, camera) =>
      void uUnproject.value.multiplyMatrices(camera.matrixWorld, camera.projectionMatrixInverse);
    this.add(Object.assign(mesh, { frustumCulled: false, renderOrder: ORDER.backdrop }));
  }
}
