import type { ReadContext } from './reader.ts';
import type { Table } from './slk.ts';
import { readLines } from './text/lines.ts';

/** The `key=value` lines of a file with `[section]` headings, as written and in order. */
export function entriesOf(bytes: Uint8Array, context?: ReadContext): [section: string, key: string, value: string][] {
  const entries: [string, string, string][] = [];
  let section = '';
  for (const rawLine of readLines(bytes, context)) {
    const line = rawLine.trim();
    const equals = line.indexOf('=');
    if (line.startsWith('[') && line.includes(']')) section = line.slice(1, line.indexOf(']'));
    else if (equals > 0 && !line.startsWith('//'))
      entries.push([section, line.slice(0, equals).trim(), line.slice(equals + 1).trim()]);
  }
  return entries;
}

/** The game's text profiles, by section. Keys come out in lower case, and values without their quotes. */
export function readIni(bytes: Uint8Array, context?: ReadContext): Table {
  const table: Table = new Map();
  for (const [section, key, value] of entriesOf(bytes, context)) {
    table.set(
      section,
      (table.get(section) ?? new Map<string, string>()).set(key.toLowerCase(), value.replace(/^"([^"]*)"$/, '$1')),
    );
  }
  return table;
}
