import { Writer } from '../../scripts/mapkit/writer.ts';

/** An 8×8 baseline JPEG in which each channel has one value. */
export function flatJpeg(channels) {
  const segment = (marker, body) => [0xff, marker, (body.length + 2) >> 8, (body.length + 2) & 255, ...body];
  const lengths = (length, count) => Array.from({ length: 16 }, (_, i) => (i === length - 1 ? count : 0));
  const bits = channels
    .map((value) => {
      const dc = value - 128;
      const size = 32 - Math.clz32(Math.abs(dc));
      const magnitude = size ? (dc > 0 ? dc : dc + 2 ** size - 1).toString(2).padStart(size, '0') : '';
      return `${size.toString(2).padStart(4, '0')}${magnitude}0`;
    })
    .join('');
  const scan = bits
    .match(/.{1,8}/g)
    .map((byte) => parseInt(byte.padEnd(8, '1'), 2))
    .flatMap((byte) => (byte === 255 ? [255, 0] : [byte]));
  return [
    [0xff, 0xd8],
    segment(0xdb, [0, ...Array(64).fill(8)]),
    segment(0xc0, [8, 0, 8, 0, 8, channels.length, ...channels.flatMap((_, i) => [i + 1, 0x11, 0])]),
    segment(0xc4, [0x00, ...lengths(4, 12), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]),
    segment(0xc4, [0x10, ...lengths(1, 1), 0]),
    segment(0xda, [channels.length, ...channels.flatMap((_, i) => [i + 1, 0]), 0, 63, 0]),
    scan,
    [0xff, 0xd9],
  ].flat();
}

export function blp1(content, alphaBits, shared, data) {
  const out = new Writer().id('BLP1').i32(content, alphaBits, 8, 8, 5, 0);
  return out
    .i32(156 + shared.length)
    .chars('', 60)
    .i32(data.length)
    .chars('', 60)
    .raw(shared)
    .raw(data)
    .done();
}

const SHARED_HEADER = 10;

export function jpegBlp([r, g, b, a], alphaBits) {
  const jpeg = flatJpeg(a === undefined ? [b, g, r] : [b, g, r, a]);
  return blp1(
    0,
    alphaBits,
    new Writer().i32(SHARED_HEADER).raw(jpeg.slice(0, SHARED_HEADER)).done(),
    jpeg.slice(SHARED_HEADER),
  );
}

/** The header file and its `.b00`. */
export function jpegBlp0([r, g, b]) {
  const jpeg = flatJpeg([b, g, r, 0]);
  const header = new Writer().id('BLP0').i32(0, 0, 8, 8, 5, 0, SHARED_HEADER).raw(jpeg.slice(0, SHARED_HEADER));
  return [header.done(), Uint8Array.from(jpeg.slice(SHARED_HEADER))];
}

/** `alphaByte` fills the alpha plane. */
export function paletteBlp([r, g, b], alphaBits, alphaByte = 0) {
  const palette = new Writer().chars('', 28).u8(b, g, r, 0).chars('', 992).done();
  return blp1(1, alphaBits, palette, [...Array(64).fill(7), ...Array(8 * alphaBits).fill(alphaByte)]);
}

export function dxt1Dds(colour565, width = 8, height = 8) {
  const out = new Writer().id('DDS ').i32(124, 0x1007, height, width).chars('', 56).i32(32, 4).id('DXT1').chars('', 40);
  for (let block = 0; block < Math.ceil(width / 4) * Math.ceil(height / 4); block++) out.u16(colour565, 0, 0, 0);
  return out.done();
}

/** `encoding` is 1 for a palette, 2 for DXT and 3 for plain; `dxtType` 0, 1 or 7 for DXT1, 3 or 5. */
export function blp2({ encoding, alphaBits = 8, dxtType = 0, width = 4, height = 4, palette = [] }, data) {
  const out = new Writer().id('BLP2').i32(1).u8(encoding, alphaBits, dxtType, 0).i32(width, height);
  out.i32(1172).chars('', 60).i32(data.length).chars('', 60);
  return out
    .raw(palette)
    .chars('', 1024 - palette.length)
    .raw(data)
    .done();
}

/** The tables as one whole JPEG stream, and the picture as another. */
export function twoStreamBlp([r, g, b, a], padding = 0) {
  const jpeg = flatJpeg([b, g, r, a]);
  const frame = jpeg.indexOf(0xc0) - 1;
  const tables = [...jpeg.slice(0, frame), 0xff, 0xd9, ...Array(padding).fill(0)];
  return blp1(0, 8, new Writer().i32(tables.length).raw(tables).done(), [0xff, 0xd8, ...jpeg.slice(frame)]);
}

/** `head` is the header up to its tables. A level that is a number is an alias of that level. */
function withLevels(head, shared, levels) {
  const [offsets, lengths] = [Array(16).fill(0), Array(16).fill(0)];
  let at = head.length + 128 + shared.length;
  levels.forEach((level, i) => {
    [offsets[i], lengths[i]] = typeof level === 'number' ? [offsets[level], lengths[level]] : [at, level.length];
    at += level.length ?? 0;
  });
  const out = new Writer()
    .raw(head)
    .i32(...offsets, ...lengths)
    .raw(shared);
  for (const level of levels) if (typeof level !== 'number') out.raw(level);
  return out.done();
}

/** Whole JPEG streams or, with a `palette`, indices and 8 bits of alpha. */
export function mipmappedBlp1(width, height, levels, { palette, alphaBits = 8, hasMipmaps = 1 } = {}) {
  const head = new Writer().id('BLP1').i32(palette ? 1 : 0, alphaBits, width, height, 5, hasMipmaps);
  return withLevels(head.done(), palette ?? [0, 0, 0, 0], levels);
}

export function mipmappedBlp2(width, height, levels, { alphaBits = 8, dxtType = 0 } = {}) {
  const head = new Writer().id('BLP2').i32(1).u8(2, alphaBits, dxtType, 1).i32(width, height);
  return withLevels(head.done(), Array(1024).fill(0), levels);
}

export function mipmappedDds(width, height, levels, format = 'DXT1') {
  const out = new Writer().id('DDS ').i32(124, 0x21007, height, width, 0, 0, levels.length).chars('', 44);
  return out.i32(32, 4).id(format).chars('', 40).raw(levels.flat()).done();
}
