import { ReadError } from '../../errors.ts';
import type { ByteSource } from '../archive.ts';
import { wordsOf } from './cipher.ts';

export interface MpqHeader {
  /** Where the header lies in the file. Stored positions count from here, modulo 2^32. */
  base: number;
  declaredSize: number;
  sectorSize: number;
  hashTableAt: number;
  blockTableAt: number;
  hashCount: number;
  blockCount: number;
}

const HEADER_BYTES = 32;
const ALIGNMENT = 512;
/** The header nearly always lies at the start, so the search begins with a small slice. */
const [FIRST_SCAN_BYTES, SCAN_BYTES] = [1 << 12, 1 << 18];
/** A header off the 512-byte grid is looked for only this far in, so that an archive nested in another is not taken. */
const MISALIGNED_REACH = 4096;

function* headers(source: ByteSource, step: number, end: number): Generator<MpqHeader> {
  for (let start = 0, length = FIRST_SCAN_BYTES; start < end; start += length, length = SCAN_BYTES) {
    const bytes = source.read(start, length + HEADER_BYTES);
    for (let at = 0; at < length && at + HEADER_BYTES <= bytes.length; at += step) {
      if (bytes[at] !== 0x4d || bytes[at + 1] !== 0x50 || bytes[at + 2] !== 0x51 || bytes[at + 3] !== 0x1a) continue;
      const words = wordsOf(bytes.subarray(at, at + HEADER_BYTES));
      if (words[1] < HEADER_BYTES) continue;
      const base = start + at;
      yield {
        base,
        declaredSize: words[2],
        sectorSize: 512 * 2 ** bytes[at + 14],
        hashTableAt: (base + words[4]) >>> 0,
        blockTableAt: (base + words[5]) >>> 0,
        hashCount: words[6] & 0x0fffffff,
        blockCount: words[7] & 0x0fffffff,
      };
    }
  }
}

export const isAligned = (header: MpqHeader): boolean => header.base % ALIGNMENT === 0;

/** The first usable header, as the game picks it; undefined if this is no MPQ. Throws if the tables were cut off. */
export function findHeader(source: ByteSource): MpqHeader | undefined {
  let cut: MpqHeader | undefined;
  for (const search of [headers(source, ALIGNMENT, source.size), headers(source, 1, MISALIGNED_REACH)]) {
    for (const header of search) {
      if (header.hashTableAt < source.size && header.blockTableAt < source.size) return header;
      cut ??= header;
    }
  }
  if (!cut) return undefined;
  const needed = Math.max(cut.hashTableAt, cut.blockTableAt);
  throw new ReadError(
    `The file is cut short: it has ${source.size} bytes, but its index lies at byte ${needed}. Download it again`,
  );
}
