import { TILE, type Terrain } from '../../formats/w3e.ts';

/**
 * How a picture covers the terrain. A pixel is a square of cells, each shaded once, and a cell is a square of samples,
 * each of which sees one surface. The picture is made in bands of rows, so that its size costs no memory.
 */
export interface Frame {
  width: number;
  height: number;
  cellsAPixel: number;
  samplesACell: number;
  rowsABand: number;
  /** The map position of the top-left corner, and a pixel's size in map units. */
  left: number;
  top: number;
  pixelWidth: number;
  pixelHeight: number;
}

const SAMPLES_A_BAND = 1 << 19;

/** The terrain's exact extent, with `size` pixels along its longer side. */
export function frameOf(terrain: Terrain, size: number, cellsAPixel = 1, samplesACell = 1): Frame {
  const longer = Math.max(terrain.width, terrain.height);
  const [width, height] = [terrain.width, terrain.height].map((side) =>
    Math.max(1, Math.round((side * size) / longer)),
  );
  return {
    width,
    height,
    cellsAPixel,
    samplesACell,
    rowsABand: Math.min(height, Math.ceil(SAMPLES_A_BAND / (width * (cellsAPixel * samplesACell) ** 2))),
    left: terrain.offsetX,
    top: terrain.offsetY + terrain.height * TILE,
    pixelWidth: (terrain.width * TILE) / width,
    pixelHeight: (terrain.height * TILE) / height,
  };
}

/** Things sorted by the bands that they touch. */
export class Bins<T> {
  readonly #rowsABand: number;
  readonly #bins: T[][];

  constructor({ height, rowsABand }: Frame) {
    this.#rowsABand = rowsABand;
    this.#bins = Array.from({ length: Math.ceil(height / rowsABand) }, () => []);
  }

  /** `top` and `bottom` are rows of pixels. */
  add(thing: T, top: number, bottom: number): void {
    const last = Math.min(bottom / this.#rowsABand, this.#bins.length - 1);
    for (let band = Math.max(0, Math.floor(top / this.#rowsABand)); band <= last; band++) this.#bins[band].push(thing);
  }

  /** What touches the band that starts at this row. */
  at(row: number): T[] {
    return this.#bins[row / this.#rowsABand];
  }
}
