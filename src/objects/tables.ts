import type { Edition } from '../archive/edition.ts';
import { entriesOf } from '../formats/ini.ts';
import type { ObjectKind } from '../formats/object-data.ts';
import type { ReadContext } from '../formats/reader.ts';
import { readSlk, type Table } from '../formats/slk.ts';
import { PROFILES, TYPE_TABLES } from '../map/type-fields.ts';
import type { FieldSchema, Schema } from './schema.ts';

/** A type's values by slot, each with one entry for each level. */
export type Row = Map<string, string[]>;

/** The slot of the stock ability whose code an ability runs. */
export const CODE = 'code';

/** The slot of the text table that holds a type's techtree. */
export const HOME = 'home';

export interface TableFiles {
  /** Undefined for a file that is absent or broken. */
  read<T>(path: string, parse: (bytes: Uint8Array, context?: ReadContext) => T): T | undefined;
  /** Looks up a trigger string or an editor string. */
  resolve(text: string): string;
}

const SLK_FILES: Readonly<Record<ObjectKind, string[]>> = {
  units: [...TYPE_TABLES.unit, 'Units\\UnitWeapons.slk'],
  items: TYPE_TABLES.item,
  destructables: TYPE_TABLES.destructable,
  doodads: TYPE_TABLES.doodad,
  abilities: ['Units\\AbilityData.slk'],
  buffs: ['Units\\AbilityBuffData.slk'],
  upgrades: ['Units\\UpgradeData.slk'],
};

const TEXT_FILES = [
  ...PROFILES,
  ...['UnitWeaponsFunc', 'UnitWeaponsSkin', 'AbilitySkin', 'UpgradeSkin'].map((name) => `Units\\${name}.txt`),
  ...['Unit', 'Item', 'Destructable', 'Ability', 'Upgrade'].map((name) => `Units\\${name}SkinStrings.txt`),
  'Doodads\\DoodadSkinStrings.txt',
];

/** Every file that is read. */
export const TABLE_FILES: readonly string[] = [...Object.values(SLK_FILES).flat(), ...TEXT_FILES];

const MAX_TABLE_LEVEL = 100;

interface Slk {
  table: Table;
  /** Those that hold a field. */
  columns: { name: string; field: FieldSchema; level: number }[];
}

function columnsOf(table: Table, schema: Schema): Slk['columns'] {
  const names = new Set<string>();
  for (const cells of table.values()) for (const name of cells.keys()) names.add(name);
  // A unit's name in these tables is an internal one.
  if (schema.kind === 'units') names.delete('name');
  return [...names].flatMap((name) => {
    const [plain] = schema.withKey(name);
    const [, key = '', level = '1'] = (plain ? undefined : /^(\D+)(\d+)$/.exec(name)) ?? [];
    const field = plain ?? schema.withKey(key).find(({ hasLevels }) => hasLevels);
    return field ? { name, field, level: Number(level) } : [];
  });
}

/** The tables write nothing as a dash or an underscore, and numbers in many ways. */
export function normalValue({ type }: FieldSchema, text: string): string {
  if (/^\s*[-_]?\s*$/.test(text)) return '';
  if (!/^(?:int|real|unreal|bool)$/.test(type)) return text;
  const number = /^true$/i.test(text) ? 1 : /^false$/i.test(text) ? 0 : parseFloat(text);
  return Number.isFinite(number) ? numberText(number) : '';
}

/** Without the noise of a 32-bit float. */
export const numberText = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(7)));

/** Splits at the commas outside quotes. */
function listOf(text: string): string[] {
  const parts: string[] = [];
  for (let at = 0; at <= text.length;) {
    const isQuoted = text[at] === '"';
    const found = text.indexOf(isQuoted ? '"' : ',', isQuoted ? at + 1 : at);
    const end = found < 0 ? text.length : found;
    parts.push(text.slice(isQuoted ? at + 1 : at, end));
    at = end + (isQuoted && text[end + 1] !== '"' ? 2 : 1);
  }
  return parts;
}

