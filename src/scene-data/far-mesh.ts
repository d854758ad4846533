import type { ShapeMesh } from '../art/modelling/mesh.ts';
import type { Extent } from './instances.ts';

/** A model without textures and with few triangles: what is drawn from afar, casts its shadow and is clicked. */
export type FarMesh = Pick<ShapeMesh, 'positions' | 'normals' | 'colours' | 'indices'>;

/** What the built-in and the real models of a scene have in common. */
export interface SceneModel extends Extent {
  far: FarMesh;
  /** Whether the ground around it is worn. */
  isBuilding: boolean;
}
