import rows from './data/water.json' with { type: 'json' };

export interface WaterType {
  /** Added to a tilepoint's water level, in map units. */
  offset: number;
  /** RGBA from 0 to 255 where shallow water begins and ends, then deep water. */
  colours: number[][];
}

const OPAQUE = [255, 255, 255, 255];

const WATERS = new Map(
  (rows as [string, number, ...number[][]][]).map(([tileset, height, ...colours]): [string, WaterType] => [
    tileset,
    { offset: height * 128, colours: colours.map((colour) => (colour.length === 4 ? colour : OPAQUE)) },
  ]),
);

/** Tilesets without a row of their own take Lordaeron's. */
export function waterType(tileset: string): WaterType {
  return WATERS.get(tileset) ?? WATERS.get('L')!;
}
