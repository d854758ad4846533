import { Ruler } from 'lucide-react';
import { type ReactNode } from 'react';
import type { Place } from '../../../analysis/place.ts';
import type { Analysis } from '../../../analysis/melee.ts';
import { flyOver } from '../../../viewer/navigate.ts';
import { territory } from '../../../layers/territory.tsx';
import { useAnalysis, useDocument, useDocumentState, useMap, useViewer } from '../../../viewer/context.tsx';
import { Section } from '../../../widgets/facts.tsx';
import { coordinates, plural } from '../../../widgets/format.ts';
import { Empty } from '../../../widgets/use-answer.tsx';
import { LayerToggle } from '../../../widgets/toggles.tsx';
import { MeleeReport } from './melee-report.tsx';
import { TravelOptions } from './travel-options.tsx';

const MAX_LISTED = 500;

export function FairnessPanel(): ReactNode {
  return useMap().terrain ? <Findings /> : <Empty>This map has no terrain to walk on.</Empty>;
}

function Findings(): ReactNode {
  const doc = useDocument();
  const { reply, error } = useAnalysis();
  const analysis = reply?.analysis;
  const isMeasuring = useDocumentState((state) => state.isMeasuring);
  const hasCard = useDocumentState((state) => state.measured !== null);
  return (
    <div className="prose">
      {error ? (
        <p className="warnings" role="alert">
          {error}.
        </p>
      ) : !analysis ? (
        <p className="verdict muted" role="status">
          Walking the map…
        </p>
      ) : (
        <MeleeReport analysis={analysis} />
      )}
      <Section title="Walks">
        <div className="travel">
          <button type="button" className="button" aria-pressed={isMeasuring} onClick={() => doc.toggleMeasuring()}>
            <Ruler size={15} aria-hidden /> Measure
          </button>
          <LayerToggle toggle={territory}>Nearest start</LayerToggle>
        </div>
        {!hasCard && (
          <>
            <p className="basis">Walks and the nearest start are found for:</p>
            <TravelOptions />
          </>
        )}
      </Section>
      {/* In other games units seldom begin at their starts, so most of the ground would be listed. */}
      {analysis && analysis.verdict.kind !== 'not-melee' && <Unreachable {...analysis.unreachable} />}
    </div>
  );
}

function Unreachable({ places, ground }: Analysis['unreachable']): ReactNode {
  const viewer = useViewer();
  const all: (Place & { name: string })[] = [
    ...places,
    ...ground.map((island) => ({ ...island, name: `${plural(island.tiles, 'tile')} of open ground` })),
  ];
  return (
    <Section title="Out of reach from every start" count={all.length}>
      <ul className="places">
        {all.slice(0, MAX_LISTED).map((place, index) => (
          <li key={index}>
            <button type="button" onClick={() => flyOver(viewer, place)}>
              {place.name} <small>{coordinates(place.x, place.y)}</small>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
