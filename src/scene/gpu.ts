import { Box3, BufferAttribute, BufferGeometry, DataTexture, GLSL3, LinearFilter, Mesh, NearestFilter } from 'three';
import { DataArrayTexture, LinearMipmapLinearFilter, RepeatWrapping } from 'three';
import { RawShaderMaterial, RedFormat, RGBAFormat, RGFormat, ShaderChunk, Sphere } from 'three';
import type { IUniform, Material, ShaderMaterialParameters } from 'three';
import type { Level, TerrainMesh } from '../terrain/mesh.ts';

const SOURCES = import.meta.glob<string>('../../shaders/**/*.glsl', { query: '?raw', import: 'default', eager: true });
for (const [path, source] of Object.entries(SOURCES)) {
  const chunk = /chunks\/(.*)\.glsl$/.exec(path)?.[1];
  if (chunk) Object.assign(ShaderChunk, { [`farsight/${chunk}`]: source });
}

/** A material from `shaders/<name>.vert.glsl` and `.frag.glsl`. The uniforms are shared, not copied. */
export function shader(
  name: string,
  uniforms: Record<string, IUniform>,
  parameters: ShaderMaterialParameters = {},
): RawShaderMaterial {
  const source = (stage: string): string => SOURCES[`../../shaders/${name}.${stage}.glsl`];
  return new RawShaderMaterial({
    name,
    glslVersion: GLSL3,
    vertexShader: source('vert'),
    fragmentShader: source('frag'),
    uniforms,
    ...parameters,
  });
}

/** One, two or four bytes a texel, going by the data's length. */
export function byteTexture(data: Uint8Array, width: number, height: number, isSmooth: boolean): DataTexture {
  const channels = data.length / (width * height);
  const texture = new DataTexture(
    data,
    width,
    height,
    channels === 1 ? RedFormat : channels === 2 ? RGFormat : RGBAFormat,
  );
  texture.minFilter = texture.magFilter = isSmooth ? LinearFilter : NearestFilter;
  texture.needsUpdate = true;
  return texture;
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

/** What a layer holds on the GPU, so that it can all be freed at once. */
export class Resources {
  readonly #owned: { dispose(): void }[] = [];

  own<T extends { dispose(): void }>(resource: T): T {
    this.#owned.push(resource);

    return resource;
  }

  dispose(): void {
    for (const resource of this.#owned.splice(0)) resource.dispose();
  }
}

type MoreAttributes = Record<string, [values: Float32Array, size: number]>;

/** For each level of detail, one mesh a chunk. All share the same vertices. */
export function chunkLevels(
  resources: Resources,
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
      const geometry = resources.own(new BufferGeometry());
      for (const [name, attribute] of attributes) geometry.setAttribute(name, attribute);
      geometry.setIndex(index).setDrawRange(start, count);
      const box = (geometry.boundingBox = new Box3().setFromArray(bounds));
      geometry.boundingSphere = box.getBoundingSphere(new Sphere());
      return new Mesh(geometry, material);
    });
  });
}

export const chunkMeshes = (
  resources: Resources,
  mesh: TerrainMesh,
  material: Material,
  more: MoreAttributes = {},
): Mesh[] => chunkLevels(resources, mesh, [mesh], material, more)[0];

/** The order of drawing. Nearer things come first among the opaque, to spare the fragments that they hide. */
export const ORDER = { objects: 1, terrain: 2, backdrop: 3, water: 4, blended: 5, lines: 6 } as const;
