import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { apart } from '../../../analysis/place.ts';
import { useDocument, useDocumentState, useRoute, useViewer, useViewerState } from '../../../viewer/context.tsx';
import { IconButton } from '../../../widgets/buttons.tsx';
import { Facts } from '../../../widgets/facts.tsx';
import { count, decimal } from '../../../widgets/format.ts';
import { TravelOptions } from './travel-options.tsx';

export function MeasureCard(): ReactNode {
  const { rig, store } = useViewer();
  const doc = useDocument();
  const points = useDocumentState((state) => state.measured);
  const { reply: route, error } = useRoute();
  const speed = useViewerState((state) => state.speed);
  const travel = useViewerState((state) => state.travel);
  if (!points) return null;
  const way = travel.flying ? 'By air' : 'On foot';
  return (
    <section className="selection card" aria-label="Measure">
      <header>
        <h2>
          Measure{' '}
          <small>
            {['Click where the route begins', 'Click where it ends', 'Click to begin another'][points.length]}
          </small>
        </h2>
        <IconButton icon={X} label="Stop measuring" onClick={() => doc.measure(null)} />
      </header>
      <div className="selection-facts stack">
        <div role="status">
          {points.length === 2 && (
            <Facts
              facts={[
                [
                  way,
                  route === undefined ? (
                    (error ?? '…')
                  ) : (
                    <b key="length">{route ? count(route.length) : 'There is no way'}</b>
                  ),
                ],
                ['Time', route && speed > 0 && `${decimal(route.length / speed, 1)} s`],
                ['Straight', count(Math.round(apart(points[0], points[1])))],
              ]}
            />
          )}
        </div>
        <label className="speed muted">
          Speed{' '}
          <input
            type="number"
            min={1}
            max={522}
            value={speed || ''}
            onChange={(event) => store.setState({ speed: Number(event.target.value) })}
          />
        </label>
        <TravelOptions />
        <button type="button" className="link" onClick={() => doc.addPoint(rig.goal)}>
          Set a point in the middle of the view
        </button>
      </div>
    </section>
  );
}
