import type { ReactNode } from 'react';
import type { Travel } from '../../../analysis/travel.ts';
import { useViewer, useViewerState } from '../../../viewer/context.tsx';

const WIDTHS = ['Worker (32 wide)', 'Footman (64 wide)', 'Hero (96 wide)', 'Catapult (128 wide)'];
const OPTIONS = [
  ['felled', 'Trees felled'],
  ['flying', 'Flying'],
  ['waygates', 'Waygates'],
] as const;

export function TravelOptions(): ReactNode {
  const { store } = useViewer();
  const travel = useViewerState((state) => state.travel);
  const setTravel = (changes: Partial<Travel>): void => store.setState({ travel: { ...travel, ...changes } });
  return (
    <div className="travel">
      <select
        aria-label="Who travels"
        value={travel.width}
        onChange={(event) => setTravel({ width: Number(event.target.value) })}
      >
        {WIDTHS.map((name, index) => (
          <option key={name} value={index + 1}>
            {name}
          </option>
        ))}
      </select>
      {OPTIONS.map(([name, label]) => (
        <label key={name} className="toggle">
          <input
            type="checkbox"
            checked={travel[name]}
            onChange={(event) => setTravel({ [name]: event.target.checked })}
          />
          {label}
        </label>
      ))}
    </div>
  );
}
