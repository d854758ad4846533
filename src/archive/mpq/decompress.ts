import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { decoding, ReadError } from '../../errors.ts';
import { adpcm } from './adpcm.ts';
import { explode } from './explode.ts';
import { unhuffman } from './huffman.ts';
import type { Inflater } from './inflate.ts';

/** Deflate cannot expand its input by more than this. */
export const MAX_DEFLATE_RATIO = 1032;

type Codec = (input: Uint8Array, out: Uint8Array, inflater: Inflater) => number;

/** Skips the zlib header and checksum, because careless tools write a bad checksum or none. */
const unzlib: Codec = (input, out, inflater) => inflater.inflate(input.subarray(2), out);

const bunzip: Codec = (input, out) => {
  let bit = 0;
  const bits = (count: number): number => {
    if (bit + count > input.length * 8) throw new ReadError('the bzip2 data ends early');
    let value = 0;
    for (const end = bit + count; bit < end; bit++) value = (value << 1) | ((input[bit >>> 3] >> (7 - (bit & 7))) & 1);
    return value;
  };
  let written = 0;
  const write = (byte: number): void => {
    if (written === out.length) throw new ReadError('the bzip2 data is longer than its sector');
    out[written++] = byte;
  };
  decoding('the bzip2 data is damaged', () => {
    // Run-length coding before the sort can lengthen a block by a quarter.
    const work = new Int32Array(Math.min(bzip2.header(bits) * 100_000, out.length * 2 + 16));
    for (let crc: number | null = 0; crc !== null && written < out.length;) {
      crc = bzip2.decompress(bits, write, work, work.length, crc);
    }
  });
  return written;
};

/** In the order in which they are undone. */
const CODECS: readonly [method: number, codec: Codec][] = [
  [0x10, bunzip],
  [0x08, explode],
  [0x02, unzlib],
  [0x01, unhuffman],
  [0x80, adpcm(2)],
  [0x40, adpcm(1)],
];
const KNOWN_METHODS = 0xdb;

/** Unpacks one sector that begins with a method byte. What it does not fill of `out` stays zero. */
export function decompressSector(sector: Uint8Array, out: Uint8Array, inflater: Inflater): void {
  const method = sector[0];
  if (method & ~KNOWN_METHODS || method === 0x12) {
    throw new ReadError(`unknown compression method 0x${method.toString(16)}`);
  }

  if (method === 0x02) return void unzlib(sector.subarray(1), out, inflater);
  const codecs = CODECS.filter(([bit]) => method & bit);
  let data = sector.subarray(1);
  if (codecs.length === 0) out.set(data.subarray(0, out.length));
  codecs.forEach(([, codec], step) => {
    const target = step === codecs.length - 1 ? out : new Uint8Array(out.length + 1024);
    data = target.subarray(0, codec(data, target, inflater));
  });
}
