import type { Frame } from './frame.ts';

/** What a sample sees: the ground, a cliff triangle's first index plus one, or `OBJECT` with a colour as 0xRRGGBB. */
export const GROUND = 0;
export const OBJECT = 1 << 31;

/** A depth buffer over one band, seen from straight above. */
export class Samples {
  readonly width: number;
  readonly heights: Float32Array;
  readonly seen: Int32Array;
  readonly #frame: Frame;
  readonly #rows: number;
  readonly #perPixel: number;
  #firstRow = 0;
  /** The triangle in hand: x, y and z of each corner, with samples on whole numbers. */
  readonly #corners = new Float64Array(9);
  /** For z, red, green and blue: the value at the origin, and its change along x and y. */
  readonly #planes = new Float64Array(12);
  #area = 0.5;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#perPixel = frame.cellsAPixel * frame.samplesACell;
    this.width = frame.width * this.#perPixel;
    this.#rows = frame.rowsABand * this.#perPixel;
    this.heights = new Float32Array(this.width * this.#rows);
    this.seen = new Int32Array(this.width * this.#rows);
  }

  /** Starts on the band at a row of pixels. */
  clear(row: number): void {
    this.#firstRow = row * this.#perPixel;
    this.heights.fill(-Infinity);
    this.seen.fill(GROUND);
  }

  /** Takes a triangle in map space in hand. Gives whether it faces up and may cover a sample. */
  take(positions: Float32Array, indices: ArrayLike<number>, first: number): boolean {
    const { left, top, pixelWidth, pixelHeight } = this.#frame;
    const across = this.#perPixel / pixelWidth;
    const down = this.#perPixel / pixelHeight;
    const c = this.#corners;
    for (let k = 0; k < 3; k++) {
      const at = indices[first + k] * 3;
      c[k * 3] = (positions[at] - left) * across - 0.5;
      c[k * 3 + 1] = (top - positions[at + 1]) * down - 0.5 - this.#firstRow;
      c[k * 3 + 2] = positions[at + 2];
    }
    this.#area = (c[3] - c[0]) * (c[7] - c[1]) - (c[6] - c[0]) * (c[4] - c[1]);
    return (
      this.#area < -1e-9 &&
      Math.max(0, Math.ceil(Math.min(c[1], c[4], c[7]))) < Math.min(this.#rows, Math.max(c[1], c[4], c[7])) &&
      Math.max(0, Math.ceil(Math.min(c[0], c[3], c[6]))) < Math.min(this.width, Math.max(c[0], c[3], c[6]))
    );
  }

  /** Sets a colour channel, 0 to 255, at the corners of the triangle in hand, for `draw(OBJECT)`. */
  colour(channel: number, a: number, b: number, c: number): void {
    this.#setPlane(3 + channel * 3, Math.min(a, 255), Math.min(b, 255), Math.min(c, 255));
  }

  /** Draws the triangle in hand. A sample on an edge belongs to just one of the triangles that share it. */
  draw(what: number): void {
    const c = this.#corners;
    this.#setPlane(0, c[2], c[5], c[8]);
    const high = c[1] <= c[4] && c[1] <= c[7] ? 0 : c[4] <= c[7] ? 3 : 6;
    const next = (high + 3) % 9;
    const last = (high + 6) % 9;
    const middle = c[next + 1] <= c[last + 1] ? next : last;
    const low = next + last - middle;
    const end = Math.min(this.#rows, c[low + 1]);
    for (let y = Math.max(0, Math.ceil(c[high + 1])) | 0; y < end; y++) {
      const long = this.#crossing(high, low, y);
      const short = y < c[middle + 1] ? this.#crossing(high, middle, y) : this.#crossing(middle, low, y);
      const from = Math.max(0, Math.ceil(Math.min(long, short)));
      const to = Math.min(this.width, Math.ceil(Math.max(long, short)));
      if (from < to) this.#span(what, y, from | 0, to | 0);
    }
  }

  #crossing(from: number, to: number, y: number): number {
    const c = this.#corners;
    return c[from] + ((c[to] - c[from]) * (y - c[from + 1])) / (c[to + 1] - c[from + 1]);
  }

  #setPlane(at: number, first: number, second: number, third: number): void {
    const c = this.#corners;
    const alongX = ((second - first) * (c[7] - c[1]) - (third - first) * (c[4] - c[1])) / this.#area;
    const alongY = ((third - first) * (c[3] - c[0]) - (second - first) * (c[6] - c[0])) / this.#area;
    this.#planes[at] = first - alongX * c[0] - alongY * c[1];
    this.#planes[at + 1] = alongX;
    this.#planes[at + 2] = alongY;
  }

  #span(what: number, y: number, from: number, to: number): void {
    const { heights, seen } = this;
    const p = this.#planes;
    const rise = p[1];
    let z = p[0] + rise * from + p[2] * y;
    for (let x = from, at = y * this.width + from; x < to; x++, at++, z += rise) {
      if (z <= heights[at]) continue;
      heights[at] = z;
      seen[at] =
        what === OBJECT
          ? OBJECT |
            ((p[3] + p[4] * x + p[5] * y + 0.5) << 16) |
            ((p[6] + p[7] * x + p[8] * y + 0.5) << 8) |
            (p[9] + p[10] * x + p[11] * y + 0.5)
          : what;
    }
  }
}
