import { ReadError } from '../errors.ts';
import { checkSize, MAX_MEMBER_BYTES, type ByteSource } from './archive.ts';
import type { FolderFile } from './folder.ts';
import { MAX_DEFLATE_RATIO } from './mpq/decompress.ts';
import { Inflater } from './mpq/inflate.ts';
import { decodeZipNames, type ZipName } from './zip-names.ts';

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END_RECORD_BYTES = 22;
const ENTRY_BYTES = 46;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function isZip(source: ByteSource): boolean {
  const [p, k, kind] = source.read(0, 3);
  return p === 0x50 && k === 0x4b && kind < 8;
}

/**
 * Lists a zip's files, each inflated on first use. The directory is walked here because fflate's own reader needs the
 * whole zip in memory, cannot tell an encrypted entry, and allocates whatever size an entry claims.
 */
export function listZip(source: ByteSource): FolderFile[] {
  const tail = viewOf(source.read(Math.max(0, source.size - 0xffff - END_RECORD_BYTES), 0xffff + END_RECORD_BYTES));
  let end = tail.byteLength - END_RECORD_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new ReadError('This zip is cut short: its directory is missing. Download it again');

  const bytes = source.read(tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  const directory = viewOf(bytes);
  const entries: (ZipName & { source: ByteSource })[] = [];
  for (let at = 0; at + ENTRY_BYTES <= bytes.length && directory.getUint32(at, true) === DIRECTORY_ENTRY;) {
    const nameEnd = at + ENTRY_BYTES + directory.getUint16(at + 28, true);
    const extraEnd = nameEnd + directory.getUint16(at + 30, true);
    entries.push({
      name: bytes.subarray(at + ENTRY_BYTES, nameEnd),
      flags: directory.getUint16(at + 8, true),
      extra: bytes.subarray(nameEnd, extraEnd),
      source: entrySource(source, viewOf(bytes.subarray(at))),
    });
    at = extraEnd + directory.getUint16(at + 32, true);
  }
  return decodeZipNames(entries).flatMap((path, i) => (/[\\/]$/.test(path) ? [] : { path, source: entries[i].source }));
}

function entrySource(zip: ByteSource, entry: DataView): ByteSource {
  const size = entry.getUint32(24, true);
  let plain: Uint8Array | undefined;

  function unpack(): Uint8Array {
    if (entry.getUint16(8, true) & 1) throw new ReadError('The zip is protected by a password. Unpack it first');
    checkSize('The zipped file', size, MAX_MEMBER_BYTES);
    const start = entry.getUint32(42, true);
    const header = viewOf(zip.read(start, 30));
    if (header.byteLength < 30) throw new ReadError('The zip is cut short');
    const dataStart = start + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    const stored = zip.read(dataStart, entry.getUint32(20, true));
    const method = entry.getUint16(10, true);
    if (method === 0) return stored;
    if (method !== 8) throw new ReadError(`The zip uses compression method ${method}, not deflate. Unpack it first`);
    if (size > stored.length * MAX_DEFLATE_RATIO) throw new ReadError('The zip claims more data than it can hold');
    try {
      const out = new Uint8Array(size);
      return out.subarray(0, new Inflater().inflate(stored, out));
    } catch (cause) {
      throw new ReadError('The zip is damaged', { cause });
    }
  }

  return { size, read: (offset, length) => (plain ??= unpack()).subarray(offset, offset + length) };
}
