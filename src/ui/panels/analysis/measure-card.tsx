import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { apart } from '../../../analysis/buckets.ts';
import { rig } from '../../../scene/camera/rig.ts';
import { addPoint, toggleMeasuring, useAnalysis } from '../../../store/analysis.ts';
import { IconButton } from '../../common/buttons.tsx';
import { Facts } from '../../common/facts.tsx';
import { count, decimal } from '../../common/format.ts';
import { TravelOptions } from './travel-options.tsx';

export function MeasureCard(): ReactNode {
  const { points, route, speed, travel } = useAnalysis();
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
        <IconButton icon={X} label="Stop measuring" onClick={toggleMeasuring} />
      </header>
      <div className="selection-facts stack">
        <div role="status">
          {points.length === 2 && (
            <Facts
              facts={[
                [
                  way,
                  route === undefined ? '…' : <b key="length">{route ? count(route.length) : 'There is no way'}</b>,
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
            onChange={(event) => useAnalysis.setState({ speed: Number(event.target.value) })}
          />
        </label>
        <TravelOptions />
        <button type="button" className="link" onClick={() => addPoint({ x: rig.goal.x, y: rig.goal.y })}>
          Set a point in the middle of the view
        </button>
      </div>
    </section>
  );
}
