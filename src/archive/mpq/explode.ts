import { ReadError } from '../../errors.ts';

/**
 * PKWARE DCL "explode". mdx-m3-viewer has a sound decoder, which the tests compare with this one, but it grows its
 * output without bound, so a small hostile sector could exhaust memory.
 */

/** Code lengths by symbol, one hex digit each. */
export const LITERAL_LENGTHS =
  'bcccccccc87cc7ccccccccccccdccccc4a8caca87789767876777787788cb79b' +
  'c676657886b967667b66679899b8b9c8c566656665b756556a55558788abbccc' +
  'ddddddddddddddddddddddddddddddddddddddddddddddddcccccccccccccccc' +
  'ccccccccccccccccccccccccccccccccdcdddcdddcddddcdddcccddddddddddd';
export const REPEAT_LENGTHS = '2333444555566677';
export const DISTANCE_LENGTHS = '2445555' + '6'.repeat(15) + '7'.repeat(26) + '8'.repeat(16);
export const REPEAT_BASE = [3, 2, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 40, 72, 136, 264];
export const END_OF_STREAM = 519;

/** Canonical codes by symbol, inverted and lowest bit first, as the stream holds them. */
export function codesOf(lengths: string): { code: number; length: number }[] {
  const codes = Array.from(lengths, (digit) => ({ code: 0, length: parseInt(digit, 16) }));
  let next = 0;
  for (let length = 1; length <= 13; length++, next <<= 1) {
    for (const entry of codes) {
      if (entry.length !== length) continue;
      for (let bit = 0; bit < length; bit++) entry.code |= ((~next >> (length - 1 - bit)) & 1) << bit;
      next++;
    }
  }
  return codes;
}

/** Maps the next `bits` bits to `symbol << 4 | length`. */
function lookupTable(lengths: string, bits: number): Uint16Array {
  const table = new Uint16Array(1 << bits);
  codesOf(lengths).forEach(({ code, length }, symbol) => {
    for (let i = code; i < table.length; i += 1 << length) table[i] = (symbol << 4) | length;
  });
  return table;
}

const LITERALS = lookupTable(LITERAL_LENGTHS, 13);
const REPEATS = lookupTable(REPEAT_LENGTHS, 7);
const DISTANCES = lookupTable(DISTANCE_LENGTHS, 8);

/** Fills `out` and gives the number of bytes written. */
export function explode(input: Uint8Array, out: Uint8Array): number {
  const [codedLiterals, dictionaryBits] = input;
  if (!(codedLiterals <= 1 && dictionaryBits >= 4 && dictionaryBits <= 6)) throw new ReadError('bad PKWARE header');
  const endBit = input.length * 8;
  let bit = 16;
  const peek = (): number => {
    const at = bit >>> 3;
    return (input[at] | (input[at + 1] << 8) | (input[at + 2] << 16)) >>> (bit & 7);
  };
  const take = (count: number): number => {
    const value = peek() & ((1 << count) - 1);
    bit += count;
    return value;
  };
  const decode = (table: Uint16Array): number => {
    const entry = table[peek() & (table.length - 1)];
    bit += entry & 15;
    return entry >> 4;
  };

  let written = 0;
  while (written < out.length) {
    if (bit >= endBit) throw new ReadError('the PKWARE data ends early');
    if (take(1) === 0) {
      out[written++] = codedLiterals ? decode(LITERALS) : take(8);
      continue;
    }
    const symbol = decode(REPEATS);
    const length = REPEAT_BASE[symbol] + take(Math.max(0, symbol - 7));
    if (length === END_OF_STREAM) break;
    const lowBits = length === 2 ? 2 : dictionaryBits;
    const distance = (decode(DISTANCES) << lowBits) + take(lowBits) + 1;
    if (distance > written) throw new ReadError('the PKWARE data refers to bytes before its start');
    for (const end = Math.min(out.length, written + length); written < end; written++) {
      out[written] = out[written - distance];
    }
  }
  return written;
}
