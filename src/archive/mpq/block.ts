import { problemOf, ReadError, unlessDamaged } from '../../errors.ts';
import { checkSize, MAX_MEMBER_BYTES, type ByteSource } from '../archive.ts';
import { candidateKeys, decrypt, wordsOf } from './cipher.ts';
import { decompressSector, MAX_DEFLATE_RATIO } from './decompress.ts';
import { explode } from './explode.ts';
import type { MpqHeader } from './header.ts';
import type { Inflater } from './inflate.ts';

export const IMPLODED = 0x100;
export const COMPRESSED = 0x200;
export const ENCRYPTED = 0x10000;
export const ADJUSTED_KEY = 0x20000;
export const SINGLE_UNIT = 0x1000000;
export const SECTOR_CHECKSUMS = 0x4000000;
export const EXISTS = 0x80000000;

export interface Block {
  position: number;
  storedSize: number;
  size: number;
  flags: number;
}

/** What reading a block needs of its archive. */
export interface BlockStore {
  source: ByteSource;
  header: MpqHeader;
  inflater: Inflater;
}

/** Members up to this size are believed whatever their stored size: bzip2 and empty sectors outdo deflate's ratio. */
const ALWAYS_PLAUSIBLE_BYTES = 32 << 20;
/** First words of common files, for recovering the key of a nameless member that has no sector table. */
const MAGIC_WORDS = wordsOf(new TextEncoder().encode('RIFFMDLXBLP1DDS ID3\x03HM3WMPQ\x1aW3E!W3doMP3WWTG!'));

const cutShort = (): Error => new ReadError('its data runs past the end of the file, which is probably cut short');

/** `nameKey` is the key hash of the member's base name; without it the key is recovered from the data. */
export function readBlock(store: BlockStore, block: Block, nameKey?: number): Uint8Array {
  const { source, header } = store;
  if (block.size === 0) return new Uint8Array(0);
  checkSize('it', block.size, MAX_MEMBER_BYTES);
  const start = (header.base + block.position) >>> 0;
  if (start >= source.size) throw cutShort();

  let key: number | undefined;
  if (block.flags & ENCRYPTED) {
    if (nameKey === undefined) key = recoverKey(source, start, block, header.sectorSize);
    else key = block.flags & ADJUSTED_KEY ? ((nameKey + block.position) ^ block.size) >>> 0 : nameKey;
  }
  const bySectors = (): Uint8Array =>
    readSectors(store, start, block, key, header.sectorSize, sectorOffsets(source, start, block, header, key));
  if (!(block.flags & SINGLE_UNIT)) return bySectors();
  // The game ignores this flag, so protectors set it on ordinary members.
  return (
    unlessDamaged(() => readSectors(store, start, block, key, block.size, Uint32Array.of(0, block.storedSize))) ??
    bySectors()
  );
}

export function describeStorage({ flags }: Block): string {
  return (
    (flags & COMPRESSED ? 'compressed' : flags & IMPLODED ? 'imploded' : 'stored') +
    (flags & ENCRYPTED ? ', encrypted' : '')
  );
}

const isPacked = (block: Block): boolean => (block.flags & (IMPLODED | COMPRESSED)) !== 0;

function sectorOffsets(source: ByteSource, start: number, block: Block, header: MpqHeader, key?: number): Uint32Array {
  const count = Math.ceil(block.size / header.sectorSize);
  if (!isPacked(block)) {
    if (start + block.size > source.size) throw cutShort();
    return new Uint32Array(count + 1).map((_, i) => Math.min(i * header.sectorSize, block.size));
  }
  const table = source.read(start, 4 * (count + 1));
  if (table.length < 4 * (count + 1)) throw cutShort();
  return wordsOf(table, key === undefined ? undefined : key - 1);
}

function readSectors(
  { source, inflater }: BlockStore,
  start: number,
  block: Block,
  key: number | undefined,
  sectorSize: number,
  offsets: Uint32Array,
): Uint8Array {
  // Offsets wrap at 32 bits, because a table may lie after its data.
  const first = (start + offsets[0]) >>> 0;
  const storedSize = (offsets[offsets.length - 1] - offsets[0]) >>> 0;
  const longest = 2 * sectorSize + 1024;
  if (offsets.some((offset, i) => i > 0 && (offset - offsets[i - 1]) >>> 0 > longest)) {
    throw new ReadError('its sector table is damaged');
  }
  if (first + storedSize > source.size) throw cutShort();
  if (block.size > ALWAYS_PLAUSIBLE_BYTES && block.size > storedSize * MAX_DEFLATE_RATIO) {
    throw new ReadError(`it claims ${block.size} bytes but stores only ${storedSize}`);
  }

  const stored = source.read(first, storedSize);
  if (key === undefined && !isPacked(block) && stored.length === block.size) return new Uint8Array(stored);
  const out = new Uint8Array(block.size);
  const room = key === undefined ? undefined : new ArrayBuffer(Math.min(stored.length, longest));
  for (let i = 0; i + 1 < offsets.length; i++) {
    let sector = stored.subarray((offsets[i] - offsets[0]) >>> 0, (offsets[i + 1] - offsets[0]) >>> 0);
    if (key !== undefined) sector = decrypt(sector, key + i, room);
    const target = out.subarray(i * sectorSize, (i + 1) * sectorSize);
    if (sector.length === target.length || !isPacked(block)) target.set(sector.subarray(0, target.length));
    else if (sector.length > 0) unpack(sector, target, block.flags, inflater);
  }
  return out;
}

function unpack(sector: Uint8Array, target: Uint8Array, flags: number, inflater: Inflater): void {
  try {
    if (flags & COMPRESSED) decompressSector(sector, target, inflater);
    else explode(sector, target);
  } catch (cause) {
    throw new ReadError(`it cannot be unpacked (${problemOf(cause)})`, { cause });
  }
}

function recoverKey(source: ByteSource, start: number, block: Block, sectorSize: number): number {
  const tableBytes = 4 * (Math.ceil(block.size / sectorSize) + 1);
  const head = source.read(start, tableBytes);
  const [storedWord] = wordsOf(head);
  if (isPacked(block)) {
    const rises = (offset: number, i: number, offsets: Uint32Array): boolean =>
      i === 0 || (offset >= offsets[i - 1] && offset - offsets[i - 1] <= sectorSize);
    const plain = tableBytes + (block.flags & SECTOR_CHECKSUMS ? 4 : 0);
    const key = candidateKeys(storedWord, plain).find((candidate) => wordsOf(head, candidate).every(rises));
    if (key !== undefined) return key + 1;
  } else if (block.size >= 8) {
    // Nearly any magic word yields some key, so the second word must be a small number: a version or a length.
    for (const magic of MAGIC_WORDS) {
      const key = candidateKeys(storedWord, magic).find((candidate) => wordsOf(head, candidate)[1] <= block.size);
      if (key !== undefined) return key;
    }
  }
  throw new ReadError('it is encrypted under a name that the archive does not reveal');
}
