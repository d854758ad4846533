import { PLAIN_CONTEXT, type ReadContext } from './reader.ts';
import type { Table, TablePart } from './slk.ts';
import { normaliseTextFile } from './text/decode.ts';
import { lineEnd, readLines, textAt } from './text/lines.ts';

type Entry = [section: string, key: string, value: string];

const BRACKET = 0x5b;
/** After numbers, a reference or a quoted text. Elsewhere two slashes may be a part of the text, as in an address. */
const TRAILING_COMMENT = /^([-\d.,]+|TRIGSTR_\d+|"[^"]*")\s*\/\/.*/;

/** The lines under each heading, as a span of bytes. Whatever precedes the first has an empty name. */
function sectionsOf(bytes: Uint8Array, context: ReadContext): { name: string; start: number; end: number }[] {
  const sections = [{ name: '', start: 0, end: bytes.length }];
  for (let open = bytes.indexOf(BRACKET); open >= 0; open = bytes.indexOf(BRACKET, open + 1)) {
    // Spaces beyond ASCII may stand before a heading too.
    let start = open;
    while (start > 0 && (bytes[start - 1] === 32 || bytes[start - 1] === 9 || bytes[start - 1] > 127)) start--;
    if (start > 0 && bytes[start - 1] !== 10 && bytes[start - 1] !== 13) continue;
    const end = lineEnd(bytes, open);
    const line = textAt(bytes, start, end, context).trim();
    if (!line.startsWith('[') || !line.includes(']')) continue;
    sections[sections.length - 1].end = start;
    sections.push({ name: line.slice(1, line.indexOf(']')), start: end, end: bytes.length });
  }
  return sections;
}

/**
 * The `key=value` lines of a file with `[section]` headings, as written and in order. With `only`, the lines of other
 * sections are not even decoded.
 */
export function entriesOf(file: Uint8Array, context: ReadContext = PLAIN_CONTEXT, only?: TablePart): Entry[] {
  const bytes = normaliseTextFile(file);
  const entries: Entry[] = [];
  for (const section of sectionsOf(bytes, context)) {
    if (only?.ids.has(section.name) === false) continue;
    for (const line of readLines(bytes.subarray(section.start, section.end), context)) {
      const equals = line.indexOf('=');
      const key = line.slice(0, Math.max(0, equals)).trim();
      if (key === '' || key.startsWith('//') || only?.hasColumn(key.toLowerCase()) === false) continue;
      entries.push([
        section.name,
        key,
        line
          .slice(equals + 1)
          .trim()
          .replace(TRAILING_COMMENT, '$1'),
      ]);
    }
  }
  return entries;
}

/** The game's text profiles, by section. Keys come out in lower case, and values without their quotes. */
export function readIni(bytes: Uint8Array, context?: ReadContext, only?: TablePart): Table {
  const table: Table = new Map();
  for (const [section, key, value] of entriesOf(bytes, context, only)) {
    const row = table.get(section) ?? new Map<string, string>();
    table.set(section, row.set(key.toLowerCase(), value.replace(/^"([^"]*)"$/, '$1')));
  }
  return table;
}
