/** A typed array that grows. Plain arrays of millions of numbers cost several times the time and memory. */
export class List<Values extends Float32Array | Uint32Array> {
  /** Only the first `length` count. It is replaced when the list grows. */
  values: Values;
  length = 0;
  readonly #Type: new (length: number) => Values;

  constructor(Type: new (length: number) => Values, room = 1024) {
    this.#Type = Type;
    this.values = new Type(room);
  }

  /** Makes room for `count` more values, and gives the index of the first. */
  extend(count: number): number {
    if (this.length + count > this.values.length) {
      const grown = new this.#Type((this.length + count) * 2);
      grown.set(this.values);
      this.values = grown;
    }
    this.length += count;
    return this.length - count;
  }

  push(value: number): void {
    const at = this.extend(1);
    this.values[at] = value;
  }

  push3(a: number, b: number, c: number): void {
    const at = this.extend(3);
    const { values } = this;
    values[at] = a;
    values[at + 1] = b;
    values[at + 2] = c;
  }

  /** A view, not a copy. */
  done(): Values {
    return this.values.subarray(0, this.length) as Values;
  }
}
