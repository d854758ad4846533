import { Ruler } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Place } from '../../../analysis/buckets.ts';
import { campsOf } from '../../../analysis/camps.ts';
import type { Analysis } from '../../../analysis/melee.ts';
import { flyOver, reveal } from '../../../scene/navigate.ts';
import { CAMP_COLOURS } from '../../../scene/overlay/findings.ts';
import { needAnalysis, toggleMeasuring, useAnalysis } from '../../../store/analysis.ts';
import type { OpenDocument } from '../../../store/viewer.ts';
import { Section, Swatch } from '../../common/facts.tsx';
import { coordinates, plural } from '../../common/format.ts';
import { Empty } from '../../common/use-answer.tsx';
import { membersInWords } from '../../describe.ts';
import { LayerToggle } from '../../view/layer-bar.tsx';
import { ReportTable } from './report-table.tsx';
import { TravelOptions } from './travel-options.tsx';

const MAX_LISTED = 500;

export function AnalysisPanel({ doc: { map } }: { doc: OpenDocument }): ReactNode {
  const analysis = useAnalysis((state) => state.result?.analysis);
  const travel = useAnalysis((state) => state.travel);
  const isMeasuring = useAnalysis((state) => state.points !== null);
  useEffect(() => void needAnalysis(), [travel]);
  if (!map.terrain) return <Empty>This map has no terrain to walk on.</Empty>;
  const camps = campsOf(map);
  return (
    <div className="prose">
      <div className="travel">
        <button type="button" className="button" aria-pressed={isMeasuring} onClick={toggleMeasuring}>
          <Ruler size={15} aria-hidden /> Measure
        </button>
        <LayerToggle name="camps" lacks={camps.length === 0}>
          Creep camps
        </LayerToggle>
        <LayerToggle name="territory">Nearest start</LayerToggle>
      </div>
      <Section title="Is it fair?">
        {!analysis ? (
          <p className="muted" role="status">
            Walking the map…
          </p>
        ) : analysis.starts.length > 0 ? (
          <ReportTable analysis={analysis} />
        ) : (
          <p className="muted">The map has no start locations.</p>
        )}
        {!isMeasuring && <TravelOptions />}
      </Section>
      {analysis && <Unreachable {...analysis.unreachable} />}
      <Section title="Creep camps" count={camps.length}>
        <ul className="places">
          {camps.slice(0, MAX_LISTED).map((camp, index) => (
            <li key={index}>
              <button type="button" onClick={() => reveal({ kind: 'camp', index })}>
                <Swatch colour={CAMP_COLOURS[camp.colour]} /> Level {camp.level}{' '}
                <small>{membersInWords(map, camp)}</small>
              </button>
            </li>
          ))}
        </ul>
      </Section>
    </div>
  );
}

function Unreachable({ places, ground }: Analysis['unreachable']): ReactNode {
  const all: (Place & { name: string })[] = [
    ...places,
    ...ground.map((island) => ({ ...island, name: `${plural(island.tiles, 'tile')} of open ground` })),
  ];
  return (
    <Section title="Out of reach from every start" count={all.length}>
      <ul className="places">
        {all.slice(0, MAX_LISTED).map((place, index) => (
          <li key={index}>
            <button type="button" onClick={() => flyOver(place)}>
              {place.name} <small>{coordinates(place.x, place.y)}</small>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
