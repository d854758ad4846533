import { expect, test } from 'vitest';
import { decompressSector } from '../../src/archive/mpq/decompress.ts';
import { Inflater } from '../../src/archive/mpq/inflate.ts';

function samplesOf(bytes, count) {
  const out = new Uint8Array(count * 2);
  decompressSector(Uint8Array.from(bytes), out, new Inflater());
  return [...new Int16Array(out.buffer)];
}

test('ADPCM follows its steps, below zero too', () => {
  // From −100 with a first step of 494: up by 494 / 16 + 494, the same again, then down by 449 / 16.
  expect(samplesOf([0x40, 0, 4, 0x9c, 0xff, 0x01, 0x80, 0x40], 4)).toEqual([-100, 424, 424, 396]);
});

test('stereo ADPCM keeps its channels apart, also over a leap', () => {
  expect(samplesOf([0x80, 0, 4, 10, 0, 20, 0, 0x81, 0x00, 0x00], 4)).toEqual([
    10,
    20,
    10 + (1060 >> 4),
    20 + (494 >> 4),
  ]);
});

test('a Huffman table that is not for sound, or data that ends early, is named', () => {
  expect(() => samplesOf([0x41, 2, 0], 4)).toThrow(/Huffman table 2/);
  expect(() => samplesOf([0x41, 8], 4)).toThrow(/ends early/);
});
