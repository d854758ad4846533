/** The numbers and codes of a map, in words. */

const MAP_FLAGS: Record<number, string> = {
  0: 'Minimap hidden in previews',
  1: 'Custom ally priorities',
  2: 'Melee map',
  3: 'Custom tileset',
  4: 'Masked areas partly visible',
  5: 'Fixed player settings',
  6: 'Custom forces',
  7: 'Custom tech tree',
  8: 'Custom abilities',
  9: 'Custom upgrades',
  10: 'Map properties were opened',
  11: 'Waves on cliff shores',
  12: 'Waves on rolling shores',
  13: 'Terrain fog',
  14: 'Needs the expansion',
  15: 'Item classification',
  16: 'Water tint',
  17: 'Accurate probabilities',
  18: 'Custom ability skins',
  19: 'No deny icon',
  20: 'Forces the default zoom',
  21: 'Forces the maximum zoom',
  22: 'Forces the minimum zoom',
  23: 'Custom HD water colour',
  24: 'Minimap colour for alpha tiles',
  25: 'Dynamic minimap',
};
const FORCE_FLAGS: Record<number, string> = {
  0: 'Allied',
  1: 'Allied victory',
  3: 'Shared vision',
  4: 'Shared control',
  5: 'Full shared control',
};

export const bitsOf = (flags: number): number[] =>
  Array.from({ length: 32 }, (_, bit) => bit).filter((bit) => (flags >>> bit) & 1);

export const mapFlagWords = (flags: number): string[] =>
  bitsOf(flags).map((bit) => MAP_FLAGS[bit] ?? `Unknown flag (bit ${bit})`);
export const forceFlagWords = (flags: number): string[] => bitsOf(flags).flatMap((bit) => FORCE_FLAGS[bit] ?? []);
export const artModeWords = (modes: number): string =>
  bitsOf(modes)
    .map((bit) => ['SD', 'HD', 'DE'][bit] ?? `mode ${bit}`)
    .join(', ');

const named =
  (names: Record<number, string>) =>
  (value: number): string =>
    names[value] ?? `Unknown (${value})`;

export const controllerName = named(['Closed', 'User', 'Computer', 'Neutral', 'Rescuable']);
export const raceName = named(['Selectable', 'Human', 'Orc', 'Undead', 'Night elf']);
export const crestName = named({
  1: 'Human',
  2: 'Orc',
  4: 'Night elf',
  8: 'Undead',
  64: 'Chosen race',
  128: 'Forsaken',
});
export const availabilityName = named(['Unavailable', 'Available', 'Researched']);
export const fogStyleName = named([
  'Linear',
  'Exponential',
  'Exponential 2',
  'Height',
  'New exponential',
  'New exponential 2',
]);
export const dataSetName = named({ '-1': 'Unset', 0: 'Default', 1: 'Custom', 2: 'Melee' });
export const dataVersionName = named(['Reign of Chaos', 'The Frozen Throne', 'Forsaken Kingdom']);

const WEATHERS: Record<string, string> = {
  RAhr: 'Heavy Ashenvale rain',
  RAlr: 'Light Ashenvale rain',
  RLhr: 'Heavy Lordaeron rain',
  RLlr: 'Light Lordaeron rain',
  MEds: 'Dalaran shield',
  FDbh: 'Heavy blue fog',
  FDbl: 'Light blue fog',
  FDgh: 'Heavy green fog',
  FDgl: 'Light green fog',
  FDrh: 'Heavy red fog',
  FDrl: 'Light red fog',
  FDwh: 'Heavy white fog',
  FDwl: 'Light white fog',
  SNbs: 'Blizzard',
  SNhs: 'Heavy snow',
  SNls: 'Light snow',
  LRaa: 'Rays of light',
  LRma: 'Rays of moonlight',
  WNcw: 'Heavy wind',
  WOcw: 'Heavy Outland wind',
  WOlw: 'Light Outland wind',
};

export const weatherName = (id: string): string => (id === '' ? 'None' : WEATHERS[id] ? `${WEATHERS[id]} (${id})` : id);

const ITEM_CLASSES = [
  '',
  'permanent ',
  'charged ',
  'power-up ',
  'artifact ',
  'purchasable ',
  'campaign ',
  'miscellaneous ',
];

/** A level of −1 is any level, and an item class of 0 any class. */
export function randomWords(noun: 'item' | 'unit' | 'building', level: number, itemClass = 0): string {
  const what = noun === 'item' ? `${ITEM_CLASSES[itemClass] ?? ''}item` : noun;
  return level < 0 || noun === 'building' ? `Any ${what}` : `Any level ${level} ${what}`;
}

/** Ids such as `YiI3` and `YYU5` stand for a random choice; undefined for any other id. */
export function randomIdWords(id: string): string | undefined {
  if (!/^Y[Yi-o]I.$|^YY[UB].$/.test(id)) return undefined;
  const noun = id[2] === 'I' ? 'item' : id[2] === 'U' ? 'unit' : 'building';
  return randomWords(noun, id.charCodeAt(3) - 48, 'Yijklmno'.indexOf(id[1]));
}
