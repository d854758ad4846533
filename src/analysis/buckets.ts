export interface Place {
  x: number;
  y: number;
}

export const apart = (a: Place, b: Place): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Finds what lies within `reach` of a place without looking at everything. */
export class Buckets<T> {
  readonly #buckets = new Map<string, Set<T>>();
  readonly #placeOf: (item: T) => Place;
  readonly #reach: number;

  constructor(items: Iterable<T>, placeOf: (item: T) => Place, reach: number) {
    this.#placeOf = placeOf;
    this.#reach = reach;
    for (const item of items) {
      const key = this.#key(placeOf(item));
      this.#buckets.set(key, (this.#buckets.get(key) ?? new Set<T>()).add(item));
    }
  }

  #key({ x, y }: Place, right = 0, up = 0): string {
    return `${Math.floor(x / this.#reach) + right} ${Math.floor(y / this.#reach) + up}`;
  }

  near(place: Place): T[] {
    const found: T[] = [];
    for (let i = 0; i < 9; i++) {
      for (const item of this.#buckets.get(this.#key(place, (i % 3) - 1, Math.floor(i / 3) - 1)) ?? []) {
        if (apart(place, this.#placeOf(item)) <= this.#reach) found.push(item);
      }
    }
    return found;
  }

  /** False if it was gone already. */
  remove(item: T): boolean {
    return this.#buckets.get(this.#key(this.#placeOf(item)))?.delete(item) ?? false;
  }
}
