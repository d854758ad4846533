import type { ScriptView } from '../../../contents/script-view.ts';
import { Lexer, numberToId, skipText, type Token } from '../../../formats/script/lexer.ts';
import { resolveString, type StringTable } from '../../../formats/wts.ts';
import { assignedNames, Scopes, type Declared, type Words } from './scopes.ts';

/** A line of code, or one statement of a very long line. */
export interface Statement {
  from: number;
  to: number;
  /** As the Script tab counts it. */
  line: number;
  /** Equal for statements that differ only in declared names, spacing, comments and the spelling of numbers. */
  shape: number;
  uses: { declared: Declared; at: number }[];
  /** Numbers that spell the id of a type. */
  ids: { id: string; from: number; to: number }[];
  /** References to trigger strings, with their texts. */
  strings: { text: string; from: number; to: number }[];
}

/** A function, or what comes before the first. */
export interface Part {
  name: string;
  statements: Statement[];
  /** The shapes of its statements. */
  shape: string;
}

export interface ParsedScript {
  text: string;
  parts: Part[];
  declared: Declared[];
}

export type Script = ScriptView & { strings: StringTable };

export const unescaped = (literal: string): string =>
  literal.replace(/\\([nr"'\\])/g, (_, char: string) => (char === 'n' ? '\n' : char === 'r' ? '\r' : char));

export const GLOBALS = '(globals)';

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(' '));
const JASS_STARTS = wordSet('set call local if elseif else endif loop endloop exitwhen return endfunction endglobals');
const JASS_PREFIXES = wordSet('debug static constant');
const LUA_CONTINUES = wordSet('and or then do in');
const LUA_AWAITS = wordSet('and or not if elseif while until for in local function return goto');
const LUA_CLOSERS = wordSet(') ] } ;');
const MAX_TOKENS = 400;
const SMALLEST_ID = 0x30303030;

function startsJass({ previous, word }: Words, before: Token): boolean {
  if (word === 'function') return previous === 'endfunction' || previous === 'endglobals';
  return JASS_STARTS.has(word) && !(before.kind === 'name' && JASS_PREFIXES.has(previous));
}

/** Two values side by side can only be the end of one statement and the start of the next. */
function startsLua({ previous, word }: Words, before: Token): boolean {
  if (word === 'end') return true;
  if (before.kind === 'symbol') return LUA_CLOSERS.has(previous) && !LUA_CONTINUES.has(word);
  return !LUA_AWAITS.has(previous) && !LUA_CONTINUES.has(word);
}

const wordOf = ({ kind, text }: Token): string => (kind === 'name' || kind === 'symbol' ? text : '');

interface Shared {
  /** Gives equal shapes in both versions one number. */
  shapes: Map<string, number>;
  globalNames: ReadonlySet<string>;
  /** A minifier's line breaks mean nothing, and fall elsewhere once the names have other lengths. */
  isMinified: boolean;
}

function parse(
  { text, language, outline, strings }: Script,
  { shapes, globalNames, isMinified }: Shared,
): ParsedScript {
  const parts: Part[] = [{ name: GLOBALS, statements: [], shape: '' }];
  const scopes = new Scopes(language, globalNames);
  const lexer = new Lexer(text, language, 0);
  // Where the name to execute is worked out, any string may be one.
  const functions = new Set(/ExecuteFunc\s*\(\s*[^"\s]/.test(text) ? outline.map(({ name }) => name) : []);
  let [line, lineEnd] = [0, -1];
  let statement: Statement | undefined;
  let shape: string[] = [];

  function finish(): void {
    if (!statement) return;
    const key = shape.join(' ');
    statement.shape = shapes.get(key) ?? shapes.set(key, shapes.size).size - 1;
    while ((outline[parts.length - 1]?.at ?? Infinity) < statement.to)
      parts.push({ name: outline[parts.length - 1].name, statements: [], shape: '' });
    parts.at(-1)!.statements.push(statement);
    shape = [];
  }

  for (let before = lexer.token; !lexer.done;) {
    const from = lexer.start;
    const token = lexer.next();
    const words = { previous: wordOf(before), word: wordOf(token), next: wordOf(lexer.token) };
    const isName = token.kind === 'name';
    const isOnNewLine = from > lineEnd;
    for (; from > lineEnd; line++) lineEnd = (text.indexOf('\n', lineEnd + 1) + 1 || text.length + 1) - 1;
    const isStart =
      language === 'jass'
        ? isOnNewLine || (isName && startsJass(words, before))
        : isMinified
          ? (isName && startsLua(words, before)) || (words.previous === ',' && scopes.isInTable)
          : isOnNewLine;
    if (!statement || isStart || shape.length >= MAX_TOKENS) {
      finish();
      statement = { from, to: from, line, shape: 0, uses: [], ids: [], strings: [] };
      if (isStart) scopes.startLine();
    }
    const isQuoted = token.kind === 'string' || token.text === '';
    statement.to = isQuoted ? skipText(text, from, language) : from + token.text.length;
    const isExecuted = token.kind === 'string' && (shape.at(-2) === 'ExecuteFunc' || functions.has(token.text));
    const declared = scopes.read(words, isName) ?? (isExecuted ? scopes.global(token.text) : undefined);
    if (declared) statement.uses.push({ declared, at: from + Number(isExecuted) });
    if (token.value >= SMALLEST_ID && token.value < 2 ** 31 && !token.isReal) {
      const id = numberToId(token.value);
      if (/^[A-Za-z]\w{3}$/.test(id)) statement.ids.push({ id, from, to: statement.to });
    }
    if (token.kind === 'number') shape.push(token.isReal ? `${token.value}.` : String(token.value));
    else if (token.kind === 'string' && !declared) {
      const isReference = token.text.startsWith('TRIGSTR_');
      const value = (isReference ? resolveString(token.text, strings) : unescaped(token.text)).replaceAll('\r', '');
      if (isReference) statement.strings.push({ text: value, from, to: statement.to });
      shape.push(`"${value}"`);
    } else shape.push(declared ? '\0' : token.text);
    before = token;
  }
  finish();
  for (const part of parts) part.shape = part.statements.map((each) => each.shape).join();
  return { text, parts: parts.filter(({ statements }) => statements.length > 0), declared: scopes.declared };
}

/** Splits two versions of a script by the same rules. */
export function parseScripts(views: Script[]): ParsedScript[] {
  const globalNames = new Set(
    views.flatMap(({ text, language, outline }) => [
      ...outline.map(({ name }) => name),
      ...(language === 'lua' ? assignedNames(text) : []),
    ]),
  );
  // The game calls these by name.
  for (const name of ['main', 'config']) globalNames.delete(name);
  const shared = { shapes: new Map(), globalNames, isMinified: views.some(({ isReflowed }) => isReflowed) };
  return views.map((view) => parse(view, shared));
}
