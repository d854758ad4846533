import { useState, type ReactNode } from 'react';
import { RULES, tally, unusedTotal, type Finding } from '../../../analysis/check/finding.ts';
import { groupBy } from '../../../math/group-by.ts';
import { useReply } from '../../../viewer/context.tsx';
import { count } from '../../../widgets/format.ts';
import { Awaited } from '../../../widgets/use-answer.tsx';
import { useGo } from '../../uses/go.ts';
import { UseList } from '../../uses/used-by.tsx';

const FIRST_SHOWN = 8;
const MORE_SHOWN = 200;

export function CheckPanel(): ReactNode {
  return (
    <Awaited answer={useReply('check', [])}>
      {(findings) => (
        <div className="prose">
          <div role="status">
            <h2 className="tally">{tally(findings)}</h2>
            {findings.length === 0 && (
              <p className="muted">
                Checked: missing files, unused imports, strings, types, models, starts, gold mines and the map’s edge.
              </p>
            )}
          </div>
          {groupBy(findings, ({ rule }) => rule).map((group) => (
            <RuleSection key={group[0].rule} findings={group} />
          ))}
        </div>
      )}
    </Awaited>
  );
}

function RuleSection({ findings }: { findings: Finding[] }): ReactNode {
  const go = useGo();
  const [shown, setShown] = useState(FIRST_SHOWN);
  return (
    <details className="section" open>
      <summary>
        {RULES[findings[0].rule]}{' '}
        <span className="count">{[count(findings.length), unusedTotal(findings)].filter(Boolean).join(' · ')}</span>
      </summary>
      <ul className="findings">
        {findings.slice(0, shown).map(({ severity, message, place, usedBy = [] }, index) => (
          <li key={index}>
            <button type="button" onClick={() => go(place)}>
              <span className={`severity is-${severity}`}>{severity}</span> {message}
            </button>
            {usedBy.length > 1 && (
              <details>
                <summary>Places</summary>
                <UseList uses={usedBy} />
              </details>
            )}
          </li>
        ))}
      </ul>
      {findings.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + MORE_SHOWN)}>
          Show {count(Math.min(MORE_SHOWN, findings.length - shown))} more
        </button>
      )}
    </details>
  );
}
