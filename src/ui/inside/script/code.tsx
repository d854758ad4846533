import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { lua } from '@codemirror/legacy-modes/mode/lua';
import { highlightSelectionMatches, openSearchPanel } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import type { Language } from '../../../formats/script/lexer.ts';
import { findBar } from './find-bar.ts';
import { jass } from './jass-mode.ts';

const LANGUAGES = { jass: StreamLanguage.define(jass), lua: StreamLanguage.define(lua) };

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: '#d6a2f2' },
  { tag: tags.comment, color: '#8f9bab' },
  { tag: tags.string, color: '#a5d68a' },
  { tag: [tags.number, tags.atom], color: '#f2b57a' },
  { tag: tags.typeName, color: '#6fd0cf' },
  { tag: [tags.function(tags.variableName), tags.standard(tags.variableName)], color: '#8bbcf7' },
]);

const THEME = EditorView.theme(
  {
    '&': { height: '100%', fontSize: '12.5px' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'ui-monospace, "DejaVu Sans Mono", monospace', scrollbarWidth: 'thin' },
    '.cm-gutters': { background: 'var(--back)', color: 'var(--muted)', border: 'none' },
    '.cm-activeLine': { background: '#ffffff0c' },
    '.cm-selectionLayer .cm-selectionBackground': { background: '#f2c14e38' },
    '.cm-panels': { background: 'var(--panel)', color: 'inherit', fontSize: '16px', zIndex: '1' },
    '.cm-textfield': { background: 'var(--back)', borderRadius: '5px' },
    '.cm-button': { background: 'var(--raised)', border: 'none', borderRadius: '5px' },
    '.cm-searchMatch': { background: '#f2c14e38' },
    '.cm-searchMatch-selected': { outline: '1px solid var(--accent)' },
  },
  { dark: true },
);

export const readOnlyCode = (label: string, language?: Language): Extension => [
  EditorState.readOnly.of(true),
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  [drawSelection(), highlightSelectionMatches(), findBar],
  [THEME, syntaxHighlighting(COLOURS), language ? LANGUAGES[language] : EditorView.lineWrapping],
];

export interface CodeHandle {
  goTo(position: number): void;
  find(): void;
}

interface Props {
  label: string;
  text: string;
  language?: Language;
  /** The line to select and bring into view, counted from 1. */
  shown?: { line?: number };
  extension?: Extension;
  ref?: Ref<CodeHandle>;
}

/** A read-only editor. In a shadow root CodeMirror needs no inline style sheet, which the page's policy forbids. */
export function Code({ label, text, language, shown, extension, ref }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const [extras] = useState(() => new Compartment());
  useEffect(() => {
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: 'open' });
    const extensions = [lineNumbers(), highlightActiveLine(), readOnlyCode(label, language), extras.of([])];
    const editor = (view.current = new EditorView({ doc: text, extensions, parent: root, root }));
    return () => editor.destroy();
  }, [label, text, language, extras]);
  useEffect(
    () => view.current!.dispatch({ effects: extras.reconfigure(extension ?? []) }),
    [label, text, language, extras, extension],
  );
  useEffect(() => {
    if (!shown?.line) return;
    const { doc } = view.current!.state;
    const { from, to } = doc.line(Math.min(shown.line, doc.lines));
    const effects = EditorView.scrollIntoView(from, { y: 'center' });
    view.current!.dispatch({ selection: { anchor: to, head: from }, effects });
  }, [shown]);
  useImperativeHandle(ref, () => ({
    goTo(position) {
      const anchor = Math.min(position, view.current!.state.doc.length);
      view.current!.dispatch({
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 40 }),
      });
    },
    find: () => void openSearchPanel(view.current!),
  }));
  return <div ref={host} className="code" />;
}
