import type { ObjectType } from '../catalog/object-type.ts';
import { randomIdWords } from '../catalog/words.ts';
import { fewOf } from '../formats/text/few.ts';
import type { Members } from './members.ts';
import { MISC_TABLE } from './project-tables.ts';
import { readSettingsFile, SETTINGS_FILES } from './settings-files.ts';
import type { MapData } from './types.ts';

/** Warns of what the map asks for and does not have, beyond what reading its members has shown. */
export function warnOfLacks(members: Members, { types, objectData, doodads, units, sources }: MapData): void {
  const defined = new Set(Object.values(objectData).flatMap((objects) => objects.map(({ id }) => id)));
  const check = (member: string, ids: Iterable<string>, known: Record<string, ObjectType>): void => {
    const isUnknown = (id: string): boolean => {
      const type = known[id];
      return type?.baseId === '' && type.name === id && !type.model && !defined.has(id) && !randomIdWords(id);
    };
    const unknown = new Set([...new Set(ids)].filter((id) => id !== '' && isUnknown(id)));
    if (unknown.size === 0) return;
    const what = `${unknown.size > 1 ? 'types' : 'type'} ${fewOf(unknown)}`;
    members.warn(member, `It places the ${what}, which neither the map nor Farsight’s catalog defines`);
  };
  check('war3map.doo', [...doodads.ids, ...doodads.terrainDoodads.map(({ id }) => id)], types.doodads);
  check(
    sources.units === 'script' ? '(script)' : 'war3mapUnits.doo',
    units.map(({ id }) => id),
    types.units,
  );
  // The settings are shown later, but their missing strings belong among the map's warnings.
  for (const name of Object.keys(SETTINGS_FILES)) {
    // A project's constants are made from its table, whose damage has been reported under its own name.
    const isReported = name === 'war3mapMisc.txt' && members.warnings.some(({ member }) => member === MISC_TABLE);
    if (!isReported) readSettingsFile(members, name);
  }
}
