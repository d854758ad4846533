/** Which byte of a stored pixel holds each channel. -1 stands for 255. */
export type ChannelBytes = readonly [red: number, green: number, blue: number, alpha: number];

export const BGR: ChannelBytes = [2, 1, 0, -1];
export const BGRA: ChannelBytes = [2, 1, 0, 3];

/** Fills `out` from pixels of `size` bytes. */
export function readPlain(data: Uint8Array, from: number, size: number, order: ChannelBytes, out: Int32Array): void {
  const absent = order.reduce((bits, byte, channel) => (byte < 0 ? bits | (255 << (channel * 8)) : bits), 0);
  const [r, g, b, a] = order.map((byte) => Math.max(0, byte));
  for (let x = 0; x < out.length; x++, from += size)
    out[x] = data[from + r] | (data[from + g] << 8) | (data[from + b] << 16) | (data[from + a] << 24) | absent;
}

/** Fills `out` from indices that lie `size` bytes apart. */
export function readIndexed(data: Uint8Array, from: number, size: number, palette: Int32Array, out: Int32Array): void {
  for (let x = 0; x < out.length; x++, from += size) out[x] = palette[data[from]];
}
