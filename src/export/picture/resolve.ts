import { TILE } from '../../formats/w3e.ts';
import type { Frame } from './frame.ts';
import { GROUND, type Samples } from './samples.ts';
import type { TerrainShader } from './terrain-shader.ts';
import { Texel } from './texture.ts';
import type { WaterShader } from './water-shader.ts';

const byte = (value: number): number => (value < 1 ? value * 255 : 255);

/** Shades what a band's samples see, and averages them into pixels. */
export class Resolver {
  readonly #frame: Frame;
  readonly #samples: Samples;
  readonly #terrain: TerrainShader;
  readonly #water: WaterShader | undefined;
  /** The picture's edges, in tiles. */
  readonly #west: number;
  readonly #north: number;
  /** The size of a sample, in tiles. */
  readonly #across: number;
  readonly #down: number;
  readonly #sum = new Texel();
  #firstRow = 0;

  constructor(frame: Frame, samples: Samples, terrain: TerrainShader, water?: WaterShader) {
    const perPixel = frame.cellsAPixel * frame.samplesACell;
    this.#frame = frame;
    this.#samples = samples;
    this.#terrain = terrain;
    this.#water = water;
    this.#west = frame.area.left;
    this.#north = frame.area.bottom + (frame.height * frame.pixelHeight) / TILE;
    this.#across = frame.pixelWidth / TILE / perPixel;
    this.#down = frame.pixelHeight / TILE / perPixel;
  }

  /** The RGB pixels of the band that starts at `firstRow`. */
  resolve(firstRow: number): Uint8ClampedArray {
    const { width, height, rowsABand, cellsAPixel, samplesACell } = this.#frame;
    const rows = Math.min(rowsABand, height - firstRow);
    const perPixel = cellsAPixel * samplesACell;
    const share = 1 / perPixel ** 2;
    const pixels = new Uint8ClampedArray(width * rows * 3);
    const sum = this.#sum;
    this.#firstRow = firstRow * perPixel;
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0; column < width; column++) {
        sum.set(0, 0, 0);
        for (let j = 0; j < perPixel; j += samplesACell) {
          for (let i = 0; i < perPixel; i += samplesACell) this.#addCell(column * perPixel + i, row * perPixel + j);
        }
        pixels[at++] = sum.r * share;
        pixels[at++] = sum.g * share;
        pixels[at++] = sum.b * share;
      }
    }
    return pixels;
  }

  /** Adds up the samples of a cell. Each surface is shaded when a sample first needs it. */
  #addCell(left: number, top: number): void {
    const { heights, seen, width } = this.#samples;
    const side = this.#frame.samplesACell;
    const terrain = this.#terrain;
    const water = this.#water;
    const north = this.#north - this.#firstRow * this.#down;
    const x = this.#west + (left + side / 2) * this.#across;
    const y = north - (top + side / 2) * this.#down;
    const level = water ? water.levelAt(x, y) : -Infinity;
    let shaded = -1;
    let isWaterShaded = false;
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let j = top; j < top + side; j++) {
      for (let i = left, at = j * width + left; i < left + side; i++, at++) {
        const what = seen[at];
        let r = (what >> 16) & 255;
        let g = (what >> 8) & 255;
        let b = what & 255;
        if (what >= GROUND) {
          if (what !== shaded) {
            if (shaded < 0) terrain.moveTo(x, y);
            if (what === GROUND) terrain.shadeGround();
            else terrain.shadeCliff(what - 1, this.#west + (i + 0.5) * this.#across, north - (j + 0.5) * this.#down);
            shaded = what;
          }
          r = byte(terrain.colour.r);
          g = byte(terrain.colour.g);
          b = byte(terrain.colour.b);
        }
        if (water && heights[at] < level) {
          if (!isWaterShaded) water.shade(x, y);
          isWaterShaded = true;
          const { colour } = water;
          r += (byte(colour.r) - r) * colour.a;
          g += (byte(colour.g) - g) * colour.a;
          b += (byte(colour.b) - b) * colour.a;
        }
        red += r;
        green += g;
        blue += b;
      }
    }
    this.#sum.set(this.#sum.r + red, this.#sum.g + green, this.#sum.b + blue);
  }
}
