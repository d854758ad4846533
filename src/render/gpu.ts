import { DataTexture, GLSL3, Group, LinearFilter, NearestFilter } from 'three';
import { DataArrayTexture, LinearMipmapLinearFilter, RepeatWrapping } from 'three';
import { RawShaderMaterial, RedFormat, RGBAFormat, RGFormat } from 'three';
import type { IUniform, ShaderMaterialParameters, Texture, WebGLRenderer, WebGLRenderTarget } from 'three';
import { SUN } from '../art/atmosphere.ts';
import { LOOK, TABLE_BITS } from '../art/look.ts';
import type { TextureLayers } from '../scene-data/ground-art.ts';

type Sources = Record<string, string>;

const LOOK_CHUNK = [
  ...Object.entries({ ...LOOK, SUN }).map(([name, value]) => {
    const type = typeof value === 'number' ? 'float' : `vec${value.length}`;
    return `const ${type} ${name} = ${type}(${value});`;
  }),
  ...Object.entries(TABLE_BITS).map(([name, value]) => `const uint ${name} = ${value}u;`),
].join('\n');

/** Takes files by their paths, and gives them by their names, with their includes filled in from them or from `known`. */
export function compose(files: Sources, known: Sources = SHADERS): Sources {
  const own = new Map(Object.entries(files).map(([path, source]) => [/([\w.]+)\.glsl$/.exec(path)![1], source]));
  const sourceOf = (name: string): string =>
    own.get(name)?.replace(/#include <farsight\/(\w+)>/g, (_, chunk: string) => sourceOf(chunk)) ?? known[name];
  return { ...known, ...Object.fromEntries([...own.keys()].map((name) => [name, sourceOf(name)])) };
}

const SHADERS = compose(
  import.meta.glob<string>(['../../shaders/*.glsl', '../../shaders/chunks/*.glsl'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
  { look: LOOK_CHUNK },
);

/** A material from the sources `<name>.vert` and `<name>.frag`. The uniforms are shared, not copied. */
export function shader(
  name: string,
  uniforms: Record<string, IUniform>,
  parameters: ShaderMaterialParameters = {},
  sources: Sources = SHADERS,
): RawShaderMaterial {
  return new RawShaderMaterial({
    name,
    glslVersion: GLSL3,
    vertexShader: sources[`${name}.vert`],
    fragmentShader: sources[`${name}.frag`],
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

/** The layers repeat. */
export function arrayTexture({ texels, side }: TextureLayers): DataArrayTexture {
  return Object.assign(new DataArrayTexture(texels, side, side, texels.length / (side * side * 4)), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    needsUpdate: true,
  });
}

/** The uniform of an array texture whose layers are replaced by finer ones. */
export class LayersUniform implements IUniform<DataArrayTexture | null> {
  value: DataArrayTexture | null = null;
  #layers: TextureLayers | undefined;

  set(layers: TextureLayers, filtering?: Pick<Texture, 'anisotropy' | 'minFilter'>): void {
    if (layers === this.#layers) return;
    this.dispose();
    this.#layers = layers;
    this.value = Object.assign(arrayTexture(layers), filtering);
  }

  dispose(): void {
    this.value?.dispose();
  }
}

/** Draws into a target without clearing it, and leaves the renderer as it was. */
export function drawInto(renderer: WebGLRenderer, target: WebGLRenderTarget, draw: () => void): void {
  renderer.autoClear = false;
  renderer.setRenderTarget(target);
  try {
    draw();
  } finally {
    renderer.setRenderTarget(null);
    renderer.autoClear = true;
  }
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

/** The order of drawing. Nearer things come first among the opaque, to spare the fragments that they hide. */
export const ORDER = {
  objects: 1,
  terrain: 2,
  backdrop: 3,
  cutOut: 4,
  sprites: 5,
  water: 6,
  blended: 7,
  lines: 8,
} as const;
