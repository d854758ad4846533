import { DataTexture, FloatType, RGBAFormat, Vector2 } from 'three';
import type { ViewCamera } from '../camera/pose.ts';
import type { Draft } from '../scene-data/draft.ts';
import { BackdropMesh } from './backdrop-mesh.ts';
import type { GpuCache } from './gpu-cache.ts';
import { ByteTexture, OwningGroup } from './gpu.ts';
import { bakedMaterial } from './ground-pages.ts';
import { reliefMeshes } from './terrain-mesh.ts';
import { createUniforms, unitColour } from './uniforms.ts';

/** A draft, drawn as baked ground with one page. */
export class DraftMesh extends OwningGroup {
  readonly #backdrop: BackdropMesh;

  constructor({ relief, surface, colours, backdrop, floor }: Draft, gpu: GpuCache) {
    super();
    const { columns, rows, left, bottom } = surface;
    const uniforms = createUniforms(gpu);
    uniforms.uMap.value.set(left, bottom, columns - 1, rows - 1);
    uniforms.uBackdrop.value = unitColour(backdrop);
    const entry = Float32Array.of(1 / columns, 1 / rows, 0.5 / columns, 0.5 / rows);
    const table = Object.assign(this.own(new DataTexture(entry, 1, 1, RGBAFormat, FloatType)), { needsUpdate: true });
    const page = { value: this.own(new ByteTexture(colours, columns, rows, true)) };
    const material = this.own(bakedMaterial(uniforms, table, new Vector2(columns, rows), page));
    this.#backdrop = this.own(new BackdropMesh(backdrop, surface, floor, false));
    this.add(this.#backdrop, ...reliefMeshes(this, relief, material));
  }

  follow(camera: ViewCamera): void {
    this.#backdrop.follow(camera);
  }
}
