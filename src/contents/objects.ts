import fieldNames from '../catalog/data/fields.json' with { type: 'json' };
import { stockName } from '../catalog/objects.ts';
import { OBJECT_KINDS, type ObjectKind } from '../formats/object-data.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import type { ObjectData } from '../map/types.ts';

export interface ObjectEntry {
  kind: ObjectKind;
  id: string;
  baseId: string;
  name: string;
  baseName: string;
  changeCount: number;
}

const FIELD_NAMES = new Map(Object.entries(fieldNames));
const NAMES_IN_LOWER_CASE = new Map(
  [...FIELD_NAMES].filter(([key]) => key.includes(' ')).map(([key, name]) => [key.toLowerCase(), name]),
);
const NAME_FIELDS = ['unam', 'bnam', 'dnam', 'anam', 'fnam', 'ftip', 'gnam'];

export const fieldName = (field: string): string => FIELD_NAMES.get(field) ?? field;

/** The editor's name for a gameplay constant. The game ignores the case of sections and keys. */
export const constantName = (section: string, key: string): string | undefined =>
  NAMES_IN_LOWER_CASE.get(`${section} ${key}`.toLowerCase());

/** A table lists an upgrade's names, one for each level. */
const firstName = (kind: ObjectKind, names: string): string =>
  /^"([^"]*)",/.exec(names)?.[1] ?? (kind === 'upgrades' ? names.split(',')[0] : names);

/** The objects that object data stores, with their names. */
export class ObjectBook {
  readonly entries: ObjectEntry[] = [];

  /** `tableNames` names the objects whose changes hold no name. */
  constructor(data: ObjectData, tableNames: Readonly<Record<string, string>> = {}) {
    for (const kind of OBJECT_KINDS) {
      for (const object of data[kind]) {
        const { id, baseId, changes } = object;
        const own = NAME_FIELDS.map((field) => changes.find((change) => change.field === field)?.value).find(Boolean);
        const baseName = stockName(baseId) ?? baseId;
        const name = plainText(String(own ?? firstName(kind, tableNames[id] ?? ''))) || baseName;
        this.entries.push({ kind, id, baseId, name, baseName, changeCount: changes.length });
      }
    }
  }
}
