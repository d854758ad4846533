import type { FileStore } from './archive.ts';

export type Origin = 'map' | 'campaign' | 'game';

export interface Layer {
  store: FileStore;
  origin: Origin;
  /** Set for a layer that holds one tileset's files. */
  tileset?: string;
  /** Set for a layer of HD or Definitive Edition art. */
  mode?: 'hd' | 'de';
  /** Set for a layer that holds a data set's tables, such as `Custom_V1`. */
  dataSet?: string;
  /** The game would not read it for this map, so it only supplies what no other layer of any origin has. */
  isFallback?: boolean;
}

export interface Found {
  /** With the extension that matched. */
  path: string;
  layer: Layer;
}

/** The part of a store below a folder. */
export const under = (store: FileStore, prefix: string): FileStore => ({
  has: (path) => store.has(prefix + path),
  read: (path) => store.read(prefix + path),
  preload: (path) => store.preload?.(prefix + path),
});

export const withoutExtension = (path: string): string => path.trim().replace(/\.(?:md[lx]|blp|tga|dds|tif|png)$/i, '');

const MAX_ALIAS_HOPS = 3;
/** In HD these are sets of textures, of which `_diffuse` has the colour. */
const TEXTURE_SETS = /^(?:terrainart|replaceabletextures)\\/i;

const stemOf = (path: string): string => withoutExtension(path.replace(/[\\/]+/g, '\\'));
const withoutNumber = (stem: string): string => stem.replace(/\d{1,4}$/, '');

/** Runs of layers that share their origin and graphics mode. */
function tiersOf(layers: readonly Layer[]): Layer[][] {
  const tiers: Layer[][] = [];
  layers.forEach((layer, i) => {
    if (layer.origin === layers[i - 1]?.origin && layer.mode === layers[i - 1].mode) tiers.at(-1)!.push(layer);
    else tiers.push([layer]);
  });
  return tiers;
}

function findIn(tiers: readonly Layer[][], stems: readonly string[], endings: readonly string[]): Found | undefined {
  for (const tier of tiers) {
    for (const stem of stems) {
      const names = tier[0].mode && TEXTURE_SETS.test(stem) ? [`${stem}_diffuse`, stem] : [stem];
      const paths = names.flatMap((name) => endings.map((ending) => `${name}.${ending}`));
      for (const layer of tier) {
        const path = paths.find((candidate) => layer.store.has(candidate));
        if (path) return { path, layer };
      }
    }
  }
  return undefined;
}

/** Layers of files, strongest first. */
export class Stack implements FileStore {
  readonly #tiers: readonly Layer[][];
  readonly #fallbacks: readonly Layer[][];
  readonly #aliases: ReadonlyMap<string, string>;
  readonly #onRead: ((found: Found, bytes: Uint8Array) => void) | undefined;

  /** `aliases` maps lower-case paths without extension to the paths that replaced them. */
  constructor(
    layers: readonly Layer[],
    aliases = new Map<string, string>(),
    onRead?: (found: Found, bytes: Uint8Array) => void,
  ) {
    this.#tiers = tiersOf(layers.filter((layer) => !layer.isFallback));
    this.#fallbacks = tiersOf(layers.filter((layer) => layer.isFallback));
    this.#aliases = aliases;
    this.#onRead = onRead;
  }

  /** Extensions are only hints, so each layer is tried with all `endings` before the next. With none, it is exact. */
  find(path: string, endings?: readonly string[]): Found | undefined {
    if (endings) return this.findAny([path], endings);
    const layer = [this.#tiers, this.#fallbacks].flat(2).find(({ store }) => store.has(path));
    return layer && { path, layer };
  }

  /**
   * One file under any of its names, which come best first. A stronger origin wins before a better name. The exception
   * is a name that differs from the first only by its number: that is another variation, and a map that replaces one
   * variation leaves the others to the game.
   */
  findAny(paths: readonly string[], endings: readonly string[]): Found | undefined {
    const stems = [...new Set(paths.map(stemOf))].filter(Boolean);
    const variations = stems.slice(1).filter((stem) => withoutNumber(stem) === withoutNumber(stems[0]));
    const names = stems.filter((stem) => !variations.includes(stem));
    for (const tiers of [this.#tiers, this.#fallbacks]) {
      for (let wanted of [names, variations]) {
        for (let hops = 0; wanted.length > 0 && hops <= MAX_ALIAS_HOPS; hops++) {
          const found = findIn(tiers, wanted, endings);
          if (found) return found;
          wanted = wanted.flatMap((stem) => this.#aliases.get(stem.toLowerCase()) ?? []);
        }
      }
    }
    return undefined;
  }

  load(found: Found): Uint8Array {
    const bytes = found.layer.store.read(found.path)!;
    this.#onRead?.(found, bytes);
    return bytes;
  }

  has(path: string): boolean {
    return this.find(path) !== undefined;
  }

  read(path: string): Uint8Array | undefined {
    const found = this.find(path);
    return found && this.load(found);
  }
}
