import { entriesOf } from '../formats/ini.ts';
import { readLniEntries } from '../formats/lni/text-tables.ts';
import { resolveList } from '../formats/wts.ts';
import type { Members } from './members.ts';
import { TEXT_TABLE } from './project-tables.ts';

export interface Setting {
  section: string;
  key: string;
  value: string;
}

/** The members that hold settings, with their titles. */
export const SETTINGS_FILES: Readonly<Record<string, string>> = {
  'war3mapMisc.txt': 'Gameplay constants',
  'war3mapSkin.txt': 'Game interface',
  'war3mapExtra.txt': 'Extra settings',
  'war3mapPostProcessing.txt': 'Post-processing',
  [TEXT_TABLE]: 'Other text tables',
};

export function readSettingsFile(members: Members, name: string): Setting[] {
  const member = members.strongest(name);
  if (member === undefined || (name === TEXT_TABLE && !members.archive.isProject)) return [];
  const entries = members.read(member, name === TEXT_TABLE ? readLniEntries : entriesOf) ?? [];
  return members.resolving(member, (resolve) =>
    entries.map(([section, key, value]) => ({ section, key, value: resolveList(value, resolve) })),
  );
}
