import type { KeyboardEvent, ReactNode } from 'react';
import type { OpenDocument } from '../../store/viewer.ts';
import { ArtPanel } from '../panels/art/art-panel.tsx';
import { CamerasPanel } from '../panels/cameras/cameras-panel.tsx';
import { InfoPanel } from '../panels/info/info-panel.tsx';
import { ObjectsPanel } from '../panels/objects/objects-panel.tsx';
import { RegionsPanel } from '../panels/regions/regions-panel.tsx';
import { useUi, type TabName } from '../ui-state.ts';

const PANELS: Record<TabName, (props: { doc: OpenDocument }) => ReactNode> = {
  Info: InfoPanel,
  Objects: ObjectsPanel,
  Regions: RegionsPanel,
  Cameras: CamerasPanel,
  Art: ArtPanel,
};
const TABS = Object.keys(PANELS) as TabName[];

function moveByArrow(event: KeyboardEvent): void {
  const step = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
  if (step === 0) return;
  const tab = TABS[(TABS.indexOf(useUi.getState().tab) + step + TABS.length) % TABS.length];
  useUi.setState({ tab });
  document.getElementById(`tab-${tab}`)?.focus();
}

export function SidePanel({ doc }: { doc: OpenDocument }): ReactNode {
  const current = useUi((state) => state.tab);
  const Panel = PANELS[current];
  return (
    <aside className="side-panel" aria-label="About the map">
      <div className="tabs" role="tablist" aria-label="Panels">
        {TABS.map((tab) => (
          <button
            key={tab}
            id={`tab-${tab}`}
            type="button"
            role="tab"
            aria-selected={tab === current}
            aria-controls="panel"
            tabIndex={tab === current ? 0 : -1}
            onClick={() => useUi.setState({ tab })}
            onKeyDown={moveByArrow}
          >
            {tab}
          </button>
        ))}
      </div>
      <div id="panel" key={current} className="panel" role="tabpanel" aria-label={`${current} panel`} tabIndex={0}>
        <Panel doc={doc} />
      </div>
    </aside>
  );
}
