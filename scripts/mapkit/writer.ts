import type { Rgba } from '../../src/formats/reader.ts';

/** Builds little-endian bytes. The map kit writes the sample map and test inputs; Farsight itself never writes a map. */
export class Writer {
  #bytes = new Uint8Array(256);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;
  readonly #encode: (text: string) => Uint8Array;

  constructor(encode = (text: string): Uint8Array => new TextEncoder().encode(text)) {
    this.#encode = encode;
  }

  #grow(size: number): number {
    if (this.#length + size > this.#bytes.length) {
      const grown = new Uint8Array((this.#length + size) * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.#view = new DataView(grown.buffer);
    }
    return (this.#length += size) - size;
  }

  #each(size: number, values: number[], set: (at: number, value: number) => void): this {
    for (const value of values) set(this.#grow(size), value);
    return this;
  }

  u8(...values: number[]): this {
    return this.raw(values);
  }

  u16(...values: number[]): this {
    return this.#each(2, values, (at, value) => this.#view.setUint16(at, value, true));
  }

  i32(...values: number[]): this {
    return this.#each(4, values, (at, value) => this.#view.setInt32(at, value, true));
  }

  f32(...values: number[]): this {
    return this.#each(4, values, (at, value) => this.#view.setFloat32(at, value, true));
  }

  raw(bytes: ArrayLike<number>): this {
    const at = this.#grow(bytes.length);
    this.#bytes.set(bytes, at);
    return this;
  }

  /** Text of a fixed length, padded with zeros. */
  chars(text: string, length: number): this {
    return this.raw(Array.from({ length }, (_, i) => text.charCodeAt(i) || 0));
  }

  id(...ids: string[]): this {
    for (const id of ids) this.chars(id, 4);
    return this;
  }

  string(...texts: string[]): this {
    for (const text of texts) this.raw(this.#encode(text)).u8(0);
    return this;
  }

  bgra([r, g, b, a]: Rgba): this {
    return this.u8(b, g, r, a);
  }

  list<T>(items: readonly T[], write: (item: T, index: number) => unknown): this {
    this.i32(items.length);
    items.forEach(write);
    return this;
  }

  get length(): number {
    return this.#length;
  }

  done(): Uint8Array<ArrayBuffer> {
    return this.#bytes.slice(0, this.#length);
  }
}
