import { describe, expect, test } from 'vitest';
import { writeTga } from '../../scripts/mapkit/data.ts';
import { ReadError } from '../../src/errors.ts';
import { decodePicture, pictureSize, readCompressed } from '../../src/formats/image/decode.ts';
import { shrink } from '../../src/formats/image/shrink.ts';
import { writeJpeg } from '../support/jpeg.ts';
import { mipmappedBlp1, mipmappedBlp2, mipmappedDds } from '../support/pictures.ts';

const each = (width, height, paint) =>
  Array.from({ length: width * height }, (_, i) => paint(i % width, Math.floor(i / width))).flat();
const painted = (width, height, paint) => ({
  width,
  height,
  pixels: Uint8Array.from(each(width, height, paint)),
  hasAlpha: true,
});
const noise = (x, y) => [0, 1, 2, 3].map((channel) => Math.imul((x * 97 + y * 7919 + channel) ** 2, 0x9e3779b1) >>> 24);
const slope = (x, y) => [x * 3, y * 3, 200 - x, 250 - y * 2];
/** Noise, then a slope, then flat blocks. */
const mixed = (x, y) => (x < 8 ? noise(x, y) : x < 16 ? slope(x, y) : [9, 250, 77, 30]);

function worstError(picture, expected) {
  expect([picture.width, picture.height]).toEqual([expected.width, expected.height]);
  const errors = picture.pixels.map((value, at) => Math.abs(value - expected.pixels[at]));
  return errors.reduce((worst, error) => Math.max(worst, error));
}

describe('JPEG', () => {
  const blp = (width, height, paint, options, header) =>
    mipmappedBlp1(width, height, [writeJpeg(width, height, paint, options)], header);
  const KINDS = ['baseline', 'separate', 'progressive'].flatMap((script) => [{ script }, { script, restart: 3 }]);

  test.each(KINDS)('%o gives the picture, its block means, and an opaque one', (options) => {
    const bytes = blp(37, 13, mixed, options);
    expect(worstError(decodePicture(bytes), painted(37, 13, mixed))).toBeLessThanOrEqual(2);
    expect(worstError(decodePicture(bytes, { maxSide: 4 }), shrink(painted(37, 13, mixed), 4))).toBeLessThanOrEqual(1);
    const opaque = decodePicture(blp(37, 13, mixed, options, { alphaBits: 0 }));
    expect(
      worstError(
        opaque,
        painted(37, 13, (x, y) => mixed(x, y).with(3, 255)),
      ),
    ).toBeLessThanOrEqual(2);
    expect(opaque.hasAlpha).toBe(false);
  });

  test.each(KINDS)('%o may have subsampled channels', (options) => {
    const expected = painted(21, 19, (x, y) => mixed(x & ~1, y & ~1).with(2, mixed(x, y)[2]));
    expect(worstError(decodePicture(blp(21, 19, mixed, { ...options, sampling: 2 })), expected)).toBeLessThanOrEqual(2);
  });

  test('data that ends early is refused', () => {
    expect(() => decodePicture(blp(16, 16, noise).slice(0, -200))).toThrow(/damaged/);
  });
});

describe('the level that is decoded', () => {
  /** One picture at any size, whose blue tells the level. */
  const paintOf = (level) => (x, y) => [(x << level) * 4, (y << level) * 4, level, 255];
  const palette = each(256, 1, (index) => [0, 0, index, 0]);
  const jpegLevel = (level, paint = paintOf(level)) => writeJpeg(32 >> level, 16 >> level, paint);
  const [zero, one, two, three] = [0, 1, 2, 3].map((level) =>
    jpegLevel(level, (x, y) => paintOf(level)(x, y).with(2, level * 20)),
  );
  const corner = (level) => jpegLevel(level, (x, y) => paintOf(0)(x, y).with(2, 40));

  test.each(
    [
      ['the one that fits', [zero, one, two, three], 2],
      ['the last, where the rest are cut off', [zero, one], 1],
      ['not an alias of a larger one', [zero, one, 1, 1], 1],
      ['not one of the wrong size', [zero, one, three], 1],
      ['not a damaged one', [zero, one, two.slice(0, -12)], 1],
      ['not a blank one', [zero, one, jpegLevel(2, () => [0, 0, 0, 0])], 1],
      ['the first, where the others are its corner', [zero, corner(1), corner(2), corner(3)], 0],
      ['the first, where the header denies the others', [zero, one, two], 0, { hasMipmaps: 0 }],
    ].map(([name, levels, level, header]) => ({ name, levels, level, header })),
  )('is $name', ({ levels, level, header }) => {
    const { width, height, pixels } = decodePicture(mipmappedBlp1(32, 16, levels, header), { maxSide: 8 });
    expect([width, height, Math.round(pixels[2] / 20)]).toEqual([8, 4, level]);
  });

  test('of a palette BLP has its own indices and alpha', () => {
    const levels = [Array(32).fill(1), [10, 20, 30, 40, 50, 60, 70, 80]];
    const first = (stored) => [...decodePicture(mipmappedBlp1(4, 4, stored, { palette }), { maxSide: 2 }).pixels];
    expect(first(levels).slice(0, 8)).toEqual([10, 0, 0, 50, 20, 0, 0, 60]);
    expect(first([levels[0], levels[1].slice(0, 4)]).slice(0, 4)).toEqual([1, 0, 0, 1]);
    expect(first([levels[0], 0]).slice(0, 4)).toEqual([1, 0, 0, 1]);
  });
});

