import { useMemo, useState, type ReactNode } from 'react';
import { plainText } from '../../formats/text/colour-codes.ts';
import type { Source } from '../../map/types.ts';
import { Filter, matcher } from '../../widgets/filter.tsx';
import { count } from '../../widgets/format.ts';
import { Empty } from '../../widgets/use-answer.tsx';
import { VirtualList } from '../../widgets/virtual-list.tsx';
import { SourceNote } from './source-note.tsx';

interface Props {
  what: 'regions' | 'cameras';
  entries: readonly { name: string }[];
  source: Source;
  /** The index of the selected entry, or -1. */
  current: number;
  children(index: number): ReactNode;
}

/** A list with a filter by name. */
export function NamedList({ what, entries, source, current, children }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const shown = useMemo(() => {
    const matches = matcher(query);
    return [...entries.keys()].filter((index) => matches(plainText(entries[index].name)));
  }, [entries, query]);
  if (entries.length === 0) return <Empty>This map has no {what}.</Empty>;
  return (
    <>
      <SourceNote source={source} what={what} />
      <div className="toolbar">
        <Filter label={`Filter ${what}`} value={query} onChange={setQuery} />
        <span className="count" role="status">
          {query.trim() && `${count(shown.length)} of `}
          {count(entries.length)}
        </span>
      </div>
      {shown.length === 0 ? (
        <Empty>
          No {what} match “{query.trim()}”.
        </Empty>
      ) : (
        <VirtualList label={`List of ${what}`} count={shown.length} current={shown.indexOf(current)} rowHeight={44}>
          {(row) => children(shown[row])}
        </VirtualList>
      )}
    </>
  );
}
