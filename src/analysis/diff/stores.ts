import type { Members } from '../../map/members.ts';
import { MISC_TABLE } from '../../map/project-tables.ts';
import { SETTINGS_FILES } from '../../map/settings-files.ts';
import { PROFILES, TYPE_TABLES } from '../../map/type-fields.ts';
import { CONSTANT_FILES } from '../../objects/constants.ts';

const STORES = new Set(
  [
    'war3map.wts',
    MISC_TABLE,
    ...Object.keys(SETTINGS_FILES),
    ...CONSTANT_FILES,
    ...PROFILES,
    ...Object.values(TYPE_TABLES).flat(),
    ...['UnitWeapons', 'AbilityData', 'AbilityBuffData', 'UpgradeData'].map((name) => `Units\\${name}.slk`),
    ...['UnitWeaponsFunc', 'UnitWeaponsSkin', 'AbilitySkin', 'UpgradeSkin'].map((name) => `Units\\${name}.txt`),
  ].map((name) => name.toLowerCase()),
);

/** Whether a file holds only values that are compared one by one. One that could not be read is not. */
export function isComparedByValue(file: string, ...versions: Members[]): boolean {
  const name = file.toLowerCase().replaceAll('/', '\\');
  const isTroubled = ({ warnings }: Members): boolean =>
    warnings.some(({ member, message }) => member.toLowerCase() === name && message.startsWith('Could not be read'));
  return STORES.has(name) && !versions.some(isTroubled);
}
