import { ReadError } from '../../errors.ts';

/**
 * Deflate (RFC 1951) for MPQ sectors. A member is hundreds of 4 kB streams, mostly long runs, and on those a general
 * library spends its time allocating code tables and copying byte by byte. The tests compare this with zlib.
 */

const MAX_CODE_BITS = 15;
/** Longer codes are rare, and are decoded bit by bit. */
const TABLE_BITS = 10;
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** Below this, a call of `copyWithin` costs more than a loop. */
const LONG_COPY = 128;

/** What a symbol means, as `value << 16 | kind | extraBits << 4`. Its entry in a code adds the code's length. */
const LITERAL = 0x100;
const END = 0x200;
const INVALID = 0x400;
const ranged = (base: number, extraBits: number): number => (base << 16) | (extraBits << 4);

const LITERAL_MEANINGS = Int32Array.from({ length: 288 }, (_, symbol) => {
  if (symbol <= 256) return symbol < 256 ? (symbol << 16) | LITERAL : END;
  if (symbol >= 285) return symbol === 285 ? ranged(258, 0) : INVALID;
  const step = symbol - 257;
  return step < 8 ? ranged(3 + step, 0) : ranged(3 + ((4 + (step & 3)) << ((step >> 2) - 1)), (step >> 2) - 1);
});
const DISTANCE_MEANINGS = Int32Array.from({ length: 32 }, (_, step) => {
  if (step >= 30) return INVALID;
  return step < 4 ? ranged(1 + step, 0) : ranged(1 + ((2 + (step & 1)) << ((step >> 1) - 1)), (step >> 1) - 1);
});

/** A Huffman code. */
class Code {
  /** By the next bits of the stream, under `mask`; 0 where the code is longer, or unused. */
  readonly table = new Int32Array(1 << TABLE_BITS);
  mask = 0;
  readonly #counts = new Uint16Array(MAX_CODE_BITS + 1);
  readonly #offsets = new Uint16Array(MAX_CODE_BITS + 1);
  readonly #sorted = new Int32Array(288);

  /** Takes the entries of the used symbols, in the order of the symbols. */
  assign(entries: Int32Array, total: number): this {
    const { table } = this;
    const counts = this.#counts;
    const offsets = this.#offsets;
    const sorted = this.#sorted;
    for (let length = 0; length <= MAX_CODE_BITS; length++) counts[length] = 0;
    for (let i = 0; i < total; i++) counts[entries[i] & 15]++;
    for (let length = 1, offset = 0, room = 1; length <= MAX_CODE_BITS; offset += counts[length++]) {
      offsets[length] = offset;
      room = room * 2 - counts[length];
      if (room < 0) throw new ReadError('the deflate data has an impossible code');
    }
    for (let i = 0; i < total; i++) sorted[offsets[entries[i] & 15]++] = entries[i];

    // The table doubles with each length, which repeats the shorter codes wherever they belong.
    let size = 1;
    table[0] = 0;
    for (let length = 1, next = 0, reversed = 0; length <= TABLE_BITS && next < total; length++) {
      if (size < LONG_COPY) for (let i = 0; i < size; i++) table[size + i] = table[i];
      else table.copyWithin(size, 0, size);
      size *= 2;
      for (let left = counts[length]; left > 0; left--) {
        table[reversed] = sorted[next++];
        const carry = 1 << (31 - Math.clz32(reversed ^ (size - 1)));
        reversed = (reversed & (carry - 1)) | carry;
      }
    }
    this.mask = size - 1;
    return this;
  }

  decodeLong(bits: number): number {
    for (let length = 1, code = 0, index = 0; length <= MAX_CODE_BITS; length++, bits >>= 1) {
      code = (code << 1) | (bits & 1);
      const count = this.#counts[length];
      if (code < count) return this.#sorted[index + code];
      code -= count;
      index += count;
    }
    throw new ReadError('the deflate data has an unknown code');
  }
}

