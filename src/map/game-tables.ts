import { unlessDamaged } from '../errors.ts';
import type { FileStore } from '../archive/archive.ts';
import { readIni } from '../formats/ini.ts';
import { readSlk, type Table } from '../formats/slk.ts';

const STRING_FILES = ['UI\\WorldEditStrings.txt', 'UI\\WorldEditGameStrings.txt'];
const MAX_HOPS = 5;

/** The tables of the user's game, each read once, with the editor's string keys looked up in its names. */
export class GameTables {
  readonly files: FileStore;
  readonly #tables = new Map<string, Table | undefined>();

  constructor(files: FileStore) {
    this.files = files;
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
