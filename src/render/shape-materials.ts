import { BufferAttribute, Mesh, type DataArrayTexture, type Material } from 'three';
import type { ShapeMesh } from '../art/modelling/mesh.ts';
import { MATERIALS } from '../art/modelling/paint.ts';
import { SIDE } from '../art/textures/repeats.ts';
import type { Batch } from './batch.ts';
import type { GpuCache } from './gpu-cache.ts';
import { arrayTexture, ORDER, type OwningGroup } from './gpu.ts';
import { objectShader } from './object-shader.ts';
import type { Uniforms } from './uniforms.ts';

/** What the finer meshes of built-in shapes are drawn with. */
export class ShapeMaterials {
  readonly textured: Material;
  readonly #owner: OwningGroup;
  readonly #uMaterials: { value: DataArrayTexture };
  readonly #gpu: GpuCache;
  #taken = 0;

  constructor(owner: OwningGroup, uniforms: Uniforms, gpu: GpuCache) {
    this.#owner = owner;
    this.#gpu = gpu;
    this.#uMaterials = { value: this.#blankLayers(1, 1) };
    this.textured = owner.own(
      objectShader('object', { ...uniforms, uMaterials: this.#uMaterials }, { defines: { TEXTURED: 1 } }),
    );
  }

  #blankLayers(side: number, count: number): DataArrayTexture {
    const layers = arrayTexture({ texels: new Uint8Array(side * side * 4 * count), side });
    return Object.assign(this.#owner.own(layers), { minFilter: this.#gpu.minFilter });
  }

  /** Textures only ever join the end of the list, so each is uploaded once. */
  take(textures: readonly [layer: number, texels: Uint8ClampedArray][]): void {
    const bytes = SIDE * SIDE * 4;
    if (this.#taken === 0 && textures.length > 0) this.#uMaterials.value = this.#blankLayers(SIDE, MATERIALS.length);
    const array = this.#uMaterials.value;
    for (const [layer, texels] of textures.slice(this.#taken)) {
      array.image.data!.set(texels, layer * bytes);
      array.addLayerUpdate(layer);
      array.needsUpdate = true;
    }
    this.#taken = textures.length;
  }
}

/** Whether most of it is cards, whose outline is their texture's. */
const isFoliage = ({ uvs }: Pick<ShapeMesh, 'uvs'>): boolean =>
  uvs.filter((layer, at) => at % 4 === 2 && layer >= MATERIALS.indexOf('leaves')).length > uvs.length / 8;

export function shapeMesh(
  owner: OwningGroup,
  shape: Omit<ShapeMesh, 'bounds'>,
  batch: Batch,
  material: Material,
): Mesh {
  const geometry = batch.geometry(new BufferAttribute(shape.indices, 1), {
    position: new BufferAttribute(shape.positions, 3),
    normal: new BufferAttribute(shape.normals, 4),
    paint: new BufferAttribute(shape.colours, 4),
    uv: new BufferAttribute(shape.uvs, 4),
  });
  const renderOrder = isFoliage(shape) ? ORDER.cutOut : ORDER.objects;
  return Object.assign(new Mesh(owner.own(geometry), material), { frustumCulled: false, renderOrder });
}
