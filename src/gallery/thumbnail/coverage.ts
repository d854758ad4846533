import { SUN } from '../../art/atmosphere.ts';
import type { Plan } from './plan.ts';

/** An ellipse or a box, in pixels. */
export interface Figure {
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
  angle: number;
  isBox: boolean;
}

const [SUN_X, SUN_Y] = SUN;

/** The pixels under one figure at a time. */
export class Coverage {
  readonly pixels: Uint32Array;
  /** How much of each is covered. */
  readonly shares: Float32Array;
  /** How far toward the sun each lies, from −1 to 1. */
  readonly sunward: Float32Array;
  readonly #width: number;
  readonly #height: number;

  constructor({ width, height }: Plan) {
    this.#width = width;
    this.#height = height;
    this.pixels = new Uint32Array(width * height);
    this.shares = new Float32Array(width * height);
    this.sunward = new Float32Array(width * height);
  }

  /** Fills the arrays, and gives how many entries count. */
  take({ x, y, radiusX, radiusY, angle, isBox }: Figure): number {
    const least = Math.min(radiusX, radiusY);
    if (!(least > 0.15)) return 0;
    const reach = isBox ? Math.hypot(radiusX, radiusY) : Math.max(radiusX, radiusY);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const most = Math.min(1, least * 1.4);
    const left = Math.max(0, Math.floor(x - reach)) | 0;
    const right = Math.min(this.#width, Math.ceil(x + reach)) | 0;
    const top = Math.min(this.#height, Math.ceil(y + reach)) | 0;
    let count = 0;
    for (let row = Math.max(0, Math.floor(y - reach)) | 0; row < top; row++) {
      for (let column = left; column < right; column++) {
        const east = column + 0.5 - x;
        const north = row + 0.5 - y;
        const u = Math.abs(east * cos + north * sin) / radiusX;
        const v = Math.abs(north * cos - east * sin) / radiusY;
        const inside = isBox ? Math.min(radiusX * (1 - u), radiusY * (1 - v)) : (1 - Math.sqrt(u * u + v * v)) * least;
        if (!(inside > -0.5)) continue;
        this.pixels[count] = row * this.#width + column;
        this.shares[count] = Math.min(most, inside + 0.5);
        this.sunward[count++] = (east * SUN_X + north * SUN_Y) / reach;
      }
    }
    return count;
  }
}
