// A baseline encoder. jpeg-js builds 65,000 small arrays for each picture, and took a third of a gallery's time.
import { ZIGZAG } from '../formats/image/jpeg/idct.ts';
import type { Picture } from '../formats/image/picture.ts';
import { List } from '../math/list.ts';

/** What the transform leaves each frequency too large by. */
const GAINS = Array.from({ length: 8 }, (_, k) => (k === 0 ? 1 : Math.SQRT2 * Math.cos((k * Math.PI) / 16)));
/** The weights of red, green and blue in Y, Cb and Cr, and what centres each on 0. */
const CHANNELS = [
  [0.299, 0.587, 0.114, -128],
  [-0.16874, -0.33126, 0.5, 0],
  [0.5, -0.41869, -0.08131, 0],
];
/** The quantiser's step at the lowest frequency and what each higher one adds: for brightness, and for colour. */
const STEPS = [
  [5, 2.6],
  [7, 5.5],
];
const [END_OF_BLOCK, SIXTEEN_ZEROS] = [0, 0xf0];
/** Added to the symbols of AC coefficients, so that one list and one count serve both Huffman tables. */
const AC = 256;
const MAX_CODE_BITS = 16;

/** Arai, Agui and Nakajima's transform of eight values, in place. */
function transform(block: Float32Array, at: number, step: number): void {
  const s0 = block[at] + block[at + 7 * step];
  const d0 = block[at] - block[at + 7 * step];
  const s1 = block[at + step] + block[at + 6 * step];
  const d1 = block[at + step] - block[at + 6 * step];
  const s2 = block[at + 2 * step] + block[at + 5 * step];
  const d2 = block[at + 2 * step] - block[at + 5 * step];
  const s3 = block[at + 3 * step] + block[at + 4 * step];
  const d3 = block[at + 3 * step] - block[at + 4 * step];
  const even = (s1 - s2 + s0 - s3) * Math.SQRT1_2;
  block[at] = s0 + s3 + s1 + s2;
  block[at + 4 * step] = s0 + s3 - s1 - s2;
  block[at + 2 * step] = s0 - s3 + even;
  block[at + 6 * step] = s0 - s3 - even;
  const shared = (d3 + d2 - d1 - d0) * 0.382683433;
  const low = 0.5411961 * (d3 + d2) + shared;
  const high = 1.306562965 * (d1 + d0) + shared;
  const middle = (d2 + d1) * Math.SQRT1_2;
  block[at + 5 * step] = d0 - middle + low;
  block[at + 3 * step] = d0 - middle - low;
  block[at + step] = d0 + middle + high;
  block[at + 7 * step] = d0 + middle - high;
}

function fillBlock(
  block: Float32Array,
  { width, height, pixels }: Picture,
  left: number,
  top: number,
  weights: Float32Array,
): void {
  for (let y = 0; y < 8; y++) {
    const row = Math.min(top + y, height - 1) * width;
    for (let x = 0; x < 8; x++) {
      const at = (row + Math.min(left + x, width - 1)) * 4;
      block[y * 8 + x] =
        pixels[at] * weights[0] + pixels[at + 1] * weights[1] + pixels[at + 2] * weights[2] + weights[3];
    }
    transform(block, y * 8, 1);
  }
  for (let x = 0; x < 8; x++) transform(block, x, 8);
}

/** A symbol in the upper half, and in the lower the bits that follow it. */
function tokenOf(symbol: number, value: number): number {
  const size = 32 - Math.clz32(Math.abs(value));
  return ((symbol | size) << 16) | (value < 0 ? value + (1 << size) - 1 : value);
}

/** Gives the block's DC coefficient. */
function addBlock(tokens: List<Uint32Array>, block: Float32Array, factors: Float32Array, previous: number): number {
  const dc = Math.round(block[0] * factors[0]) | 0;
  tokens.push(tokenOf(0, dc - previous));
  let zeros = 0;
  for (let k = 1; k < 64; k++) {
    const value = ((block[ZIGZAG[k]] * factors[k] + 16384.5) | 0) - 16384;
    if (value === 0) {
      zeros++;
      continue;
    }
    for (; zeros > 15; zeros -= 16) tokens.push(tokenOf(AC | SIXTEEN_ZEROS, 0));
    tokens.push(tokenOf(AC | (zeros << 4), value));
    zeros = 0;
  }
  if (zeros > 0) tokens.push(tokenOf(AC | END_OF_BLOCK, 0));
  return dc;
}

interface Scan {
  tokens: List<Uint32Array>;
  block: Float32Array;
  /** Each channel's last DC coefficient. */
  previous: Int32Array;
  weights: Float32Array[];
  factors: Float32Array[];
}

function addRow({ tokens, block, previous, weights, factors }: Scan, picture: Picture, top: number): void {
  for (let left = 0; left < picture.width; left += 8) {
    for (let channel = 0; channel < 3; channel++) {
      fillBlock(block, picture, left, top, weights[channel]);
      previous[channel] = addBlock(tokens, block, factors[Math.min(channel, 1)], previous[channel]);
    }
  }
}

