import {
  Document,
  TextureInfo,
  VertexLayout,
  WebIO,
  type Accessor,
  type Material,
  type Node,
} from '@gltf-transform/core';
import { TILE } from '../../formats/w3e.ts';
import { clamp } from '../../math/scalar.ts';

/** Indexed triangles in map space. Without normals, a viewer shades them flat. */
export interface Surface {
  positions: Float32Array;
  indices: Uint32Array | Uint16Array;
  normals?: Float32Array;
  uvs?: Float32Array;
  /** RGBA, made by `linearByte`. */
  colours?: Uint8Array;
}

const LINEAR_STEPS = 1023;
const LINEAR = Uint8Array.from({ length: LINEAR_STEPS + 1 }, (_, step) => {
  const value = step / LINEAR_STEPS;
  return Math.round(255 * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
});

/** glTF's vertex colours are linear, and ours are sRGB from 0 to 1. */
export const linearByte = (value: number): number => LINEAR[Math.round(clamp(value, 0, 1) * LINEAR_STEPS)];

/** glTF has Y up: (x, y, z) becomes (x, z, −y), divided by `unit`. */
function toGltfSpace(vectors: Float32Array, unit: number): Float32Array {
  const out = new Float32Array(vectors.length);
  for (let at = 0; at < out.length; at += 3) {
    out[at] = vectors[at] / unit;
    out[at + 1] = vectors[at + 2] / unit;
    out[at + 2] = -vectors[at + 1] / unit;
  }
  return out;
}

/** A glTF of meshes in world space, one unit to a tile, with no extensions. */
export class Gltf {
  readonly #document = new Document();
  readonly #buffer = this.#document.createBuffer();
  readonly #scene = this.#document.createScene();
  readonly #groups = new Map<string, Node>();

  constructor(name: string) {
    const root = this.#document.getRoot().setDefaultScene(this.#scene.setName(name));
    root.getAsset().generator = 'Farsight';
  }

  material(name: string, png?: Uint8Array<ArrayBuffer>, repeats = false): Material {
    const material = this.#document.createMaterial(name).setMetallicFactor(0);
    if (!png) return material;
    material.setBaseColorTexture(this.#document.createTexture(name).setMimeType('image/png').setImage(png));
    const wrap = repeats ? TextureInfo.WrapMode.REPEAT : TextureInfo.WrapMode.CLAMP_TO_EDGE;
    material.getBaseColorTextureInfo()?.setWrapS(wrap).setWrapT(wrap);
    return material;
  }

  /** Adds a mesh and its node, under the node named `group` if one is given. */
  add(name: string, { positions, indices, normals, uvs, colours }: Surface, material: Material, group?: string): void {
    const document = this.#document;
    const primitive = document
      .createPrimitive()
      .setMaterial(material)
      .setIndices(this.#accessor('SCALAR', indices))
      .setAttribute('POSITION', this.#accessor('VEC3', toGltfSpace(positions, TILE)));
    if (normals) primitive.setAttribute('NORMAL', this.#accessor('VEC3', toGltfSpace(normals, 1)));
    if (uvs) primitive.setAttribute('TEXCOORD_0', this.#accessor('VEC2', uvs));
    if (colours) primitive.setAttribute('COLOR_0', this.#accessor('VEC4', colours).setNormalized(true));
    const node = document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive));
    (group ? this.#group(group) : this.#scene).addChild(node);
  }

  write(): Promise<Uint8Array> {
    // Positions stay in arrays of their own, which the simplest readers expect.
    return new WebIO().setVertexLayout(VertexLayout.SEPARATE).writeBinary(this.#document);
  }

  #group(name: string): Node {
    const group = this.#groups.get(name) ?? this.#document.createNode(name);
    if (!this.#groups.has(name)) this.#scene.addChild(group);
    this.#groups.set(name, group);
    return group;
  }

  #accessor(type: 'SCALAR' | 'VEC2' | 'VEC3' | 'VEC4', array: ArrayBufferView): Accessor {
    return this.#document
      .createAccessor()
      .setType(type)
      .setArray(array as Float32Array<ArrayBuffer>)
      .setBuffer(this.#buffer);
  }
}
