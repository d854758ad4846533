import { PLAIN_CONTEXT, type ReadContext } from './reader.ts';
import type { Table } from './slk.ts';
import { readLines } from './text/lines.ts';

/** The game's text profiles: `[id]` sections of `key=value` lines. Keys come out in lower case. */
export function readIni(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Table {
  const table: Table = new Map();
  let section: Map<string, string> | undefined;
  for (const rawLine of readLines(bytes, context)) {
    const line = rawLine.trim();
    const heading = /^\[([^\]]*)\]/.exec(line)?.[1];
    const equals = line.indexOf('=');
    if (heading !== undefined) {
      section = table.get(heading) ?? new Map();
      table.set(heading, section);
    } else if (equals > 0 && !line.startsWith('//')) {
      const value = line.slice(equals + 1).trim();
      section?.set(line.slice(0, equals).trim().toLowerCase(), value.replace(/^"([^"]*)"$/, '$1'));
    }
  }
  return table;
}
