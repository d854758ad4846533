/** By diagonals, which run up and down in turn. */
const ZIGZAG = Array.from({ length: 64 }, (_, at) => [at & 7, at >> 3]).sort(
  ([x, y], [u, v]) => x + y - u - v || ((x + y) % 2 ? y - v : x - u),
);
const wave = (at, frequency) =>
  Math.cos(((2 * at + 1) * frequency * Math.PI) / 16) * (frequency ? 0.5 : Math.SQRT1_2 / 2);

/** The DCT by its definition, in zigzag order. */
function transform(sample) {
  const samples = ZIGZAG.map(([x, y]) => sample(x, y) - 128);
  return ZIGZAG.map(([u, v]) =>
    Math.round(ZIGZAG.reduce((sum, [x, y], i) => sum + samples[i] * wave(x, u) * wave(y, v), 0)),
  );
}

const binary = (value, length) => (length ? value.toString(2).padStart(length, '0') : '');
/** Symbols below 128 have codes of 8 bits, and the others of 14, so that both kinds of look-up are met. */
const code = (symbol) => (symbol < 128 ? binary(symbol, 8) : binary(8192 + symbol - 128, 14));
const TABLE = [...Array.from({ length: 16 }, (_, i) => (i === 7 || i === 13 ? 128 : 0)), ...Array(256).keys()];

function coded(run, value) {
  const size = 32 - Math.clz32(Math.abs(value));
  return code(run * 16 + size) + binary(value > 0 ? value : value + 2 ** size - 1, size);
}

/** A block's AC bits, and those that belong after its end-of-band code if it needs one. */
function band(block, { first, last, low, refines }) {
  const values = block.slice(Math.max(1, first), last + 1).map((value) => Math.trunc(value / 2 ** low));
  const isNew = (value) => (refines ? Math.abs(value) === 1 : value !== 0);
  const end = values.findLastIndex(isNew);
  let [bits, corrections, run] = ['', '', 0];
  values.forEach((value, k) => {
    if (value !== 0 && !isNew(value)) corrections += value & 1;
    else if (k > end || (value === 0 && run < 15)) run++;
    else [bits, corrections, run] = [bits + coded(run, value) + corrections, '', 0];
  });
  return { bits, tail: end < values.length - 1 ? corrections : undefined };
}

function intervalBytes(blocks, scan, isProgressive) {
  const predictions = [0, 0, 0, 0];
  let [bits, tails] = ['', []];
  const endRun = () => {
    const size = 31 - Math.clz32(tails.length);
    if (size >= 0) bits += code(size * 16) + binary(tails.length - 2 ** size, size) + tails.join('');
    tails = [];
  };
  for (const { channel, block } of blocks) {
    const dc = block[0] >> scan.low;
    if (scan.first === 0) bits += scan.refines ? dc & 1 : coded(0, dc - predictions[channel]);
    predictions[channel] = dc;
    const ac = band(block, scan);
    if (ac.bits) endRun();
    bits += ac.bits;
    if (ac.tail !== undefined) tails.push(ac.tail);
    if (!isProgressive) endRun();
  }
  endRun();
  const bytes = bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '1'), 2));
  return bytes.flatMap((byte) => (byte === 255 ? [255, 0] : [byte]));
}

const ALL = [0, 1, 2, 3];
const eachChannel = (scan) => ALL.map((channel) => ({ ...scan, channels: [channel] }));
const SCRIPTS = {
  baseline: [{ channels: ALL, first: 0, last: 63, low: 0 }],
  separate: eachChannel({ first: 0, last: 63, low: 0 }),
  progressive: [
    { channels: ALL, first: 0, last: 0, low: 1 },
    ...eachChannel({ first: 1, last: 5, low: 2 }),
    ...eachChannel({ first: 6, last: 63, low: 2 }),
    ...eachChannel({ first: 1, last: 63, low: 1, refines: true }),
    { channels: ALL, first: 0, last: 0, low: 0, refines: true },
    ...eachChannel({ first: 1, last: 63, low: 0, refines: true }),
  ],
};

/** A BGRA JPEG of `paint(x, y)`, which gives RGBA. With `sampling` 2, all channels but the first are half the size. */
export function writeJpeg(width, height, paint, { script = 'baseline', restart = 0, sampling = 1 } = {}) {
  const segment = (marker, body) => [0xff, marker, (body.length + 2) >> 8, (body.length + 2) & 255, ...body];
  const grid = (columns, rows) =>
    Array.from({ length: columns * rows }, (_, i) => [i % columns, Math.floor(i / columns)]);
  const cover = (side) => grid(Math.ceil(width / side), Math.ceil(height / side));
  const stepOf = (channel) => (channel ? sampling : 1);
  const blockAt = (channel, column, row) => {
    const step = stepOf(channel);
    const sample = (x, y) => paint((column * 8 + x) * step, (row * 8 + y) * step)[[2, 1, 0, 3][channel]];
    return { channel, block: transform(sample) };
  };
  const unitsOf = (channels) =>
    channels.length === 1
      ? cover(8 * stepOf(channels[0])).map(([x, y]) => [blockAt(channels[0], x, y)])
      : cover(8 * sampling).map(([x, y]) =>
          channels.flatMap((channel) => {
            const count = sampling / stepOf(channel);
            return grid(count, count).map(([u, v]) => blockAt(channel, x * count + u, y * count + v));
          }),
        );
  const isProgressive = script === 'progressive';
  const scans = SCRIPTS[script].flatMap((scan) => {
    const { channels, first, last, low, refines } = scan;
    const parts = channels.flatMap((channel) => [channel, 0]);
    const bytes = segment(0xda, [channels.length, ...parts, first, last, (refines ? (low + 1) * 16 : 0) + low]);
    const units = unitsOf(channels);
    for (let count = 0; units.length > 0; count++) {
      if (count > 0) bytes.push(0xff, 0xd0 + ((count - 1) & 7));
      bytes.push(...intervalBytes(units.splice(0, restart || Infinity).flat(), scan, isProgressive));
    }
    return bytes;
  });
  const channels = ALL.flatMap((channel) => [channel, (sampling / stepOf(channel)) * 0x11, 0]);
  return [
    [0xff, 0xd8],
    segment(0xdb, [0, ...Array(64).fill(1)]),
    segment(isProgressive ? 0xc2 : 0xc0, [8, height >> 8, height & 255, width >> 8, width & 255, 4, ...channels]),
    segment(0xc4, [0x00, ...TABLE, 0x10, ...TABLE]),
    segment(0xdd, [0, restart]),
    scans,
    [0xff, 0xd9],
  ].flat();
}
