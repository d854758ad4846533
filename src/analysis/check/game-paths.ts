import paths from '../../catalog/data/game-paths.json' with { type: 'json' };

const FOLDERS = new Map(Object.entries(paths).map(([folder, names]) => [folder, new Set(names.split('|'))]));
const TOP_FOLDERS = new Set(Array.from(FOLDERS.keys(), (folder) => folder.split('\\')[0]));

const folderOf = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf('\\')));

// Each takes a `fileKey`.

/** Every file of the classic game is known, and of later ones those that their tables name. */
export const isGameFile = (key: string): boolean =>
  FOLDERS.get(folderOf(key))?.has(key.slice(key.lastIndexOf('\\') + 1)) ?? false;
export const isInGameFolder = (key: string): boolean => FOLDERS.has(folderOf(key));
export const isUnderGameFolder = (key: string): boolean => key.includes('\\') && TOP_FOLDERS.has(key.split('\\')[0]);
