import { problemOf } from '../errors.ts';
import { pathKey } from '../archive/archive.ts';
import { withoutExtension, type Found, type Stack } from '../archive/stack.ts';
import { decodePicture, pictureSize } from '../formats/image/decode.ts';
import type { Size } from '../formats/image/picture.ts';
import { readModel } from '../formats/model/read-model.ts';
import type { Filter, Model, ModelTexture } from '../formats/model/types.ts';
import { hasMagic } from '../formats/reader.ts';
import type { Colour } from '../math/colour.ts';
import { MODEL_ENDINGS, TEXTURE_ENDINGS } from './paths.ts';
import type { TextureResolver } from './prepare-model.ts';
import { standInFor, standInKey, type StandIn } from './stand-ins.ts';
import type { TextureFile } from './texture-files.ts';

/** A texture that decodes at this size is taken to be sound. */
const TRIAL_SIDE = 8;

const REPLACEABLE_TEXTURES: Record<number, string> = {
  11: 'Cliff\\Cliff0',
  31: 'LordaeronTree\\LordaeronSummerTree',
  32: 'AshenvaleTree\\AshenTree',
  33: 'BarrensTree\\BarrensTree',
  34: 'NorthrendTree\\NorthTree',
  35: 'Mushroom\\MushroomTree',
  36: 'RuinsTree\\RuinsTree',
  37: 'OutlandMushroomTree\\MushroomTree',
};

const STAND_IN = 'stand-in ';

/** Whether a texture's key is that of one that was not at hand. */
export const isStandIn = (key: string | null): boolean => key?.startsWith(STAND_IN) ?? false;

export interface ArtProblem {
  kind: 'model' | 'texture';
  path: string;
  /** Why a file that exists could not be used; absent if there is no such file. */
  error?: string;
}

/** What a type puts in place of one replaceable texture, and the colour for a texture that is not at hand. */
export interface Dressing {
  textureId: number;
  texture: string;
  colour: Colour;
}

export interface CheckedTexture extends Size {
  key: string;
  /** Whether nothing of it shows. */
  isClear: boolean;
}

/** Finds models and textures in a stack of files, gives each texture a key, and notes what was missing or broken. */
export class ArtFiles {
  readonly stack: Stack;
  readonly #problems = new Map<string, ArtProblem>();
  readonly #textures = new Map<string, { found?: Found; standIn?: StandIn }>();
  /** By the path that a model names. */
  readonly #keys = new Map<string, string | undefined>();
  /** The textures that models name, whether or not their pose shows them. */
  readonly #named = new Set<string>();

  constructor(stack: Stack) {
    this.stack = stack;
  }

  get problems(): ArtProblem[] {
    return [...this.#problems.values()];
  }

  report(kind: ArtProblem['kind'], path: string, error?: unknown): undefined {
    const name = withoutExtension(path);
    this.#problems.set(pathKey(name), { kind, path: name, ...(error !== undefined && { error: problemOf(error) }) });
  }

  /** Runs `decode` on the first of the paths that exists. A failure in it costs only that file. */
  #open<T>(
    kind: ArtProblem['kind'],
    paths: string[] | Found,
    decode: (bytes: Uint8Array, found: Found) => T,
  ): T | undefined {
    const found = Array.isArray(paths) ? this.find(kind, paths) : paths;
    if (!found) return Array.isArray(paths) && paths.length > 0 ? this.report(kind, paths[0]) : undefined;
    try {
      return decode(this.stack.load(found), found);
    } catch (error) {
      return this.report(kind, found.path, error);
    }
  }

  find(kind: ArtProblem['kind'], paths: string[]): Found | undefined {
    const endings = kind === 'model' ? MODEL_ENDINGS : TEXTURE_ENDINGS;
    return this.stack.findAny(paths, endings);
  }

