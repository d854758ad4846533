import { hash } from '../../math/random.ts';

/** A texture layer is a seamless picture of 4×4 tiles. */
export const TEXTURE_SIZE = 512;
export const PIXELS = TEXTURE_SIZE * TEXTURE_SIZE;
export const WRAP = TEXTURE_SIZE - 1;

/** One value a pixel of a texture layer. */
export type Field = Float32Array;

const cache = new Map<string, unknown>();

/** Fields are the costly part of painting, and many materials share them. */
export function cached<T>(key: string, make: () => T): T {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as T;
}

function addOctave(field: Field, across: number, down: number, weight: number, seed: number): void {
  const eased = (pixel: number, cells: number): number => {
    const t = ((pixel * cells) / TEXTURE_SIZE) % 1;
    return t * t * (3 - 2 * t);
  };
  const rows = new Float32Array(down * TEXTURE_SIZE);
  for (let j = 0; j < down; j++) {
    const values = Float32Array.from({ length: across + 1 }, (_, i) => (hash(i % across, j, seed) - 0.5) * weight);
    for (let x = 0; x < TEXTURE_SIZE; x++) {
      const i = Math.floor((x * across) / TEXTURE_SIZE);
      rows[j * TEXTURE_SIZE + x] = values[i] + (values[i + 1] - values[i]) * eased(x, across);
    }
  }
  // Each octave is shifted, so that their lattices do not line up.
  const shiftX = Math.floor(hash(seed, 1) * TEXTURE_SIZE);
  const shiftY = Math.floor(hash(seed, 2) * TEXTURE_SIZE);
  for (let y = 0; y < TEXTURE_SIZE; y++) {
    const j = Math.floor((y * down) / TEXTURE_SIZE);
    const [near, far, t, out] = [
      j * TEXTURE_SIZE,
      ((j + 1) % down) * TEXTURE_SIZE,
      eased(y, down),
      ((y + shiftY) & WRAP) * TEXTURE_SIZE,
    ];
    for (let x = 0; x < TEXTURE_SIZE; x++) {
      field[out + ((x + shiftX) & WRAP)] += rows[near + x] + (rows[far + x] - rows[near + x]) * t;
    }
  }
}

/** Seamless fractal noise around 0, mostly within ±0.5, with this many of its largest features across and down. */
export function clouds(across: number, down = across): Field {
  return cached(`clouds ${across} ${down}`, () => {
    const field = new Float32Array(PIXELS);
    for (
      let octave = 0, scale = 1;
      octave < 4 && Math.max(across, down) * scale <= TEXTURE_SIZE / 2;
      octave++, scale *= 2
    ) {
      addOctave(field, across * scale, down * scale, 0.58 ** octave, across * 31 + down * 7 + octave);
    }
    return field;
  });
}

export const broad = (): Field => clouds(7);
export const medium = (): Field => clouds(20);
export const fine = (): Field => clouds(96);

export function fieldOf(valueAt: (index: number) => number): Field {
  const field = new Float32Array(PIXELS);
  for (let i = 0; i < PIXELS; i++) field[i] = valueAt(i);
  return field;
}

/** The index of the pixel at a diagonal distance; other distances give unrelated-looking copies of a field. */
export const shifted = (index: number, distance: number): number =>
  (index + distance * (TEXTURE_SIZE + 1)) & (PIXELS - 1);
