import { useState, type ReactNode } from 'react';
import type { Sheet } from '../../contents/sheet.ts';
import { count } from '../../widgets/format.ts';
import { Table } from './table.tsx';

interface Props {
  sheets: Sheet[];
  /** Further entries of the list, which are not tables. */
  more?: { title: string; content: ReactNode }[];
  /** The title to show at first. */
  first?: string;
}

/** Several tables, one at a time. */
export function Sheets({ sheets, more = [], first }: Props): ReactNode {
  const entries = [
    ...sheets.map((sheet) => ({
      title: sheet.title,
      size: sheet.rows.length,
      content: <Table key={sheet.title} {...sheet} />,
    })),
    ...more.map((entry) => ({ ...entry, size: undefined })),
  ];
  const [current, setCurrent] = useState(
    Math.max(
      0,
      entries.findIndex(({ title, size }) => (first ? title === first : size !== 0)),
    ),
  );
  return (
    <>
      <ul className="master short">
        {entries.map(({ title, size }, index) => (
          <li key={index} className="row">
            <button
              type="button"
              className="row-main"
              aria-current={index === current}
              onClick={() => setCurrent(index)}
            >
              <span className="name">{title}</span> <span className="count">{size !== undefined && count(size)}</span>
            </button>
          </li>
        ))}
      </ul>
      {entries[current].content}
    </>
  );
}
