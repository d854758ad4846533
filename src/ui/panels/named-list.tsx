import { useMemo, useState, type ReactNode } from 'react';
import { plainText } from '../../formats/text/colour-codes.ts';
import { useDocumentState, useMap, useViewer } from '../../viewer/context.tsx';
import { reveal } from '../../viewer/navigate.ts';
import { Filter, matcher } from '../../widgets/filter.tsx';
import { count } from '../../widgets/format.ts';
import { MapText } from '../../widgets/map-text.tsx';
import { Empty } from '../../widgets/use-answer.tsx';
import { VirtualList } from '../../widgets/virtual-list.tsx';
import { SourceNote } from './source-note.tsx';

interface Props {
  kind: 'region' | 'camera';
  /** What a row has before its name, under it, and after its button. */
  partsOf(index: number): { icon?: ReactNode; detail: string; action?: ReactNode };
}

/** The map's regions or cameras, with a filter by name. A row leads to its place. */
export function NamedList({ kind, partsOf }: Props): ReactNode {
  const [viewer, map, what] = [useViewer(), useMap(), `${kind}s` as const];
  const entries = map[what];
  const current = useDocumentState(({ selection }) => (selection?.kind === kind ? selection.index : -1));
  const [query, setQuery] = useState('');
  const shown = useMemo(() => {
    const matches = matcher(query);
    return [...entries.keys()].filter((index) => matches(plainText(entries[index].name)));
  }, [entries, query]);
  if (entries.length === 0) return <Empty>This map has no {what}.</Empty>;
  return (
    <>
      <SourceNote source={map.sources[what]} what={what} />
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
          {(row) => {
            const index = shown[row];
            const { icon, detail, action } = partsOf(index);
            return (
              <div className="row">
                <button
                  type="button"
                  className="row-main"
                  aria-current={index === current}
                  onClick={() => reveal(viewer, { kind, index })}
                >
                  {icon}
                  <span className="name">
                    <MapText text={entries[index].name} />
                    <small>{detail}</small>
                  </span>
                </button>
                {action}
              </div>
            );
          }}
        </VirtualList>
      )}
    </>
  );
}
