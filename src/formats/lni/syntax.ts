import { ReadError } from '../../errors.ts';
import { PLAIN_CONTEXT, type ReadContext } from '../reader.ts';
import { decodeUtf8Loosely, normaliseTextFile } from '../text/decode.ts';
import { readLines } from '../text/lines.ts';

/** A Lua table. The entries of a list have the keys 1, 2, 3 and so on. */
export type LniTable = Map<string | number, LniValue>;
/** `true` and `false` are 1 and 0. */
export type LniValue = string | number | LniTable;
/** Sections by name. What precedes the first heading is in `ROOT`. */
export type Lni = Map<string, LniTable>;

export const ROOT = 'root';

const MAX_DEPTH = 32;
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEX = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i;
const ESCAPES = new Map(Array.from('abfnrtv\n\\"\'', (letter, i) => [letter, '\x07\b\f\n\r\t\v\n\\"\''[i]]));

function numberOf(word: string): number | undefined {
  const digits = word.replace(/^[+-]/, '');
  const [isHex, whole, fraction = '', power = '0'] = HEX.exec(digits) ?? [];
  if (!isHex && !DECIMAL.test(digits)) return undefined;
  const size = isHex ? parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length) : Number(digits);
  return word.startsWith('-') ? 0 - size : size;
}

class Parser {
  #at = 0;
  readonly #text: string;
  readonly #context: ReadContext;

  constructor(text: string, context: ReadContext) {
    this.#text = text;
    this.#context = context;
  }

  sections(): Lni {
    let section: LniTable = new Map();
    const sections: Lni = new Map([[ROOT, section]]);
    while (this.#peek()) {
      if (this.#take('[')) {
        const name = this.#heading();
        section = sections.get(name) ?? new Map();
        sections.set(name, section);
        continue;
      }
      const start = this.#at;
      const key = this.#isAtQuote() ? this.#quoted() : this.#word();
      if (!this.#take('=')) this.#fail(`"=" is missing after ${key.slice(0, 40)}`, start);
      const equals = this.#at;
      // Or else the next line's key would pass for the value.
      if (this.#peek() !== '{' && this.#text.slice(equals, this.#at).includes('\n')) this.#fail('no value', equals);
      const value = this.#value(0);
      if (value === undefined) section.delete(key);
      else section.set(key, value);
      this.#take(';');
    }
    return sections;
  }

  #fail(problem: string, at = this.#at): never {
    throw new ReadError(`line ${this.#text.slice(0, at).split('\n').length}: ${problem}`);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0] ?? '';
    this.#at += found.length;
    return found;
  }

  /** The next character after spaces and comments; empty at the end. */
  #peek(): string {
    for (this.#match(/\s*/y); this.#text.startsWith('--', this.#at); this.#match(/\s*/y)) {
      this.#at += 2;
      if (this.#longString() === undefined) this.#match(/[^\n]*/y);
    }
    return this.#text.charAt(this.#at);
  }

