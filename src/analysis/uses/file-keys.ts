/** The game takes any extension of a family for any other, so a key ends in one that stands for them all. */
const FAMILIES = {
  model: ['mdx', 'mdl'],
  picture: ['blp', 'dds', 'tga', 'tif', 'png', 'jpg'],
  sound: ['wav', 'mp3', 'flac', 'ogg'],
  particles: ['pkb', 'pkfx'],
} as const;
export type Family = keyof typeof FAMILIES;

const FAMILY_BY_ENDING = new Map(
  Object.entries(FAMILIES).flatMap(([family, endings]) =>
    endings.map((ending) => [ending as string, family as Family]),
  ),
);
export const FILE_ENDINGS = [...FAMILY_BY_ENDING.keys(), ...'fdf toc ttf otf ai facefx txt slk'.split(' ')];
const ENDING = new RegExp(`\\.(${FILE_ENDINGS.join('|')})$`, 'i');

export const MAX_PATH = 260;

export const hasEnding = (path: string): boolean => ENDING.test(path.trim());
export const stemOf = (path: string): string => path.trim().replace(ENDING, '');
export const familyOf = (path: string): Family | undefined =>
  FAMILY_BY_ENDING.get(ENDING.exec(path.trim())?.[1].toLowerCase() ?? '');

/** In lower case, with single backslashes, and without the folders for graphics modes, languages and tilesets. */
export const plainPath = (path: string): string =>
  path
    .toLowerCase()
    .replace(/[\\/]+/g, '\\')
    .replace(/^.*\.w3mod[\\:]/, '');

/** The same for all the paths that the game takes for one file. `expected` is the family of one with no extension. */
export function fileKey(path: string, expected?: Family): string {
  const family = hasEnding(path) ? familyOf(path) : expected;
  return family ? `${plainPath(stemOf(path))}.${FAMILIES[family][0]}` : plainPath(path.trim());
}

/** The paths that may hold the file of a key. */
export function spellingsOf(path: string, family = familyOf(path)): string[] {
  const plain = path.trim().replace(/[\\/]+/g, '\\');
  return family ? FAMILIES[family].map((ending) => `${stemOf(plain)}.${ending}`) : [plain];
}

/** The keys whose mention makes the game load this file: its own, and those that the game derives it from. */
export function keysLoading(key: string): string[] {
  const model = key.replace(/_portrait(?=\.mdx$)/, '');
  const texture = key.replace(/_(?:diffuse|normal|orm|emissive)(?=\.blp$)/, '');
  return [
    ...new Set([
      key,
      model,
      model.replace(/_(?:v\d|hd|sd)(?=\.mdx$)/, ''),
      texture,
      // A tileset's own form of a splat or cliff.
      texture.replace(/(?<=\\)[a-z]_(?=[^\\]+\.blp$)/, ''),
    ]),
  ];
}

/** Where the game looks for the greyed form of an icon, wherever the icon itself lies. */
export const greyedKeyOf = (key: string): string =>
  `replaceabletextures\\commandbuttonsdisabled\\dis${key.slice(key.lastIndexOf('\\') + 1)}`;
