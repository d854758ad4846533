import type { Language } from '../../../formats/script/lexer.ts';
import { differingSpans, type Span } from '../align.ts';
import { countLines, type CodeLine, type FunctionDiff, type ScriptDiff } from './script-diff.ts';

export interface MergedSide {
  text: string;
  /** Each line's number in its script; 0 between functions. */
  lines: number[];
}

/** The functions that differ, as the two documents of a merge view. */
export interface MergedScripts {
  language: Language;
  renamed: number;
  before: MergedSide;
  after: MergedSide;
  /** In characters. Outside them the two texts are equal. */
  changes: Span[];
  functions: (Pick<FunctionDiff, 'change' | 'name'> & ReturnType<typeof countLines> & { at: number; about: string })[];
}

const MAX_REFINED = 20_000;
const CONTEXT = 3;
const textOf = (lines: CodeLine[]): string => lines.map(({ text }) => `${text}\n`).join('');

/** The words that differ in two runs of lines, if most are the same. */
function refine(before: string, after: string): Span[] {
  const whole = [{ fromA: 0, toA: before.length, fromB: 0, toB: after.length }];
  if (!before || !after || before.length + after.length > MAX_REFINED) return whole;
  const [a, b] = [before, after].map((text): string[] => text.match(/\w+|[^]/g)!);
  const [atA, atB] = [a, b].map((words) => {
    let at = 0;
    return [0, ...words.map((word) => (at += word.length))];
  });
  const spans = differingSpans(a, b).map(({ fromA, toA, fromB, toB }) => ({
    fromA: atA[fromA],
    toA: atA[toA],
    fromB: atB[fromB],
    toB: atB[toB],
  }));
  const kept = before.length - spans.reduce((sum, { fromA, toA }) => sum + toA - fromA, 0);
  return spans.length > 0 && kept > 0.4 * Math.max(before.length, after.length) ? spans : whole;
}

/** `nameOf` names a type by its id. */
export function mergeScripts(
  { language, renamed, functions }: ScriptDiff,
  nameOf: (id: string) => string | undefined,
): MergedScripts {
  const [before, after]: MergedSide[] = [0, 1].map(() => ({ text: '', lines: [] }));
  const changes: Span[] = [];
  function append(side: MergedSide, numbered: CodeLine[], text: string): void {
    side.text += text;
    for (const { line } of numbered) side.lines.push(line);
  }
  const listed = functions.map((each) => {
    const { change, name, ids, spans } = each;
    const about = [...new Set(ids.flatMap((id) => nameOf(id) ?? []))].slice(0, 3).join(', ');
    let [atA, atB, at] = [0, 0, -1];
    for (const { fromA, toA, fromB, toB } of [
      ...spans,
      { fromA: each.before.length, toA: 0, fromB: each.after.length, toB: 0 },
    ]) {
      // Lines that mean the same are shown as the new version spells them.
      const same = textOf(each.after.slice(atB, fromB));
      append(before, each.before.slice(atA, fromA), same);
      append(after, each.after.slice(atB, fromB), same);
      if (at < 0) at = after.text.length;
      const [olds, news] = [each.before.slice(fromA, toA), each.after.slice(fromB, toB)];
      if (olds.length + news.length === 0) break;
      const [p, q] = [before.text.length, after.text.length];
      for (const span of refine(textOf(olds), textOf(news)))
        changes.push({ fromA: p + span.fromA, toA: p + span.toA, fromB: q + span.fromB, toB: q + span.toB });
      append(before, olds, textOf(olds));
      append(after, news, textOf(news));
      [atA, atB] = [toA, toB];
    }
    // The view joins changes that fewer than three characters part.
    for (const side of [before, after]) append(side, [{ line: 0, text: '' }], '   \n');
    return { change, name, ...countLines(each), at, about };
  });
  return { language, renamed, before, after, changes, functions: listed };
}

/** As a unified diff reads, with each hunk headed by its function. It is for reading, and `patch` cannot apply it. */
export function scriptAsText({ functions }: ScriptDiff): string[] {
  const signed = (sign: string, lines: CodeLine[]): string[] =>
    lines.map(({ text }) => sign + text.replaceAll('\t', '    '));
  return functions.flatMap(({ name, before, after, spans }) =>
    spans.flatMap(({ fromA, toA, fromB, toB }, index) => {
      const [previous, next] = [spans[index - 1]?.toB, spans[index + 1]?.fromB];
      const isJoined = previous !== undefined && fromB - previous <= 2 * CONTEXT;
      const lead = isJoined ? 0 : Math.min(CONTEXT, fromB);
      const [p, q] = [before[fromA - lead]?.line ?? 0, after[fromB - lead]?.line ?? 0];
      return [
        ...(isJoined ? [] : [`@@ -${p} +${q} @@ ${name}`]),
        ...signed(' ', after.slice(fromB - lead, fromB)),
        ...signed('-', before.slice(fromA, toA)),
        ...signed('+', after.slice(fromB, toB)),
        ...signed(' ', after.slice(toB, next !== undefined && next - toB <= 2 * CONTEXT ? next : toB + CONTEXT)),
      ];
    }),
  );
}
