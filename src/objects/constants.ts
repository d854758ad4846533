import { entriesOf } from '../formats/ini.ts';
import type { TableFiles } from './tables.ts';

export const CONSTANT_FILES = ['Units\\MiscData.txt', 'Units\\MiscGame.txt'];

/** The gameplay constants in some files, by lower-case key. */
export function readConstants(files: TableFiles, paths: string[], parse = entriesOf): [key: string, value: string][] {
  return paths
    .flatMap((path) => files.read(path, parse) ?? [])
    .filter(([section]) => section.toLowerCase() === 'misc')
    .map(([, key, value]) => [key.toLowerCase(), value.replaceAll('"', '')]);
}
