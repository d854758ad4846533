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

export interface PictureSize {
  width: number;
  height: number;
}

export function withoutAlpha(rgba: Uint8Array | Uint8ClampedArray): Uint8ClampedArray {
  const rgb = new Uint8ClampedArray((rgba.length / 4) * 3);
  for (let at = 0, to = 0; at < rgba.length; at++) if ((at & 3) !== 3) rgb[to++] = rgba[at];
  return rgb;
}

/** Makes an 8-bit RGB or RGBA PNG from bands of whole rows, top first. Only the compressed bytes are kept. */
export class PngWriter {
  readonly #channels: number;
  readonly #above: Uint8Array;
  readonly #parts: Uint8Array[];
  readonly #writer: WritableStreamDefaultWriter<BufferSource>;
  readonly #collected: Promise<void>;

  constructor({ width, height }: PictureSize, channels: 3 | 4) {
    const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, COLOUR_TYPES[channels], 0, 0, 0);
    [width, height].forEach((side, i) => new DataView(header.buffer).setUint32(i * 4, side));
    const parts = (this.#parts = [SIGNATURE, chunk('IHDR', header)]);
    const { readable, writable } = new CompressionStream('deflate');
    this.#collected = readable.pipeTo(new WritableStream({ write: (data) => void parts.push(chunk('IDAT', data)) }));
    this.#writer = writable.getWriter();
    this.#channels = channels;
    this.#above = new Uint8Array(width * channels);
  }

  add(band: Uint8ClampedArray): Promise<void> {
    return this.#writer.write(filtered(band, this.#above, this.#channels));
  }

  async finish(): Promise<Uint8Array<ArrayBuffer>> {
    await Promise.all([this.#writer.close(), this.#collected]);
    const parts = [...this.#parts, chunk('IEND', new Uint8Array())];
    const png = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
    let at = 0;
    for (const part of parts) {
      png.set(part, at);
      at += part.length;
    }
    return png;
  }
}

export async function writePng(
  size: PictureSize,
  channels: 3 | 4,
  bands: Iterable<Uint8ClampedArray>,
): Promise<Uint8Array<ArrayBuffer>> {
  const png = new PngWriter(size, channels);
  for (const band of bands) await png.add(band);
  return png.finish();
}
