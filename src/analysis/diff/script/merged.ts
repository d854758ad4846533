import type { Language } from '../../../formats/script/lexer.ts';
import { differingSpans, type Span } from '../align.ts';
import { countLines, type CodeLine, type FunctionDiff, type ScriptDiff } from './script-diff.ts';

export interface MergedSide {
  text: string;
  /** Each line's number in its script. */
  lines: number[];
}

/** A function that differs, as the two documents of a merge view. */
export interface MergedFunction extends Pick<FunctionDiff, 'change' | 'name'> {
  added: number;
  removed: number;
  /** The names of some types that it mentions. */
  about: string;
  before: MergedSide;
  after: MergedSide;
  /** In characters. Outside them the two texts are equal. */
  changes: Span[];
}

export interface MergedScripts {
  language: Language;
  renamed: number;
  functions: MergedFunction[];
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

function merge({ before, after, spans }: FunctionDiff): Pick<MergedFunction, 'before' | 'after' | 'changes'> {
  const changes: Span[] = [];
  let [old, now, at] = ['', '', 0];
  for (const { fromA, toA, fromB, toB } of spans) {
    // Lines that mean the same are shown as the new version spells them.
    const same = textOf(after.slice(at, fromB));
    const [gone, come] = [textOf(before.slice(fromA, toA)), textOf(after.slice(fromB, toB))];
    const [p, q] = [old.length + same.length, now.length + same.length];
    for (const span of refine(gone, come))
      changes.push({ fromA: p + span.fromA, toA: p + span.toA, fromB: q + span.fromB, toB: q + span.toB });
    [old, now, at] = [old + same + gone, now + same + come, toB];
  }
  const rest = textOf(after.slice(at));
  return {
    before: { text: old + rest, lines: before.map(({ line }) => line) },
    after: { text: now + rest, lines: after.map(({ line }) => line) },
    changes,
  };
}

/** `nameOf` names a type by its id. */
export function mergeScripts(diff: ScriptDiff, nameOf: (id: string) => string | undefined): MergedScripts {
  const functions = diff.functions.map((each) => {
    const about = [...new Set(each.ids.flatMap((id) => nameOf(id) ?? []))].slice(0, 3).join(', ');
    return { change: each.change, name: each.name, about, ...countLines(each), ...merge(each) };
  });
  return { ...diff, functions };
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
