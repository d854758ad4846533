import keys from './data/field-keys.json' with { type: 'json' };

interface Field {
  field: string;
  hasLevels: boolean;
  column: number;
}

/** Each entry is a field's id, its key in lower case, and a star if it has levels. */
function commonFields(entries: string): Map<string, Field> {
  return new Map(
    entries.split(' ').map((entry) => {
      const field = { field: entry.slice(0, 4), hasLevels: entry.endsWith('*'), column: 0 };
      return [entry.slice(4).replace('*', ''), field];
    }),
  );
}

/**
 * Each entry is some abilities' ids, a colon, and their fields for `UnitID`, `DataA`, `DataB` and so on. A plus sign
 * stands for the previous field's id, ending in this column's number.
 */
function dataFields(): Map<string, string[]> {
  const byAbility = new Map<string, string[]>();
  for (const entry of keys.data.split(' ')) {
    const [ids, list] = entry.split(':');
    const fields: string[] = [];
    for (const field of list.split(','))
      fields.push(field === '+' ? fields.at(-1)!.slice(0, 3) + fields.length : field);
    for (const id of ids.match(/.{4}/g)!) byAbility.set(id, fields);
  }
  return byAbility;
}

/** Finds the object data field for a key of the game's tables, such as `Name` or `DataA`, or for a field's own id. */
export function fieldFinder(
  kind: Exclude<keyof typeof keys, 'data'>,
): (key: string, baseId: string) => Field | undefined {
  const byKey = commonFields(keys[kind]);
  const byId = new Map(Array.from(byKey.values(), (field) => [field.field, field]));
  const byAbility = kind === 'abilities' ? dataFields() : undefined;
  return (written, baseId) => {
    const key = written.toLowerCase();
    const common = byKey.get(key) ?? byId.get(written) ?? byKey.get(`${key}_1`);
    const own = byAbility?.get(baseId);
    if (common || !own) return common;
    const column = /^data[a-z]$/.test(key) ? key.charCodeAt(4) - 96 : key === 'unitid' ? 0 : own.indexOf(written);
    return own[column] ? { field: own[column], hasLevels: true, column } : undefined;
  };
}
