import { constants, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Inflater } from '../../src/archive/mpq/inflate.ts';

const { Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE } = constants;
const RUNS = { numRuns: 300, seed: 1 };

/** Short patterns, each repeated, which makes matches of every distance and length. */
const runs = fc
  .array(fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 300, size: 'medium' }), fc.integer({ min: 1, max: 900 })))
  .map((parts) => parts.flatMap(([bytes, length]) => Array.from({ length }, (_, i) => bytes[i % bytes.length])))
  .map((bytes) => Uint8Array.from([...bytes, 7, ...bytes.slice(0, 700)]));
const packing = fc.record({
  level: fc.constantFrom(0, 1, 9),
  strategy: fc.constantFrom(Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE),
  memLevel: fc.constantFrom(1, 8),
});

/** One for all streams, as in an archive, so that anything left over from one would show in the next. */
const inflater = new Inflater();

/** The output lies between guard bytes, as a sector does between its neighbours. */
function unpack(stream, room) {
  const whole = new Uint8Array(room + 18).fill(0xaa).fill(0, 9, 9 + room);
  const written = inflater.inflate(stream, whole.subarray(9, 9 + room));
  expect([...whole.subarray(0, 9), ...whole.subarray(-9)]).toEqual(Array(18).fill(0xaa));
  return [written, Buffer.from(whole.subarray(9, 9 + room)).toString('hex')];
}

test('unpacks what zlib packs, into too little, enough or too much room', () => {
  fc.assert(
    fc.property(runs, packing, fc.constantFrom(-300, -1, 0, 3, 40), (data, options, spare) => {
      const room = Math.max(0, data.length + spare);
      const expected = Buffer.concat([data], room).toString('hex');
      expect(unpack(deflateRawSync(data, options), room)).toEqual([Math.min(room, data.length), expected]);
    }),
    RUNS,
  );
});

test('reads long codes, far matches and a stream larger than a sector', () => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  // Each byte value is rarer than the last, so that the rarest get the longest codes.
  const data = Uint8Array.from({ length: 400_000 }, () => -Math.log(random()) * 4);
  data.copyWithin(40_000, 8000, 9000);
  const stream = deflateRawSync(data, { memLevel: 9 });
  expect(stream.length).toBeGreaterThan(1 << 17);
  expect(unpack(stream, data.length)).toEqual([data.length, Buffer.from(data).toString('hex')]);
});

test('a stream that is cut short is refused', () => {
  fc.assert(
    fc.property(runs, packing, fc.nat(), (data, options, cut) => {
      const stream = deflateRawSync(data, options);
      expect(() => unpack(stream.subarray(0, 1 + (cut % (stream.length - 1))), data.length)).toThrow(/deflate data/);
    }),
    RUNS,
  );
});

test.each([
  ['an unknown kind of block', [0x07]],
  ['bytes before its start', [0x03, 0x02, 0x00]],
  ['an unknown length or distance', [0x4b, 0x04, 0x3e, 0x00]],
  ['an impossible code', [0x05, 0x00, 0x92, 0x04, 0x00]],
])('names %s', (cause, stream) => {
  expect(() => unpack(Uint8Array.from(stream), 16)).toThrow(cause);
});
