import { findFunctions } from '../formats/script/functions.ts';
import { Lexer, type Language } from '../formats/script/lexer.ts';
import { readLines } from '../formats/text/lines.ts';
import type { Members } from '../map/members.ts';
import { findScript } from '../map/script.ts';

export interface ScriptView {
  member: string;
  language: Language;
  text: string;
  outline: { name: string; at: number }[];
  /** Whether very long lines were broken for reading. */
  isReflowed: boolean;
}

/** An editor highlights only the start of a longer line. */
const LONG_LINE_LENGTH = 4000;
const COMFORTABLE_LENGTH = 140;
const STARTS_A_LINE = new Set(
  'function local if elseif else end for while repeat return call set loop endloop endif endfunction'.split(' '),
);

/** Breaks an optimiser's one-line script before statements, and never inside a string. */
function reflow(line: string, language: Language): string {
  const parts: string[] = [];
  let [start, previous] = [0, ''];
  for (const lexer = new Lexer(line, language, 0); !lexer.done; previous = lexer.next().text) {
    const { kind, text } = lexer.token;
    const isStatement =
      STARTS_A_LINE.has(text) && (text !== 'function' || !['local', '=', '(', ','].includes(previous));
    if (kind === 'name' && lexer.start > start && (isStatement || lexer.start - start > COMFORTABLE_LENGTH)) {
      parts.push(line.slice(start, (start = lexer.start)));
    }
  }
  return [...parts, line.slice(start)].join('\n');
}

export function viewScript(members: Members, preferred: Language): ScriptView | null {
  const script = findScript(members, preferred);
  if (!script) return null;
  const { member, language } = script;
  const lines = members.read(member, readLines) ?? [];
  const isLong = (line: string): boolean => line.length >= LONG_LINE_LENGTH;
  const text = lines.map((line) => (isLong(line) ? reflow(line, language) : line)).join('\n');
  const outline = findFunctions(text, language).map(({ name, start }) => ({ name, at: start }));
  return { member, language, text, outline, isReflowed: lines.some(isLong) };
}
