import { ReadError } from '../../../errors.ts';

export const LOOKUP_BITS = 10;
/** The most bytes that one block can take, so that the end of the data need only be checked between blocks. */
const PADDING = 272;

/** An entry is a code's length times 256, plus its symbol. */
export interface HuffmanTable {
  /** By the next `LOOKUP_BITS` bits. Zero for a longer code. */
  entries: Uint16Array;
  /** By length: the first code that is too large, and what turns a code into an index of `symbols`. */
  limits: number[];
  offsets: number[];
  symbols: Uint8Array;
}

/** A scan's bits without byte stuffing and markers. Positions count bits. */
export interface Bits {
  view: DataView;
  position: number;
  end: number;
  /** Where each restart interval after the first begins. */
  restarts: number[];
}

export const damaged = (): ReadError => new ReadError('its JPEG data is damaged');

export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const table = { entries: new Uint16Array(1 << LOOKUP_BITS), limits: [0], offsets: [0], symbols };
  for (let length = 1, code = 0, index = 0; length <= 16; length++, code *= 2) {
    const limit = code + counts[length - 1];
    if (limit > 1 << length) throw damaged();
    table.limits.push(limit);
    table.offsets.push(index - code);
    for (const spare = LOOKUP_BITS - length; code < limit; code++, index++) {
      if (spare >= 0) table.entries.fill((length << 8) | symbols[index], code << spare, (code + 1) << spare);
    }
  }
  return table;
}

/** The entry of a code that is too long for the lookup. `next` has it in its top bits. */
export function longEntry({ limits, offsets, symbols }: HuffmanTable, next: number): number {
  for (let length = LOOKUP_BITS + 1; length <= 16; length++) {
    const code = next >>> (32 - length);
    if (code < limits[length]) return (length << 8) | symbols[code + offsets[length]];
  }
  throw damaged();
}

export function readSymbol(bits: Bits, table: HuffmanTable): number {
  const next = bits.view.getInt32(bits.position >> 3) << (bits.position & 7);
  const entry = table.entries[next >>> (32 - LOOKUP_BITS)] || longEntry(table, next);
  bits.position += entry >> 8;
  return entry & 255;
}

/** Up to 16 bits. */
export function readBits(bits: Bits, count: number): number {
  const next = bits.view.getInt32(bits.position >> 3) << (bits.position & 7);
  bits.position += count;
  return (next >>> 16) >> (16 - count);
}

/** A coefficient of `size` bits, which is negative if the first is zero. */
export function readSigned(bits: Bits, size: number): number {
  const value = readBits(bits, size);
  return value < (1 << size) >> 1 ? value + 1 - (1 << size) : value;
}

const isRestart = (marker: number): boolean => (marker & 0xf8) === 0xd0;

/** Where the first marker that is not part of the scan begins. */
export function endOfScan(bytes: Uint8Array, start: number): number {
  for (let at = bytes.indexOf(0xff, start); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker !== 0 && marker !== 0xff && !isRestart(marker)) return at;
  }
  return bytes.length;
}

export function bitsOf(scan: Uint8Array): Bits {
  const bytes = new Uint8Array(scan.length + PADDING);
  bytes.set(scan);
  const restarts: number[] = [];
  let length = 0;
  for (let from = 0; from < scan.length;) {
    const found = scan.indexOf(0xff, from);
    const to = found < 0 ? scan.length : found;
    bytes.copyWithin(length, from, to);
    length += to - from;
    const marker = scan[to + 1];
    if (marker === 0) bytes[length++] = 0xff;
    else if (isRestart(marker)) restarts.push(length * 8);
    from = to + (marker === 0xff ? 1 : 2);
  }
  return { view: new DataView(bytes.buffer), position: 0, end: length * 8, restarts };
}
