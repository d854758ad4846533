import { zipSync } from 'fflate';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { checkSize, MAX_ARCHIVE_BYTES, type ByteSource } from '../../archive/archive.ts';
import type { FolderFile } from '../../archive/folder.ts';
import { listItems, type Item, type ItemFile } from '../../gallery/items.ts';
import { fileSource, withCause } from '../input.ts';
import { complain } from '../terminal.ts';
import { OWN_FOLDER } from './layout.ts';

/** Its handles are paths on disk. */
export type DiskItem = Item<string>;

/** The earliest date that a zip can hold, so that a folder always packs to the same bytes. */
const ZIP_DATE = new Date(1980, 5, 1);

export const openOnDisk = (path: string): ByteSource => withCause(() => fileSource(path, statSync(path).size));

export const isInside = (path: string, folder: string): boolean =>
  path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

function fileAt(handle: string, path: string): ItemFile<string> | undefined {
  const stats = statSync(handle);
  // The time of the last change also catches a file that was replaced under its old date.
  const stamp = `${stats.mtimeMs} ${stats.ctimeMs}`;
  return stats.isFile() ? { path, handle, stamp, size: stats.size, modified: Math.floor(stats.mtimeMs) } : undefined;
}

/**
 * Leaves out hidden files, sites that Farsight wrote, and links that lead out of the folder, to files that the user
 * never named. A link to a folder is never followed: that is outside, or is walked anyway.
 */
function walk(root: string, folder: string, prefix: string, found: ItemFile<string>[]): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [handle, path] = [join(folder, entry.name), prefix + entry.name];
    if (entry.name.startsWith('.') && entry.name !== '.w3x') continue;
    try {
      if (entry.isDirectory()) {
        if (!existsSync(join(handle, OWN_FOLDER))) walk(root, handle, `${path}/`, found);
      } else if (entry.isSymbolicLink() && !isInside(realpathSync(handle) + sep, root)) {
        complain(`warning: ${path} is left out: it is a link that leads out of the folder`);
      } else {
        const file = fileAt(handle, path);
        if (file) found.push(file);
      }
    } catch (error) {
      complain(`warning: ${path} is left out: it cannot be read (${(error as NodeJS.ErrnoException).code})`);
    }
  }
}

/** The maps in a folder or a zip, by their paths below it. A folder that is itself a map is listed under its name. */
export function listFolder(given: string): DiskItem[] {
  return withCause(() => {
    const [root, name] = [realpathSync(given), basename(resolve(given))];
    const files: ItemFile<string>[] = [];
    const file = fileAt(root, name);
    if (file) files.push(file);
    else walk(root, root, `${name}/`, files);
    return listItems(files, openOnDisk).map((item) => ({ ...item, path: item.path.slice(name.length + 1) || name }));
  });
}

/** An item as one file, which for a folder is a zip. */
export function packed({ isFolder, bytes }: DiskItem, files: FolderFile[]): Uint8Array {
  checkSize('It', bytes, MAX_ARCHIVE_BYTES);
  const whole = ({ source }: FolderFile): Uint8Array => source.read(0, source.size);
  if (!isFolder) return whole(files[0]);
  return zipSync(Object.fromEntries(files.map((file) => [file.path, whole(file)])), { level: 0, mtime: ZIP_DATE });
}
