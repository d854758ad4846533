import { problemOf, ReadError } from '../errors.ts';
import { decodeUtf8Loosely } from './text/decode.ts';

/** What a reader needs besides its bytes. */
export interface ReadContext {
  /** `asUtf8` spares decoding twice, where the caller has found the bytes to be valid UTF-8. */
  text(bytes: Uint8Array, asUtf8?: string): string;
  warn(message: string): void;
}

export const PLAIN_CONTEXT: ReadContext = { text: decodeUtf8Loosely, warn: () => undefined };

export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** No list in a map is longer: the limit for doodads, units, regions and every other record. */
export const MAX_LIST_LENGTH = 1_000_000;

export function hasMagic(bytes: Uint8Array, magic: string, at = 0): boolean {
  return Array.from(magic).every((char, i) => bytes[at + i] === char.charCodeAt(0));
}

/** NaN and the infinities read as 0, so that they reach neither geometry nor JSON. */
export function finiteAt(view: DataView, at: number): number {
  const value = view.getFloat32(at, true);
  return Number.isFinite(value) ? value : 0;
}

/** Little-endian fields, with every read and every count checked against the bytes left. */
export class Reader {
  offset = 0;
  readonly bytes: Uint8Array;
  readonly #view: DataView;
  readonly #context: ReadContext;

  constructor(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT) {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#context = context;
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Moves on, and gives the offset that it moved from. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) {
      throw new ReadError(this.bytes.length === 0 ? 'it is empty' : `it ends early, after ${this.bytes.length} bytes`);
    }
    return (this.offset += length) - length;
  }

  u8(): number {
    return this.bytes[this.skip(1)];
  }

  u16(): number {
    return this.#view.getUint16(this.skip(2), true);
  }

  i32(): number {
    return this.#view.getInt32(this.skip(4), true);
  }

  u32(): number {
    return this.#view.getUint32(this.skip(4), true);
  }

  f32(): number {
    return finiteAt(this.#view, this.skip(4));
  }

  /** A view, not a copy. */
  view(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.offset);
  }

  /** Four characters, of which zero bytes are dropped: an id of all zeros is the empty string. */
  id(): string {
    const at = this.skip(4);
    const { bytes } = this;
    const id = String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
    return bytes[at] && bytes[at + 3] ? id : id.replaceAll('\0', '');
  }

  /** One character, or the empty string for zero. */
  letter(): string {
    const code = this.u8();
    return code ? String.fromCharCode(code) : '';
  }

  string(): string {
    const end = this.bytes.indexOf(0, this.offset);
    const start = this.skip((end < 0 ? Infinity : end + 1) - this.offset);
    return start === end ? '' : this.#context.text(this.bytes.subarray(start, end));
  }

  /** Stored blue first. */
  bgra(): Rgba {
    const [b, g, r, a] = this.view(4);
    return [r, g, b, a];
  }

  magic(expected: string): void {
    if (!hasMagic(this.view(expected.length), expected)) throw new ReadError(`it does not begin with "${expected}"`);
  }

  /** A count of `what`, each of which takes at least `minBytes`. */
  count(what: string, minBytes: number): number {
    const count = this.u32();
    if (count * minBytes > this.remaining) {
      throw new ReadError(`it claims ${count} ${what}, but only ${this.remaining} bytes are left`);
    }
    if (count > MAX_LIST_LENGTH) throw new ReadError(`it has ${count} ${what}, over the limit of ${MAX_LIST_LENGTH}`);
    return count;
  }

  list<T>(what: string, minBytes: number, read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.count(what, minBytes); left > 0; left--) items.push(read());
    return items;
  }
}

/**
 * Reads the rest with each layout in turn, and keeps the one that leaves the fewest bytes over; the earlier wins a tie.
 * Throws the first layout's error if none fits.
 */
export function readBestLayout<Layout, T>(reader: Reader, layouts: readonly Layout[], read: (layout: Layout) => T): T {
  const start = reader.offset;
  const errors: unknown[] = [];
  let best: { value: T; end: number } | undefined;
  for (const layout of layouts) {
    reader.offset = start;
    try {
      const value = read(layout);
      if (reader.remaining === 0) return value;
      if (!best || reader.offset > best.end) best = { value, end: reader.offset };
    } catch (error) {
      problemOf(error);
      errors.push(error);
    }
  }
  if (!best) throw errors[0];
  reader.offset = best.end;
  return best.value;
}

/**
 * Runs `read`, which uses the newest known layout for any later version. Such a version is reported, and refused
 * unless the layout ends at the last byte.
 */
export function readVersioned<T>(
  reader: Reader,
  context: ReadContext,
  { version, newest }: { version: number; newest: number },
  read: () => T,
): T {
  if (version <= newest) return read();
  const newer = `version ${version} is newer than Farsight knows (${newest})`;
  try {
    const value = read();
    if (reader.remaining > 0) throw new ReadError(`${reader.remaining} bytes are left over`);
    context.warn(`Its ${newer}; it was read with the newest known layout`);
    return value;
  } catch (cause) {
    throw new ReadError(`its ${newer}, and the newest known layout does not fit: ${problemOf(cause)}`, { cause });
  }
}
