import type { Colour } from '../../math/colour.ts';
import { clamp } from '../../math/scalar.ts';
import { Bins, type Frame } from './frame.ts';

/** In pixels from the top-left corner. */
export type Point = readonly [x: number, y: number];

interface Mark {
  /** Left, top, right and bottom. */
  box: number[];
  /** The distance from a point to the mark's outline, negative inside it. */
  distance: (x: number, y: number) => number;
  colour: Colour;
  opacity: number;
}

function toSegment(x: number, y: number, from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const t = clamp(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((x - from[0] - dx * t) ** 2 + (y - from[1] - dy * t) ** 2);
}

function toPath(x: number, y: number, path: Point[]): number {
  let least = Infinity;
  for (let k = 1; k < path.length; k++) least = Math.min(least, toSegment(x, y, path[k - 1], path[k]));
  return least;
}

function isInside(x: number, y: number, ring: Point[]): boolean {
  let inside = false;
  for (let k = 1; k < ring.length; k++) {
    const [[ax, ay], [bx, by]] = [ring[k - 1], ring[k]];
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
  }
  return inside;
}

/** Collects antialiased marks, to lay them over each band in the order given. */
export class Ink {
  readonly #width: number;
  readonly #marks: Bins<Mark>;

  constructor(frame: Frame) {
    this.#width = frame.width;
    this.#marks = new Bins(frame);
  }

  disc(centre: Point, radius: number, colour: Colour, opacity = 1): void {
    this.stroke([centre, centre], radius * 2, colour, opacity);
  }

  stroke(path: Point[], width: number, colour: Colour, opacity = 1): void {
    this.#add(path, width / 2, { distance: (x, y) => toPath(x, y, path) - width / 2, colour, opacity });
  }

  fill(corners: Point[], colour: Colour): void {
    const ring = [...corners, corners[0]];
    const distance = (x: number, y: number): number => toPath(x, y, ring) * (isInside(x, y, ring) ? -1 : 1);
    this.#add(corners, 0, { distance, colour, opacity: 1 });
  }

  /** Draws on the RGB pixels of the band that starts at `firstRow`. */
  press(pixels: Uint8ClampedArray, firstRow: number): void {
    const width = this.#width;
    const end = firstRow + pixels.length / (width * 3);
    for (const { box, distance, colour, opacity } of this.#marks.at(firstRow)) {
      for (let y = Math.max(firstRow, Math.floor(box[1])); y < Math.min(end, box[3]); y++) {
        for (let x = Math.max(0, Math.floor(box[0])); x < Math.min(width, box[2]); x++) {
          const away = distance(x + 0.5, y + 0.5);
          // Nothing is nearer than the outline, so the pixels short of it can be skipped.
          if (away > 2) x += Math.floor(away) - 1;
          if (!(away < 0.5)) continue;
          const share = Math.min(1, 0.5 - away) * opacity;
          const at = ((y - firstRow) * width + x) * 3;
          for (let k = 0; k < 3; k++) pixels[at + k] += (colour[k] - pixels[at + k]) * share;
        }
      }
    }
  }

  #add(points: Point[], reach: number, mark: Omit<Mark, 'box'>): void {
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const pad = reach + 1;
    const box = [Math.min(...xs) - pad, Math.min(...ys) - pad, Math.max(...xs) + pad, Math.max(...ys) + pad];
    this.#marks.add({ box, ...mark }, box[1], box[3]);
  }
}