function fixedCode(meanings: Int32Array, lengthOf: (symbol: number) => number): Code {
  return new Code().assign(
    meanings.map((meaning, symbol) => meaning | lengthOf(symbol)),
    meanings.length,
  );
}

const FIXED_LITERALS = fixedCode(LITERAL_MEANINGS, (at) => (at < 144 ? 8 : at < 256 ? 9 : at < 280 ? 7 : 8));
const FIXED_DISTANCES = fixedCode(DISTANCE_MEANINGS, () => 5);

/** Whole words are read, up to a block header's length past the last check of the position. */
const PADDING = 16;
/** A longer stream gets a buffer of its own, which is not kept. */
const KEPT_BYTES = (1 << 16) + PADDING;

const endsEarly = (): Error => new ReadError('the deflate data ends early');

/** At least the next 25 bits. */
const peek = (view: DataView, bit: number): number => view.getInt32(bit >>> 3, true) >> (bit & 7);

/** Owns the working tables, so that many streams share one allocation. No stream depends on the one before. */
export class Inflater {
  readonly #literals = new Code();
  readonly #distances = new Code();
  readonly #lengths = new Code();
  readonly #literalEntries = new Int32Array(288);
  readonly #distanceEntries = new Int32Array(32);
  readonly #headerLengths = new Uint8Array(19);
  readonly #input = new Uint8Array(KEPT_BYTES);
  readonly #inputView = new DataView(this.#input.buffer);
  #written = 0;

  /** Unpacks a raw stream into `out`, which must be zeros, and gives the bytes written. Any excess is dropped. */
  inflate(input: Uint8Array, out: Uint8Array): number {
    const view = this.#padded(input);
    const room = out.length;
    const outView = new DataView(out.buffer, out.byteOffset, room);
    const endBit = input.length * 8;
    let bit = 0;
    let written = 0;

    for (let isLast = endBit === 0; !isLast;) {
      if (bit + 3 > endBit) throw endsEarly();
      isLast = (peek(view, bit) & 1) === 1;
      const kind = (peek(view, bit) >> 1) & 3;
      bit += 3;
      if (kind === 3) throw new ReadError('the deflate data has an unknown kind of block');
      if (kind === 0) {
        const start = ((bit + 7) >>> 3) + 4;
        const length = view.getUint16(start - 4, true);
        bit = (start + length) * 8;
        if (bit > endBit) throw endsEarly();
        if (written < room) out.set(input.subarray(start, start + Math.min(length, room - written)), written);
        written += length;
        continue;
      }
      if (kind === 2) bit = this.#readCodes(view, bit, endBit);
      const literals = kind === 2 ? this.#literals : FIXED_LITERALS;
      const distances = kind === 2 ? this.#distances : FIXED_DISTANCES;
      bit = this.#readSymbols(view, bit, endBit, literals, distances, out, outView, written);
      written = this.#written;
    }
    // Copying by words may have run up to seven bytes over.
    if (written < room) out.fill(0, written, written + 7);
    return Math.min(written, room);
  }