  /** `paths` may be a file that has been found already. */
  model<T>(paths: string[] | Found, decode: (model: Model) => T): T | undefined {
    return this.#open('model', paths, (bytes) => {
      const model = readModel(bytes);
      for (const { path } of model.textures) this.#named.add(path);
      return decode(model);
    });
  }

  /** The key of the first of the paths that exists. Nothing is read yet. */
  texture(paths: string[]): string | undefined {
    const found = this.find('texture', paths);
    if (!found) return paths.length > 0 ? this.report('texture', paths[0]) : undefined;
    const key = pathKey(withoutExtension(found.path));
    if (!this.#textures.has(key)) this.#textures.set(key, { found });
    return key;
  }

  /** Like `texture`, for one that must be known to be sound. */
  checkedTexture(paths: string[]): CheckedTexture | undefined {
    return this.#open('texture', paths, (bytes, found) => {
      const firstMipmapFile = this.#firstMipmapOf(bytes, found);
      const { pixels, hasAlpha } = decodePicture(bytes, { maxSide: TRIAL_SIDE, firstMipmapFile });
      const isClear = hasAlpha && pixels.every((value, at) => at % 4 < 3 || value === 0);
      return { key: this.texture(paths)!, isClear, ...pictureSize(bytes) };
    });
  }

  #firstMipmapOf(bytes: Uint8Array, { path }: Found): Uint8Array | undefined {
    return hasMagic(bytes, 'BLP0') ? this.stack.read(`${withoutExtension(path)}.b00`) : undefined;
  }

  /** Reads files side by side, which is several times quicker than one by one where each is a file on disk. */
  async preload(files: (Found | undefined)[]): Promise<void> {
    await Promise.all(files.map((found) => found?.layer.store.preload?.(found.path)));
  }

  async textureFiles(keys: string[]): Promise<TextureFile[]> {
    await this.preload(keys.map((key) => this.#textures.get(key)?.found));
    return keys.map((key) => this.textureFile(key));
  }

  /** Its bytes are copies, which may be handed to another worker. */
  textureFile(key: string): TextureFile {
    const { found, standIn } = this.#textures.get(key) ?? {};
    try {
      const bytes = found && this.stack.load(found);
      const firstMipmap = bytes && this.#firstMipmapOf(bytes, found);
      const [own, firstMipmapFile] = [bytes, firstMipmap].map((part) => part && new Uint8Array(part));
      return { key, bytes: own, firstMipmapFile, standIn };
    } catch (error) {
      this.report('texture', found!.path, error);
      return { key, standIn };
    }
  }

  /** For a texture that another worker could not decode. */
  reportDamage(key: string, error: string): void {
    const path = withoutExtension(this.#textures.get(key)?.found?.path ?? key);
    this.#problems.set(key, { kind: 'texture', path, error });
  }

  /** Every texture that a view may come to need. */
  allTextures(): Found[] {
    const named = [...this.#named].map((path) => this.find('texture', [path]));
    return [...named, ...Array.from(this.#textures.values(), ({ found }) => found)].filter((found) => !!found);
  }

  resolver(dressing: Dressing): TextureResolver {
    return ({ replaceableId, path: own }: ModelTexture, filter: Filter) => {
      const replaced = replaceableId === dressing.textureId && dressing.texture;
      const stock =
        REPLACEABLE_TEXTURES[replaceableId] && `ReplaceableTextures\\${REPLACEABLE_TEXTURES[replaceableId]}`;
      const path = (replaceableId !== 0 && (replaced || stock)) || own;
      if (!this.#keys.has(path)) this.#keys.set(path, path ? this.texture([path]) : undefined);
      const standIn = standInFor(path, filter, dressing.colour);
      const key = this.#keys.get(path) ?? (standIn && STAND_IN + standInKey(standIn));
      // A real texture keeps a stand-in too, in case it proves to be damaged.
      if (key) this.#textures.set(key, { standIn, ...this.#textures.get(key) });
      return key;
    };
  }
}
