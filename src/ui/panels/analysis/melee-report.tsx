import type { ReactNode } from 'react';
import type { Analysis } from '../../../analysis/melee.ts';
import { isBetweenStarts } from '../../../analysis/report.ts';
import { FOOTMAN_SPEED } from '../../../analysis/travel.ts';
import { reportCsv } from '../../../export/analysis-csv.ts';
import { plainText } from '../../../formats/text/colour-codes.ts';
import { useDocument } from '../../../viewer/context.tsx';
import { CsvButton } from './csv-button.tsx';
import { ReportTable } from './report-table.tsx';

/** The summary tells this many. */
const TOLD = 2;
/** The side panel has room for this many starts. */
const IN_VIEW = 4;
/** Starts that are all within this walk of another are only where the camera begins. */
const HUDDLE = 512;

export function MeleeReport({ analysis }: { analysis: Analysis }): ReactNode {
  const doc = useDocument();
  const { kind, summary, layout, differences } = analysis.verdict;
  const isMelee = kind !== 'not-melee';
  const hasWalks = analysis.report.some(
    (row) => isBetweenStarts(row) && row.cells.some(({ value }) => (value ?? 0) > HUDDLE),
  );
  const csv = <CsvButton what="report" make={() => reportCsv(plainText(doc.title), analysis)} />;
  return (
    <div className="stack melee">
      <p className={`verdict ${kind}`}>{summary}</p>
      {differences.length > TOLD && (
        <details>
          <summary>All {differences.length} differences that matter</summary>
          <ul className="gaps">
            {differences.map(({ text }, index) => (
              <li key={index}>{text}</li>
            ))}
          </ul>
        </details>
      )}
      {isMelee && (
        <>
          <p className="muted">{layout}</p>
          <ReportTable analysis={analysis} />
          <p className="muted">
            Times are a footman’s, at a speed of {FOOTMAN_SPEED}. Click one to see its route.
            {analysis.starts.length > IN_VIEW && ' The table scrolls sideways.'}
          </p>
          <div>{csv}</div>
        </>
      )}
      {!isMelee && hasWalks && (
        <details open={analysis.starts.length <= IN_VIEW}>
          <summary>Walks between the starts, in map units</summary>
          <ReportTable analysis={analysis} />
          {csv}
        </details>
      )}
    </div>
  );
}