/** The SLK and text tables of a game or a map. Each file is read once, when a type first needs it. */
export class Tables {
  readonly #files: TableFiles;
  /** The endings of keys that replace the plain one, such as `:sd` and `:custom,v1`. */
  readonly #endings: string[];
  readonly #slks = new Map<ObjectKind, Slk[]>();
  /** The `Func` table that first speaks of each id, and all that were found. */
  readonly #homes = new Map<string, string>();
  readonly #textFiles = new Set<string>();
  #texts: Table | undefined;

  constructor(files: TableFiles, { mode, dataSet = '' }: Edition) {
    this.#files = files;
    this.#endings = [mode === 'sd' ? ':sd' : ':hd', `:${dataSet.toLowerCase().replace('_', ',')}`];
  }

  /** The types that have a row; a text table alone makes none. */
  ids(schema: Schema): string[] {
    return [...new Set(this.#slksOf(schema).flatMap(({ table }) => [...table.keys()]))].filter((id) => id.length === 4);
  }

  hasText(id: string): boolean {
    return this.#textTable().has(id);
  }

  row(schema: Schema, id: string): Row {
    const row: Row = new Map();
    for (const { table, columns } of this.#slksOf(schema)) {
      const cells = table.get(id);
      if (!cells) continue;
      // The file replaces the game's, and optimisers leave out the cells that hold nothing.
      for (const { name, field, level } of columns) this.#setLevel(row, field, level, cells.get(name) ?? '');
      if (schema.kind === 'abilities' && cells.get(CODE)) row.set(CODE, [cells.get(CODE)!]);
    }
    const entries = [...(this.#textTable().get(id) ?? [])];
    for (const ending of ['', ...this.#endings]) {
      for (const [key, value] of entries) {
        if (key.endsWith(ending)) this.#setText(row, schema, key.slice(0, key.length - ending.length), value);
      }
    }
    return row;
  }

  /** The name of the `Func` table that speaks of a type, such as `HumanUnit`. */
  homeOf(id: string): string | undefined {
    this.#textTable();
    return this.#homes.get(id);
  }

  hasHome(name: string): boolean {
    this.#textTable();
    return this.#textFiles.has(name);
  }

  #setLevel(row: Row, field: FieldSchema, level: number, text: string): void {
    if (level < 1 || level > MAX_TABLE_LEVEL) return;
    const values = row.get(field.slot) ?? [];
    while (values.length < level) values.push('');
    values[level - 1] = text && normalValue(field, this.#files.resolve(text));
    row.set(field.slot, values);
  }

  #setText(row: Row, schema: Schema, key: string, text: string): void {
    const parts = listOf(text);
    const value = (field: FieldSchema, part: string): string => normalValue(field, this.#files.resolve(part));
    // An upgrade's requirements are `Requires`, `Requires1` and so on.
    const [, stem, ordinal] = (schema.kind === 'upgrades' && /^(requires(?:amount)?)(\d*)$/.exec(key)) || [];
    if (stem) return this.#setLevel(row, schema.withKey(stem)[0], Number(ordinal) + 1, parts.join(','));
    const fields = schema.withKey(key);
    for (const field of fields) {
      const isWhole = field.index < 0 || (fields.length === 1 && field.type === 'string' && !text.startsWith('"'));
      const own = field.hasLevels ? parts : [isWhole ? parts.join(',') : (parts[field.index] ?? '')];
      row.set(
        field.slot,
        own.map((part) => value(field, part)),
      );
    }
  }

  #slksOf(schema: Schema): Slk[] {
    if (!this.#slks.has(schema.kind)) {
      const tables = SLK_FILES[schema.kind].flatMap((path) => this.#files.read(path, readSlk) ?? []);
      this.#slks.set(
        schema.kind,
        tables.map((table) => ({ table, columns: columnsOf(table, schema) })),
      );
    }
    return this.#slks.get(schema.kind)!;
  }

  #textTable(): Table {
    if (this.#texts) return this.#texts;
    const table: Table = new Map();
    for (const path of TEXT_FILES) {
      const entries = this.#files.read(path, entriesOf);
      const home = /(\w+)Func\.txt$/.exec(path)?.[1];
      if (home && entries) this.#textFiles.add(home);
      for (const [id, key, value] of entries ?? []) {
        if (home && !this.#homes.has(id)) this.#homes.set(id, home);
        table.set(id, (table.get(id) ?? new Map<string, string>()).set(key.toLowerCase(), value));
      }
    }
    return (this.#texts = table);
  }
}
