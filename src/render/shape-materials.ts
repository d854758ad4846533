import { BufferAttribute, Mesh, type DataArrayTexture, type Material } from 'three';
import type { ShapeMesh } from '../art/modelling/mesh.ts';
import { MATERIALS } from '../art/modelling/paint.ts';
import { SIDE } from '../art/textures/repeats.ts';
import type { Batch } from './batch.ts';
import { arrayTexture, ORDER, type OwningGroup } from './gpu.ts';
import { objectShader } from './object-shader.ts';
import type { Uniforms } from './uniforms.ts';

/** What the finer meshes of built-in shapes are drawn with. */
export class ShapeMaterials {
  readonly textured: Material;
  readonly #owner: OwningGroup;
  readonly #uMaterials: { value: DataArrayTexture };
  #taken = 0;

  constructor(owner: OwningGroup, uniforms: Uniforms) {
    this.#owner = owner;
    this.#uMaterials = { value: owner.own(arrayTexture({ texels: new Uint8Array(4), side: 1 })) };
    this.textured = owner.own(
      objectShader('object', { ...uniforms, uMaterials: this.#uMaterials }, { defines: { TEXTURED: 1 } }),
    );
  }

  /** Textures only ever join the end of the list, so each is uploaded once. */
  take(textures: readonly [layer: number, texels: Uint8ClampedArray][]): void {
    const bytes = SIDE * SIDE * 4;
    if (this.#taken === 0 && textures.length > 0)
      this.#uMaterials.value = this.#owner.own(
        arrayTexture({ texels: new Uint8Array(bytes * MATERIALS.length), side: SIDE }),
      );
    const array = this.#uMaterials.value;
    for (const [layer, texels] of textures.slice(this.#taken)) {
      array.image.data!.set(texels, layer * bytes);
      array.addLayerUpdate(layer);
      array.needsUpdate = true;
    }
    this.#taken = textures.length;
  }
}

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
  return Object.assign(new Mesh(owner.own(geometry), material), { frustumCulled: false, renderOrder: ORDER.objects });
}