  #take(sign: string): boolean {
    const isThere = this.#peek() === sign;
    if (isThere) this.#at++;
    return isThere;
  }

  #isAtQuote(): boolean {
    return /["']/.test(this.#peek());
  }

  #heading(): string {
    const start = this.#at;
    const name = this.#isAtQuote() ? this.#quoted() : this.#match(/[^[\]\n]*/y).trim();
    if (!this.#take(']')) this.#fail('a heading is not closed', start);
    return name;
  }

  #word(): string {
    // A minus sign may be part of a word, but two begin a comment.
    const end = /[\s=,;{}[\]"']|--|$/g;
    const start = (end.lastIndex = this.#at);
    this.#at = end.exec(this.#text)!.index;
    if (this.#at === start) this.#fail(this.#peek() ? `unexpected ${this.#peek()}` : 'the file ends early');
    return this.#text.slice(start, this.#at);
  }

  /** Undefined for `nil`. */
  #value(depth: number): LniValue | undefined {
    if (this.#isAtQuote()) return this.#quoted();
    if (this.#take('{')) return this.#table(depth + 1);
    const long = this.#longString();
    if (long !== undefined) return long;
    const word = this.#word();
    if (word === 'nil') return undefined;
    if (word === 'true' || word === 'false') return Number(word === 'true');
    // The format allows a single word to go without quotes.
    if (/^[\p{L}_]/u.test(word)) return word;
    const number = numberOf(word) ?? NaN;
    return Number.isFinite(number) ? number : this.#fail(`${word.slice(0, 40)} is not a number`);
  }

  #table(depth: number): LniTable {
    const start = this.#at;
    if (depth > MAX_DEPTH) this.#fail(`lists are nested more than ${MAX_DEPTH} deep`);
    const table: LniTable = new Map();
    for (let position = 1; !this.#take('}');) {
      if (!this.#peek()) this.#fail('a list is not closed', start);
      const isBracketed = !/^\[[[=]/.test(this.#text.slice(this.#at, this.#at + 2)) && this.#take('[');
      const first = this.#value(depth);
      if (isBracketed && !this.#take(']')) this.#fail('a key is not closed');
      const isKey = this.#take('=');
      if (isBracketed && !isKey) this.#fail('a list is not closed', start);
      const [key, value] = isKey ? [first, this.#value(depth)] : [position++, first];
      if (key === undefined || key instanceof Map) this.#fail('a key is neither a number nor a word');
      if (value !== undefined) table.set(key, value);
      if (!this.#take(',')) this.#take(';');
    }
    return table;
  }

  #longString(): string | undefined {
    const closing = this.#match(/\[=*\[/y).replaceAll('[', ']');
    if (!closing) return undefined;
    const start = this.#at;
    // Runs of `=` are measured once, so that a long closing sign does not make the search quadratic.
    const signs = /\]=*/g;
    signs.lastIndex = start;
    for (let sign = signs.exec(this.#text); sign; sign = signs.exec(this.#text)) {
      if (sign[0].length !== closing.length - 1 || this.#text[signs.lastIndex] !== ']') continue;
      this.#at = signs.lastIndex + 1;
      return this.#text.slice(start, sign.index).replace(/^\n/, '');
    }
    return this.#fail('a long string is not closed');
  }

  #quoted(): string {
    const quote = this.#text[this.#at++];
    const plain = quote === '"' ? /[^"\\\n]*/y : /[^'\\\n]*/y;
    let text = this.#match(plain);
    while (this.#text[this.#at] === '\\') text += this.#escape() + this.#match(plain);
    if (this.#text[this.#at] !== quote) this.#fail('a string is not closed');
    this.#at++;
    return text;
  }

  #escape(): string {
    // Escaped bytes make up characters together.
    const bytes: number[] = [];
    const byte = /\\(?:\d{1,3}|x[\da-fA-F]{2})/y;
    for (let code = this.#match(byte); code; code = this.#match(byte)) {
      bytes.push(Number(`0${code.slice(1)}`));
      if (bytes.at(-1)! > 255) this.#fail(`${code} is not a byte`);
    }
    if (bytes.length > 0) return this.#context.text(Uint8Array.from(bytes));
    if (this.#match(/\\z\s*/y)) return '';
    const point = parseInt(this.#match(/\\u\{[\da-fA-F]+\}/y).slice(3), 16);
    if (point > 0x10ffff) this.#fail('an escape is not a character');
    if (point >= 0) return String.fromCodePoint(point);
    const escaped = ESCAPES.get(this.#text[++this.#at]);
    // A path typed with single backslashes keeps them.
    if (escaped === undefined) return '\\';
    this.#at++;
    return escaped;
  }
}

/** A table of a w3x2lni project: `[section]` headings and `key = value` lines, whose values are Lua literals. */
export function readLni(bytes: Uint8Array, context: ReadContext = PLAIN_CONTEXT): Lni {
  const loose = decodeUtf8Loosely(normaliseTextFile(bytes));
  const bad = loose.indexOf('\ufffd');
  if (bad >= 0) {
    const line = loose.slice(0, bad).split(/\r\n?|\n/).length;
    context.warn(`Line ${line} is not sound UTF-8, so some text may be wrong. Save the file as UTF-8`);
  }
  return new Parser(readLines(bytes, context).join('\n'), context).sections();
}

/** The entries of a list, in order. A lone value is a list of one. */
export function listOf(value: LniValue | undefined): LniValue[] {
  if (!(value instanceof Map)) return value === undefined ? [] : [value];
  const keys = [...value.keys()].filter((key) => typeof key === 'number');
  return keys.toSorted((a, b) => a - b).map((key) => value.get(key)!);
}

/** A value as the game's text tables write it, with commas in a list. */
export function textOf(value: LniValue | undefined): string {
  if (!(value instanceof Map)) return String(value ?? '');
  return Array.from(value, ([key, entry]) => (typeof key === 'string' ? `${key}=` : '') + textOf(entry)).join(',');
}

/** The first few of some names, for a warning. */
export function someOf(names: Iterable<string>): string {
  const all = [...names];
  return all.slice(0, 5).join(', ') + (all.length > 5 ? ` and ${all.length - 5} more` : '');
}
