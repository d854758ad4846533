/** A repeatable number in [0, 1) for up to three integers. */
export function hash(a: number, b = 0, c = 0): number {
  let h = Math.imul(a, 0x27d4eb2d) ^ Math.imul(b + 0x9e37, 0x165667b1) ^ Math.imul(c + 0x85eb, 0x9e3779b1);
  h = Math.imul(h ^ (h >>> 15), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return ((h ^ (h >>> 16)) >>> 0) / 2 ** 32;
}

export function seedOf(text: string): number {
  return Array.from(text).reduce((seed, char) => (Math.imul(seed, 31) + char.charCodeAt(0)) | 0, 7);
}

/** Gives a number between its two arguments, or between 0 and 1. */
export type Random = (low?: number, high?: number) => number;

/** Generated art must come out the same on every run, so it never uses Math.random. */
export function createRandom(seed: number): Random {
  let count = 0;
  return (low = 0, high = 1) => low + (high - low) * hash(seed, count++);
}

/** Smooth value noise in [0, 1), with features about one unit across. */
export function noise(x: number, y: number, seed = 0): number {
  const i = Math.floor(x);
  const j = Math.floor(y);
  const u = (x - i) * (x - i) * (3 - 2 * (x - i));
  const v = (y - j) * (y - j) * (3 - 2 * (y - j));
  const south = hash(i, j, seed) * (1 - u) + hash(i + 1, j, seed) * u;
  const north = hash(i, j + 1, seed) * (1 - u) + hash(i + 1, j + 1, seed) * u;
  return south * (1 - v) + north * v;
}
