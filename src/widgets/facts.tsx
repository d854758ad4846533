import { useState, type ReactNode } from 'react';
import { css } from '../math/colour.ts';

export type Fact = [label: string, value: ReactNode];

/** Labelled values. One that is null, undefined, false or empty is left out. */
export function Facts({ facts }: { facts: Fact[] }): ReactNode {
  return (
    <dl className="facts">
      {facts
        .filter(([, value]) => value || value === 0)
        .map(([label, value], index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

interface SectionProps {
  title: string;
  count?: number;
  /** Whether it starts folded however short it is. */
  isFolded?: boolean;
  children: ReactNode;
}

/** Sections with more entries than this start folded, and are built only when opened. */
const MAX_OPEN_ENTRIES = 24;

export function Section({ title, count, isFolded, children }: SectionProps): ReactNode {
  const [isOpen, setOpen] = useState(!isFolded && (count ?? 0) <= MAX_OPEN_ENTRIES);
  if (count === 0) return null;
  return (
    <details className="section" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {title} {count !== undefined && <span className="count">{count}</span>}
      </summary>
      {isOpen && children}
    </details>
  );
}

export function Swatch({ colour }: { colour: readonly number[] }): ReactNode {
  return <span className="swatch" style={{ background: css(colour) }} />;
}

export function ColourValue({ colour }: { colour: readonly number[] }): ReactNode {
  return (
    <>
      <Swatch colour={colour} /> {colour.slice(0, 3).join(', ')}
    </>
  );
}

export function Tags({ tags }: { tags: string[] }): ReactNode {
  return (
    <ul className="tags">
      {tags.map((tag) => (
        <li key={tag}>{tag}</li>
      ))}
    </ul>
  );
}
