import { useState, type ReactNode } from 'react';
import type { Target, Use } from '../../analysis/uses/use.ts';
import type { UseGroup } from '../../analysis/uses/used-by.ts';
import { useDocument } from '../../viewer/context.tsx';
import { count, plural } from '../../widgets/format.ts';
import { MapText } from '../../widgets/map-text.tsx';
import { Awaited, useAnswer } from '../../widgets/use-answer.tsx';
import { useGo } from './go.ts';

const FIRST_SHOWN = 6;

export function UseList({ uses }: { uses: Use[] }): ReactNode {
  const go = useGo();
  return (
    <ul className="uses">
      {uses.map(({ kind, name, detail, place, isOff }, index) => (
        <li key={index}>
          <button type="button" onClick={() => go(place)}>
            <span className="link">
              <MapText text={name || '(no name)'} />
            </span>{' '}
            <span className="muted">
              {place.kind === 'script' && `line ${count(place.line)}`}
              {place.kind === 'type' && `${kind} ${place.id}`}
              {isOff && 'disabled'}
            </span>
            <small className={place.kind === 'script' ? 'source' : undefined}>
              <MapText text={detail} />
            </small>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function UseGroupList({ title, count: total, uses }: UseGroup): ReactNode {
  const [isWhole, setWhole] = useState(uses.length <= FIRST_SHOWN + 1);
  const isOfLines = uses[0].place.kind === 'trigger' || uses[0].place.kind === 'script';
  return (
    <>
      <p className="uses-title">
        {title} · {isOfLines ? plural(total, 'line') : count(total)}
      </p>
      <UseList uses={isWhole ? uses : uses.slice(0, FIRST_SHOWN)} />
      {!isWhole && (
        <button type="button" className="link" onClick={() => setWhole(true)}>
          Show {count(uses.length - FIRST_SHOWN)} more
        </button>
      )}
      {isWhole && total > uses.length && <p className="muted">and {count(total - uses.length)} more</p>}
    </>
  );
}

interface Props {
  target: Target;
  title?: string;
  /** What to say if nothing uses it. Without this, nothing is shown then, nor while waiting. */
  none?: string;
  /** Shown last. */
  children?: ReactNode;
}

/** The triggers, script lines and objects that refer to something, each of which leads to its place. */
export function UsedBy({ target, title = 'Used by', none, children }: Props): ReactNode {
  const answer = useAnswer(useDocument().worker, 'usesOf', target);
  if (!none && !answer.error && !answer.reply?.length) return null;
  return (
    <section className="used-by" aria-label="Used by">
      <h3>{title}</h3>
      <Awaited answer={answer}>
        {(groups) =>
          groups.length > 0 ? (
            groups.map((group) => <UseGroupList key={group.title} {...group} />)
          ) : (
            <p className="muted">{none}</p>
          )
        }
      </Awaited>
      {children}
    </section>
  );
}
