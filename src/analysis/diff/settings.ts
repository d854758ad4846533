import { constantName } from '../../contents/field-names.ts';
import { entriesOf } from '../../formats/ini.ts';
import { readLniEntries } from '../../formats/lni/text-tables.ts';
import type { Members } from '../../map/members.ts';
import { MISC_TABLE } from '../../map/project-tables.ts';
import { readSettingsFile, SETTINGS_FILES, type Setting } from '../../map/settings-files.ts';
import { CONSTANT_FILES } from '../../objects/constants.ts';
import type { ObjectDatabase } from '../../objects/database.ts';
import type { ValueChange } from './data.ts';

interface Side {
  members: Members;
  database: ObjectDatabase;
}

const CONSTANTS = 'war3mapMisc.txt';
const isNumbers = (value: string): boolean =>
  value.split(',').every((part) => /\d/.test(part) && Number.isFinite(Number(part)));

function constantsOf(members: Members): Setting[] {
  const read = (name: string, parse = entriesOf): Setting[] =>
    (members.read(members.strongest(name) ?? name, parse) ?? []).map(([section, key, value]) => ({
      section,
      key,
      value,
    }));
  return [
    ...CONSTANT_FILES.flatMap((name) => read(name)),
    ...readSettingsFile(members, CONSTANTS),
    ...(members.archive.isProject ? read(MISC_TABLE, readLniEntries) : []),
  ];
}

export const interfaceOf = (members: Members): Setting[] =>
  Object.keys(SETTINGS_FILES).flatMap((name) => (name === CONSTANTS ? [] : readSettingsFile(members, name)));

/** `valueOf` is given each setting that either version has, and the version's own value. */
function diffSettings(
  sides: Side[],
  read: (members: Members) => Setting[],
  valueOf: (side: Side, setting: Setting, own: string | undefined) => string | undefined,
): ValueChange[] {
  const tables = sides.map(
    ({ members }) =>
      new Map(read(members).map((setting) => [`${setting.section} ${setting.key}`.toLowerCase(), setting])),
  );
  return [...new Map([...tables[0], ...tables[1]])].flatMap(([id, setting]) => {
    const [before, after] = sides.map((side, i) =>
      valueOf(side, setting, tables[i].get(id)?.value.replace(/^"(.*)"$/, '$1')),
    );
    const { section, key } = setting;
    const name = constantName(section, key) ?? (section.toLowerCase() === 'misc' ? key : `${key} (${section})`);
    return before === after ? [] : { name, before, after };
  });
}

/** A constant that a version does not set has the game's value. */
export const diffConstants = (before: Side, after: Side): ValueChange[] =>
  diffSettings([before, after], constantsOf, ({ database }, { section, key, value }, own) => {
    if (section.toLowerCase() !== 'misc' || !isNumbers(own ?? value.replaceAll('"', ''))) return own;
    return (
      database
        .constant(key)
        .map((number) => Number(number.toPrecision(7)))
        .join(', ') || undefined
    );
  });

export const diffInterface = (before: Side, after: Side): ValueChange[] =>
  diffSettings([before, after], interfaceOf, (_side, _setting, own) => own);
