import { plainText } from '../../../formats/text/colour-codes.ts';
import { differingSpans, type Span } from '../align.ts';
import type { Run } from './types.ts';

/** Words kept on each side of a change. */
const CONTEXT = 5;
/** Texts this short are quoted whole. */
const SHORT = 48;
const MAX_QUOTED = 400;
/** Where less of a text is left, its changed words are no help. */
const MIN_KEPT = 0.35;
/** Writing without spaces is compared by its characters. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const WORD = new RegExp(String.raw`\s*(?:(?:[^\s${UNSPACED}.,:;!?()，。：、]|\.(?=\d))+|\S)`, 'gu');
const NUMBER = /(\d+(?:\.\d+)?)/;

/** Map text on one line, without its colours. */
export const oneLine = (text: string): string => plainText(text).replace(/\s+/g, ' ');

export const quoted = (text: string): string => (text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);

export const fromTo = (before: string, after: string): Run[] => [
  { text: `${quoted(before) || 'none'} → ${quoted(after) || 'none'}` },
];

/** A sentence that came or went ends with its full stop, and does not begin with the one before it. */
function asSentence(span: Span, a: string[], b: string[]): Span {
  const { fromA, toA, fromB, toB } = span;
  const first = fromA === toA ? b[fromB] : fromB === toB ? a[fromA] : '';
  const isLate = first === '.' && toA === a.length - 1 && a[toA] === '.';
  return isLate ? { fromA: fromA + 1, toA: toA + 1, fromB: fromB + 1, toB: toB + 1 } : span;
}

/** Joins the changes that only a word or two part, which read better as one. */
function joined(spans: Span[]): Span[] {
  const merged: Span[] = [];
  const size = ({ fromA, toA, fromB, toB }: Span): number => Math.max(toA - fromA, toB - fromB);
  for (const span of spans) {
    const last = merged.at(-1);
    const gap = last ? span.fromA - last.toA : Infinity;
    if (last && gap <= Math.min(2, size(last), size(span))) Object.assign(last, { toA: span.toA, toB: span.toB });
    else merged.push(span);
  }
  return merged;
}

/** Two one-line texts as their changed words, each with a few words around it. */
export function changedWords(before: string, after: string): Run[] {
  if (Math.max(before.length, after.length) <= SHORT || !before || !after) return fromTo(before, after);
  const [a, b] = [before, after].map((text): string[] => text.match(WORD) ?? []);
  const [p, q] = [a, b].map((words) => words.map((word) => word.trim()));
  const spans = joined(differingSpans(p, q).map((span) => asSentence(span, p, q)));
  const kept = a.length - spans.reduce((sum, { fromA, toA }) => sum + toA - fromA, 0);
  if (spans.length === 0 || kept < MIN_KEPT * Math.min(a.length, b.length))
    return [{ text: quoted(before), mark: 'removed' }, { text: ' ' }, { text: quoted(after), mark: 'added' }];

  const runs: Run[] = [];
  function keep(from: number, to: number, head: number, tail: number): void {
    const words = b.slice(from, to);
    const isCut = words.length > head + tail + 2;
    const lead = words
      .slice(words.length - tail)
      .join('')
      .replace(/^[.,:;!?)]+/, '');
    const text = isCut ? `${words.slice(0, head).join('')} …${lead}` : words.join('');
    if (text) runs.push({ text: runs.length > 0 ? text : text.trimStart() });
  }
  function mark(words: string[], kind: Run['mark']): void {
    const text = words.join('');
    if (text.startsWith(' ') && runs.length > 0) runs.push({ text: ' ' });
    if (text) runs.push({ text: quoted(text.trim()), mark: kind });
  }
  spans.forEach(({ fromA, toA, fromB, toB }, index) => {
    keep(spans[index - 1]?.toB ?? 0, fromB, index > 0 ? CONTEXT : 0, CONTEXT);
    mark(a.slice(fromA, toA), 'removed');
    mark(b.slice(fromB, toB), 'added');
  });
  keep(spans.at(-1)!.toB, b.length, CONTEXT, 0);
  return runs;
}

/** The texts of all levels as one, such as `deals 80/120/160 damage`. Undefined unless only their numbers differ. */
export function acrossLevels(texts: string[]): string | undefined {
  const split = texts.map((text) => text.split(NUMBER));
  const [first] = split;
  const isAlike = split.every(
    (parts) => parts.length === first.length && parts.every((part, i) => i % 2 === 1 || part === first[i]),
  );
  if (!isAlike) return undefined;
  return first
    .map((part, i) => (split.every((parts) => parts[i] === part) ? part : split.map((parts) => parts[i]).join('/')))
    .join('');
}
