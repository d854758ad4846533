import { ReadError } from '../errors.ts';
import { hasMagic, PLAIN_CONTEXT, type ReadContext } from './reader.ts';
import { fewOf } from './text/few.ts';
import { readText } from './text/lines.ts';

/** Trigger strings by number. */
export type StringTable = Record<number, string>;

/** The game reads a number from the front of the text, and takes anything else as 0. */
const leadingNumber = (text: string): number => parseInt(text, 10) || 0;

/** Between entries: a comment, a heading, or an opening brace. */
const TOKEN = /\/\/[^\n]*|(?:^[^\S\n]*STRING|STRING(?=[ \t]*-?\d))([^\n{/]{0,40})|\{/gm;
/** A heading that is certainly one: only comments stand between its number and a brace. */
const HEADING = String.raw`[ \t\0\ufeff]*STRING[ \t]*-?\d+(?:\s*//[^\n]{0,2000}\n){0,64}\s*\{`;
/** What ends an entry as the editor writes it. An entry on one line inside it is a part of its text. */
const STRICT_END = new RegExp(String.raw`\n\}|\n${HEADING}(?![^\n]*\})`, 'g');
const LOOSE_END = new RegExp(String.raw`\n\}|(?:\n|(?<=\}))${HEADING}`, 'g');
/** The end of one entry and the start of the next, as the editor writes them. */
const PLAIN_START = /\}\n+STRING (\d{1,9})\n(?:\/\/[^\n]*\n)?\{(?=\n)/y;
const REST_OF_LINE = /[ \t]*(?:\/\/[^\n}]*)?(?=\n|$)/y;

/** Cuts off junk before the first heading, which could pass for UTF-16 or swallow the S as half of a character. */
function withoutJunk(bytes: Uint8Array): Uint8Array {
  let at = bytes.indexOf(0x53);
  while (at >= 0 && !hasMagic(bytes, 'STRING', at)) at = bytes.indexOf(0x53, at + 1);
  if (at <= 0) return bytes;
  const line = bytes.subarray(bytes.lastIndexOf(10, at) + 1, at);
  return line.some((byte, i) => byte === 0x2f && line[i + 1] === 0x2f) ? bytes : bytes.subarray(at);
}

/** Where the brace stands that closes a text which has none at the start of a line; -1 if there is none. */
function closingBraceOf(body: string): number {
  const lines = body.split('\n');
  while (lines.length > 1 && /^[\s\0]*(?:\/\/|$)/.test(lines.at(-1)!)) lines.pop();
  const text = lines.join('\n');
  const last = /\}[\s\0]*(?:\/\/[^\n]*)?$/.exec(lines.at(-1)!);
  const lastAt = last ? text.length - last[0].length : -1;
  if (last && lines.length > 1 && lines.at(-1)!.slice(0, last.index).trim() === '') return lastAt;
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth < 0) return Math.max(index, lastAt);
  }
  return lines.length === 1 ? lastAt : -1;
}

/** Finds the next match, and remembers it so that no stretch of the text is searched twice. */
function searcher(text: string, pattern: RegExp): (from: number) => number {
  const own = new RegExp(pattern);
  let found = -1;
  return (from) => {
    own.lastIndex = from;
    if (found < from) found = own.exec(text)?.index ?? text.length;
    return found;
  };
}

/** war3map.wts. The first definition of a number counts. */
export function readStrings(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): StringTable {
  const text = readText(withoutJunk(bytes), context);
  const table: StringTable = {};
  const unclosed = new Set<number>();
  const [token, restOfLine, plainStart] = [TOKEN, REST_OF_LINE, PLAIN_START].map((pattern) => new RegExp(pattern));
  const [strictEnd, looseEnd] = [searcher(text, STRICT_END), searcher(text, LOOSE_END)];
  let hasEntry = false;
  let heading: { number: number; end: number } | undefined;
  for (let match; (match = token.exec(text));) {
    if (match[1] !== undefined) heading = { number: leadingNumber(match[1]), end: token.lastIndex };
    if (match[0] !== '{' || !heading) continue;
    let indent = match.index;
    while (indent > heading.end && text[indent - 1] !== '\n' && /[\s\0]/.test(text[indent - 1])) indent--;
    // A brace in the middle of another line belongs to a comment that has run over.
    if (indent > heading.end && text[indent - 1] !== '\n') continue;

    restOfLine.lastIndex = token.lastIndex;
    const standsAlone = restOfLine.test(text);
    const start = standsAlone ? restOfLine.lastIndex : token.lastIndex;
    let end = standsAlone && text.startsWith('\n}', strictEnd(start)) ? strictEnd(start) : looseEnd(start);
    let body = text.slice(start, end);
    const [line] = body.split('\n', 1);
    const closesAt = line.split('}').length > line.split('{').length ? closingBraceOf(line) : -1;
    if (closesAt >= 0) [body, end] = [line.slice(0, closesAt), start + line.length];
    else if (!text.startsWith('\n}', end)) {
      const close = closingBraceOf(body);
      if (close < 0) unclosed.add(heading.number);
      body = close < 0 ? body.trimEnd() : body.slice(0, close).replace(/\n[ \t]*$/, '');
    }
    hasEntry ||= heading.number >= 0;
    if (heading.number >= 0) table[heading.number] ??= standsAlone ? body.slice(1) : body;
    heading = undefined;
    // Nearly all entries are plain, and need none of the care above.
    for (plainStart.lastIndex = end + 1; text[end] === '\n' && (match = plainStart.exec(text));) {
      const close = strictEnd(plainStart.lastIndex);
      if (text[close + 1] !== '}') break;
      table[Number(match[1])] ??= text.slice(plainStart.lastIndex + 1, close);
      hasEntry = true;
      end = close;
      plainStart.lastIndex = end + 1;
    }
    token.lastIndex = end;
  }
  if (unclosed.size > 0) {
    const subject = unclosed.size > 1 ? `Strings ${fewOf(unclosed)} have` : `String ${fewOf(unclosed)} has`;
    context.warn(`${subject} no closing brace, so the file may be cut short`);
  }
  if (!hasEntry && text.split('\n').some((line) => !/^[\s\0]*(\/\/|$)/.test(line))) {
    throw new ReadError('it holds no STRING entry');
  }
  return table;
}

/** Replaces a `TRIGSTR_` reference by its text. A reference with no entry says so in words, and is reported. */
export function resolveString(text: string, table: StringTable, onMissing?: (number: number) => void): string {
  if (!text.startsWith('TRIGSTR_')) return text;
  const number = leadingNumber(text.slice(8));
  if (number >= 0 && table[number] === undefined) onMissing?.(number);
  return number < 0 ? '' : (table[number] ?? `(missing string ${number})`);
}

/** The numbers of the references that `resolveString` found no entry for. */
export const missingStringsIn = (text: string): number[] =>
  Array.from(text.matchAll(/\(missing string (\d+)\)/g), ([, number]) => Number(number));

/** Resolves the references in a value of a text table, where each may be quoted and be one of a list. */
export function resolveList(value: string, resolve: (reference: string) => string): string {
  if (!value.includes('TRIGSTR_')) return value;
  return value.replace(
    /(^|,\s*)("?)(TRIGSTR_[^",]*)\2/g,
    (_, lead: string, _quote, key: string) => lead + resolve(key),
  );
}
