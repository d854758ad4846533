import { lazy, memo, Suspense, useDeferredValue, type ComponentType, type ReactNode } from 'react';
import type { OpenDocument } from '../../store/viewer.ts';
import { Contained } from '../common/contained.tsx';
import { Tabs } from '../common/tabs.tsx';
import { ArtPanel } from '../panels/art/art-panel.tsx';
import { InfoPanel } from '../panels/info/info-panel.tsx';
import { useUi, type TabName } from '../ui-state.ts';

const PANELS: Record<TabName, ComponentType<{ doc: OpenDocument }>> = {
  Info: memo(InfoPanel),
  Objects: lazy(async () => ({ default: (await import('../panels/objects/objects-panel.tsx')).ObjectsPanel })),
  Regions: lazy(async () => ({ default: (await import('../panels/regions/regions-panel.tsx')).RegionsPanel })),
  Cameras: lazy(async () => ({ default: (await import('../panels/cameras/cameras-panel.tsx')).CamerasPanel })),
  Analyse: lazy(async () => ({ default: (await import('../panels/analysis/analysis-panel.tsx')).AnalysisPanel })),
  Compare: lazy(async () => ({ default: (await import('../panels/compare/compare-panel.tsx')).ComparePanel })),
  Art: ArtPanel,
};
const TABS = Object.keys(PANELS) as TabName[];

export function SidePanel({ doc, isCovered }: { doc: OpenDocument; isCovered: boolean }): ReactNode {
  const current = useUi((state) => state.tab);
  const Panel = PANELS[current];
  // The info is long, and is built after the task that takes in a new map.
  const deferred = useDeferredValue<OpenDocument | null>(doc, null);
  const shown = current === 'Info' ? deferred : doc;
  // The comparison keeps its place in the list when the other version is shown.
  const key = current === 'Compare' ? current : `${current} ${shown?.id}`;
  return (
    <aside className="side-panel" aria-label="About the map" inert={isCovered}>
      <Tabs label="Panels" controls="panel" tabs={TABS} current={current} onChoose={(tab) => useUi.setState({ tab })} />
      <div id="panel" key={key} className="panel" role="tabpanel" aria-label={`${current} panel`} tabIndex={0}>
        <Contained>
          <Suspense>{shown && <Panel doc={shown} />}</Suspense>
        </Contained>
      </div>
    </aside>
  );
}
