import type { FileStore } from './archive.ts';

export type Origin = 'map' | 'game';

export interface Layer {
  store: FileStore;
  origin: Origin;
  /** Set for a layer that holds one tileset's files. */
  tileset?: string;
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
});

export const withoutExtension = (path: string): string => path.trim().replace(/\.(?:md[lx]|blp|tga|dds|tif|png)$/i, '');

/** Layers of files, strongest first. */
export class Stack implements FileStore {
  readonly #layers: readonly Layer[];
  readonly #aliases: ReadonlyMap<string, string>;
  readonly #onRead: ((found: Found, bytes: Uint8Array) => void) | undefined;

  /** `aliases` maps lower-case paths without extension to the paths that replaced them. */
  constructor(
    layers: readonly Layer[],
    aliases = new Map<string, string>(),
    onRead?: (found: Found, bytes: Uint8Array) => void,
  ) {
    this.#layers = layers;
    this.#aliases = aliases;
    this.#onRead = onRead;
  }

  /** Extensions are only hints, so each layer is tried with all of them before the next. */
  find(path: string, extensions: readonly string[] = ['']): Found | undefined {
    let stem: string | undefined = withoutExtension(path.replaceAll('/', '\\').replace(/\\+/g, '\\'));
    for (let hops = 0; stem && hops < 4; hops++, stem = this.#aliases.get(stem.toLowerCase())) {
      for (const layer of this.#layers) {
        const extension = extensions.find((ending) => layer.store.has(ending ? `${stem}.${ending}` : path));
        if (extension !== undefined) return { path: extension ? `${stem}.${extension}` : path, layer };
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
