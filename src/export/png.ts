// fast-png wants the whole picture at once and filters nothing, which at 8192 pixels costs a gigabyte.

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const COLOUR_TYPES = { 3: 2, 4: 6 };
const AVERAGE_FILTER = 3;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  let crc = -1;
  for (let at = 4; at < bytes.length - 4; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  view.setInt32(bytes.length - 4, ~crc);
  return bytes;
}

/** Predicts each byte from its neighbours to the left and above, and leaves the band's last row in `above`. */
function filtered(band: Uint8ClampedArray, above: Uint8Array, channels: number): Uint8Array<ArrayBuffer> {
  const stride = above.length;
  const out = new Uint8Array(band.length + band.length / stride);
  for (let at = 0, to = 0; at < band.length;) {
    out[to++] = AVERAGE_FILTER;
    for (let x = 0; x < stride; x++, at++) {
      out[to++] = band[at] - (((x < channels ? 0 : band[at - channels]) + above[x]) >> 1);
      above[x] = band[at];
    }
  }
  return out;
}

/** An 8-bit RGB or RGBA PNG from bands of whole rows, top first. Only the compressed bytes are kept. */
export async function writePng(
  { width, height }: { width: number; height: number },
  channels: 3 | 4,
  bands: Iterable<Uint8ClampedArray>,
): Promise<Uint8Array<ArrayBuffer>> {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, COLOUR_TYPES[channels], 0, 0, 0);
  [width, height].forEach((side, i) => new DataView(header.buffer).setUint32(i * 4, side));
  const parts = [SIGNATURE, chunk('IHDR', header)];

  const { readable, writable } = new CompressionStream('deflate');
  const collected = readable.pipeTo(new WritableStream({ write: (data) => void parts.push(chunk('IDAT', data)) }));
  const writer = writable.getWriter();
  const above = new Uint8Array(width * channels);
  for (const band of bands) await writer.write(filtered(band, above, channels));
  await Promise.all([writer.close(), collected]);
  parts.push(chunk('IEND', new Uint8Array()));

  const png = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    png.set(part, at);
    at += part.length;
  }
  return png;
}
