import type { Mesh } from 'three';
import { MIDDLE, NEAR, type ShapeMesh } from '../art/modelling/mesh.ts';
import type { Details } from '../viewer/shape-details.ts';
import { Batch } from './batch.ts';
import type { GpuCache } from './gpu-cache.ts';
import { OwningGroup } from './gpu.ts';
import { ShapeMaterials, shapeMesh } from './shape-materials.ts';
import type { Uniforms } from './uniforms.ts';

/** The built-in shapes that are near enough for their textured meshes: one instanced draw for each shape and level. */
export class NearShapes extends OwningGroup {
  /** Whether anything that was placed large enough has an animation. */
  isMoving = false;
  readonly #details: Details;
  readonly #materials: ShapeMaterials;
  readonly #levels = new Map<ShapeMesh, { batch: Batch; mesh: Mesh; hasMotion: boolean }>();

  constructor(details: Details, uniforms: Uniforms, gpu: GpuCache) {
    super();
    this.#details = details;
    this.#materials = new ShapeMaterials(this, uniforms, gpu);
  }

  begin(): void {
    this.isMoving = false;
    this.#materials.take(this.#details.textures);
    for (const { batch } of this.#levels.values()) batch.count = 0;
  }

  /** The batch for a level of a shape that has `count` instances, or for the other level. Undefined until one has come. */
  batchOf(key: string, detail: number, count: number, isLarge: boolean): Batch | undefined {
    const meshes = this.#details.meshes.get(key);
    const shape = meshes && (meshes[detail] ?? meshes[MIDDLE] ?? meshes[NEAR]);
    if (!shape) return undefined;
    if (!this.#levels.has(shape)) {
      const batch = new Batch(count);
      const hasMotion = shape.uvs.some((value, at) => at % 4 === 3 && value > 0);
      this.#levels.set(shape, { batch, mesh: shapeMesh(this, shape, batch, this.#materials.textured), hasMotion });
    }
    const { batch, hasMotion } = this.#levels.get(shape)!;
    this.isMoving ||= hasMotion && isLarge;
    return batch;
  }

  finish(): void {
    this.clear();
    for (const { batch, mesh } of this.#levels.values()) {
      batch.upload();
      if (batch.count > 0) this.add(mesh);
    }
  }
}
