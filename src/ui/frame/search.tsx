import { Search as SearchIcon } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { reveal } from '../../viewer/navigate.ts';
import { useDocument, useMap, useViewer } from '../../viewer/context.tsx';
import type { MapDocument } from '../../viewer/map-document.ts';
import { isSame, type Selection } from '../../viewer/selection.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import type { PageMap } from '../../worker/messages.ts';
import { count } from '../../widgets/format.ts';
import { describe } from '../../viewer/describe.ts';

interface Entry {
  name: string;
  id: string;
  detail: string;
  members: Selection[];
}

const MAX_RESULTS = 50;

function entriesOf(doc: MapDocument, map: PageMap): Entry[] {
  const single = (kind: 'region' | 'camera', index: number): Entry => {
    const selection = { kind, index };
    return { ...describe(doc, selection), id: '', members: [selection] };
  };
  return [
    ...Array.from(doc.groups.values(), ({ name, id, heading, members }) => ({ name, id, detail: heading, members })),
    ...map.regions.map((_, index) => single('region', index)),
    ...map.cameras.map((_, index) => single('camera', index)),
  ];
}

/** Every word must occur. Whole matches come first, then names that begin with the query. */
function search(entries: Entry[], query: string): Entry[] {
  const lower = query.toLowerCase();
  const words = lower.split(/[\s_]+/);
  const rank = ({ name, id }: Entry): number =>
    id === query
      ? 0
      : name.toLowerCase() === lower
        ? 1
        : name.toLowerCase().startsWith(lower)
          ? 2
          : name.toLowerCase().includes(lower)
            ? 3
            : 4;
  return entries
    .filter(({ name, id, detail }) => words.every((word) => `${name} ${id} ${detail}`.toLowerCase().includes(word)))
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, MAX_RESULTS);
}

/** Choosing the same result again goes on to the next of its kind. */
function go(viewer: Viewer, { members }: Entry): void {
  const selection = viewer.doc?.state.selection ?? null;
  reveal(viewer, members[(members.findIndex((member) => isSame(member, selection)) + 1) % members.length]);
}

export function Search(): ReactNode {
  const [viewer, doc, map] = [useViewer(), useDocument(), useMap()];
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const [isOpen, setOpen] = useState(false);
  const hasQuery = query.trim() !== '';
  const entries = useMemo(() => (hasQuery ? entriesOf(doc, map) : []), [doc, map, hasQuery]);
  const results = useMemo(() => search(entries, query.trim()), [entries, query]);
  const isExpanded = isOpen && hasQuery;

  function choose(index: number): void {
    if (results[index]) go(viewer, results[index]);
    setActive(index);
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (event.key === 'Enter') choose(active);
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
        id="search"
        type="search"
        placeholder="Search the map"
        aria-label="Search the map by name or id"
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
        onBlur={() => setOpen(false)}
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
              onClick={() => choose(index)}
            >
              <span className="name">{name}</span>
              {members.length > 1 && <span className="count">{count(members.length)}</span>}
              <span className="muted">{id ? `${detail} · ${id}` : detail}</span>
            </li>
          ))}
          {results.length === 0 && (
            <li role="option" aria-selected={false} aria-disabled className="muted">
              Nothing on this map matches
            </li>
          )}
        </ul>
      )}
    </div>
  );
}
