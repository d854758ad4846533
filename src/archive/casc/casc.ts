import { ReadError } from '../../errors.ts';
import { pathKey, type ByteSource, type FileStore } from '../archive.ts';
import { decodeBlte, joinBytes } from './blte.ts';
import { shortKey } from './bytes.ts';
import { encodingKeysOf } from './encoding.ts';
import { readIndexFile, type Location } from './index-file.ts';
import { readTvfs } from './tvfs.ts';

type Config = Map<string, string[]>;

const DATA_PREFIX_BYTES = 30;
const MAX_NESTING = 8;
const UNUSED_LAYER = /(?:^|\\)_teen\.w3mod$|\.w3[mx]$/;
/** These hold most of the entries, and most maps need none of them. */
const LATE_LAYER = /(?:^|\\)_(?:hd|de)\.w3mod$|\\_(?:hd|de)\.w3mod\\.+\.w3mod$/;

const textOf = (source: ByteSource): string => new TextDecoder().decode(source.read(0, 4 << 20));

export function readConfig(text: string): Config {
  return new Map(
    Array.from(text.matchAll(/^([\w-]+) *= *(.*)/gm), ([, name, value]) => [name, value.trim().split(' ')]),
  );
}

/** The build key of the active row, preferring the live game to the test realm. */
function buildKeyOf(text: string): string | undefined {
  const [header, ...lines] = text.split(/\r?\n/).map((line) => line.split('|'));
  const rows = lines.map((cells) => new Map(header.map((name, i) => [name.replace(/!.*/, ''), cells[i]])));
  const active = rows.filter((row) => row.get('Active') === '1');
  return (active.find((row) => row.get('Product') === 'w3') ?? active[0])?.get('Build Key')?.toLowerCase();
}

/** A local CASC storage. `files` are keyed by `pathKey`, from the installation's root. Nested names join with `\`. */
export class Casc implements FileStore {
  readonly #files: ReadonlyMap<string, ByteSource>;
  readonly #locations = new Map<string, Location>();
  /** For each path, the keys of its spans; they are looked up late where that needs the encoding table. */
  readonly #paths = new Map<string, () => string[]>();
  /** Directories that are read when a path first leads into them, by prefix. */
  readonly #unopened = new Map<string, () => void>();

  constructor(files: ReadonlyMap<string, ByteSource>) {
    this.#files = files;
    const newest = new Map<string, string>();
    for (const path of [...files.keys()].toSorted()) {
      const bucket = /^data\\data\\([\da-f]{2})[\da-f]{8}\.idx$/.exec(path)?.[1];
      if (bucket) newest.set(bucket, path);
    }
    for (const path of newest.values()) readIndexFile(files.get(path)!.read(0, files.get(path)!.size), this.#locations);

    const config = this.#findConfig();
    const root = config.get('vfs-root')?.[1];
    if (root) {
      const directories = [...config]
        .filter(([name]) => /^vfs-\d+$/.test(name))
        .map(([, keys]) => shortKey(keys[1] ?? ''));
      this.#addDirectory('', new Set(directories), [shortKey(root)]);
    } else this.#addListing(config);
  }

  has(path: string): boolean {
    const wanted = pathKey(path);
    // The loop also meets the directories that opening one adds.
    for (const [prefix, open] of this.#unopened) if (wanted.startsWith(prefix) && this.#unopened.delete(prefix)) open();
    const keys = this.#paths.get(wanted)?.() ?? [];
    // What is listed but not in the index was never downloaded.
    return keys.length > 0 && keys.every((key) => this.#locations.has(key));
  }

  read(path: string): Uint8Array | undefined {
    return this.has(path) ? joinBytes(this.#paths.get(pathKey(path))!().map((key) => this.#load(key))) : undefined;
  }

  /** A folder listing may leave out `.build.info`, so failing that, any config whose root is stored will do. */
  #findConfig(): Config {
    const info = this.#files.get('.build.info');
    const key = info && buildKeyOf(textOf(info));
    const configs = [...this.#files].filter(([path]) => path.startsWith('data\\config\\'));
    for (const [, source] of [...configs.filter(([path]) => key && path.endsWith(key)), ...configs]) {
      const config = readConfig(textOf(source));
      if (this.#locations.has(shortKey((config.get('vfs-root') ?? config.get('encoding'))?.[1] ?? ''))) return config;
    }
    throw new ReadError('Its storage has no usable build. Let the launcher finish or repair the installation');
  }

  #load(key: string): Uint8Array {
    const location = this.#locations.get(shortKey(key));
    const data = location && this.#files.get(`data\\data\\data.${String(location.file).padStart(3, '0')}`);
    if (!data) throw new ReadError('its data file is missing from the installation');
    return decodeBlte(data.read(location.offset + DATA_PREFIX_BYTES, Math.max(0, location.size - DATA_PREFIX_BYTES)));
  }

  /** `within` holds the keys of this directory and those around it, none of which it may enter again. */
  #addDirectory(prefix: string, directories: ReadonlySet<string>, within: string[]): void {
    for (const [name, keys] of readTvfs(this.#load(within.at(-1)!))) {
      const path = prefix + pathKey(name.replaceAll(':', '/')).replace(/^\\/, '');
      if (keys.length > 1 || !directories.has(keys[0])) this.#paths.set(path, () => keys);
      else if (within.length <= MAX_NESTING && !within.includes(keys[0]) && !UNUSED_LAYER.test(path)) {
        const open = (): void => {
          try {
            this.#addDirectory(`${path}\\`, directories, [...within, keys[0]]);
          } catch (error) {
            // A language or tileset that is damaged or was never downloaded costs only itself.
            if (path === 'war3.w3mod') throw error;
          }
        };
        if (LATE_LAYER.test(path)) this.#unopened.set(`${path}\\`, open);
        else open();
      }
    }
  }

  /** Patch 1.30 lists its files as text, by content key. */
  #addListing(config: Config): void {
    const encoding = this.#load(config.get('encoding')![1]);
    const storedKeys = (contentKey: string): string[] =>
      encodingKeysOf(encoding, contentKey.toLowerCase())
        .map(shortKey)
        .filter((key) => this.#locations.has(key))
        .slice(0, 1);
    const [root = ''] = storedKeys(config.get('root')?.[0] ?? '');
    for (const [, name, contentKey] of new TextDecoder()
      .decode(this.#load(root))
      .matchAll(/^([^|\r\n]+)\|(\w{32})/gm)) {
      this.#paths.set(pathKey(name.replaceAll(':', '/')), () => storedKeys(contentKey));
    }
  }
}
