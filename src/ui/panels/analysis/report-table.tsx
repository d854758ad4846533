import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Analysis } from '../../../analysis/melee.ts';
import { isBetweenStarts } from '../../../analysis/report.ts';
import { secondsOf } from '../../../analysis/travel.ts';
import type { Verdict } from '../../../analysis/verdict.ts';
import { playerColour } from '../../../catalog/players.ts';
import { useViewer } from '../../../viewer/context.tsx';
import { showRoute } from '../../../viewer/navigate.ts';
import { Swatch } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';

function standingOf({ differences }: Verdict, row: number, player: number): string | undefined {
  const ofRow = differences.filter((difference) => difference.row === row);
  if (ofRow.some(({ gainers }) => gainers.includes(player))) return 'most';
  return ofRow.some(({ losers }) => losers.includes(player)) ? 'least' : undefined;
}

/** Of a map that is not melee, only the walks between the starts, as distances: its units have speeds of their own. */
export function ReportTable({ analysis: { starts, report, verdict } }: { analysis: Analysis }): ReactNode {
  const viewer = useViewer();
  const isMelee = verdict.kind !== 'not-melee';
  return (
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
          {(isMelee ? report : report.filter(isBetweenStarts)).map((row, index) => (
            <tr key={index}>
              <th scope="row">
                {row.label} {row.isUneven && <TriangleAlert size={12} role="img" aria-label="uneven" />}
              </th>
              {row.cells.map(({ value, to }, column) => {
                const isTime = isMelee && row.kind === 'walk';
                const text = value === null ? '–' : isTime ? `${secondsOf(value).toFixed(1)} s` : count(value);
                return (
                  <td key={column} className={standingOf(verdict, index, starts[column].player)}>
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
  );
}
