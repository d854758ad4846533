import { Search, SlidersHorizontal } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { SIZES, SORT_NAMES, type Listed, type Query } from '../../gallery/arrange.ts';
import { KIND_NAMES } from '../../gallery/card.ts';
import { counted, tilesetName } from '../../gallery/words.ts';
import type { Folder } from './folder.ts';

type Options = [value: string, label: string][];

const KINDS: Options = [['', 'Any kind'], ...Object.entries(KIND_NAMES), ['unreadable', 'Unreadable']];
const SIZE_OPTIONS: Options = [
  ['', 'Any size'],
  ...Object.entries(SIZES).map(([size, { name }]): Options[0] => [size, name]),
];
const COPIES: Options = [
  ['', 'With copies'],
  ['hidden', 'Without copies'],
  ['only', 'Only copies'],
];
const SORTS = Object.entries(SORT_NAMES).map(([sort, name]): Options[0] => [sort, `Sort: ${name}`]);

/** Only the values that some map has. */
function optionsOf(all: Listed[]): Record<'players' | 'tilesets', Options> {
  const [players, tilesets] = [new Set<number>(), new Set<string>()];
  for (const { card } of all) {
    if (card.facts) players.add(card.facts.players);
    if (card.facts?.tileset) tilesets.add(card.facts.tileset);
  }
  const named = Array.from(tilesets, (tileset): Options[0] => [tileset, tilesetName(tileset)]);
  return {
    players: [
      ['', 'Any players'],
      ...[...players].sort((a, b) => a - b).map((count): Options[0] => [String(count), counted(count, 'player')]),
    ],
    tilesets: [['', 'Any tileset'], ...named.sort((a, b) => a[1].localeCompare(b[1]))],
  };
}

export function Toolbar({ folder: { place }, all }: { folder: Folder; all: Listed[] }): ReactNode {
  const query = useStore(place, (state) => state.query);
  const { players, tilesets } = useMemo(() => optionsOf(all), [all]);
  const [isUnfolded, setUnfolded] = useState(false);
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== '/' || (event.target as Element).closest('input, select, dialog')) return;
      event.preventDefault();
      search.current?.select();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);

  const change = (changes: Partial<Query>): void => place.setState({ query: { ...query, ...changes } });
  const select = (key: Exclude<keyof Query, 'groupsVersions'>, label: string, options: Options): ReactNode => (
    <select
      aria-label={label}
      className={key !== 'sort' && query[key] ? 'chosen' : undefined}
      value={query[key]}
      onChange={({ target }) => change({ [key]: target.value })}
    >
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
  return (
    <div className="gallery-tools" role="search">
      <label className="gallery-search">
        <Search size={15} aria-hidden />
        <input
          ref={search}
          type="search"
          aria-label="Search maps"
          placeholder="Name, author or file"
          value={query.text}
          onChange={({ target }) => change({ text: target.value })}
        />
      </label>
      <button
        type="button"
        className="button gallery-unfold"
        aria-expanded={isUnfolded}
        onClick={() => setUnfolded(!isUnfolded)}
      >
        <SlidersHorizontal size={15} aria-hidden /> Filters
      </button>
      <div className={isUnfolded ? 'gallery-filters unfolded' : 'gallery-filters'}>
        {select('kind', 'Kind', KINDS)}
        {select('players', 'Players', players)}
        {select('size', 'Size', SIZE_OPTIONS)}
        {select('tileset', 'Tileset', tilesets)}
        {select('copies', 'Copies', COPIES)}
        {select('sort', 'Sort by', SORTS)}
        <label className="toggle">
          <input
            type="checkbox"
            checked={query.groupsVersions}
            onChange={({ target }) => change({ groupsVersions: target.checked })}
          />
          Group versions
        </label>
      </div>
    </div>
  );
}
