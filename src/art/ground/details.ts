import { rgb, type Colour } from '../../math/colour.ts';
import type { Canvas } from './canvas.ts';
import { TEXTURE_SIZE } from './fields.ts';

export type DetailKind = 'meadow' | 'soil' | 'wear';

const CELL = TEXTURE_SIZE / 4;
/** Details are added to the ground, so mid-grey changes nothing. */
export const NEUTRAL: Colour = [128, 128, 128];
const PETALS = [0xfffff0, 0xffe060, 0xe0a0ff, 0xffffff].map(rgb);

type Draw = (canvas: Canvas, x: number, y: number, cell: number) => void;

const stones: Draw = (canvas, x, y) => {
  const size = canvas.random(1.5, 4.5);
  canvas.blob(x, y, size * 1.3, size, [142, 146, 152]);
};
const crack: Draw = (canvas, x, y) => {
  canvas.stroke(x, y, canvas.random(0, 7), 22, 0.7, [88, 88, 90], canvas.random(-0.06, 0.06));
};
const tuft: Draw = (canvas, x, y) => {
  for (let blade = -2; blade <= 2; blade++) canvas.stroke(x - blade, y, 1.5 + blade * 0.4, 12, 0.8, [150, 160, 126]);
};
const flower: Draw = (canvas, x, y, cell) => canvas.blob(x, y, 2, 1.7, PETALS[(cell >> 1) % PETALS.length]);

const DRAWS: Record<DetailKind, Draw[]> = {
  meadow: [tuft, flower, stones, flower],
  soil: [stones, stones, crack, stones],
  wear: [crack, crack, crack, crack],
};

/**
 * The 16 variations of a built-in tile, laid out like the right half of an extended atlas. The editor favours the
 * first column, so that has the faintest marks.
 */
export function paintDetails(canvas: Canvas, kind: DetailKind): Uint8Array {
  for (let cell = 0; cell < 16; cell++) {
    const column = cell % 4;
    const x = (column + canvas.random(0.38, 0.62)) * CELL;
    const y = (3 - (cell >> 2) + canvas.random(0.38, 0.62)) * CELL;
    const marks = column === 0 ? Math.min(cell, 1) : kind === 'wear' ? 2 : 5;
    for (let mark = 0; mark < marks; mark++) {
      DRAWS[kind][column](canvas, x + canvas.random(-22, 22), y + canvas.random(-22, 22), cell);
    }
  }
  return canvas.finish();
}
