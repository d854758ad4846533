import paths from '../../catalog/data/game-paths.json' with { type: 'json' };
import type { MapInfo } from '../../formats/w3i-types.ts';

const FOLDERS = new Map(Object.entries(paths).map(([folder, names]) => [folder, new Set(names.split('|'))]));
const TOP_FOLDERS = new Set(Array.from(FOLDERS.keys(), (folder) => folder.split('\\')[0]));
/** The editor of patch 1.29, the first whose game has files that the list may lack. */
const FIRST_UNLISTED_EDITOR = 6060;

const folderOf = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf('\\')));

// Each takes a `fileKey`.

/** Every file of the classic game is known, and of later ones those that their tables name. */
export const isGameFile = (key: string): boolean =>
  FOLDERS.get(folderOf(key))?.has(key.slice(key.lastIndexOf('\\') + 1)) ?? false;
export const isInGameFolder = (key: string): boolean => FOLDERS.has(folderOf(key));
export const isUnderGameFolder = (key: string): boolean => key.includes('\\') && TOP_FOLDERS.has(key.split('\\')[0]);

/** Whether a map was made for a game with more files than are known. */
export const isForNewerGame = (info: MapInfo | null): boolean =>
  !info || info.version > 25 || (info.editorVersion ?? 0) >= FIRST_UNLISTED_EDITOR;
