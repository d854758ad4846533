import rows from './data/model-sizes.json' with { type: 'json' };
import type { Rgb } from './tiles.ts';

/** A stock model in its Stand pose, before its type's scale. */
export interface ModelSize {
  /** Along its facing. */
  length: number;
  width: number;
  top: number;
  /** Of its main colours, the one that it is known by. */
  colour: Rgb;
}

/** The colour is 0xRGB. */
type Row = [file: string, length: number, width: number, top: number, colour: number];

const ROWS: ReadonlyMap<string, Row> = new Map((rows as Row[]).map((row) => [row[0], row]));

/** Only units, buildings and items have been measured. */
export function stockModelSize(model: string): ModelSize | undefined {
  const row = ROWS.get(model.replace(/^.*[\\/]|\.\w*$/g, '').toLowerCase());
  if (!row) return undefined;
  const [, length, width, top, colour] = row;
  return { length, width, top, colour: [(colour >> 8) * 17, ((colour >> 4) & 15) * 17, (colour & 15) * 17] };
}
