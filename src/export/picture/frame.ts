import { TILE, type Terrain } from '../../formats/w3e.ts';
import { wholeArea, type Area } from './area.ts';

/**
 * How a picture covers the terrain. A pixel is a square of cells, each shaded once, and a cell is a square of samples,
 * each of which sees one surface. The picture is made in bands of rows, so that its size costs no memory.
 */
export interface Frame {
  area: Area;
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

/** The area's exact extent, with `size` pixels along its longer side. */
export function frameOf(
  terrain: Terrain,
  size: number,
  area = wholeArea(terrain),
  cellsAPixel = 1,
  samplesACell = 1,
): Frame {
  const longer = Math.max(area.width, area.height);
  const [width, height] = [area.width, area.height].map((side) => Math.max(1, Math.round((side * size) / longer)));
  return {
    area,
    width,
    height,
    cellsAPixel,
    samplesACell,
    rowsABand: Math.min(height, Math.ceil(SAMPLES_A_BAND / (width * (cellsAPixel * samplesACell) ** 2))),
    left: terrain.offsetX + area.left * TILE,
    top: terrain.offsetY + (area.bottom + area.height) * TILE,
    pixelWidth: (area.width * TILE) / width,
    pixelHeight: (area.height * TILE) / height,
  };
}

/** Markers grow with the picture, but more slowly, so that they suit both a thumbnail and a poster. */
export const signScale = ({ width, height }: Frame): number => (Math.max(width, height) / 800) ** 0.62;

/** The width of a thin line, in pixels. */
export const hairline = (frame: Frame): number => Math.max(1, signScale(frame) * 0.6);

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
