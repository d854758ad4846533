import type { ReactNode } from 'react';
import type { Analysis } from '../../../analysis/melee.ts';
import { isBetweenStarts, type ReportRow } from '../../../analysis/report.ts';
import { FOOTMAN_SPEED } from '../../../analysis/travel.ts';
import { reportCsv } from '../../../export/analysis-csv.ts';
import { plainText } from '../../../formats/text/colour-codes.ts';
import { useDocument } from '../../../viewer/context.tsx';
import { clickOrTap } from '../../../widgets/pointer.ts';
import { CsvButton } from './csv-button.tsx';
import { ReportTable, StandingKey } from './report-table.tsx';

/** The summary tells this many. */
const TOLD = 2;
/** The walks between more starts than this begin folded. */
const FEW_STARTS = 4;
/** Starts that are all within this walk of another are only where the camera begins. */
const HUDDLE = 512;

const isToOneStart = (row: ReportRow): boolean => isBetweenStarts(row) && row.label.startsWith('Start');

export function MeleeReport({ analysis }: { analysis: Analysis }): ReactNode {
  const doc = useDocument();
  const { kind, summary, layout, differences } = analysis.verdict;
  const isMelee = kind !== 'not-melee';
  const hasWalks = analysis.report.some(
    (row) => isBetweenStarts(row) && row.cells.some(({ value }) => (value ?? 0) > HUDDLE),
  );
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
          {differences.length > 0 && <StandingKey />}
          <ReportTable label="Starts side by side" analysis={analysis} shows={(row) => !isToOneStart(row)} />
          <p className="muted">
            Times are a footman’s, at a speed of {FOOTMAN_SPEED}. {clickOrTap()} one to see its route.
          </p>
          <p className="muted">{layout}</p>
        </>
      )}
      {(isMelee ? analysis.report.some(isToOneStart) : hasWalks) && (
        <details open={analysis.starts.length <= FEW_STARTS}>
          <summary>Walks between the starts{isMelee || ', in map units'}</summary>
          <ReportTable
            label="Walks between the starts"
            analysis={analysis}
            shows={isMelee ? isToOneStart : isBetweenStarts}
          />
        </details>
      )}
      {(isMelee || hasWalks) && (
        <div>
          <CsvButton what="report" make={() => reportCsv(plainText(doc.title), analysis)} />
        </div>
      )}
    </div>
  );
}
