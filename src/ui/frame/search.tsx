import { Search as SearchIcon } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { messageOf } from '../../errors.ts';
import { useDocument, useMap, useViewer } from '../../viewer/context.tsx';
import { count } from '../../widgets/format.ts';
import { isTouchDevice } from '../../widgets/pointer.ts';
import { useUi } from '../ui-state.ts';
import { findPlaced, show, type Result } from '../uses/find.ts';

interface Results {
  query: string;
  results: Result[];
  /** What to say below them. */
  remark: string;
}

/** The worker is asked once the typing pauses. */
const PAUSE_MS = 150;
const SEARCHING = 'Searching…';

/** First what stands on the map, which is known at once, and then everything. */
function useResults(query: string): Results {
  const [doc, map] = [useDocument(), useMap()];
  const [found, setFound] = useState<Results>();
  const placed = useMemo(() => (query ? findPlaced(doc, map, query) : []), [doc, map, query]);
  useEffect(() => {
    let isWanted = true;
    async function search(): Promise<void> {
      try {
        const { hits, hasMore } = await doc.worker.ask('search', query);
        const results = [...placed, ...hits].sort((a, b) => a.rank - b.rank);
        const remark =
          results.length === 0 ? 'Nothing on this map matches' : hasMore ? 'There are more: add a word' : '';
        if (isWanted) setFound({ query, results, remark });
      } catch (error) {
        if (isWanted) setFound({ query, results: placed, remark: `The search failed: ${messageOf(error)}` });
      }
    }
    const timer = setTimeout(() => void (query && search()), PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [doc, placed, query]);
  return found?.query === query ? found : { query, results: placed, remark: SEARCHING };
}

export function Search(): ReactNode {
  const [viewer, ui] = [useViewer(), useUi()];
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const [isOpen, setOpen] = useState(false);
  const { results, remark } = useResults(query.trim());
  const input = useRef<HTMLInputElement>(null);
  const isExpanded = isOpen && query.trim() !== '';
  /** Set by an Enter that came before the results. */
  const isAwaited = useRef(false);
  const isSettled = remark !== SEARCHING || results.length > 0;

  function choose(index: number): void {
    isAwaited.current = false;
    if (!results[index]) return;
    // A phone's keyboard would cover what was found.
    if (isTouchDevice()) input.current!.blur();
    show(viewer, ui, results[index]);
    setActive(index);
    setOpen(false);
  }
  useEffect(() => void (isAwaited.current && isSettled && choose(0)));

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    isAwaited.current = event.key === 'Enter' && !isSettled;
    if (event.key === 'Enter' && !isAwaited.current) choose(active);
    if (event.key === 'Escape') event.currentTarget.blur();
    if (step === 0 || results.length === 0) return;
    event.preventDefault();
    const next = (active + step + results.length) % results.length;
    setOpen(true);
    setActive(next);
    document.getElementById(`result-${next}`)?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div className="search" role="search">
      <SearchIcon size={15} aria-hidden />
      <input
        ref={input}
        id="search"
        type="search"
        placeholder="Search the map"
        aria-label="Search the map by name, id or text"
        aria-autocomplete="list"
        aria-controls={isExpanded ? 'results' : undefined}
        aria-activedescendant={isExpanded && results[active] ? `result-${active}` : undefined}
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onClick={() => setOpen(true)}
        onBlur={() => {
          isAwaited.current = false;
          setOpen(false);
        }}
        onKeyDown={onKeyDown}
      />
      {isExpanded && (
        <ul
          id="results"
          className="results card"
          role="listbox"
          aria-label="Results"
          onMouseDown={(event) => event.preventDefault()}
        >
          {results.map(({ name, id, detail, members }, index) => (
            <li
              key={index}
              id={`result-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => {
                input.current!.blur();
                choose(index);
              }}
            >
              <span className="name">{name}</span>
              {members && members.length > 1 && <span className="count">{count(members.length)}</span>}
              <span className="muted">{id ? `${detail} · ${id}` : detail}</span>
            </li>
          ))}
          {remark && (
            <li role="option" aria-selected={false} aria-disabled className="muted">
              {remark}
            </li>
          )}
        </ul>
      )}
    </div>
  );
}
