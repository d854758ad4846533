import { ReadError } from '../../errors.ts';

/** A big-endian number of up to six bytes. Bytes beyond the end are an error. */
export function bigEndian(bytes: Uint8Array, at: number, width: number): number {
  if (at + width > bytes.length) throw new ReadError('a table of the game storage ends early');
  let value = 0;
  for (let i = 0; i < width; i++) value = value * 256 + bytes[at + i];
  return value;
}

export function littleEndian32(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function hex(bytes: Uint8Array, at: number, length: number): string {
  let text = '';
  for (let i = 0; i < length; i++) text += HEX[bytes[at + i]];
  return text;
}

/** Local storage knows a stored file by the first nine bytes of its encoding key. */
export const KEY_BYTES = 9;
export const shortKey = (key: string): string => key.slice(0, KEY_BYTES * 2).toLowerCase();

export const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, magic.length)) === magic;
