import { ThumbsDown, ThumbsUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Analysis } from '../../../analysis/melee.ts';
import type { ReportRow } from '../../../analysis/report.ts';
import { secondsOf } from '../../../analysis/travel.ts';
import type { Verdict } from '../../../analysis/verdict.ts';
import { playerColour } from '../../../catalog/players.ts';
import { useViewer } from '../../../viewer/context.tsx';
import { showRoute } from '../../../viewer/navigate.ts';
import { Swatch } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';
import { useWidth } from '../../../widgets/use-width.ts';

type Standing = 'better' | 'worse';

/** In pixels: the least room for a row's label, a character in the widest of the fonts, and a cell's margin. */
const LABEL_WIDTH = 104;
const CHARACTER_WIDTH = 7.4;
const CELL_MARGIN = 10;
const THUMB_CHARACTERS = 2;

function standingOf({ differences }: Verdict, row: number, player: number): Standing | undefined {
  const ofRow = differences.filter((difference) => difference.row === row);
  if (ofRow.some(({ gainers }) => gainers.includes(player))) return 'better';
  return ofRow.some(({ losers }) => losers.includes(player)) ? 'worse' : undefined;
}

function Thumb({ standing }: { standing: Standing }): ReactNode {
  const Icon = standing === 'better' ? ThumbsUp : ThumbsDown;
  return <Icon size={11} strokeWidth={2.4} role="img" aria-label={`${standing} off`} />;
}

export function StandingKey(): ReactNode {
  return (
    <p className="standing-key muted">
      {(['better', 'worse'] as const).map((standing) => (
        <span key={standing} className={standing}>
          <span aria-hidden>
            <Thumb standing={standing} />
          </span>{' '}
          {standing} off{' '}
        </span>
      ))}
      than the starts that it is compared with
    </p>
  );
}

/** Runs of columns, as few and as even as they can be with at most `fitting` in each. */
function blocksOf(columns: number, fitting: number): number[][] {
  const size = Math.ceil(columns / Math.ceil(columns / Math.max(1, fitting)));
  const all = Array.from({ length: columns }, (_, column) => column);
  return all.filter((column) => column % size === 0).map((first) => all.slice(first, first + size));
}

interface Props {
  label: string;
  analysis: Analysis;
  shows(row: ReportRow): boolean;
}

/**
 * Starts that do not fit go on in another table below, so that no number is cut. Of a map that is not melee the walks
 * are distances: its units have speeds of their own.
 */
export function ReportTable({ label, analysis: { starts, report, verdict }, shows }: Props): ReactNode {
  const viewer = useViewer();
  const [ref, width] = useWidth<HTMLDivElement>();
  const rows = report.flatMap((row, index) => {
    const isTime = verdict.kind !== 'not-melee' && row.kind === 'walk';
    const cells = row.cells.map(({ value, to }, column) => ({
      text: value === null ? '–' : isTime ? `${secondsOf(value).toFixed(1)} s` : count(value),
      standing: standingOf(verdict, index, starts[column].player),
      to,
    }));
    return shows(row) ? { ...row, cells } : [];
  });
  const lengths = rows.flatMap(({ cells }) => cells.map((c) => c.text.length + (c.standing ? THUMB_CHARACTERS : 0)));
  const cellWidth = Math.max(5, ...lengths) * CHARACTER_WIDTH + CELL_MARGIN;
  const blocks = blocksOf(starts.length, Math.floor((width - LABEL_WIDTH) / cellWidth));
  return (
    <div ref={ref} className="report" role="group" aria-label={label}>
      {width > 0 &&
        blocks.map((columns, block) => (
          <table key={block}>
            <thead>
              <tr>
                <th scope="col">{blocks.length === 1 ? 'Start' : `Starts, part ${block + 1} of ${blocks.length}`}</th>
                {columns.map((column) => (
                  <th key={column} scope="col" style={{ width: cellWidth }}>
                    <Swatch colour={playerColour(starts[column].player)} /> {starts[column].player + 1}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, index) => (
                <tr key={index} className={row.isUneven ? 'uneven' : undefined}>
                  <th scope="row">{row.label}</th>
                  {columns.map((column) => {
                    const { text, standing, to } = row.cells[column];
                    return (
                      <td key={column} className={standing}>
                        {standing && <Thumb standing={standing} />}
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
        ))}
    </div>
  );
}
