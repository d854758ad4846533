import { damaged, readBits, readSigned, readSymbol, type Bits, type HuffmanTable } from './huffman.ts';
import type { Scan } from './segments.ts';

/**
 * Reads a band of the block whose coefficients begin at `at`, in zigzag order.
 * `empty` is how many blocks in a row, from this one, have no new coefficient. Gives that count for the next block.
 */
type BandReader = (
  bits: Bits,
  table: HuffmanTable,
  scan: Scan,
  coefficients: Int16Array,
  at: number,
  empty: number,
) => number;

export const readBand: BandReader = (bits, table, { first, last, lowBit }, coefficients, at, empty) => {
  if (empty > 0) return empty - 1;
  for (let k = first; k <= last; k++) {
    const symbol = readSymbol(bits, table);
    const run = symbol >> 4;
    const size = symbol & 15;
    if (size === 0 && run < 15) return (1 << run) + readBits(bits, run) - 1;
    k += run;
    if (size === 0) continue;
    if (k > 63) throw damaged();
    coefficients[at + k] = readSigned(bits, size) << lowBit;
  }
  return 0;
};

/** Adds one bit to each coefficient that is not zero, and brings in those whose first bit this is. */
export const refineBand: BandReader = (bits, table, { first, last, lowBit }, coefficients, at, empty) => {
  const end = at + last;
  for (let k = at + first; k <= end; k++) {
    let zeros = 64;
    let fresh = 0;
    if (empty === 0) {
      const symbol = readSymbol(bits, table);
      const run = symbol >> 4;
      if (symbol & 15) fresh = (readBits(bits, 1) * 2 - 1) << lowBit;
      if (fresh !== 0 || run === 15) zeros = run;
      else empty = (1 << run) + readBits(bits, run);
    }
    for (; k <= end; k++) {
      const value = coefficients[k];
      if (value !== 0) coefficients[k] = value + (((value >> 31) | 1) << lowBit) * readBits(bits, 1);
      else if (zeros-- === 0) {
        coefficients[k] = fresh;
        break;
      }
    }
  }
  return empty > 0 ? empty - 1 : 0;
};
