import { useVirtualizer } from '@tanstack/react-virtual';
import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Sheet } from '../../contents/sheet.ts';
import { clamp } from '../../math/scalar.ts';
import { plural } from '../../widgets/format.ts';
import { MapText } from '../../widgets/map-text.tsx';
import { Empty } from '../../widgets/use-answer.tsx';
import { Filter, matcher } from '../../widgets/filter.tsx';

const SAMPLED_ROWS = 300;
const MAX_COLUMNS = 400;

interface Props extends Sheet {
  /** Draws a cell in another way than as text, or gives undefined. */
  cell?(row: string[], column: number): ReactNode;
  /** The first cell of the row to mark and bring into view. */
  current?: string;
  /** Makes each row's first cell a link. */
  onChoose?(row: string[]): void;
}

/** Rows that wrap and can be filtered. Only those in view are built. */
export function Table({ title, columns: allColumns, rows, cell, current, onChoose }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const wanted = useDeferredValue(query);
  const columns = allColumns.slice(0, MAX_COLUMNS);
  const shown = useMemo(() => {
    const matches = matcher(wanted);
    return wanted ? rows.filter((row) => matches(row.join(' '))) : rows;
  }, [rows, wanted]);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 28,
    overscan: 6,
  });
  const marked = current === undefined ? -1 : shown.findIndex(([first]) => first === current);
  useEffect(() => {
    if (marked >= 0) list.scrollToIndex(marked);
  }, [marked, list]);
  const plainCell = (row: string[], column: number): ReactNode =>
    onChoose && column === 0 ? (
      <button type="button" className="link" onClick={() => onChoose(row)}>
        <MapText text={row[0]} />
      </button>
    ) : (
      <MapText text={row[column] ?? ''} />
    );
  const gridTemplateColumns = columns
    .map((name, column) => {
      const longest = Math.max(name.length, ...rows.slice(0, SAMPLED_ROWS).map((row) => row[column]?.length ?? 0));
      return longest > 40 ? 'minmax(30ch, 1fr)' : `${clamp(longest, 3, 34) + 4}ch`;
    })
    .join(' ');

  return (
    <div className="fill">
      <div className="toolbar">
        <h3>{title}</h3>
        <span className="count">{plural(shown.length, 'row')}</span>
        <span className="spacer" />
        {rows.length > 12 && <Filter label="Filter rows" value={query} onChange={setQuery} />}
      </div>
      {rows.length === 0 ? (
        <Empty>There are none.</Empty>
      ) : (
        <div
          ref={scroller}
          className="table"
          role="table"
          aria-label={title}
          aria-rowcount={shown.length + 1}
          tabIndex={0}
        >
          <div role="row" className="head" style={{ gridTemplateColumns }}>
            {columns.map((name, column) => (
              <span key={column} role="columnheader">
                {name}
              </span>
            ))}
          </div>
          <div role="rowgroup" style={{ height: list.getTotalSize() }}>
            {list.getVirtualItems().map(({ index, start }) => (
              <div
                key={index}
                ref={list.measureElement}
                data-index={index}
                role="row"
                aria-rowindex={index + 2}
                aria-current={index === marked}
                style={{ top: start, gridTemplateColumns }}
              >
                {columns.map((_, column) => (
                  <span key={column} role="cell">
                    {cell?.(shown[index], column) ?? plainCell(shown[index], column)}
                  </span>
                ))}
              </div>
            ))}
          </div>
        </div>
      )}
    </div>
  );
}
