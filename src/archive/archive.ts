import { ReadError } from '../errors.ts';

/** Bytes that are fetched by slices, so that a large file is never held whole. */
export interface ByteSource {
  readonly size: number;
  /** Gives fewer bytes than asked at the end. The result may be a view: copy it before writing to it. */
  read(offset: number, length: number): Uint8Array;
  /** Fetches it ahead, beside others, so that `read` need not wait. It never fails. */
  preload?(): Promise<void>;
}

export function bytesSource(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export interface Member {
  name: string;
  size: number;
  storedSize: number;
  /** False where the archive does not reveal the name, and `name` was made up from the member's position. */
  named: boolean;
  /** In an MPQ: its place in the block table, and how it is stored. */
  block?: number;
  storage?: string;
}

/** A path becomes bytes. Paths ignore letter case, and either slash separates. */
export interface FileStore {
  has(path: string): boolean;
  /** Undefined when absent; throws when present but unreadable. */
  read(path: string): Uint8Array | undefined;
  /** As `ByteSource.preload`. */
  preload?(path: string): Promise<void> | undefined;
}

/** A store that can also tell what it holds. */
export interface Archive extends FileStore {
  /** `locale` is a Windows language id. */
  read(path: string, locale?: number): Uint8Array | undefined;
  /** The Windows language ids that a member is stored under; 0 is neutral. */
  locales(path: string): number[];
  /** An MPQ stores only hashes of names, so it takes names to try, and a decoder for those in its listfile. */
  list(guesses?: Iterable<string>, decode?: (name: Uint8Array) => string): Member[];
  /** Oddities of the container that the user should hear about. */
  readonly warnings: readonly string[];
  readonly hasSignatureFooter?: boolean;
  /** A w3x2lni project, which keeps its info, object data and triggers as text. */
  readonly isProject?: boolean;
}

export function pathKey(path: string): string {
  return path.replaceAll('/', '\\').toLowerCase();
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

const MIB = 1024 * 1024;
export const MAX_ARCHIVE_BYTES = 1024 * MIB;
export const MAX_MEMBER_BYTES = 512 * MIB;

export function checkSize(what: string, size: number, limit: number): void {
  if (size > limit) {
    throw new ReadError(`${what} is ${Math.ceil(size / MIB)} MB, over the limit of ${limit / MIB} MB`);
  }
}
