export type Language = 'jass' | 'lua';

export interface Token {
  kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  /** A string's text comes without its quotes. */
  text: string;
  /** A number's value. JASS ids such as 'hfoo' are numbers. */
  value: number;
  /** Written with a point, which decides how JASS divides it. */
  isReal: boolean;
}

const END: Token = { kind: 'end', text: '', value: 0, isReal: false };
/** Half of all tokens, and never the start of a longer one. */
const PUNCTUATION = '(),';
/** What a string or a comment may start with. */
const TEXT_STARTS = `"'/-[`;

/** The first character is the top byte. */
export function idToNumber(id: string): number {
  let value = 0;
  for (const char of id) value = (value << 8) | (char.charCodeAt(0) & 255);
  return value >>> 0;
}

export function numberToId(value: number): string {
  return String.fromCharCode(value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255);
}

/** An ASCII letter or an underscore. */
const startsName = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** Where the comment or string that starts at `at` ends; `at` itself if neither starts there. */
export function skipText(source: string, at: number, language: Language): number {
  const char = source[at];
  if (char === '"' || char === "'") {
    let end = at + 1;
    while (end < source.length && source[end] !== char) end += source[end] === '\\' ? 2 : 1;
    return end + 1;
  }
  const isComment = source.startsWith(language === 'lua' ? '--' : '//', at);
  const long = language === 'lua' && matchAt(/\[(=*)\[/y, source, isComment ? at + 2 : at);
  if (long) {
    const close = source.indexOf(`]${long[1]}]`, at);
    return close < 0 ? source.length : close + long[0].length;
  }
  return isComment ? (matchAt(/[\r\n]/g, source, at)?.index ?? source.length) : at;
}

/** Tokens on demand from any position, so that only the functions that matter are read. */
export class Lexer {
  token: Token = END;
  /** Where `token` starts. */
  start = 0;
  #at: number;
  readonly #source: string;
  readonly #language: Language;
  // A sticky pattern holds a position, so each lexer has its own.
  readonly #namePattern = /\w+/y;
  readonly #numberPattern = /(?:0[xX]|\$)([\da-fA-F]+)|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
  readonly #symbolPattern = /[=!~<>]=|\.\.|\/\/|[^]/y;

  constructor(source: string, language: Language, at: number) {
    this.#source = source;
    this.#language = language;
    this.#at = at;
    this.next();
  }

  /** Gives the current token and moves on. */
  next(): Token {
    const current = this.token;
    this.token = this.#scan();
    return current;
  }

  is(text: string): boolean {
    return this.token.text === text && this.token.kind !== 'string';
  }

  accept(text: string): boolean {
    const found = this.is(text);
    if (found) this.next();
    return found;
  }

  get done(): boolean {
    return this.token.kind === 'end';
  }

  #scan(): Token {
    const source = this.#source;
    while (this.#at < source.length) {
      const at = (this.start = this.#at);
      if (source.charCodeAt(at) <= 32) {
        this.#at++;
        continue;
      }
      if (PUNCTUATION.includes(source[at])) return this.#take('symbol', source[at]);
      if (startsName(source.charCodeAt(at))) return this.#take('name', matchAt(this.#namePattern, source, at)![0]);
      if (source[at] === '=' && source[at + 1] !== '=') return this.#take('symbol', '=');
      if (TEXT_STARTS.includes(source[at])) this.#at = skipText(source, at, this.#language);
      if (this.#at === at) return this.#number() ?? this.#take('symbol', matchAt(this.#symbolPattern, source, at)![0]);
      if (source[at] === '-' || source[at] === '/') continue;
      const text = source.slice(at + 1, this.#at - 1);
      if (source[at] === "'" && this.#language === 'jass') {
        return { kind: 'number', text: '', value: idToNumber(text.replace(/\\(.)/g, '$1')), isReal: false };
      }
      return { kind: 'string', text, value: 0, isReal: false };
    }
    return END;
  }

  #number(): Token | undefined {
    const match = matchAt(this.#numberPattern, this.#source, this.#at);
    if (!match) return undefined;
    const { 0: text, 1: hex } = match;
    const isOctal = this.#language === 'jass' && text[0] === '0' && /^0[0-7]+$/.test(text);
    return this.#take('number', text, hex ? parseInt(hex, 16) : isOctal ? parseInt(text, 8) : Number(text));
  }

  #take(kind: Token['kind'], text: string, value = 0): Token {
    this.#at += text.length;
    return { kind, text, value, isReal: kind === 'number' && text.includes('.') };
  }
}
