import { unlessDamaged } from '../errors.ts';
import { extractedFolderOf } from '../archive/game/extracted-folder.ts';
import type { Stack } from '../archive/stack.ts';
import { readIni } from '../formats/ini.ts';
import { readSlk, type Table } from '../formats/slk.ts';
import { isUsedColumn, PROFILES, TYPE_TABLES } from './type-fields.ts';

const STRING_FILES = ['UI\\WorldEditStrings.txt', 'UI\\WorldEditGameStrings.txt'];
const MAX_HOPS = 5;

/** The files that the types of any map are read from. */
export const TYPE_FILES: readonly string[] = [...Object.values(TYPE_TABLES).flat(), ...PROFILES, ...STRING_FILES];

/** What types use of an installation's tables, by the place of each file. It is the same for every map. */
export type TypeTables = Map<string, Table | undefined>;

/** The tables of the user's game, each read once, with the editor's string keys looked up in its names. */
export class GameTables {
  readonly files: Stack;
  readonly #tables = new Map<string, Table | undefined>();
  readonly #typeTables: TypeTables;

  /** What is in `typeTables` is not read again, and what is read joins it. */
  constructor(files: Stack, typeTables: TypeTables = new Map()) {
    this.files = files;
    this.#typeTables = typeTables;
  }

  /** A table with only the columns that types use. */
  typeTable(path: string): Table | undefined {
    const found = this.files.find(path);
    const key = found ? extractedFolderOf(found.layer) + path : '';
    if (found && !this.#typeTables.has(key)) {
      const table = this.#read(path);
      table?.forEach((row, id) => {
        for (const column of row.keys()) if (!isUsedColumn(column)) row.delete(column);
        if (row.size === 0) table.delete(id);
      });
      this.#typeTables.set(key, table);
    }
    return this.#typeTables.get(key);
  }

  readTypeTables(): void {
    for (const path of TYPE_FILES) if (!STRING_FILES.includes(path)) this.typeTable(path);
  }

  /** Undefined if it is missing or broken, in which case the catalog stands in. */
  table(path: string): Table | undefined {
    if (!this.#tables.has(path)) this.#tables.set(path, this.#read(path));
    return this.#tables.get(path);
  }

  /** One `WESTRING_` key may lead to another. */
  words(text: string): string {
    for (let hops = 0; hops < MAX_HOPS && text.startsWith('WESTRING_'); hops++) {
      const key = text.toLowerCase();
      text = STRING_FILES.map((path) => this.table(path)?.get('WorldEditStrings')?.get(key)).find(Boolean) ?? text;
    }
    return text;
  }

  #read(path: string): Table | undefined {
    return unlessDamaged(() => {
      const bytes = this.files.read(path);
      const table = bytes && (path.endsWith('.slk') ? readSlk : readIni)(bytes);
      for (const row of STRING_FILES.includes(path) ? [] : (table?.values() ?? [])) {
        if (row.has('name')) row.set('name', this.words(row.get('name')!));
      }
      return table;
    });
  }
}
