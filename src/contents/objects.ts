import fieldNames from '../catalog/data/fields.json' with { type: 'json' };
import { stockName } from '../catalog/objects.ts';
import { OBJECT_KINDS, type ObjectChanges, type ObjectKind } from '../formats/object-data.ts';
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

export interface NamedChange {
  field: string;
  name: string;
  level: number;
  value: string;
  /** What the ids in the value stand for. */
  meaning: string;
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

/** Object data with names for its objects and fields. */
export class ObjectBook {
  readonly entries: ObjectEntry[] = [];
  readonly #objects: ObjectChanges[] = [];
  readonly #names = new Map<string, string>();

  /** `tableNames` names the objects whose changes hold no name. */
  constructor(data: ObjectData, tableNames: Readonly<Record<string, string>> = {}) {
    for (const kind of OBJECT_KINDS) {
      for (const object of data[kind]) {
        const { id, baseId, changes } = object;
        const own = NAME_FIELDS.map((field) => changes.find((change) => change.field === field)?.value).find(Boolean);
        const baseName = stockName(baseId) ?? baseId;
        const name = plainText(String(own ?? firstName(kind, tableNames[id] ?? ''))) || baseName;
        this.entries.push({ kind, id, baseId, name, baseName, changeCount: changes.length });
        this.#objects.push(object);
        if (!this.#names.has(id)) this.#names.set(id, name);
      }
    }
  }

  readonly nameOf = (id: string): string | undefined =>
    id.length === 4 ? (this.#names.get(id) ?? stockName(id)) : undefined;

  changesOf(index: number): NamedChange[] {
    return this.#objects[index].changes
      .map(({ field, level, value }) => {
        const isIdList = typeof value === 'string' && /^\w{4}(?:,\w{4})*$/.test(value);
        const meaning =
          isIdList && value.split(',').some(this.nameOf)
            ? value
                .split(',')
                .map((id) => this.nameOf(id) ?? id)
                .join(', ')
            : '';
        const text =
          typeof value === 'number' ? String(Number(value.toPrecision(Number.isInteger(value) ? 10 : 7))) : value;
        return { field, name: fieldName(field), level, value: text, meaning };
      })
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en') || a.level - b.level);
  }

  /** The indices of the entries whose name, id, fields or values hold every word. */
  search(query: string): number[] {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const indices = this.entries.map((_, index) => index);
    const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
    const title = (index: number): string =>
      `${this.entries[index].name} ${this.entries[index].id} ${this.entries[index].baseId}`;
    const body = (index: number): string =>
      this.#objects[index].changes.map(({ field, value }) => `${field} ${fieldName(field)} ${value}`).join(' ');
    return [
      ...indices.filter((index) => has(title(index))),
      ...indices.filter((index) => !has(title(index)) && has(`${title(index)} ${body(index)}`)),
    ];
  }
}
