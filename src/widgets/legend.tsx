import type { ReactNode } from 'react';
import { css } from '../math/colour.ts';
import type { Shape } from '../scene-data/markers.ts';

interface RowProps {
  title?: string;
  /** Whether the map can be read without it, so that a low view leaves it out. */
  isMinor?: boolean;
  children: ReactNode;
}

/** One layer's part of the legend. */
export function LegendRow({ title, isMinor, children }: RowProps): ReactNode {
  return (
    <div className={isMinor ? 'legend-row minor' : 'legend-row'}>
      {title && <span className="muted">{title}</span>}
      {children}
    </div>
  );
}

export function ShapeIcon({ shape: { points, colour, edge } }: { shape: Shape }): ReactNode {
  return (
    <svg width={14} height={14} viewBox="-11 -11 22 22" aria-hidden>
      <polygon points={points} fill={css(colour)} stroke={edge} strokeWidth={1.5} />
    </svg>
  );
}

export function ShapeKey({ shape, children }: { shape: Shape; children: ReactNode }): ReactNode {
  return (
    <span className="key">
      <ShapeIcon shape={shape} />
      {children}
    </span>
  );
}

interface FillProps {
  colour: readonly number[];
  pattern?: 'rising' | 'falling' | 'bars' | 'dots';
  children: ReactNode;
}

export function FillKey({ colour, pattern, children }: FillProps): ReactNode {
  return (
    <span className="key">
      <span className="fill" data-pattern={pattern} style={{ color: css(colour) }} />
      {children}
    </span>
  );
}