/** Huffman's code lengths. An unused symbol takes the code of all ones, which the format forbids. */
function lengthsOf(counts: Uint32Array): number[] {
  for (let floor = 1; ; floor *= 4) {
    const lengths = Array.from(counts, () => 0);
    const nodes = [...counts.entries()].flatMap(([symbol, count]) =>
      count > 0 ? { weight: Math.max(count, floor), symbols: [symbol] } : [],
    );
    for (nodes.push({ weight: 0, symbols: [] }); nodes.length > 1;) {
      const [a, b] = nodes.sort((x, y) => y.weight - x.weight).splice(-2);
      nodes.push({ weight: a.weight + b.weight, symbols: [...a.symbols, ...b.symbols] });
      for (const symbol of nodes.at(-1)!.symbols) lengths[symbol]++;
    }
    if (Math.max(...lengths) <= MAX_CODE_BITS) return lengths;
  }
}

/** Fills in each symbol's code, above its length in five bits, and gives the table as the file has it. */
function huffmanTable(counts: Uint32Array, codes: Uint32Array): number[] {
  const lengths = lengthsOf(counts);
  const byLength = Array.from({ length: MAX_CODE_BITS }, (_, i) =>
    [...lengths.keys()].filter((symbol) => lengths[symbol] === i + 1),
  );
  let code = 0;
  for (const symbols of byLength) {
    for (const symbol of symbols) codes[symbol] = (code++ << 5) | lengths[symbol];
    code <<= 1;
  }
  return [...byLength.map(({ length }) => length), ...byLength.flat()];
}

/** Gives the position after the scan. */
function writeScan(out: Uint8Array, start: number, tokens: Uint32Array, codes: Uint32Array): number {
  let [at, held, count] = [start, 0, 0];
  function put(bits: number, length: number): void {
    held = (held << length) | bits;
    for (count += length; count >= 8; count -= 8) {
      out[at] = held >> (count - 8);
      if (out[at++] === 0xff) out[at++] = 0;
    }
  }
  for (let i = 0; i < tokens.length; i++) {
    const symbol = tokens[i] >> 16;
    put(codes[symbol] >> 5, codes[symbol] & 31);
    put(tokens[i] & 0xffff, symbol & 15);
  }
  put(0x7f, 7);
  return at;
}

const wide = (value: number): number[] => [value >> 8, value & 255];
const segment = (marker: number, ...bytes: number[]): number[] => [0xff, marker, ...wide(bytes.length + 2), ...bytes];

/** At a quality that suits thumbnails. Colour keeps its full resolution, for the sake of small markers. */
export function writeJpeg(picture: Picture): Uint8Array {
  const steps = STEPS.map(([base, gain]) =>
    Array.from({ length: 64 }, (_, k) => Math.round(base + gain * ((ZIGZAG[k] >> 3) + (ZIGZAG[k] & 7)))),
  );
  const factors = steps.map((table) =>
    Float32Array.from(table, (step, k) => 1 / (8 * step * GAINS[ZIGZAG[k] >> 3] * GAINS[ZIGZAG[k] & 7])),
  );
  const scan: Scan = {
    tokens: new List<Uint32Array>(Uint32Array, 1 << 17),
    block: new Float32Array(64),
    previous: new Int32Array(3),
    weights: CHANNELS.map((channel) => Float32Array.from(channel)),
    factors,
  };
  for (let top = 0; top < picture.height; top += 8) addRow(scan, picture, top);

  const [tokens, counts, codes] = [scan.tokens.done(), new Uint32Array(2 * AC), new Uint32Array(2 * AC)];
  tokens.forEach((token) => counts[token >> 16]++);
  const [dc, ac] = [0, AC].map((start) => huffmanTable(counts.subarray(start, start + AC), codes.subarray(start)));
  const head = [
    0xff,
    0xd8,
    ...segment(0xe0, ...new TextEncoder().encode('JFIF\0'), 1, 1, 0, 0, 1, 0, 1, 0, 0),
    ...segment(0xdb, 0, ...steps[0], 1, ...steps[1]),
    ...segment(0xc0, 8, ...wide(picture.height), ...wide(picture.width), 3, 1, 0x11, 0, 2, 0x11, 1, 3, 0x11, 1),
    ...segment(0xc4, 0, ...dc, 0x10, ...ac),
    ...segment(0xda, 3, 1, 0, 2, 0, 3, 0, 0, 63, 0),
  ];
  // A token has at most four bytes, each of which may need a zero after it.
  const out = new Uint8Array(head.length + tokens.length * 8 + 4);
  out.set(head);
  const end = writeScan(out, head.length, tokens, codes);
  out.set([0xff, 0xd9], end);
  return out.subarray(0, end + 2);
}
