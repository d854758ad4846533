import { useLayoutEffect, useState, type ReactNode } from 'react';
import { apart } from '../../../analysis/place.ts';
import { useDocument, useDocumentState, useRoute, useViewer, useViewerState } from '../../../viewer/context.tsx';
import { pointsAt } from '../../../viewer/navigate.ts';
import { Facts } from '../../../widgets/facts.tsx';
import { count, decimal } from '../../../widgets/format.ts';
import { clickOrTap } from '../../../widgets/pointer.ts';
import { MapCard } from '../../view/map-card.tsx';
import { TravelOptions } from './travel-options.tsx';

const STEPS = ['where the route begins', 'where it ends', 'to begin another'];
/** In a smaller view the options start folded. */
const ROOMY = { width: 750, height: 480 };

export function MeasureCard(): ReactNode {
  const { rig, store } = useViewer();
  const doc = useDocument();
  const points = useDocumentState((state) => state.measured);
  const isMeasuring = useDocumentState((state) => state.isMeasuring);
  const { reply: route, error } = useRoute();
  const speed = useViewerState((state) => state.speed);
  const travel = useViewerState((state) => state.travel);
  const [isRoomy] = useState(rig.viewport.width > ROOMY.width && rig.viewport.height > ROOMY.height);

  useLayoutEffect(() => {
    // The view stays still while the user aims.
    if (points?.length === 2) rig.keepInView(pointsAt(doc, [...points, ...(route?.legs.flat() ?? [])]));
    else rig.keepUncovered([]);
  }, [rig, doc, points, route]);

  if (!points) return null;
  const length = route === undefined ? (error ?? '…') : route ? count(route.length) : 'There is no way';
  return (
    <MapCard
      label="Measure"
      title={isMeasuring ? 'Measure' : 'Route'}
      subtitle={isMeasuring ? `${clickOrTap()} ${STEPS[points.length]}` : 'From A to B'}
      closeLabel={isMeasuring ? 'Stop measuring' : 'Hide the route'}
      onClose={() => doc.measure(null)}
    >
      <div className="card-body">
        <div className="route-figures" role="status">
          {points.length === 2 && (
            <Facts
              facts={[
                [travel.flying ? 'By air' : 'On foot', length],
                ['Time', route && speed > 0 && `${decimal(route.length / speed, 1)} s`],
                ['Straight', count(Math.round(apart(points[0], points[1])))],
              ]}
            />
          )}
        </div>
        <details open={isRoomy && isMeasuring}>
          <summary>Options</summary>
          <div className="stack">
            <TravelOptions />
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
            {isMeasuring && (
              <button type="button" className="link" onClick={() => doc.addPoint(rig.goal)}>
                Set a point in the middle of the view
              </button>
            )}
          </div>
        </details>
      </div>
    </MapCard>
  );
}
