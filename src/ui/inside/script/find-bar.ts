import {
  closeSearchPanel,
  getSearchQuery,
  openSearchPanel,
  search,
  searchKeymap,
  SearchQuery,
  setSearchQuery,
} from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, runScopeHandlers, ViewPlugin, type Panel, type ViewUpdate } from '@codemirror/view';
import { count } from '../../../widgets/format.ts';

type Match = [from: number, to: number];

const MAX_MATCHES = 50_000;
const OPTIONS = [
  ['caseSensitive', 'Aa', 'Match case'],
  ['wholeWord', 'Word', 'Whole words'],
  ['regexp', '.*', 'Regular expression'],
] as const;

/** CodeMirror's own cursor takes seconds over a script of megabytes. */
function matchesIn(text: string, { search: sought, regexp, wholeWord, caseSensitive, valid }: SearchQuery): Match[] {
  if (!valid) return [];
  const source = regexp ? sought : sought.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(wholeWord ? `(?<!\\w)(?:${source})(?!\\w)` : source, caseSensitive ? 'gm' : 'gim');
  const matches: Match[] = [];
  for (const { index, 0: found } of text.matchAll(pattern))
    if (found && matches.push([index, index + found.length]) === MAX_MATCHES) break;
  return matches;
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

const button = (textContent: string, label: string, onclick: () => unknown): HTMLButtonElement =>
  element('button', { type: 'button', textContent, title: label, ariaLabel: label, onclick });

/** Finds as one types, and counts. */
class FindBar implements Panel {
  readonly top = true;
  readonly dom = element('div', { className: 'find-bar' });
  readonly #field = element('input', { type: 'text', placeholder: 'Find', ariaLabel: 'Find', spellcheck: false });
  readonly #status = element('span', { role: 'status' });
  readonly #options: HTMLButtonElement[];
  readonly #view: EditorView;
  readonly #text: string;
  #matches: Match[] = [];

  constructor(view: EditorView) {
    this.#view = view;
    this.#text = view.state.doc.toString();
    this.#field.setAttribute('main-field', 'true');
    this.#field.addEventListener('input', () => this.#ask({ search: this.#field.value }));
    this.#options = OPTIONS.map(([name, text, label]) =>
      button(text, label, () => this.#ask({ [name]: !getSearchQuery(view.state)[name] })),
    );
    this.dom.append(
      this.#field,
      this.#status,
      button('↑', 'Previous match', () => this.#step(-1)),
      button('↓', 'Next match', () => this.#step(1)),
      ...this.#options,
      button('×', 'Stop finding', () => closeSearchPanel(view)),
    );
    this.dom.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && event.target === this.#field) this.#step(event.shiftKey ? -1 : 1);
      else if (!runScopeHandlers(view, event, 'search-panel')) return;
      event.preventDefault();
    });
    this.#takeQuery();
    this.#showCount();
  }

  mount(): void {
    this.#host.toggleAttribute('data-finding', true);
    this.#field.focus();
    this.#field.select();
  }

  destroy(): void {
    this.#host.toggleAttribute('data-finding', false);
  }

  get #host(): Element {
    return (this.#view.root as ShadowRoot).host;
  }

  update({ state, startState, selectionSet }: ViewUpdate): void {
    const isNew = getSearchQuery(state) !== getSearchQuery(startState);
    if (isNew) this.#takeQuery();
    if (isNew || selectionSet) this.#showCount();
  }

  #ask(changes: Partial<ConstructorParameters<typeof SearchQuery>[0]>): void {
    const { search: sought, caseSensitive, wholeWord, regexp } = getSearchQuery(this.#view.state);
    const query = new SearchQuery({ search: sought, caseSensitive, wholeWord, regexp, literal: true, ...changes });
    this.#view.dispatch({ effects: setSearchQuery.of(query) });
    this.#step(0);
  }

  #takeQuery(): void {
    const query = getSearchQuery(this.#view.state);
    if (this.#field.value !== query.search) this.#field.value = query.search;
    OPTIONS.forEach(([name], index) => (this.#options[index].ariaPressed = String(query[name])));
    this.#matches = matchesIn(this.#text, query);
  }

  /** 0 stays on a match that begins at the selection. */
  #step(by: -1 | 0 | 1): void {
    const { from, empty } = this.#view.state.selection.main;
    const matches = this.#matches;
    const match =
      by < 0
        ? (matches.findLast(([start]) => start < from) ?? matches.at(-1))
        : (matches.find(([start]) => start >= from + (empty ? 0 : by)) ?? matches.at(0));
    if (!match) return;
    const [anchor, head] = match;
    this.#view.dispatch({
      selection: { anchor, head },
      effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 80 }),
    });
  }

  #showCount(): void {
    const { state } = this.#view;
    const { search: sought, valid } = getSearchQuery(state);
    const { length } = this.#matches;
    const at = this.#matches.findIndex(([start]) => start === state.selection.main.from);
    const total = `${count(length)}${length === MAX_MATCHES ? '+' : ''}`;
    const found = length === 0 ? 'No matches' : at < 0 ? `${total} found` : `${count(at + 1)} of ${total}`;
    this.#status.textContent = !sought ? '' : valid ? found : 'Not a pattern';
  }
}

/** The browser's own search would see only the lines in view, so the key is the editor's wherever the focus is. */
const findsFromAnywhere = ViewPlugin.define((view) => {
  function onKeyDown(event: KeyboardEvent): void {
    const isFind = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && /^f$/i.test(event.key);
    if (!isFind || event.defaultPrevented || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    openSearchPanel(view);
  }
  addEventListener('keydown', onKeyDown);
  return { destroy: () => removeEventListener('keydown', onKeyDown) };
});

const THEME = EditorView.theme({
  '.find-bar': { display: 'flex', flexWrap: 'wrap', gap: '2px', alignItems: 'center', padding: '5px 8px 5px 12px' },
  '.find-bar > *': { boxSizing: 'border-box', font: 'inherit', fontSize: '12.5px', color: 'var(--muted)' },
  '.find-bar :is(input, button)': { height: 'var(--control)', borderRadius: '6px' },
  '.find-bar input': {
    flex: '1 1 110px',
    minWidth: '0',
    padding: '0 8px',
    border: '1px solid var(--line)',
    background: 'var(--back)',
    color: 'var(--text)',
    fontSize: 'var(--field-font)',
  },
  '.find-bar span': { minWidth: '84px', padding: '0 6px', textAlign: 'center', whiteSpace: 'nowrap' },
  '.find-bar button': { minWidth: 'var(--control)', border: '0', background: 'none', cursor: 'pointer' },
  '.find-bar button:is(:hover, [aria-pressed=true])': { background: 'var(--hover)', color: 'var(--accent)' },
  '.find-bar :focus-visible': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
  '@media (max-width: 480px)': { '.find-bar [aria-pressed]': { display: 'none' } },
});

export const findBar: Extension = [
  search({ literal: true, createPanel: (view) => new FindBar(view) }),
  keymap.of(searchKeymap),
  findsFromAnywhere,
  THEME,
];