/** DXT1 levels down to 1×1, whose first byte tells the level. */
function chain(width, height, block = (level) => [level, 0xf8, 0x1f, 0, ...Array(4).fill(level % 2 ? 0x1b : 0xe4)]) {
  const blocks = (side, level) => Math.ceil(Math.max(1, side >> level) / 4);
  return Array.from({ length: 32 - Math.clz32(Math.max(width, height)) }, (_, level) =>
    each(blocks(width, level), blocks(height, level), () => block(level)),
  );
}

describe('DXT', () => {
  test.each([mipmappedDds, mipmappedBlp2])('%o gives a level as pixels, or the chain from it as blocks', (write) => {
    const levels = chain(32, 8);
    const bytes = write(32, 8, levels);
    expect([...decodePicture(bytes, { maxSide: 8 }).pixels.subarray(0, 4)]).toEqual([255, 0, 16, 255]);
    const { mipmaps, ...rest } = readCompressed(Buffer.from(bytes), 16);
    expect(rest).toEqual({ format: 'DXT1', width: 16, height: 4 });
    expect(mipmaps.map(({ buffer }) => [...new Uint8Array(buffer)])).toEqual(levels.slice(1));
  });

  const hole = () => [0, 0, 1, 0, 3, 0, 0, 0];
  test.each([
    ['a chain that stops early', mipmappedDds(16, 16, chain(16, 16).slice(0, -1))],
    ['a file that ends early', mipmappedDds(16, 16, chain(16, 16)).slice(0, -1)],
    ['a first level of part of a block', mipmappedDds(64, 4, chain(64, 4))],
    ['a later level of part of a block', mipmappedDds(12, 12, chain(12, 12))],
    ['a blank level', mipmappedDds(16, 16, chain(16, 16).with(1, Array(32).fill(0)))],
    ['an opaque BLP2 with holes', mipmappedBlp2(16, 16, chain(16, 16, hole), { alphaBits: 0 })],
    ['a damaged header', mipmappedDds(16, 16, chain(16, 16)).slice(0, 50)],
    ['another format', writeTga(painted(4, 4, noise))],
  ])('%s is not for the GPU', (_, bytes) => {
    expect(readCompressed(bytes, 32)).toBeUndefined();
  });

  test('holes are for the GPU where alpha counts, and so is an opaque BLP2 without any', () => {
    expect(readCompressed(mipmappedBlp2(16, 16, chain(16, 16, hole), { alphaBits: 1 }), 32)).toBeDefined();
    expect(readCompressed(mipmappedBlp2(16, 16, chain(16, 16), { alphaBits: 0 }), 32)).toBeDefined();
  });

  test.each(['DXT1', 'DXT3', 'DXT5'])('%s without mipmaps shrinks by the means of its blocks', (format) => {
    const bytes = mipmappedDds(34, 18, [each(9 * 4, 5, noise)], format);
    for (const maxSide of [17, 8, 4])
      expect(worstError(decodePicture(bytes, { maxSide }), shrink(decodePicture(bytes), maxSide))).toBeLessThanOrEqual(
        1,
      );
  });
});

test('shrinking takes plain means, and drops an odd last row or column', () => {
  const picture = painted(5, 3, (x, y) => [x * 10, y * 100, 255, x ? 255 : 0]);
  expect([...shrink(picture, 2).pixels]).toEqual([5, 50, 255, 128, 25, 50, 255, 255]);
  expect([
    ...shrink(
      painted(64, 64, () => [255, 255, 1, 255]),
      1,
    ).pixels,
  ]).toEqual([255, 255, 1, 255]);
  expect([
    ...shrink(
      painted(8, 1, (x) => [x * 2, 0, 0, 0]),
      1,
    ).pixels,
  ]).toEqual([7, 0, 0, 0]);
});

test.each([8, 4])('fine stripes in a TGA turn grey at %i pixels, though rows are passed over', (maxSide) => {
  const picture = painted(64, 64, (x, y) => [(x & 1) * 200, (y & 1) * 200, y * 2, 255]);
  expect(worstError(decodePicture(writeTga(picture), { maxSide }), shrink(picture, maxSide))).toBeLessThanOrEqual(1);
});

test('a size comes from the header alone', () => {
  const files = [
    mipmappedBlp1(8, 4, []),
    mipmappedBlp2(8, 4, []),
    mipmappedDds(8, 4, []),
    writeTga(painted(8, 4, noise)),
  ];
  for (const bytes of files) expect(pictureSize(bytes.slice(0, 20))).toEqual({ width: 8, height: 4 });
  expect(() => pictureSize(mipmappedDds(1 << 20, 4, []))).toThrow(ReadError);
});
