import { hash } from '../../math/random.ts';

/** The side of a layer of the ground's array texture, which covers 4×4 tiles. */
export const TEXTURE_SIZE = 512;
export const PIXELS = TEXTURE_SIZE * TEXTURE_SIZE;
export const WRAP = TEXTURE_SIZE - 1;

/** One value for each pixel of a texture. */
export type Field = Float32Array;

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

function fractalNoise(across: number, down: number): Field {
  const field = new Float32Array(PIXELS);
  const finest = TEXTURE_SIZE / 2 / Math.max(across, down);
  for (let octave = 0, scale = 1; octave < 4 && scale <= finest; octave++, scale *= 2) {
    addOctave(field, across * scale, down * scale, 0.58 ** octave, across * 31 + down * 7 + octave);
  }
  return field;
}

/** Keeps fields once they are made: they are the costly part of painting, and many materials share them. */
export class Fields {
  readonly #made = new Map<string, unknown>();

  cached<T>(key: string, make: () => T): T {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as T;
  }

  /** Seamless fractal noise around 0, mostly within ±0.5, with this many of its largest features across and down. */
  clouds(across: number, down = across): Field {
    return this.cached(`clouds ${across} ${down}`, () => fractalNoise(across, down));
  }

  get broad(): Field {
    return this.clouds(7);
  }

  get medium(): Field {
    return this.clouds(20);
  }

  get fine(): Field {
    return this.clouds(96);
  }
}

export function fieldOf(valueAt: (index: number) => number): Field {
  const field = new Float32Array(PIXELS);
  for (let i = 0; i < PIXELS; i++) field[i] = valueAt(i);
  return field;
}

/** The index of the pixel at a diagonal distance; other distances give unrelated-looking copies of a field. */
export const shifted = (index: number, distance: number): number =>
  (index + distance * (TEXTURE_SIZE + 1)) & (PIXELS - 1);
