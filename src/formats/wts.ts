import { ReadError } from '../errors.ts';
import { PLAIN_CONTEXT, type ReadContext } from './reader.ts';
import { readLines } from './text/lines.ts';

/** Trigger strings by number. */
export type StringTable = Record<number, string>;

/** The game reads a number from the front of the text, and takes anything else as 0. */
const leadingNumber = (text: string): number => parseInt(text, 10) || 0;

/** war3map.wts. The first definition of a number counts. */
export function readStrings(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): StringTable {
  const table: StringTable = {};
  const lines = readLines(bytes, context);
  let number: number | undefined;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i].trim();
    if (line.startsWith('STRING')) number = leadingNumber(line.slice(6));
    const opens = line.startsWith('{') || (line.startsWith('STRING') && /^[^/]*\{$/.test(line));
    if (number === undefined || !opens) continue;
    let end = i + 1;
    while (end < lines.length && !lines[end].startsWith('}')) end++;
    if (end === lines.length) context.warn(`String ${number} has no closing brace, so the file may be cut short`);
    if (number >= 0) table[number] ??= lines.slice(i + 1, end).join('\n');
    number = undefined;
    i = end;
  }
  if (Object.keys(table).length === 0 && lines.some((line) => !/^\s*(\/\/|$)/.test(line))) {
    throw new ReadError('it holds no STRING entry');
  }
  return table;
}

/** Replaces a `TRIGSTR_` reference by its text. A reference with no entry says so in words. */
export function resolveString(text: string, table: StringTable): string {
  if (!text.startsWith('TRIGSTR_')) return text;
  const number = leadingNumber(text.slice(8));
  return number < 0 ? '' : (table[number] ?? `(missing string ${number})`);
}
