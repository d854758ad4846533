import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  GLSL3,
  Group,
  LinearFilter,
  Mesh,
  NearestFilter,
} from 'three';
import { DataArrayTexture, LinearMipmapLinearFilter, RepeatWrapping } from 'three';
import { RawShaderMaterial, RedFormat, RGBAFormat, RGFormat, Sphere } from 'three';
import type { IUniform, Material, ShaderMaterialParameters } from 'three';
import type { Level, TerrainMesh } from '../terrain/mesh.ts';

type Sources = Record<string, string>;

const SOURCES = import.meta.glob<string>(['../../shaders/*.glsl', '../../shaders/chunks/*.glsl'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

function sourceOf(name: string, more: Sources): string {
  const [, source] = Object.entries({ ...SOURCES, ...more }).find(([path]) => path.endsWith(`/${name}.glsl`))!;
  return source.replace(/#include <farsight\/(\w+)>/g, (_, chunk: string) => sourceOf(chunk, more));
}

/** A material from `shaders/<name>.vert.glsl` and `.frag.glsl`, or from `more`. The uniforms are shared, not copied. */
export function shader(
  name: string,
  uniforms: Record<string, IUniform>,
  parameters: ShaderMaterialParameters = {},
  more: Sources = {},
): RawShaderMaterial {
  return new RawShaderMaterial({
    name,
    glslVersion: GLSL3,
    vertexShader: sourceOf(`${name}.vert`, more),
    fragmentShader: sourceOf(`${name}.frag`, more),
    uniforms,
    ...parameters,
  });
}

/** One, two or four bytes a texel, going by the data's length. */
export class ByteTexture extends DataTexture {
  constructor(data: Uint8Array, width: number, height: number, isSmooth: boolean) {
    const channels = data.length / (width * height);
    super(data, width, height, channels === 1 ? RedFormat : channels === 2 ? RGFormat : RGBAFormat);
    this.minFilter = this.magFilter = isSmooth ? LinearFilter : NearestFilter;
    this.needsUpdate = true;
  }
}

/** Square RGBA texture layers, one after another, which repeat. */
export function arrayTexture(textureLayers: Uint8Array, side: number): DataArrayTexture {
  return Object.assign(new DataArrayTexture(textureLayers, side, side, textureLayers.length / (side * side * 4)), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    needsUpdate: true,
  });
}

interface Disposable {
  dispose(): void;
}

/** A group that owns what it draws with. react-three-fiber builds one from its `args`, and disposes of it. */
export class OwningGroup extends Group {
  readonly #owned: Disposable[] = [];

  own<T extends Disposable>(resource: T): T {
    this.#owned.push(resource);
    return resource;
  }

  override dispose(): void {
    for (const resource of this.#owned.splice(0)) resource.dispose();
    this.clear();
    super.dispose();
  }
}

type MoreAttributes = Record<string, [values: Float32Array, size: number]>;

/** For each level of detail, one mesh a chunk. All share the same vertices. */
export function chunkLevels(
  owner: OwningGroup,
  { positions }: TerrainMesh,
  levels: Level[],
  material: Material,
  more: MoreAttributes,
): Mesh[][] {
  const attributes = Object.entries({ position: [positions, 3] as const, ...more }).map(
    ([name, [values, size]]) => [name, new BufferAttribute(values, size)] as const,
  );
  return levels.map(({ indices, chunks }) => {
    const index = new BufferAttribute(indices, 1);
    return chunks.map(({ start, count, bounds }) => {
      const geometry = owner.own(new BufferGeometry());
      for (const [name, attribute] of attributes) geometry.setAttribute(name, attribute);
      geometry.setIndex(index).setDrawRange(start, count);
      const box = (geometry.boundingBox = new Box3().setFromArray(bounds));
      geometry.boundingSphere = box.getBoundingSphere(new Sphere());
      return new Mesh(geometry, material);
    });
  });
}

export const chunkMeshes = (
  owner: OwningGroup,
  mesh: TerrainMesh,
  material: Material,
  more: MoreAttributes = {},
): Mesh[] => chunkLevels(owner, mesh, [mesh], material, more)[0];

/** The order of drawing. Nearer things come first among the opaque, to spare the fragments that they hide. */
export const ORDER = { objects: 1, terrain: 2, backdrop: 3, water: 4, blended: 5, lines: 6 } as const;
