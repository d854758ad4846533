import { ReadError } from '../errors.ts';
import { bytesSource, checkSize, MAX_MEMBER_BYTES, type ByteSource } from './archive.ts';
import type { FolderFile } from './folder.ts';
import { MAX_DEFLATE_RATIO } from './mpq/decompress.ts';
import { Inflater } from './mpq/inflate.ts';
import { decodeZipNames, type ZipName } from './zip-names.ts';

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const LOCATOR_BYTES = 20;
const ZIP64_EXTRA = 1;
/** Stands for a number that is given again in 64 bits. */
const OVERFLOW = 0xffffffff;
const END_RECORD_BYTES = 22;
const ENTRY_BYTES = 46;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function isZip(source: ByteSource): boolean {
  const [p, k, kind] = source.read(0, 3);
  return p === 0x50 && k === 0x4b && kind < 8;
}

/** Where a file lies in a zip. It is plain data, so that another thread can read the file without the directory. */
export interface ZipEntry {
  path: string;
  size: number;
  storedSize: number;
  /** Of its local header. */
  offset: number;
  method: number;
  isEncrypted: boolean;
  checksum: number;
}

const wideAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function readDirectory(source: ByteSource): Uint8Array {
  const reach = 0xffff + END_RECORD_BYTES + LOCATOR_BYTES;
  const tail = viewOf(source.read(Math.max(0, source.size - reach), reach));
  let end = tail.byteLength - END_RECORD_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new ReadError('This zip is cut short: its directory is missing. Download it again');
  let [offset, length] = [tail.getUint32(end + 16, true), tail.getUint32(end + 12, true)];
  if (end >= LOCATOR_BYTES && tail.getUint32(end - LOCATOR_BYTES, true) === ZIP64_LOCATOR) {
    const record = viewOf(source.read(Math.min(wideAt(tail, end - LOCATOR_BYTES + 8), source.size), 56));
    if (record.byteLength === 56) [offset, length] = [wideAt(record, 48), wideAt(record, 40)];
  }
  return source.read(Math.min(offset, source.size), Math.min(length, MAX_MEMBER_BYTES));
}

/** The size, stored size and offset, of which those that overflow follow in an extra field. */
function widened(numbers: number[], extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== ZIP64_EXTRA) continue;
    let next = at - 4;
    return numbers.map((value) =>
      value === OVERFLOW && (next += 8) + 8 <= extra.byteLength ? wideAt(extra, next) : value,
    );
  }
  return numbers;
}

/**
 * The directory is walked here because fflate's own reader needs the whole zip in memory, cannot tell an encrypted
 * entry, and allocates whatever size an entry claims.
 */
export function readZipEntries(source: ByteSource): ZipEntry[] {
  const bytes = readDirectory(source);
  const directory = viewOf(bytes);
  const names: ZipName[] = [];
  const entries: Omit<ZipEntry, 'path'>[] = [];
  for (let at = 0; at + ENTRY_BYTES <= bytes.length && directory.getUint32(at, true) === DIRECTORY_ENTRY;) {
    const nameEnd = at + ENTRY_BYTES + directory.getUint16(at + 28, true);
    const extraEnd = nameEnd + directory.getUint16(at + 30, true);
    const [flags, extra] = [directory.getUint16(at + 8, true), bytes.subarray(nameEnd, extraEnd)];
    const [checksum, ...numbers] = [16, 24, 20, 42].map((field) => directory.getUint32(at + field, true));
    const [size, storedSize, offset] = widened(numbers, viewOf(extra));
    names.push({ name: bytes.subarray(at + ENTRY_BYTES, nameEnd), flags, extra });
    entries.push({
      size,
      storedSize,
      offset,
      method: directory.getUint16(at + 10, true),
      isEncrypted: (flags & 1) !== 0,
      checksum,
    });
    at = extraEnd + directory.getUint16(at + 32, true);
  }
  return decodeZipNames(names).flatMap((path, i) => (/[\\/]$/.test(path) ? [] : { path, ...entries[i] }));
}

/** Lists a zip's files, each inflated on first use. */
export const listZip = (zip: ByteSource): FolderFile[] =>
  readZipEntries(zip).map((entry) => ({ path: entry.path, source: zipEntrySource(zip, entry) }));

/** A file that is merely stored is read by slices. */
export function zipEntrySource(
  zip: ByteSource,
  { size, storedSize, offset, method, isEncrypted }: ZipEntry,
): ByteSource {
  let read: ByteSource['read'] | undefined;

  function open(): ByteSource['read'] {
    if (isEncrypted) throw new ReadError('The zip is protected by a password. Unpack it first');
    checkSize('The zipped file', Math.max(size, storedSize), MAX_MEMBER_BYTES);
    const header = viewOf(zip.read(Math.min(offset, zip.size), 30));
    if (header.byteLength < 30) throw new ReadError('The zip is cut short');
    const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    if (method === 0) return (at, length) => zip.read(start + at, Math.max(0, Math.min(length, storedSize - at)));
    if (method !== 8) throw new ReadError(`The zip uses compression method ${method}, not deflate. Unpack it first`);
    const stored = zip.read(start, storedSize);
    if (size > stored.length * MAX_DEFLATE_RATIO) throw new ReadError('The zip claims more data than it can hold');
    try {
      const out = new Uint8Array(size);
      return bytesSource(out.subarray(0, new Inflater().inflate(stored, out))).read;
    } catch (cause) {
      throw new ReadError('The zip is damaged', { cause });
    }
  }

  return { size, read: (at, length) => (read ??= open())(at, length) };
}
