import { ReadError } from '../errors.ts';
import { decodeTga } from './image/tga.ts';
import { PLAIN_CONTEXT, Reader, readVersioned, type ReadContext } from './reader.ts';

export const CELLS_A_TILE = 4;
export const CELL = 32;

/** Bits of a pathing cell. */
export const NO_WALK = 0x02;
export const NO_FLY = 0x04;
export const NO_BUILD = 0x08;
export const BLIGHTED = 0x20;

/** One byte a cell of 32 map units, in rows from south to north. */
export interface CellGrid {
  width: number;
  height: number;
  cells: Uint8Array;
}

/** A view if the file has its buffer to itself; else a copy, which neither holds a larger one nor changes with it. */
function cellsIn(file: Uint8Array, start: number, length: number): Uint8Array {
  const cells = new Uint8Array(file.buffer, file.byteOffset + start, length);
  return file.length === file.buffer.byteLength ? cells : cells.slice();
}

/** war3map.wpm. */
export function readPathing(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): CellGrid {
  const reader = new Reader(bytes, context);
  reader.magic('MP3W');
  return readVersioned(reader, context, { version: reader.u32(), newest: 0 }, () => {
    const width = reader.u32();
    const height = reader.u32();
    return { width, height, cells: cellsIn(bytes, reader.skip(width * height), width * height) };
  });
}

/** The beta's war3mapPath.tga, or an object's pathing texture: red blocks walking, green flying, blue building. */
export function readPathingImage(bytes: Uint8Array): CellGrid {
  const { width, height, pixels, hasAlpha } = decodeTga(bytes);
  const cells = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = ((height - 1 - y) * width + x) * 4;
      const bit = (channel: number, flag: number): number => (pixels[at + channel] > 127 ? flag : 0);
      cells[y * width + x] = bit(0, NO_WALK) | bit(1, NO_FLY) | bit(2, NO_BUILD) | (hasAlpha ? bit(3, BLIGHTED) : 0);
    }
  }
  return { width, height, cells };
}

/** war3map.shd has no header, so the terrain's size in cells must be given. */
export function readShadows(bytes: Uint8Array, width: number, height: number): CellGrid {
  if (bytes.length !== width * height) {
    throw new ReadError(`it has ${bytes.length} cells, but the terrain has ${width * height}`);
  }
  return { width, height, cells: cellsIn(bytes, 0, bytes.length) };
}
