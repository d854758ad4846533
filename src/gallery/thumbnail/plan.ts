import type { Area } from '../../export/picture/area.ts';
import { TILE, type Terrain } from '../../formats/w3e.ts';

/** A thumbnail in the making, with one sample a pixel in rows from the south. */
export class Plan {
  readonly terrain: Terrain;
  readonly area: Area;
  readonly width: number;
  readonly height: number;
  /** Pixels a tile. */
  readonly zoom: number;
  /** RGB from 0 to 255. */
  readonly colours: Float32Array;
  /** The ground's height. */
  readonly z: Float32Array;
  /** The height of the ground, or of what stands on it. */
  readonly tops: Float32Array;
  /** Of the water; 0 on land. */
  readonly depths: Float32Array;

  constructor(terrain: Terrain, area: Area, side: number) {
    this.terrain = terrain;
    this.area = area;
    this.zoom = side / Math.max(area.width, area.height);
    this.width = Math.max(1, Math.round(area.width * this.zoom));
    this.height = Math.max(1, Math.round(area.height * this.zoom));
    const pixels = this.width * this.height;
    this.colours = new Float32Array(pixels * 3);
    this.z = new Float32Array(pixels);
    this.tops = new Float32Array(pixels);
    this.depths = new Float32Array(pixels);
  }

  /** From map coordinates to pixels. */
  column(x: number): number {
    return ((x - this.terrain.offsetX) / TILE - this.area.left) * this.zoom;
  }

  row(y: number): number {
    return ((y - this.terrain.offsetY) / TILE - this.area.bottom) * this.zoom;
  }

  mix(pixel: number, red: number, green: number, blue: number, share: number): void {
    const { colours } = this;
    const at = pixel * 3;
    colours[at] += (red - colours[at]) * share;
    colours[at + 1] += (green - colours[at + 1]) * share;
    colours[at + 2] += (blue - colours[at + 2]) * share;
  }
}
