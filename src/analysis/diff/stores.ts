import { decodeBytewise } from '../../formats/text/decode.ts';
import { editionOf } from '../../map/edition.ts';
import type { Members } from '../../map/members.ts';
import { MISC_TABLE } from '../../map/project-tables.ts';
import { SETTINGS_FILES } from '../../map/settings-files.ts';
import type { MapData } from '../../map/types.ts';
import { CONSTANT_FILES } from '../../objects/constants.ts';
import { TABLE_FILES } from '../../objects/tables.ts';
import type { NamedChange } from './data.ts';

const STORES = new Set(
  ['war3map.wts', MISC_TABLE, ...Object.keys(SETTINGS_FILES), ...CONSTANT_FILES, ...TABLE_FILES].map((name) =>
    name.toLowerCase(),
  ),
);

const HOLDS_NO_VALUES = /\.(?:j|lua|wtg|wct|wpm|shd|mmp|imp|json|blp|tga|dds|md[lx]|mp3|wav|flac)$/i;

/** The numbers of the trigger strings that the map's tables refer to. */
export const referencedInTables = (members: Members): number[] =>
  [...STORES].flatMap((name) =>
    Array.from(members.read(name, (bytes) => decodeBytewise(bytes))?.matchAll(/TRIGSTR_(\d+)/g) ?? [], ([, number]) =>
      Number(number),
    ),
  );

/** Whether a file holds only values that are compared one by one. One that could not be read is not. */
export function isComparedByValue(file: string, ...versions: Members[]): boolean {
  const name = file.toLowerCase().replaceAll('/', '\\');
  const isTroubled = ({ warnings }: Members): boolean =>
    warnings.some(({ member, message }) => member.toLowerCase() === name && message.startsWith('Could not be read'));
  return STORES.has(name) && !versions.some(isTroubled);
}

/** Spares resolving every type where none can differ. `files` are those that changed, which a campaign's are not among. */
export function hasSameTypeSources(a: MapData, b: MapData, files: NamedChange[]): boolean {
  if (a.campaign || b.campaign || !files.every(({ name }) => HOLDS_NO_VALUES.test(name))) return false;
  const [before, after] = [a, b].map(({ info, objectData }) => JSON.stringify([editionOf(info), objectData]));
  return before === after;
}
