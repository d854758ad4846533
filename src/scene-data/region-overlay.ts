import { CELL, CELLS_A_TILE } from '../formats/cells.ts';
import type { Terrain } from '../formats/w3e.ts';
import type { Region } from '../formats/w3r.ts';
import { luminance, mixed, type Colour } from '../math/colour.ts';
import { clamp } from '../math/scalar.ts';

const FILL_ALPHA = 70;
/** A region this large, in cells, is only outlined: filling it would hide the map and its other regions. */
const MAX_FILLED_CELLS = 128 * 128;
export const MAX_DRAWN_REGIONS = 20_000;

export const texelOf = ([r, g, b]: Colour, alpha: number): number => r | (g << 8) | (b << 16) | (alpha << 24);

/** A region's own colour, lightened if it is too dark to see. */
export function regionColour({ colour: [r, g, b] }: Region): Colour {
  return mixed([r, g, b], [255, 255, 255], clamp((110 - luminance([r, g, b])) / 255, 0, 1));
}

/** RGBA for each pathing cell, with smaller regions over larger ones, and all of them over `under`. */
export function paintRegions(regions: Region[], terrain: Terrain, under?: Uint32Array): Uint8Array {
  const [width, height] = [terrain.width * CELLS_A_TILE, terrain.height * CELLS_A_TILE];
  const column = (x: number): number => clamp(Math.round((x - terrain.offsetX) / CELL), 0, width);
  const row = (y: number): number => clamp(Math.round((y - terrain.offsetY) / CELL), 0, height);
  const cellsOf = ({ left, bottom, right, top }: Region): number =>
    (column(right) - column(left)) * (row(top) - row(bottom));
  const texels = under ?? new Uint32Array(width * height);
  for (const region of regions.slice(0, MAX_DRAWN_REGIONS).toSorted((a, b) => cellsOf(b) - cellsOf(a))) {
    if (cellsOf(region) > MAX_FILLED_CELLS) continue;
    const texel = texelOf(regionColour(region), FILL_ALPHA);
    for (let y = row(region.bottom); y < row(region.top); y++) {
      texels.fill(texel, y * width + column(region.left), y * width + column(region.right));
    }
  }
  return new Uint8Array(texels.buffer);
}
