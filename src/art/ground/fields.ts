import { hash } from '../../math/random.ts';

/** The side of a layer of the ground's array texture, which covers 4×4 tiles. */
export const TEXTURE_SIZE = 512;
/** The side of a layer for far views. Recipes measure in full-size pixels at either side. */
export const SMALL_TEXTURE_SIZE = 64;
export type TextureSide = typeof TEXTURE_SIZE | typeof SMALL_TEXTURE_SIZE;
export const PIXELS = TEXTURE_SIZE * TEXTURE_SIZE;
export const WRAP = TEXTURE_SIZE - 1;
/** Full-size pixels across a small one. */
export const SHRINK = TEXTURE_SIZE / SMALL_TEXTURE_SIZE;
export const SMALL_WRAP = SMALL_TEXTURE_SIZE - 1;

/** One value for each pixel of a texture. */
export type Field = Float32Array;

/** `value % 1` for a positive value, without the library call that the operator makes. */
export const fraction = (value: number): number => value - Math.floor(value);

function eased(pixel: number, cells: number): number {
  const t = fraction((pixel * cells) / TEXTURE_SIZE);
  return t * t * (3 - 2 * t);
}

/** Each octave is shifted, so that their lattices do not line up. */
const shiftOf = (seed: number, axis: number): number => Math.floor(hash(seed, axis) * TEXTURE_SIZE);

function addOctave(field: Field, across: number, down: number, weight: number, seed: number): void {
  const rows = new Float32Array(down * TEXTURE_SIZE);
  const values = new Float32Array(across + 1);
  for (let j = 0; j < down; j++) {
    for (let i = 0; i <= across; i++) values[i] = (hash(i % across, j, seed) - 0.5) * weight;
    for (let x = 0; x < TEXTURE_SIZE; x++) {
      const i = Math.floor((x * across) / TEXTURE_SIZE);
      rows[j * TEXTURE_SIZE + x] = values[i] + (values[i + 1] - values[i]) * eased(x, across);
    }
  }
  const [shiftX, shiftY] = [shiftOf(seed, 1), shiftOf(seed, 2)];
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

/** A small pixel lies among at most `TAPS` points of a lattice this fine. Finer octaves average out. */
const MAX_SMALL_CELLS = 96;
const TAPS = 4;

/** For each small pixel along an axis, its first lattice point and then the mean weights of `TAPS` points. */
function tapsOf(cells: number, shift: number): Float32Array {
  const taps = new Float32Array(SMALL_TEXTURE_SIZE * (TAPS + 1));
  for (let pixel = 0; pixel < TEXTURE_SIZE; pixel++) {
    const at = Math.floor(pixel / SHRINK) * (TAPS + 1);
    const place = pixel + TEXTURE_SIZE - shift;
    const cell = Math.floor((place * cells) / TEXTURE_SIZE);
    const t = eased(place, cells);
    if (pixel % SHRINK === 0) taps[at] = cell;
    taps[at + 1 + cell - taps[at]] += (1 - t) / SHRINK;
    taps[at + 2 + cell - taps[at]] += t / SHRINK;
  }
  return taps;
}

/** Adds each line of `cells` lattice points to a column of `out`, so two passes filter both axes. */
function addFiltered(out: Field, lattice: Field, cells: number, taps: Float32Array): void {
  const lines = lattice.length / cells;
  for (let pixel = 0; pixel < SMALL_TEXTURE_SIZE; pixel++) {
    for (let tap = 0, at = pixel * (TAPS + 1); tap < TAPS && taps[at + 1 + tap] > 0; tap++) {
      const weight = taps[at + 1 + tap];
      let from = ((taps[at] | 0) + tap) % cells;
      for (let to = pixel * lines; from < lattice.length; from += cells) out[to++] += lattice[from] * weight;
    }
  }
}

/** The mean of `addOctave` over each small pixel. */
function addSmallOctave(field: Field, across: number, down: number, weight: number, seed: number): void {
  if (Math.max(across, down) > MAX_SMALL_CELLS) return;
  const lattice = new Float32Array(across * down);
  for (let i = 0; i < lattice.length; i++) lattice[i] = (hash(i % across, (i / across) | 0, seed) - 0.5) * weight;
  const columns = new Float32Array(SMALL_TEXTURE_SIZE * down);
  addFiltered(columns, lattice, across, tapsOf(across, shiftOf(seed, 1)));
  addFiltered(field, columns, down, tapsOf(down, shiftOf(seed, 2)));
}

function fractalNoise(side: TextureSide, across: number, down: number): Field {
  const field = new Float32Array(side * side);
  const add = side === TEXTURE_SIZE ? addOctave : addSmallOctave;
  const finest = TEXTURE_SIZE / 2 / Math.max(across, down);
  for (let octave = 0, scale = 1; octave < 4 && scale <= finest; octave++, scale *= 2) {
    add(field, across * scale, down * scale, 0.58 ** octave, across * 31 + down * 7 + octave);
  }
  return field;
}

function shiftSmall(field: Field, distance: number, out: Field): void {
  const whole = Math.floor(distance);
  const t = distance - whole;
  for (let y = 0, i = 0; y < SMALL_TEXTURE_SIZE; y++) {
    const near = ((y + whole) & SMALL_WRAP) * SMALL_TEXTURE_SIZE;
    const far = ((y + whole + 1) & SMALL_WRAP) * SMALL_TEXTURE_SIZE;
    for (let x = -1, west = 0; x < SMALL_TEXTURE_SIZE; x++) {
      const column = (x + whole + 1) & SMALL_WRAP;
      const east = field[near + column] * (1 - t) + field[far + column] * t;
      if (x >= 0) out[i++] = west + (east - west) * t;
      west = east;
    }
  }
}

/** Keeps fields once they are made: they are the costly part of painting, and many materials share them. */
export class Fields {
  readonly side: TextureSide;
  readonly #made = new Map<string, unknown>();

  constructor(side: TextureSide) {
    this.side = side;
  }

  /** Working memory, which holds whatever its last user left. */
  spare(name: string, channels = 1): Field {
    return this.cached(name, () => new Float32Array(this.side * this.side * channels));
  }

  /** A field as it is `distance` full-size pixels to the north-east. It lasts until the spare `into` is used again. */
  shifted(field: Field, distance: number, into = 'shifted'): Field {
    const out = this.spare(into);
    if (this.side === TEXTURE_SIZE) {
      const start = shifted(0, distance);
      out.set(field.subarray(start));
      out.set(field.subarray(0, start), PIXELS - start);
    } else shiftSmall(field, distance / SHRINK, out);
    return out;
  }

  cached<T>(key: string, make: () => T): T {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as T;
  }

  /** Seamless fractal noise around 0, mostly within ±0.5, with this many of its largest features across and down. */
  clouds(across: number, down = across): Field {
    return this.cached(`clouds ${across} ${down}`, () => fractalNoise(this.side, across, down));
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

/** The index of the pixel at a diagonal distance; other distances give unrelated-looking copies of a field. */
export const shifted = (index: number, distance: number): number =>
  (index + distance * (TEXTURE_SIZE + 1)) & (PIXELS - 1);
