import { Lexer, numberToId, type Language, type Token } from '../../formats/script/lexer.ts';
import { resolveString, type StringTable } from '../../formats/wts.ts';
import { familyOf, hasEnding, MAX_PATH, plainPath } from './file-keys.ts';
import type { Mentions } from './mentions.ts';
import type { Use } from './use.ts';

export interface Code {
  text: string;
  language: Language;
  /** Describes the line with this number and text, which starts at `at`. Undefined leaves it out. */
  siteAt(line: number, text: string, at: number): Use | undefined;
  /** The variables to look for beyond the editor's, whose names tell what they are. */
  variables?: ReadonlyMap<string, unknown>;
  /** Without them, nothing counts as needed or missing: the code is a copy, or may never run. */
  strings?: StringTable;
}

const ID = /^[A-Za-z\d][!-~]{3}$/;
const SMALLEST_ID = 0x30000000;
/** Stock ids that are also words, which in Lua count only inside `FourCC`. */
const WORDS = new Set('gold will flag sand ward dust wild soul desc lure'.split(' '));
/** Calls whose only id is a type. Elsewhere an id may be a table's key, or a constant that is compared with. */
const TAKES_A_TYPE =
  /^(?:Blz)?(?:Create(?:N?Units?|Item|Destructable|Corpse)(?:AtLoc\w*|Loc|Z|WithSkin)?|UnitAdd(?:Ability|ItemById|ItemToSlotById)(?:BJ|Swapped)?|ReplaceUnitBJ|Add(?:Unit|Item)To(?:All)?Stock(?:BJ)?|SelectHeroSkill)$/;
/** Lines that declare a variable, or set up what the editor placed. */
const SET_UP =
  /^(?:(?:constant\s+)?(?!set\b|call\b|return\b|if\b|elseif\b|exitwhen\b|local\b)\w+\s+(?:array\s+)?\w+\s*(?:=|$)|\w+\s*=\s*nil$|(?:set\s+)?(?!udg_)\w+\s*=\s*(?:Rect\s*\(|(?:Blz)?Create(?:Unit|Item|Sound|CameraSetup|(?:Dead)?Destructable))|(?:call\s+)?CameraSetupSet)/;

function unescaped(text: string, language: Language): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(\d{1,3}|x[\da-f]{2}|[^])/gi, (_, code: string) => {
    if (language === 'lua' && /^(?:\d|x..)/.test(code)) return String.fromCharCode(Number(code.replace('x', '0x')));
    return code === 'n' || code === 'r' ? '\n' : code;
  });
}

const isJoin = ({ kind, text }: Token): boolean => kind === 'symbol' && (text === '+' || text === '..');

/** Gives the use at each position, which must not go backwards. */
function lineReader({ text, siteAt }: Code): (at: number) => Use | undefined {
  let [line, end] = [0, -1];
  let use: Use | undefined;
  return (at) => {
    if (at <= end) return use;
    let start = 0;
    for (; end < at; line++) {
      start = end + 1;
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
    }
    return (use = siteAt(line, text.slice(start, end).trim(), start));
  };
}

/** Notes the variables, ids, paths and strings in JASS or Lua, in one pass. Comments do not count. */
export function readCode(code: Code, into: Mentions): void {
  const { text, language, variables, strings } = code;
  const siteAt = lineReader(code);
  /** The names of the calls that are open. */
  const calls: string[] = [];
  const lexer = new Lexer(text, language, 0);
  let previous = { ...lexer.token, text: '' };

  const addId = (id: string, use: Use | undefined, caller = ''): void => {
    if (!use || !ID.test(id)) return;
    const isWhole = !isJoin(previous) && (lexer.is(',') || lexer.is(')'));
    if (strings && isWhole && TAKES_A_TYPE.test(caller)) into.needId(id, use);
    else into.nameId(id, use);
  };

  const addString = (value: string, at: number): void => {
    const caller = calls.at(-1) ?? '';
    if (value.length === 4 && (caller === 'FourCC' || (language === 'lua' && !WORDS.has(value)))) {
      addId(value, siteAt(at), caller === 'FourCC' ? calls.at(-2) : '');
    }
    const isJoined = isJoin(previous) || isJoin(lexer.token) || /%\d*[sd]/.test(value);
    if (isJoined) for (const part of value.split(/%\d*[sd]/)) into.fragments.add(plainPath(part));
    if (value.length < 64) into.words.add(value.toLowerCase());
    const use = /[\\/.]|^TRIGSTR_/.test(value) && siteAt(at);
    if (!use) return;
    if (strings && !isJoined && /^TRIGSTR_\d/.test(value)) into.noteMissingStrings(resolveString(value, strings), use);
    // A playlist holds several paths.
    for (const path of value.split(';')) {
      const isArt = hasEnding(path) && (familyOf(path) !== undefined || /\.toc$/i.test(path));
      if (strings && isArt && !isJoined && !caller.startsWith('Preload')) into.needFile(path, use);
      else into.mayNameFile(path, use);
    }
  };

  while (!lexer.done) {
    const at = lexer.start;
    const token = lexer.next();
    if (token.kind === 'symbol') {
      if (token.text === '(') calls.push(previous.kind === 'name' ? previous.text : '');
      else if (token.text === ')') calls.pop();
    } else if (token.kind === 'name') {
      const isWanted = /^(?:gg|udg)_/.test(token.text) || variables?.has(token.text);
      const use = isWanted && previous.text !== '.' && siteAt(at);
      if (use && !(SET_UP.test(use.detail) && isSubject(use.detail, token.text))) into.names.add(token.text, use);
    } else if (token.kind === 'number') {
      const isId = token.value >= SMALLEST_ID && token.value < 2 ** 31 && !token.isReal;
      if (isId) addId(numberToId(token.value), siteAt(at), calls.at(-1));
    } else if (token.text.length < MAX_PATH * 8) {
      // Lua's long strings have no escapes.
      addString(text[at] === '[' ? token.text.replace(/^=*\[|\]=*$/g, '') : unescaped(token.text, language), at);
    }
    previous = token;
  }
}

/** Whether the line is about this variable, and does not only use it in a value. */
const isSubject = (line: string, name: string): boolean => line.split('=', 1)[0].includes(name);
