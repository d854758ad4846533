import { problemOf } from '../errors.ts';
import { pathKey } from '../archive/archive.ts';
import { withoutExtension, type Found, type Stack } from '../archive/stack.ts';
import { decodePicture } from '../formats/image/decode.ts';
import type { Picture } from '../formats/image/picture.ts';
import { readModel } from '../formats/model/read-model.ts';
import type { Filter, Model, ModelTexture } from '../formats/model/types.ts';
import { hasMagic } from '../formats/reader.ts';
import type { Colour } from '../math/colour.ts';
import { MODEL_ENDINGS, TEXTURE_ENDINGS } from './paths.ts';
import type { TextureResolver } from './prepare-model.ts';
import { shrink } from './resample.ts';
import { paintStandIn, standInFor, standInKey } from './stand-ins.ts';

const MAX_TEXTURE_SIDE = 512;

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

/** Decodes models and textures from a stack of files, each at most once, and notes what was missing or broken. */
export class ArtFiles {
  readonly stack: Stack;
  readonly #problems = new Map<string, ArtProblem>();
  readonly #known = new Set<string>();
  #fresh: Record<string, Picture> = {};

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
  #open<T>(kind: ArtProblem['kind'], paths: string[], decode: (bytes: Uint8Array, found: Found) => T): T | undefined {
    if (paths.length === 0) return undefined;
    const found = this.find(kind, paths);
    try {
      return found ? decode(this.stack.load(found), found) : this.report(kind, paths[0]);
    } catch (error) {
      return this.report(kind, found!.path, error);
    }
  }

  find(kind: ArtProblem['kind'], paths: string[]): Found | undefined {
    const endings = kind === 'model' ? MODEL_ENDINGS : TEXTURE_ENDINGS;
    return this.stack.findAny(paths, endings);
  }

  picture(paths: string[]): Picture | undefined {
    return this.#open('texture', paths, (bytes, { path }) =>
      decodePicture(bytes, hasMagic(bytes, 'BLP0') ? this.stack.read(`${withoutExtension(path)}.b00`) : undefined),
    );
  }

  model<T>(paths: string[], decode: (model: Model) => T): T | undefined {
    return this.#open('model', paths, (bytes) => decode(readModel(bytes)));
  }

  /** The textures decoded since the last call, by key. */
  takeTextures(): Record<string, Picture> {
    const fresh = this.#fresh;
    this.#fresh = {};
    return fresh;
  }

  #texture(key: string, make: () => Picture | undefined): string | undefined {
    if (this.#known.has(key)) return key;
    const picture = this.#problems.has(key) ? undefined : make();
    if (!picture) return undefined;
    this.#known.add(key);
    this.#fresh[key] = shrink(picture, MAX_TEXTURE_SIDE);
    return key;
  }

  resolver(dressing: Dressing): TextureResolver {
    return ({ replaceableId, path: own }: ModelTexture, filter: Filter) => {
      const replaced = replaceableId === dressing.textureId && dressing.texture;
      const stock =
        REPLACEABLE_TEXTURES[replaceableId] && `ReplaceableTextures\\${REPLACEABLE_TEXTURES[replaceableId]}`;
      const path = (replaceableId !== 0 && (replaced || stock)) || own;
      const real = path && this.#texture(pathKey(withoutExtension(path)), () => this.picture([path]));
      if (real) return real;
      const standIn = standInFor(path, filter, dressing.colour);
      return standIn && this.#texture(STAND_IN + standInKey(standIn), () => paintStandIn(standIn));
    };
  }
}
