import { messageOf, ReadError } from '../errors.ts';
import { baseName, type ByteSource } from '../archive/archive.ts';
import type { FolderFile } from '../archive/folder.ts';
import { isZip, readZipEntries, zipEntrySource, type ZipEntry } from '../archive/zip.ts';
import { Digest } from './digest.ts';

/** A file as plain data. `Handle` is whatever leads to its bytes: a blob, an address or a path on disk. */
export interface ItemFile<Handle> {
  path: string;
  size: number;
  modified: number;
  /** Changes when the file does. */
  stamp: string;
  handle: Handle;
  /** Set if the handle is that of a zip, with the file inside. */
  entry?: ZipEntry;
}

/** What gets a card: a map, a campaign, or a folder that is one of these unpacked. */
export interface Item<Handle> {
  path: string;
  bytes: number;
  modified: number;
  stamp: string;
  isFolder: boolean;
  /** Their paths begin with the item's own name. */
  files: ItemFile<Handle>[];
}

export type OpenHandle<Handle> = (handle: Handle) => ByteSource;

const ARCHIVE = /[^/]\.(?:w3[xmn]|zip)$/i;
const ZIP = /\.zip$/i;
/** Hidden files, and the resource forks that macOS adds under the names of real ones. */
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\._|\.git\/)/;
const FOLDER_SIGN = /^(.*\/|)(?:war3map\.w3[ei]|war3campaign\.w3f)$/i;
const PROJECT_SIGN = /^(.*\/|)(?:\.w3x|table\/\w+\.ini|w3x2lni\/(?:locale|version)\/[^/]+)$/i;

/** The folders that are maps, campaigns or w3x2lni projects, each with its last slash. */
function mapFolders(paths: string[]): Set<string> {
  const roots = new Set(paths.flatMap((path) => FOLDER_SIGN.exec(path)?.[1] ?? []));
  for (const path of paths) {
    const root = PROJECT_SIGN.exec(path)?.[1];
    if (root !== undefined && (roots.has(`${root}map/`) || /table\/w3i\.ini$/i.test(path))) roots.add(root);
  }
  return roots;
}

/** The outermost, so that a campaign keeps its maps and a project what was built from it. */
function folderOf(path: string, roots: Set<string>): string | undefined {
  for (let end = 0; ;) {
    if (roots.has(path.slice(0, end))) return path.slice(0, end);
    end = path.indexOf('/', end) + 1;
    if (end === 0) return undefined;
  }
}

function itemOf<Handle>(path: string, files: ItemFile<Handle>[], isFolder: boolean): Item<Handle> {
  const start = path.length - baseName(path).length;
  const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const stamps = sorted.map((file) => `${file.path} ${file.size} ${file.stamp}`);
  return {
    path,
    bytes: files.reduce((sum, { size }) => sum + size, 0),
    modified: files.reduce((latest, { modified }) => Math.max(latest, modified), 0),
    stamp: new Digest().addText(stamps.join('\n')).toString(),
    isFolder,
    files: sorted.map((file) => ({ ...file, path: file.path.slice(start) })),
  };
}

/** Undefined if it is to be read as one file: a map under a zip's name, or a damaged zip, whose card gives the cause. */
function filesInZip<Handle>(zip: ItemFile<Handle>, open: OpenHandle<Handle>): ItemFile<Handle>[] | undefined {
  try {
    const source = open(zip.handle);
    if (!isZip(source)) return undefined;
    return readZipEntries(source).map((entry) => {
      const path = `${zip.path}/${entry.path.replaceAll('\\', '/')}`;
      return { ...zip, path, size: entry.size, stamp: `${zip.stamp} ${entry.checksum}`, entry };
    });
  } catch {
    return undefined;
  }
}

/** Sorts files into items by their names. It reads nothing but the directories of zips. */
export function listItems<Handle>(given: ItemFile<Handle>[], open: OpenHandle<Handle>): Item<Handle>[] {
  const files = given.filter(({ path }) => !CLUTTER.test(path));
  const roots = mapFolders(files.map(({ path }) => path));
  const folders = new Map<string, ItemFile<Handle>[]>();
  const items = new Map<string, Item<Handle>>();
  for (const file of files) {
    const root = roots.size > 0 ? folderOf(file.path, roots) : undefined;
    if (root !== undefined) {
      if (!folders.get(root)?.push(file)) folders.set(root, [file]);
    } else if (ARCHIVE.test(file.path)) {
      const inside = ZIP.test(file.path) && !file.entry ? filesInZip(file, open) : undefined;
      for (const item of inside ? listItems(inside, open) : [itemOf(file.path, [file], false)])
        items.set(item.path, item);
    }
  }
  for (const [root, inside] of folders) items.set(root.slice(0, -1), itemOf(root.slice(0, -1), inside, true));
  return [...items.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** An item's files, ready for `findMaps`. */
export function openItem<Handle>({ files }: Pick<Item<Handle>, 'files'>, open: OpenHandle<Handle>): FolderFile[] {
  return files.map(({ path, handle, entry }) => ({
    path,
    source: entry ? zipEntrySource(open(handle), entry) : open(handle),
  }));
}

/** For a card. Any error but a `ReadError` is a mistake of ours, which must still cost only the one map. */
export const causeOf = (error: unknown): string =>
  error instanceof ReadError ? error.message : `Farsight failed on it: ${messageOf(error)}`;
