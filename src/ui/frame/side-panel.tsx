import type { ReactNode } from 'react';
import type { OpenDocument } from '../../store/viewer.ts';
import { Tabs } from '../common/tabs.tsx';
import { AnalysisPanel } from '../panels/analysis/analysis-panel.tsx';
import { ComparePanel } from '../panels/compare/compare-panel.tsx';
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
  Analyse: AnalysisPanel,
  Compare: ComparePanel,
  Art: ArtPanel,
};
const TABS = Object.keys(PANELS) as TabName[];

export function SidePanel({ doc, isCovered }: { doc: OpenDocument; isCovered: boolean }): ReactNode {
  const current = useUi((state) => state.tab);
  const Panel = PANELS[current];
  // The comparison keeps its place in the list when the other version is shown.
  return (
    <aside className="side-panel" aria-label="About the map" inert={isCovered}>
      <Tabs label="Panels" controls="panel" tabs={TABS} current={current} onChoose={(tab) => useUi.setState({ tab })} />
      <div
        id="panel"
        key={current === 'Compare' ? current : `${current} ${doc.id}`}
        className="panel"
        role="tabpanel"
        aria-label={`${current} panel`}
        tabIndex={0}
      >
        <Panel doc={doc} />
      </div>
    </aside>
  );
}
