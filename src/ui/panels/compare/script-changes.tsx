import { Change, MergeView } from '@codemirror/merge';
import type { EditorStateConfig } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import { ChevronDown, ChevronUp, Minus, Pencil, Plus } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { MergedFunction, MergedScripts, MergedSide } from '../../../analysis/diff/script/merged.ts';
import type { Language } from '../../../formats/script/lexer.ts';
import type { Comparison } from '../../../viewer/comparison.ts';
import { IconButton } from '../../../widgets/buttons.tsx';
import { count, plural } from '../../../widgets/format.ts';
import { Awaited, Empty, useAnswer } from '../../../widgets/use-answer.tsx';
import { readOnlyCode } from '../../inside/script/code.tsx';
import { Tree } from '../../inside/tree.tsx';
import { WhenCompared } from './when-compared.tsx';
import './compare.css';

const ICONS = { added: Plus, removed: Minus, changed: Pencil };

/** The heights of wrapped lines are estimates, which put the sides of a longer function out of step. */
const MAX_WRAPPED = 300;

const THEME = EditorView.theme(
  {
    '&.cm-merge-a .cm-changedLine': { backgroundColor: '#ff6b5a1f' },
    '&.cm-merge-b .cm-changedLine': { backgroundColor: '#4fd0701a' },
    '&.cm-merge-a .cm-changedText': { background: '#ff6b5a38' },
    '&.cm-merge-b .cm-changedText': { background: '#4fd07030' },
    '.cm-collapsedLines::before, .cm-collapsedLines::after': { display: 'none' },
    '.cm-collapsedLines': { background: 'var(--raised)', color: 'var(--muted)' },
  },
  { dark: true },
);

export function ScriptChanges(): ReactNode {
  return <WhenCompared>{(comparison) => <Asked comparison={comparison} />}</WhenCompared>;
}

function Asked({ comparison }: { comparison: Comparison }): ReactNode {
  return (
    <Awaited answer={useAnswer(comparison.new.worker, 'scriptChanges')}>
      {(scripts) =>
        scripts.functions.length > 0 ? (
          <Merged scripts={scripts} />
        ) : (
          <Empty>
            No line of code differs{scripts.renamed > 0 && `, apart from ${plural(scripts.renamed, 'changed name')}`}.
          </Empty>
        )
      }
    </Awaited>
  );
}

function mergeView({ before, after, changes }: MergedFunction, language: Language, root: ShadowRoot): MergeView {
  const side = ({ text, lines }: MergedSide, label: string): EditorStateConfig => ({
    doc: text,
    extensions: [
      // The gutter asks for a number of nines to find its width.
      lineNumbers({
        formatNumber: (line) => String(line > lines.length + 1 ? (lines.at(-1) ?? '') : (lines[line - 1] ?? '')),
      }),
      [THEME, readOnlyCode(label, language), after.lines.length <= MAX_WRAPPED ? EditorView.lineWrapping : []],
    ],
  });
  const view = new MergeView({
    a: side(before, 'The old script'),
    b: side(after, 'The new script'),
    parent: root,
    root,
    collapseUnchanged: { margin: 3, minSize: 6 },
    diffConfig: { override: () => changes.map(({ fromA, toA, fromB, toB }) => new Change(fromA, toA, fromB, toB)) },
  });
  Object.assign(view.dom.style, { height: '100%', overflow: 'auto' });
  return view;
}

function Merged({ scripts }: { scripts: MergedScripts }): ReactNode {
  const { functions, renamed, language } = scripts;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<MergeView>(null);
  const [current, setCurrent] = useState(0);
  // One function at a time: over a whole script the two sides' estimated heights drift apart.
  useEffect(() => {
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: 'open' });
    const merge = (view.current = mergeView(functions[current], language, root));
    return () => merge.destroy();
  }, [functions, current, language]);
  const nodes = useMemo(
    () =>
      functions.map(({ change, name, about, added, removed }, index) => ({
        key: `#${index}`,
        label: about ? `${name} · ${about}` : name,
        detail: [added > 0 && `+${added}`, removed > 0 && `−${removed}`].filter(Boolean).join(' '),
        icon: ICONS[change],
      })),
    [functions],
  );
  function step(by: 1 | -1): void {
    const { b, chunks } = view.current!;
    const { head } = b.state.selection.main;
    const chunk =
      by > 0 ? chunks.slice(1).find(({ fromB }) => fromB > head) : chunks.findLast(({ fromB }) => fromB < head);
    if (chunk)
      b.dispatch({
        selection: { anchor: chunk.fromB },
        effects: EditorView.scrollIntoView(chunk.fromB, { y: 'center' }),
      });
    else setCurrent((current + by + functions.length) % functions.length);
  }
  const total = (key: 'added' | 'removed'): string => count(functions.reduce((sum, each) => sum + each[key], 0));
  return (
    <>
      <Tree
        label="changed functions"
        nodes={nodes}
        current={`#${current}`}
        onChoose={(key) => setCurrent(Number(key.slice(1)))}
      />
      <div className="fill">
        <div className="toolbar">
          <h3>{functions[current].name}</h3>
          <span className="count">
            In all: {plural(functions.length, 'function')} · lines: {total('added')} added, {total('removed')} removed
            {renamed > 0 && ` · ${plural(renamed, 'name')} changed; the old side shows the new ones`}
          </span>
          <span className="spacer" />
          <IconButton icon={ChevronUp} label="Previous change" onClick={() => step(-1)} />
          <IconButton icon={ChevronDown} label="Next change" onClick={() => step(1)} />
        </div>
        <div ref={host} className="code" />
      </div>
    </>
  );
}
