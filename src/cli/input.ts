import { closeSync, existsSync, fstatSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { messageOf, ReadError } from '../errors.ts';
import { bytesSource, type ByteSource } from '../archive/archive.ts';
import type { FolderFile } from '../archive/folder.ts';
import { isProjectMarker, MARKER_BYTES } from '../formats/identify.ts';

const MAX_FOLDER_FILES = 100_000;
/** Smaller files are read whole, which is quicker than by slices. */
const WHOLE_FILE_BYTES = 16 << 20;

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder',
  ENOTDIR: 'There is no such file or folder',
  EACCES: 'Permission to read it is denied',
};

function readSlice(path: string, offset: number, length: number): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, fstatSync(file).size - offset)));
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
  } finally {
    closeSync(file);
  }
}

/** Puts the file system's usual errors into plain words. */
export function withCause<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    const known = CAUSES[(cause as NodeJS.ErrnoException).code ?? ''];
    throw known ? new ReadError(known, { cause }) : cause;
  }
}

export function naming<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
}

export function fileSource(path: string, size: number): ByteSource {
  return { size, read: (offset, length) => withCause(() => readSlice(path, offset, length)) };
}

/** The files of a folder, leaving out hidden ones such as a project's `.git`, but not its `.w3x` marker. */
export function walkFolder(folder: string, found: string[] = []): string[] {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') && !(entry.name === '.w3x' && entry.isFile())) continue;
    if (entry.isDirectory()) walkFolder(path, found);
    else if (statSync(path, { throwIfNoEntry: false })?.isFile()) found.push(path);
    if (found.length > MAX_FOLDER_FILES) throw new ReadError(`The folder has more than ${MAX_FOLDER_FILES} files`);
  }
  return found;
}

/** The marker file of a w3x2lni project stands for its folder; any other path for itself. */
export function followMarker(path: string): string {
  const folder = dirname(path);
  if (!/\.w3x$/i.test(path) || !['map', 'table'].some((name) => existsSync(join(folder, name)))) return path;
  try {
    return statSync(path).isFile() && isProjectMarker(readSlice(path, 0, MARKER_BYTES)) ? folder : path;
  } catch {
    // Whoever reads the file next says why that fails.
    return path;
  }
}

/** A file or folder on disk, in the form that a drop on the page gives. */
export function filesAt(given: string): FolderFile[] {
  const path = followMarker(given);
  const name = basename(resolve(path));
  return withCause(() => {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      return walkFolder(path).map((file) => ({
        path: join(name, relative(path, file)),
        source: fileSource(file, statSync(file).size),
      }));
    }
    if (stats.size > WHOLE_FILE_BYTES) return [{ path: name, source: fileSource(path, stats.size) }];
    const { buffer, byteOffset, length } = readFileSync(path);
    return [{ path: name, source: bytesSource(new Uint8Array(buffer, byteOffset, length)) }];
  });
}
