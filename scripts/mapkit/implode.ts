import {
  codesOf,
  DISTANCE_LENGTHS,
  END_OF_STREAM,
  LITERAL_LENGTHS,
  REPEAT_BASE,
  REPEAT_LENGTHS,
} from '../../src/archive/mpq/explode.ts';

const [LITERALS, REPEATS, DISTANCES] = [LITERAL_LENGTHS, REPEAT_LENGTHS, DISTANCE_LENGTHS].map(codesOf);
const DICTIONARY_BITS = 4;

/** A plain greedy PKWARE DCL compressor. */
export function implode(data: Uint8Array, codedLiterals = false): Uint8Array {
  const out = [Number(codedLiterals), DICTIONARY_BITS];
  let bit = 16;
  const put = ({ code, length }: { code: number; length: number }): void => {
    for (let i = 0; i < length; i++, bit++) out[bit >> 3] |= ((code >> i) & 1) << (bit & 7);
  };
  const putRepeat = (length: number): void => {
    const symbol = length === 3 ? 0 : REPEAT_BASE.findLastIndex((base) => base <= length);
    put({ code: 1, length: 1 });
    put(REPEATS[symbol]);
    put({ code: length - REPEAT_BASE[symbol], length: Math.max(0, symbol - 7) });
  };

  for (let at = 0; at < data.length;) {
    let [best, distance] = [1, 0];
    for (let back = 1; back <= Math.min(at, 256); back++) {
      let length = 0;
      while (length < END_OF_STREAM - 1 && data[at + length] === data[at + length - back]) length++;
      if (length > best) [best, distance] = [length, back - 1];
    }
    if (best === 1) {
      put({ code: 0, length: 1 });
      put(codedLiterals ? LITERALS[data[at]] : { code: data[at], length: 8 });
    } else {
      const lowBits = best === 2 ? 2 : DICTIONARY_BITS;
      putRepeat(best);
      put(DISTANCES[distance >> lowBits]);
      put({ code: distance, length: lowBits });
    }
    at += best;
  }
  putRepeat(END_OF_STREAM);
  return Uint8Array.from([...out, 0]);
}
