import { Gamepad2, Maximize, Minus, Plus, Ruler, Square, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { rig, type ViewName } from '../../scene/camera/rig.ts';
import { useNamedView } from '../../scene/use-rig.ts';
import { toggleMeasuring, useAnalysis } from '../../store/analysis.ts';
import { isEmbedded } from '../address.ts';
import { IconButton } from '../common/buttons.tsx';

export const VIEWS: { view: ViewName; label: string; key: string; icon: LucideIcon }[] = [
  { view: 'whole', label: 'Whole map', key: 'f', icon: Maximize },
  { view: 'top', label: 'Top-down', key: 't', icon: Square },
  { view: 'game', label: 'Game camera', key: 'g', icon: Gamepad2 },
];

export function ViewButtons(): ReactNode {
  const isMeasuring = useAnalysis((state) => state.points !== null);
  const current = useNamedView();
  return (
    <div className="view-buttons card" role="group" aria-label="Views">
      {VIEWS.map(({ view, label, icon }) => (
        <IconButton
          key={view}
          icon={icon}
          label={label}
          aria-pressed={view === current}
          onClick={() => rig.show(view)}
        />
      ))}
      {isEmbedded && (
        <>
          <IconButton icon={Plus} label="Zoom in" onClick={() => rig.zoom(0.6)} />
          <IconButton icon={Minus} label="Zoom out" onClick={() => rig.zoom(1 / 0.6)} />
        </>
      )}
      <IconButton icon={Ruler} label="Measure a route" aria-pressed={isMeasuring} onClick={toggleMeasuring} />
    </div>
  );
}
