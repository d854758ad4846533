import { bigEndian, hex, KEY_BYTES, littleEndian32 } from './bytes.ts';

export interface Location {
  /** The number of a `data.NNN` file. */
  file: number;
  offset: number;
  size: number;
}

const FIRST_ENTRY = 40;
const ENTRY_BYTES = 18;
const PAGE_BYTES = 512;
const RECORD_BYTES = 24;
/** A journal record's statuses for a file that is deleted, or whose header or data is not on this disk. */
const NOT_HERE: ReadonlySet<number> = new Set([3, 6, 7]);

/** Bob Jenkins's lookup3 `hashlittle`, with seed 0. */
export function lookup3(bytes: Uint8Array): number {
  const state = new Int32Array(3).fill(0xdeadbeef + bytes.length);
  const rotate = (index: number, by: number): number => (state[index] << by) | (state[index] >>> (32 - by));
  for (let at = 0; at < bytes.length; at += 12) {
    for (let word = 0; word < 3; word++) state[word] += littleEndian32(bytes, at + 4 * word);
    const isLast = at + 12 >= bytes.length;
    (isLast ? [14, 11, 25, 16, 4, 14, 24] : [4, 6, 8, 16, 19, 4]).forEach((by, round) => {
      const [a, b, c] = [0, 1, 2].map((i) => (round + i) % 3);
      if (isLast) state[c] = (state[c] ^ state[b]) - rotate(b, by);
      else {
        state[a] = (state[a] - state[c]) ^ rotate(c, by);
        state[c] += state[b];
      }
    });
  }
  return state[2] >>> 0;
}

/** Adds one `.idx` file's sorted entries to `locations`, then applies its journal. */
export function readIndexFile(bytes: Uint8Array, locations: Map<string, Location>): void {
  const add = (at: number): void => {
    const place = bigEndian(bytes, at + KEY_BYTES, 5);
    const location = {
      file: Math.floor(place / 2 ** 30),
      offset: place % 2 ** 30,
      size: littleEndian32(bytes, at + 14),
    };
    locations.set(hex(bytes, at, KEY_BYTES), location);
  };
  const end = Math.min(bytes.length, FIRST_ENTRY + littleEndian32(bytes, 32));
  // Backwards, so that the first of two entries with one key stays, as in CascLib.
  const count = Math.floor((end - FIRST_ENTRY) / ENTRY_BYTES);
  for (let entry = count - 1; entry >= 0; entry--) add(FIRST_ENTRY + entry * ENTRY_BYTES);

  // Sources disagree on where the journal starts, so every page is tried, and a record must prove itself by its hash.
  for (let page = Math.ceil(end / PAGE_BYTES) * PAGE_BYTES; page < bytes.length; page += PAGE_BYTES) {
    for (let at = page; at + RECORD_BYTES <= Math.min(bytes.length, page + PAGE_BYTES); at += RECORD_BYTES) {
      const guard = littleEndian32(bytes, at);
      if (guard === 0 || guard !== (lookup3(bytes.subarray(at + 4, at + 23)) | 0x80000000) >>> 0) break;
      if (NOT_HERE.has(bytes[at + 22])) locations.delete(hex(bytes, at + 4, KEY_BYTES));
      else add(at + 4);
    }
  }
}
