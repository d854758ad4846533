import { Gamepad2, Maximize, Minus, Plus, Ruler, Square, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ViewName } from '../../camera/rig.ts';
import { useDerived, useNamedView, useViewer } from '../../viewer/context.tsx';
import { IconButton } from '../../widgets/buttons.tsx';

export const VIEWS: { view: ViewName; label: string; key: string; icon: LucideIcon }[] = [
  { view: 'whole', label: 'Whole map', key: 'f', icon: Maximize },
  { view: 'top', label: 'Top-down', key: 't', icon: Square },
  { view: 'game', label: 'Game camera', key: 'g', icon: Gamepad2 },
];

export function ViewButtons(): ReactNode {
  const viewer = useViewer();
  const { rig, options } = viewer;
  const isMeasuring = useDerived(({ doc }) => Boolean(doc?.state.measured));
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
      {options.isEmbedded && (
        <>
          <IconButton icon={Plus} label="Zoom in" onClick={() => rig.zoom(0.6)} />
          <IconButton icon={Minus} label="Zoom out" onClick={() => rig.zoom(1 / 0.6)} />
        </>
      )}
      <IconButton
        icon={Ruler}
        label="Measure a route"
        aria-pressed={isMeasuring}
        onClick={() => viewer.doc?.toggleMeasuring()}
      />
    </div>
  );
}