  /**
   * Unpacks one block, leaves the bytes written so far in `#written`, and gives the position after it. It is small and
   * has no rare branch, so that the engine optimises it early and only once.
   */
  #readSymbols(
    view: DataView,
    bit: number,
    endBit: number,
    literals: Code,
    distances: Code,
    out: Uint8Array,
    outView: DataView,
    written: number,
  ): number {
    const room = out.length;
    const { table, mask } = literals;
    const { table: distanceTable, mask: distanceMask } = distances;

    for (;;) {
      let bits = peek(view, bit);
      let entry = table[bits & mask];
      // One read holds two codes from the table, and literals come in runs.
      if (entry & LITERAL && written < room) {
        out[written++] = entry >> 16;
        bit += entry & 15;
        bits >>= entry & 15;
        entry = table[bits & mask];
      }
      if (entry === 0) entry = literals.decodeLong((bits = peek(view, bit)));
      bit += entry & 15;
      if (bit > endBit) throw endsEarly();
      if (entry & LITERAL) {
        if (written < room) out[written] = entry >> 16;
        written++;
        continue;
      }
      if (entry & END) break;
      const lengthEntry = entry;
      const length = (entry >> 16) + ((bits >> (entry & 15)) & ((1 << ((entry >> 4) & 15)) - 1));
      bit += (entry >> 4) & 15;

      bits = peek(view, bit);
      entry = distanceTable[bits & distanceMask];
      if (entry === 0) {
        entry = distances.decodeLong(bits);
        bits = peek(view, bit + (entry & 15));
      } else bits >>= entry & 15;
      const distance = (entry >> 16) + (bits & ((1 << ((entry >> 4) & 15)) - 1));
      bit += (entry & 15) + ((entry >> 4) & 15);
      if ((lengthEntry | entry) & INVALID) throw new ReadError('the deflate data has an unknown length or distance');
      if (distance > written) throw new ReadError('the deflate data refers to bytes before its start');

      let to = written;
      written += length;
      if (written + 7 > room || distance === 2 || distance === 3) {
        for (const end = written < room ? written : room; to < end; to++) out[to] = out[to - distance];
      } else if (distance > 1) {
        for (; to < written; to += 8) {
          outView.setInt32(to, outView.getInt32(to - distance, true), true);
          outView.setInt32(to + 4, outView.getInt32(to + 4 - distance, true), true);
        }
      } else {
        const word = Math.imul(out[to - 1], 0x01010101);
        // The output is zeros already, but for what an earlier copy has run over.
        for (const end = word === 0 && length > 8 ? to + 8 : written; to < end; to += 8) {
          outView.setInt32(to, word, true);
          outView.setInt32(to + 4, word, true);
        }
      }
    }
    this.#written = written;
    return bit;
  }

  #padded(input: Uint8Array): DataView {
    const fits = input.length + PADDING <= KEPT_BYTES;
    const padded = fits ? this.#input : new Uint8Array(input.length + PADDING);
    padded.set(input);
    return fits ? this.#inputView : new DataView(padded.buffer);
  }

  /** Reads a block's own codes into `#literals` and `#distances`, and gives the position after them. */
  #readCodes(view: DataView, bit: number, endBit: number): number {
    const literalEntries = this.#literalEntries;
    const distanceEntries = this.#distanceEntries;
    const headerLengths = this.#headerLengths;
    const header = peek(view, bit);
    const literalCount = (header & 31) + 257;
    const total = literalCount + ((header >> 5) & 31) + 1;
    const stored = ((header >> 10) & 15) + 4;
    for (let i = 0; i < 19; i++) headerLengths[LENGTH_ORDER[i]] = i < stored ? peek(view, bit + 14 + i * 3) & 7 : 0;
    bit += 14 + stored * 3;
    let used = 0;
    for (let i = 0; i < 19; i++) if (headerLengths[i]) distanceEntries[used++] = (i << 4) | headerLengths[i];
    const { table, mask } = this.#lengths.assign(distanceEntries, used);

    let literals = 0;
    let distances = 0;
    for (let symbol = 0, length = 0; symbol < total;) {
      if (bit > endBit) throw endsEarly();
      const bits = peek(view, bit);
      const entry = table[bits & mask] || this.#lengths.decodeLong(bits);
      const value = entry >> 4;
      const extraBits = value < 16 ? 0 : value === 18 ? 7 : value - 14;
      const repeats = (value < 16 ? 1 : value === 18 ? 11 : 3) + ((bits >> (entry & 15)) & ((1 << extraBits) - 1));
      bit += (entry & 15) + extraBits;
      if (value !== 16) length = value < 16 ? value : 0;
      const end = Math.min(symbol + repeats, total);
      for (; length > 0 && symbol < end; symbol++) {
        if (symbol < literalCount) literalEntries[literals++] = LITERAL_MEANINGS[symbol] | length;
        else distanceEntries[distances++] = DISTANCE_MEANINGS[symbol - literalCount] | length;
      }
      symbol = end;
    }
    this.#literals.assign(literalEntries, literals);
    this.#distances.assign(distanceEntries, distances);
    return bit;
  }
}
