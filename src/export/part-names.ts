/** Apart from the parts themselves, so that the command can list them without loading their code. */
export const PART_NAMES = [
  'info',
  'doodads',
  'terrain-doodads',
  'units',
  'regions',
  'cameras',
  'sounds',
  'strings',
  'objects',
  'triggers',
  'script',
  'files',
  'imports',
  'settings',
] as const;
export type PartName = (typeof PART_NAMES)[number];
