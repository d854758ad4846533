import { BufferAttribute, BufferGeometry, CustomBlending, DstColorFactor, Mesh, OneFactor } from 'three';
import { OneMinusSrcAlphaFactor, SrcAlphaFactor, SrcColorFactor, ZeroFactor } from 'three';
import type { BlendingDstFactor, IUniform, Texture } from 'three';
import type { SplatBlend, Splats } from '../scene-data/splats.ts';
import { ORDER, OwningGroup } from './gpu.ts';
import { objectShader } from './object-shader.ts';
import type { Uniforms } from './uniforms.ts';

/** `uBlend` in shaders/objects/splat.frag.glsl, and the factors for the splat and the ground. */
const BLENDS: Record<SplatBlend, [mode: number, source: BlendingDstFactor, target: BlendingDstFactor]> = {
  blend: [0, SrcAlphaFactor, OneMinusSrcAlphaFactor],
  additive: [1, SrcAlphaFactor, OneFactor],
  modulate: [2, DstColorFactor, ZeroFactor],
  modulate2x: [3, DstColorFactor, SrcColorFactor],
};

/** The ground textures under buildings: one draw for each texture and blend mode. It does not own the textures. */
export class SplatMesh extends OwningGroup {
  readonly #splats: Splats;
  readonly #index: BufferAttribute;
  readonly #meshes: Mesh[];

  constructor(splats: Splats, textureOf: (key: string) => IUniform<Texture>, uniforms: Uniforms) {
    super();
    this.#splats = splats;
    this.#index = new BufferAttribute(splats.indices.slice(), 1);
    const attributes = Object.entries({
      position: new BufferAttribute(splats.positions, 3),
      normal: new BufferAttribute(splats.normals, 3),
      uv: new BufferAttribute(splats.uvs, 2),
    });
    this.#meshes = splats.parts.map((part, i) => {
      const geometry = this.own(new BufferGeometry()).setIndex(this.#index);
      for (const [name, attribute] of attributes) geometry.setAttribute(name, attribute);
      geometry.setDrawRange(
        part.splats[0].start,
        part.splats.reduce((sum, { count }) => sum + count, 0),
      );
      const [mode, blendSrc, blendDst] = BLENDS[part.blend];
      const material = objectShader(
        'splat',
        { ...uniforms, uTexture: textureOf(part.texture), uBlend: { value: mode } },
        {
          transparent: true,
          depthWrite: false,
          blending: CustomBlending,
          blendSrc,
          blendDst,
          blendSrcAlpha: ZeroFactor,
          blendDstAlpha: OneFactor,
          polygonOffset: true,
          polygonOffsetFactor: -1,
          polygonOffsetUnits: -2,
        },
      );
      // Under the water, and in an order that does not change with the view.
      const renderOrder = ORDER.terrain + (i + 1) / (splats.parts.length + 1);
      const mesh = Object.assign(new Mesh(geometry, this.own(material)), { frustumCulled: false, renderOrder });
      this.add(mesh);
      return mesh;
    });
  }

  /** Draws only the splats of the instances that are marked. */
  show(shown: Uint8Array): void {
    const { parts, indices } = this.#splats;
    let end = 0;
    parts.forEach(({ splats }, part) => {
      const first = end;
      for (const { instance, start, count } of splats) {
        if (!shown[instance]) continue;
        this.#index.array.set(indices.subarray(start, start + count), end);
        end += count;
      }
      this.#meshes[part].geometry.setDrawRange(first, end - first);
      this.#meshes[part].visible = end > first;
    });
    this.#index.needsUpdate = true;
  }
}
