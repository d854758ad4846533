import { bucketOf, md5, writeBlte, writeEncoding, writeIndexFile, writeTvfs, type IndexEntry } from './casc-formats.ts';
import { Writer } from './writer.ts';

type Files = Record<string, Uint8Array>;

export interface CascOptions {
  /** The text listing and encoding table of patch 1.30, in place of TVFS directories. */
  isListing?: boolean;
  /** Paths that are listed but were never downloaded. */
  absent?: string[];
  /** Paths that the index's journal deletes. */
  deleted?: string[];
}

const CHUNK_BYTES = 100;
const SPAN_BYTES = 1000;
/** The second needs more than 32 bits in an index entry. */
const DATA_FILES = [0, 12];

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The data files and their index. Every third file is known only to the journal. */
class Storage {
  readonly #data = DATA_FILES.map(() => new Writer());
  readonly #sorted: IndexEntry[] = [];
  readonly #journal: IndexEntry[] = [];
  #count = 0;

  /** Gives the encoding key. */
  add(plain: Uint8Array, state?: 'absent' | 'deleted'): string {
    const stored = writeBlte(plain, plain.length > CHUNK_BYTES ? CHUNK_BYTES : undefined);
    const key = md5(stored);
    if (state === 'absent') return key;
    const turn = this.#count++;
    const data = this.#data[turn % 2];
    const entry = { key, file: DATA_FILES[turn % 2], offset: data.length, size: 30 + stored.length };
    data.chars('', 30).raw(stored);
    (turn % 3 === 0 ? this.#journal : this.#sorted).push(entry);
    if (state === 'deleted') this.#journal.push({ ...entry, status: 3 });
    return key;
  }

  files(): Files {
    const files: Files = {};
    DATA_FILES.forEach((file, i) => (files[`Data/data/data.${String(file).padStart(3, '0')}`] = this.#data[i].done()));
    for (let bucket = 0; bucket < 16; bucket++) {
      const [sorted, journal] = [this.#sorted, this.#journal].map((list) =>
        list.filter(({ key }) => bucketOf(key) === bucket),
      );
      // An older version of the index stays behind, and points at space that has been used again.
      const stale = [...sorted, ...journal].map((entry) => ({ ...entry, offset: 1 }));
      files[`Data/data/0${bucket.toString(16)}0000001a.idx`] = writeIndexFile(bucket, sorted, journal);
      files[`Data/data/0${bucket.toString(16)}00000009.idx`] = writeIndexFile(bucket, stale);
    }
    return files;
  }
}

type Store = (path: string, bytes: Uint8Array) => string;

/** Stores the files and their directories, and gives the lines of the build config that lead to them. */
function storeDirectories(files: Files, storage: Storage, store: Store): string[] {
  const lines: string[] = [];
  const addDirectory = (prefix: string): string => {
    const entries: Record<string, string[]> = {};
    for (const [path, bytes] of Object.entries(files).filter(([name]) => name.startsWith(prefix))) {
      const [name, ...deeper] = path.slice(prefix.length).split(':');
      if (deeper.length > 0) entries[name] ??= [addDirectory(`${prefix}${name}:`)];
      else {
        const spans = bytes.length > SPAN_BYTES ? [bytes.subarray(0, SPAN_BYTES), bytes.subarray(SPAN_BYTES)] : [bytes];
        entries[name] = spans.map((span) => store(path, span));
      }
    }
    const directory = writeTvfs(entries);
    const key = storage.add(directory);
    const names = [`vfs-${lines.length + 1}`, ...(prefix ? [] : ['vfs-root'])];
    lines.push(...names.map((name) => `${name} = ${md5(directory)} ${key}`));
    return key;
  };
  addDirectory('');
  return lines;
}

function storeListing(files: Files, storage: Storage, store: Store): string[] {
  const entries = Object.entries(files);
  const keys = new Map(entries.map(([path, bytes]) => [md5(bytes), store(path, bytes)]));
  const listing = utf8(entries.map(([path, bytes]) => `${path}|${md5(bytes)}|enUS\r\n`).join(''));
  const encoding = writeEncoding(keys.set(md5(listing), storage.add(listing)));
  return [`root = ${md5(listing)}`, `encoding = ${md5(encoding)} ${storage.add(encoding)}`];
}

/** The files of a local CASC installation, by path. In the given names, `:` enters a nested directory. */
export function writeCasc(files: Files, { isListing, absent = [], deleted = [] }: CascOptions = {}): Files {
  const storage = new Storage();
  const store: Store = (path, bytes) =>
    storage.add(bytes, absent.includes(path) ? 'absent' : deleted.includes(path) ? 'deleted' : undefined);
  const configOf = (lines: string[]): Uint8Array => utf8(['# Build Configuration', '', ...lines, ''].join('\n'));
  const pathOf = (key: string): string => `Data/config/${key.slice(0, 2)}/${key.slice(2, 4)}/${key}`;
  const live = configOf((isListing ? storeListing : storeDirectories)(files, storage, store));
  const uninstalled = configOf([`vfs-root = ${'1'.repeat(32)} ${'2'.repeat(32)}`]);
  const info = [
    'Branch!STRING:0|Active!DEC:1|Build Key!HEX:16|Product!STRING:0',
    `eu|1|${md5(uninstalled)}|w3t`,
    `eu|1|${md5(live)}|w3`,
  ];
  return {
    '.build.info': utf8(info.join('\n')),
    [pathOf(md5(uninstalled))]: uninstalled,
    [pathOf(md5(live))]: live,
    ...storage.files(),
  };
}
