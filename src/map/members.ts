import { problemOf } from '../errors.ts';
import type { Archive } from '../archive/archive.ts';
import { type ReadContext } from '../formats/reader.ts';
import type { Table } from '../formats/slk.ts';
import { CODE_PAGES } from '../formats/text/code-pages.ts';
import { TextPool } from '../formats/text/decode.ts';
import { fewOf } from '../formats/text/few.ts';
import { readStrings, resolveList, resolveString, type StringTable } from '../formats/wts.ts';
import { lackOfLocale, localeFolder, localisedMember, MODE_FOLDERS } from './locales.ts';
import { textSamples } from './text-samples.ts';
import type { ReadOptions, Warning } from './types.ts';

type Parse<T> = (bytes: Uint8Array, context: ReadContext) => T;

const keyOf = ({ member, message }: Warning): string => `${member}\n${message}`;

/** Reads the members of a map or campaign so that each fails alone, with a warning. */
export class Members {
  readonly archive: Archive;
  /** `war3map` or `war3campaign`. */
  readonly prefix: string;
  readonly options: ReadOptions;
  readonly warnings: Warning[];
  readonly text: TextPool;
  readonly strings: StringTable;
  /** Where a member's versions may lie, weakest first: the other graphics modes, the root, the translation in use. */
  readonly folders: readonly string[];
  readonly #warned: Set<string>;
  /** The strings as the members of a graphics mode see them, by its folder. */
  readonly #modeStrings = new Map<string, StringTable>();

  constructor(archive: Archive, prefix: string, options: ReadOptions, warnings: Warning[] = []) {
    this.archive = archive;
    this.prefix = prefix;
    this.options = options;
    this.warnings = warnings;
    this.#warned = new Set(warnings.map(keyOf));
    this.text = new TextPool(() => textSamples(archive), CODE_PAGES, options.encoding);
    for (const message of archive.warnings) this.warn('(archive)', message);

    const name = `${prefix}.wts`;
    const translation = localisedMember(archive, name, options.locale);
    const locale = translation?.locale ?? options.locale;
    this.folders = [...MODE_FOLDERS, '', ...(locale ? [localeFolder(locale)] : [])];
    const lack = prefix === 'war3map' && lackOfLocale(archive, name, options.locale);
    if (lack) this.warn(name, lack);

    const own = this.read(name, readStrings);
    const translated = translation && this.read(translation.path, readStrings, translation.languageId);
    const ofModes = MODE_FOLDERS.map((folder) => this.read(folder + name, readStrings));
    const tables = [...ofModes, own, translated].filter((table) => table !== undefined);
    this.strings = tables.length === 1 ? tables[0] : Object.assign({}, ...tables);
    ofModes.forEach((table, i) => {
      if (table) this.#modeStrings.set(MODE_FOLDERS[i], { ...this.strings, ...table });
    });
  }

  warn(member: string, message: string): void {
    const warning = { member, message };
    if (this.#warned.has(keyOf(warning))) return;
    this.#warned.add(keyOf(warning));
    this.warnings.push(warning);
  }

  /** Undefined if the member is absent or broken. */
  read<T>(member: string, parse: Parse<T>, languageId?: number): T | undefined {
    try {
      const bytes = this.archive.read(member, languageId);
      return bytes && parse(bytes, { text: this.text.decode, warn: (message) => this.warn(member, message) });
    } catch (error) {
      this.warn(member, `Could not be read: ${problemOf(error)}`);
      return undefined;
    }
  }

  /** Like `read`, for binary members, whose strings may be trigger string references. */
  readResolved<T>(member: string, parse: Parse<T>): T | undefined {
    return this.read(member, (bytes, context) =>
      this.resolving(member, (resolve) => parse(bytes, { ...context, text: (text) => resolve(context.text(text)) })),
    );
  }

  /** The strongest version of a text table, with its trigger string references resolved. */
  readTable(name: string, parse: Parse<Table>): Table | undefined {
    const member = this.strongest(name);
    const table = member === undefined ? undefined : this.read(member, parse);
    if (!table) return undefined;
    this.resolving(member!, (resolve) => {
      for (const row of table.values()) row.forEach((value, column) => row.set(column, resolveList(value, resolve)));
    });
    return table;
  }

  /** The path of a member's strongest version; undefined if it has none. */
  strongest(name: string): string | undefined {
    const folder = this.folders.findLast((candidate) => this.archive.has(candidate + name));
    return folder === undefined ? undefined : folder + name;
  }

  /** Gives `work` a resolver for one member's references, and warns once of all that lead nowhere. */
  resolving<T>(member: string, work: (resolve: (text: string) => string) => T): T {
    const strings = [...this.#modeStrings].find(([folder]) => member.startsWith(folder))?.[1] ?? this.strings;
    const missing = new Set<number>();
    const note = (number: number): void => void missing.add(number);
    const value = work((text) => resolveString(text, strings, note));
    if (missing.size > 0) {
      this.warn(
        member,
        `It refers to ${missing.size > 1 ? 'strings' : 'string'} ${fewOf(missing)}, which ${this.prefix}.wts lacks`,
      );
    }
    return value;
  }
}
