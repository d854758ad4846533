import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Analysis } from '../../../analysis/melee.ts';
import type { ReportRow } from '../../../analysis/report.ts';
import { playerColour } from '../../../catalog/players.ts';
import { useViewer } from '../../../viewer/context.tsx';
import { showRoute } from '../../../viewer/navigate.ts';
import { Swatch } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';

/** In an uneven row, who is best and worst off. A missing value is the worst. */
function standingOf({ kind, cells, isUneven }: ReportRow, value: number | null): string | undefined {
  const values = cells.flatMap((cell) => cell.value ?? []);
  const [best, worst] = (kind === 'walk' ? [Math.min, Math.max] : [Math.max, Math.min]).map((pick) => pick(...values));
  if (!isUneven) return undefined;
  return value === best ? 'most' : value === null || value === worst ? 'least' : undefined;
}

export function ReportTable({ analysis: { starts, report } }: { analysis: Analysis }): ReactNode {
  const viewer = useViewer();
  const uneven = report.filter((row) => row.isUneven).length;
  return (
    <div className="stack">
      <p className="muted">
        {uneven === 0
          ? 'The starts are even in every measure.'
          : `${uneven} of the measures ${uneven === 1 ? 'is' : 'are'} uneven; their extremes are coloured.`}{' '}
        Click a distance to see its route.
      </p>
      <div className="report" tabIndex={0} role="group" aria-label="Starts side by side">
        <table>
          <thead>
            <tr>
              <th scope="col">Start</th>
              {starts.map(({ player }) => (
                <th key={player} scope="col">
                  <Swatch colour={playerColour(player)} /> {player + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {report.map((row, index) => (
              <tr key={index}>
                <th scope="row">
                  {row.label} {row.isUneven && <TriangleAlert size={12} role="img" aria-label="uneven" />}
                </th>
                {row.cells.map(({ value, to }, column) => {
                  const text = value === null ? '–' : count(value);
                  return (
                    <td key={column} className={standingOf(row, value)}>
                      {to ? (
                        <button type="button" onClick={() => showRoute(viewer, starts[column], to)}>
                          {text}
                        </button>
                      ) : (
                        text
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
