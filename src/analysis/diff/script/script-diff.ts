import { viewScript } from '../../../contents/script-view.ts';
import type { Language } from '../../../formats/script/lexer.ts';
import type { Members } from '../../../map/members.ts';
import { differingSpans, type Span } from '../align.ts';
import type { NamedChange } from '../data.ts';
import { Matching } from './matching.ts';
import type { Declared } from './scopes.ts';
import { GLOBALS, parseScripts, type ParsedScript, type Part, type Script, type Statement } from './statements.ts';

export interface CodeLine {
  /** As the Script tab counts it. */
  line: number;
  text: string;
}

export interface FunctionDiff {
  change: NamedChange['change'];
  name: string;
  /** The old lines carry the new version's names. */
  before: CodeLine[];
  after: CodeLine[];
  spans: Span[];
  /** The types that it names, which say more than an obfuscated name does. Those in changed lines come first. */
  ids: string[];
}

export interface ScriptDiff {
  language: Language;
  /** How many functions and global variables have only another name. */
  renamed: number;
  /** In the new script's order, then the removed ones. */
  functions: FunctionDiff[];
}

type NameOf = (declared: Declared) => string;

/** A statement with other names, ids as their four letters and trigger strings as their texts. */
function spell({ text }: ParsedScript, statement: Statement, nameOf: NameOf, language: Language): CodeLine {
  const edits = [
    ...statement.uses.map(({ declared, at }) => ({ from: at, to: at + declared.name.length, word: nameOf(declared) })),
    ...(language === 'jass' ? statement.ids.map(({ id, from, to }) => ({ from, to, word: `'${id}'` })) : []),
    ...statement.strings.map(({ text: value, from, to }) => ({ from, to, word: JSON.stringify(value) })),
  ].sort((p, q) => p.from - q.from);
  let start = statement.from;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  let [spelt, at] = ['', start === 0 || text[start - 1] === '\n' ? start : statement.from];
  for (const { from, to, word } of edits) [spelt, at] = [spelt + text.slice(at, from) + word, to];
  return { line: statement.line, text: (spelt + text.slice(at, statement.to)).replace(/\r?\n|\r/g, ' ') };
}

const keyOf = ({ shape, uses }: Statement, nameOf: NameOf): string =>
  `${shape} ${uses.map(({ declared }) => nameOf(declared)).join()}`;

/** The old statements in the order of the new. One that is gone stays behind its neighbour. */
function inOrderOf(before: Statement[], after: Statement[], oldName: NameOf, newName: NameOf): Statement[] {
  const places = new Map(after.map((statement, index) => [keyOf(statement, newName), index]));
  let place = 0;
  return before
    .map((statement) => ({ statement, place: (place = places.get(keyOf(statement, oldName)) ?? place) }))
    .sort((p, q) => p.place - q.place)
    .map(({ statement }) => statement);
}

function diffScriptViews(old: Script | null, current: Script | null): ScriptDiff {
  const language = (current ?? old)?.language ?? 'jass';
  const isSameText = old?.text === current?.text;
  if (isSameText && JSON.stringify(old?.strings) === JSON.stringify(current?.strings))
    return { language, renamed: 0, functions: [] };
  const none: Script = { strings: {}, member: '', language, text: '', outline: [], isReflowed: false };
  const [a, b] = parseScripts([old ?? none, current ?? none]);
  const { origins, partners, isShuffled } = new Matching(a, b);
  const inUse = new Set(b.declared.map(({ name }) => name));
  const newName: NameOf = ({ name }) => name;
  const oldName: NameOf = (declared) =>
    partners.get(declared)?.name ?? (isShuffled && inUse.has(declared.name) ? `${declared.name}_old` : declared.name);

  function compare(before: Part | undefined, after: Part | undefined): FunctionDiff[] {
    const news = after?.statements ?? [];
    let olds = before?.statements ?? [];
    // Optimisers sort the declarations by their new names.
    if (isShuffled && language === 'jass' && after?.name === GLOBALS) olds = inOrderOf(olds, news, oldName, newName);
    const spans = differingSpans(
      olds.map((statement) => keyOf(statement, oldName)),
      news.map((statement) => keyOf(statement, newName)),
    );
    if (spans.length === 0) return [];
    const changed = spans.flatMap(({ fromA, toA, fromB, toB }) => [
      ...news.slice(fromB, toB),
      ...olds.slice(fromA, toA),
    ]);
    return [
      {
        change: before && after ? 'changed' : after ? 'added' : 'removed',
        name: (after ?? before)!.name,
        before: olds.map((statement) => spell(a, statement, oldName, old!.language)),
        after: news.map((statement) => spell(b, statement, newName, language)),
        spans,
        ids: [...new Set([...changed, ...news].flatMap(({ ids }) => ids.map(({ id }) => id)))],
      },
    ];
  }

  const paired = new Set(origins.values());
  return {
    language,
    renamed: [...partners].filter(([p, q]) => !p.isLocal && p.name !== q.name).length,
    functions: [
      ...b.parts.flatMap((part) => compare(origins.get(part), part)),
      ...a.parts.flatMap((part) => (paired.has(part) ? [] : compare(part, undefined))),
    ],
  };
}

function scriptOf(members: Members): Script | null {
  const view = viewScript(members, 'jass');
  return view && { ...view, strings: members.strings };
}

export const diffScript = (before: Members, after: Members): ScriptDiff =>
  diffScriptViews(scriptOf(before), scriptOf(after));

export function countLines({ spans }: FunctionDiff): { added: number; removed: number } {
  return {
    added: spans.reduce((sum, { fromB, toB }) => sum + toB - fromB, 0),
    removed: spans.reduce((sum, { fromA, toA }) => sum + toA - fromA, 0),
  };
}

/** The functions, each with how many lines came and went. */
export function listFunctions({ functions }: ScriptDiff): NamedChange[] {
  return functions.map((each) => {
    const { added, removed } = countLines(each);
    const differences = each.change === 'changed' ? [`lines: ${added} added, ${removed} removed`] : [];
    return { change: each.change, name: each.name, differences };
  });
}
