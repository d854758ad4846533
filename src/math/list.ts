/** A typed array that grows. Plain arrays of millions of numbers cost several times the time and memory. */
export class List<Values extends Float32Array | Uint32Array> {
  /** Only the first `length` count. It is replaced when the list grows. */
  values: Values;
  length = 0;
  readonly #Type: new (length: number) => Values;

  constructor(Type: new (length: number) => Values) {
    this.#Type = Type;
    this.values = new Type(1024);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new this.#Type(this.length * 2);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  done(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}
