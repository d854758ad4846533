import { damaged, LOOKUP_BITS, longEntry, type Bits, type HuffmanTable } from './huffman.ts';
import { MULTIPLIER_BITS, ZIGZAG } from './idct.ts';

/**
 * Reads a block's AC coefficients into `block`, ready for the transform, and says whether it has any.
 * Most of the time goes here, so the reading of bits is written out.
 */
export function readAc(bits: Bits, table: HuffmanTable, multipliers: number[], block: Int32Array): boolean {
  const { view } = bits;
  const { entries } = table;
  const zigzag = ZIGZAG;
  const lookupShift = 32 - LOOKUP_BITS;
  const multiplierBits = MULTIPLIER_BITS;
  let { position } = bits;
  let k = 1;
  while (k < 64) {
    // At least 25 bits, which hold a short code and its value.
    let next = view.getInt32(position >> 3) << (position & 7);
    let entry = entries[next >>> lookupShift];
    if (entry === 0) {
      entry = longEntry(table, next);
      position += entry >> 8;
      next = view.getInt32(position >> 3) << (position & 7);
    } else {
      position += entry >> 8;
      next <<= entry >> 8;
    }
    const size = entry & 15;
    if (size === 0) {
      if ((entry & 255) !== 0xf0) break;
      k += 16;
      continue;
    }
    position += size;
    k += (entry >> 4) & 15;
    if (k > 63) throw damaged();
    const value = (next >>> (32 - size)) + (~(next >> 31) & ((-1 << size) + 1));
    block[zigzag[k]] = (value * multipliers[k]) >> multiplierBits;
    k++;
  }
  bits.position = position;
  return k > 1;
}

/** Passes over a block's AC coefficients. */
export function skipAc(bits: Bits, table: HuffmanTable): void {
  const { view } = bits;
  const { entries } = table;
  const lookupShift = 32 - LOOKUP_BITS;
  let { position } = bits;
  for (let k = 1; k < 64; k++) {
    const next = view.getInt32(position >> 3) << (position & 7);
    const entry = entries[next >>> lookupShift] || longEntry(table, next);
    position += (entry >> 8) + (entry & 15);
    if ((entry & 15) === 0 && (entry & 255) !== 0xf0) break;
    k += (entry >> 4) & 15;
  }
  bits.position = position;
}
