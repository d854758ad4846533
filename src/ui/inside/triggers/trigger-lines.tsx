import { useEffect, useRef, type ReactNode } from 'react';
import type { Link } from '../../../analysis/uses/trigger-links.ts';
import type { TriggerLine } from '../../../contents/trigger-wording.ts';
import { useDocument } from '../../../viewer/context.tsx';
import { MapText } from '../../../widgets/map-text.tsx';
import { useAnswer } from '../../../widgets/use-answer.tsx';
import { useGo } from '../../uses/go.ts';

/** Where some words stand by themselves, at or after `from`; −1 if nowhere. */
function wholeAt(text: string, words: string, from: number): number {
  const isJoined = (at: number): boolean => /\w/.test((text[at - 1] ?? '') + (text[at + words.length] ?? ''));
  let at = words === '' ? -1 : text.indexOf(words, from);
  while (at >= 0 && isJoined(at)) at = text.indexOf(words, at + 1);
  return at;
}

function LinkedText({ text, links }: { text: string; links: Link[] }): ReactNode {
  const go = useGo();
  const parts: ReactNode[] = [];
  let end = 0;
  const addText = (part: string): void =>
    void parts.push(/^\s/.test(part) && ' ', <MapText key={end} text={part} />, /\S\s+$/.test(part) && ' ');
  for (const { text: words, place } of links) {
    const at = wholeAt(text, words, end);
    if (at < 0) continue;
    addText(text.slice(end, at));
    end = at + words.length;
    parts.push(
      <button key={`link ${at}`} type="button" className="link" onClick={() => go(place)}>
        {words}
      </button>,
    );
  }
  addText(text.slice(end));
  return parts;
}

interface Props {
  index: number;
  lines: TriggerLine[];
  /** The line to bring into view, counted from 1. */
  shown?: { line?: number };
}

export function TriggerLines({ index, lines, shown }: Props): ReactNode {
  const { reply: links } = useAnswer(useDocument().worker, 'triggerLinks', index);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => void list.current?.children[(shown?.line ?? 0) - 1]?.scrollIntoView({ block: 'center' }), [shown]);
  return (
    <ul ref={list} className="trigger-lines" tabIndex={0} aria-label="Events, conditions and actions">
      {lines.map((line, at) => (
        <li
          key={at}
          className={line.enabled ? line.kind : `${line.kind} disabled`}
          style={{ marginLeft: line.depth * 20 }}
          aria-current={at + 1 === shown?.line}
        >
          <LinkedText text={line.text} links={links?.[at] ?? []} />
        </li>
      ))}
    </ul>
  );
}
