import type { Mesh } from 'three';
import { MIDDLE, NEAR, type ShapeMesh } from '../art/modelling/mesh.ts';
import type { ShapeDetails } from '../viewer/shape-details.ts';
import { Batch } from './batch.ts';
import type { GpuCache } from './gpu-cache.ts';
import { OwningGroup } from './gpu.ts';
import { ShapeMaterials, shapeMesh } from './shape-materials.ts';
import type { Uniforms } from './uniforms.ts';

/** The built-in shapes that are near enough for their textured meshes: one instanced draw for each shape and level. */
export class NearShapes extends OwningGroup {
  readonly #details: ShapeDetails;
  readonly #materials: ShapeMaterials;
  readonly #levels = new Map<ShapeMesh, { batch: Batch; mesh: Mesh; isMoving: boolean }>();

  constructor(details: ShapeDetails, uniforms: Uniforms, gpu: GpuCache) {
    super();
    this.#details = details;
    this.#materials = new ShapeMaterials(this, uniforms, gpu);
  }

  /** Whether anything that was placed has an animation. */
  get isMoving(): boolean {
    return [...this.#levels.values()].some(({ isMoving, batch }) => isMoving && batch.count > 0);
  }

  begin(): void {
    this.#materials.take(this.#details.textures);
    for (const { batch } of this.#levels.values()) batch.count = 0;
  }

  /** The batch for a level of a shape that has `count` instances, or for the other level. Undefined until one has come. */
  batchOf(key: string, detail: number, count: number): Batch | undefined {
    const meshes = this.#details.meshes.get(key);
    const shape = meshes && (meshes[detail] ?? meshes[MIDDLE] ?? meshes[NEAR]);
    if (shape && !this.#levels.has(shape)) {
      const batch = new Batch(count);
      const isMoving = shape === meshes[NEAR] && shape.uvs.some((value, at) => at % 4 === 3 && value > 0);
      this.#levels.set(shape, { batch, mesh: shapeMesh(this, shape, batch, this.#materials.textured), isMoving });
    }
    return shape && this.#levels.get(shape)!.batch;
  }

  finish(): void {
    this.clear();
    for (const { batch, mesh } of this.#levels.values()) {
      batch.upload();
      if (batch.count > 0) this.add(mesh);
    }
  }
}
