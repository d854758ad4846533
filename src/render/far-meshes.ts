import { DataTexture, Mesh, RGBAIntegerFormat, UnsignedIntType, type Texture } from 'three';
import type { FarMesh, SceneModel } from '../scene-data/far-mesh.ts';
import { Batch } from './batch.ts';
import { ORDER, OwningGroup } from './gpu.ts';
import { objectShader } from './object-shader.ts';
import type { Uniforms } from './uniforms.ts';

/** Meshes start at multiples of the first, in a texture as wide as the second. */
const [RUN_CORNERS, ROW_CORNERS] = [12, 2048];

/** Meshes are padded to 8, 12, 16, 24, 32, 48… triangles, and all of one size are one draw. */
function paddedCorners({ indices }: FarMesh): number {
  const power = 2 ** Math.ceil(Math.log2(Math.max(8, indices.length / 3)));
  return 3 * (power > 8 && indices.length / 3 <= power * 0.75 ? power * 0.75 : power);
}

/** A corner is four words: its coordinates, with the normal in place of their last bits, and its paint. */
function pack({ positions, normals, colours, indices }: FarMesh, out: Uint32Array, start: number): void {
  const bits = new Uint32Array(positions.buffer, positions.byteOffset, positions.length);
  const paints = new Uint32Array(colours.buffer, colours.byteOffset, colours.length / 4);
  for (let corner = 0, at = start * 4; corner < indices.length; corner++, at += 4) {
    const vertex = indices[corner];
    for (let axis = 0; axis < 3; axis++)
      out[at + axis] = (bits[vertex * 3 + axis] & ~255) | (normals[vertex * 4 + axis] + 128);
    out[at + 3] = paints[vertex];
  }
}

/** The far meshes of all a scene's models in one texture, from which the shader takes its vertices. */
export class FarMeshes {
  readonly texture: Texture;
  /** By model: where it starts, in runs, and its corners with the padding. */
  readonly starts: number[] = [];
  readonly sizes: number[];

  constructor(models: readonly SceneModel[]) {
    this.sizes = models.map(({ far }) => paddedCorners(far));
    const rows = Math.ceil(this.sizes.reduce((sum, size) => sum + size, 1) / ROW_CORNERS);
    const corners = new Uint32Array(rows * ROW_CORNERS * 4);
    let start = 0;
    models.forEach(({ far }, model) => {
      this.starts.push(start / RUN_CORNERS);
      pack(far, corners, start);
      start += this.sizes[model];
    });
    this.texture = new DataTexture(corners, ROW_CORNERS, rows, RGBAIntegerFormat, UnsignedIntType);
    this.texture.needsUpdate = true;
  }

  dispose(): void {
    this.texture.dispose();
  }
}

/** Draws far meshes, however many models they are of, in about ten calls. */
export class FarDraws extends OwningGroup {
  readonly #starts: number[];
  readonly #batchOf: Batch[];
  readonly #draws: { batch: Batch; mesh: Mesh }[] = [];

  /** `counts` are the models' numbers of instances. */
  constructor({ texture, starts, sizes }: FarMeshes, counts: ArrayLike<number>, uniforms: Uniforms) {
    super();
    this.#starts = starts;
    const defines = { RUN_CORNERS, ROW_CORNERS };
    const material = this.own(objectShader('object', { ...uniforms, uCorners: { value: texture } }, { defines }));
    const bySize = new Map<number, Batch>();
    for (const size of new Set(sizes)) {
      const batch = new Batch(sizes.reduce((sum, own, model) => sum + (own === size ? counts[model] : 0), 0));
      const geometry = this.own(batch.geometry(null, {}));
      geometry.setDrawRange(0, size);
      const mesh = Object.assign(new Mesh(geometry, material), { frustumCulled: false, renderOrder: ORDER.objects });
      bySize.set(size, batch);
      this.#draws.push({ batch, mesh });
      this.add(mesh);
    }
    this.#batchOf = sizes.map((size) => bySize.get(size)!);
  }

  reset(): void {
    for (const { batch } of this.#draws) batch.count = 0;
  }

  /** `highlight` is below 1. */
  place(model: number, data: Float32Array, instance: number, highlight = 0): void {
    this.#batchOf[model].add(data, instance, this.#starts[model] + highlight);
  }

  /** Gives whether there is anything to draw. */
  upload(): boolean {
    for (const { batch, mesh } of this.#draws) {
      batch.upload();
      mesh.visible = batch.count > 0;
    }
    return this.#draws.some(({ mesh }) => mesh.visible);
  }
}
