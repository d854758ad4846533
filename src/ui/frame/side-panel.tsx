import { lazy, Suspense, useDeferredValue, type ComponentType, type ReactNode } from 'react';
import { useViewerState, WithDocument } from '../../viewer/context.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { Tabs } from '../../widgets/tabs.tsx';
import { ArtPanel } from '../panels/art/art-panel.tsx';
import { InfoPanel } from '../panels/info/info-panel.tsx';
import { useUi, useUiState, type TabName } from '../ui-state.ts';

const PANELS: Record<TabName, ComponentType> = {
  Info: DeferredInfo,
  Objects: lazy(async () => ({ default: (await import('../panels/objects/objects-panel.tsx')).ObjectsPanel })),
  Regions: lazy(async () => ({ default: (await import('../panels/regions/regions-panel.tsx')).RegionsPanel })),
  Cameras: lazy(async () => ({ default: (await import('../panels/cameras/cameras-panel.tsx')).CamerasPanel })),
  Analyse: lazy(async () => ({ default: (await import('../panels/analysis/analysis-panel.tsx')).AnalysisPanel })),
  Check: lazy(async () => ({ default: (await import('../panels/check/check-panel.tsx')).CheckPanel })),
  Compare: lazy(async () => ({ default: (await import('../panels/compare/compare-panel.tsx')).ComparePanel })),
  Art: ArtPanel,
};
const TABS = Object.keys(PANELS) as TabName[];

/** The info is long, and is built after the task that takes in a new map. */
function DeferredInfo(): ReactNode {
  return useDeferredValue(true, false) && <InfoPanel />;
}

export function SidePanel({ isCovered }: { isCovered: boolean }): ReactNode {
  const ui = useUi();
  const current = useUiState((state) => state.tab);
  const docId = useViewerState((state) => state.doc?.id);
  const Panel = PANELS[current];
  // The comparison keeps its place in the list when the other version is shown.
  const spansMaps = current === 'Compare';
  return (
    <aside className="side-panel" aria-label="About the map" inert={isCovered}>
      <Tabs label="Panels" controls="panel" tabs={TABS} current={current} onChoose={(tab) => ui.setState({ tab })} />
      <div
        id="panel"
        key={spansMaps ? current : `${current} ${docId}`}
        className="panel"
        role="tabpanel"
        aria-label={`${current} panel`}
        tabIndex={0}
      >
        <Contained name={`${current} panel`} retryOn={docId}>
          <Suspense>
            {spansMaps ? (
              <Panel />
            ) : (
              <WithDocument>
                <Panel />
              </WithDocument>
            )}
          </Suspense>
        </Contained>
      </div>
    </aside>
  );
}
