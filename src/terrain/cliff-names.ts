/** The 16 side pieces of ramps. Four each have their slope along the west, east, north and south edge. */
export const RAMP_NAMES: ReadonlySet<string> = new Set(
  'HAAL LAAH HBAL LABH AHLA ALHA BHLA ALHB HLAA LHAA HLAB LHBA AAHL AALH ABHL BALH'.split(' '),
);

const counts = (count: number, names: string): [string, number][] => names.split(' ').map((name) => [name, count]);

const NATURAL_VARIATIONS = new Map([
  ...counts(3, 'AABB ABBA'),
  ...counts(2, 'AAAB AAAC AABA AACA AACC ABAA ABAB ABBB ACAA ACAC ACCA ACCC BAAA BAAB BABA BABB BBAA BBAB BBBA'),
  ...counts(2, 'CAAA CAAC CACA CACC CCAA CCAC CCCA'),
]);
const CITY_VARIATIONS = new Map([
  ...counts(4, 'AABB AACC ABBA ACCA BAAB BBAA CAAC CCAA'),
  ...counts(3, 'AAAB ABAB ACAC BABA CACA'),
  ...counts(2, 'AAAC AABA AACA ABAA ACAA ACCC BAAA BBAB BBBA CAAA CACC CCAC CCCA'),
]);

export function variationCount(name: string, city: boolean): number {
  return (city ? CITY_VARIATIONS : NATURAL_VARIATIONS).get(name) ?? 1;
}

/**
 * One letter a corner, in the order TL, TR, BR, BL: A, B, C by layers above the lowest, or L, H, X with the ramp flag.
 * The game has no model for a taller step; such names go on with D, E and so on.
 */
export function modelName(layers: readonly number[], onRamp?: readonly boolean[]): string {
  const lowest = Math.min(layers[0], layers[1], layers[2], layers[3]);
  let name = '';
  for (let k = 0; k < 4; k++)
    name += onRamp?.[k] ? ('LHX'[layers[k] - lowest] ?? '?') : String.fromCharCode(65 + layers[k] - lowest);
  return name;
}
