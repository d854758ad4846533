import type { ComponentType, ReactNode } from 'react';
import { useDocument, useMap } from '../../viewer/context.tsx';
import { Contained } from '../../widgets/contained.tsx';
import { Tabs } from '../../widgets/tabs.tsx';
import { useUi, useUiState, type InsideTab } from '../ui-state.ts';
import { FilesView } from './files/files-view.tsx';
import { ImportsView, SettingsView, SoundsView, StringsView } from './list-views.tsx';
import { ObjectsView } from './objects/objects-view.tsx';
import { Pane } from './pane.tsx';
import { ScriptView } from './script/script-view.tsx';
import { TriggersView } from './triggers/triggers-view.tsx';

function MapObjectsView(): ReactNode {
  const [ui, history] = [useUi(), useUiState((state) => state.types)];
  return (
    <ObjectsView
      worker={useDocument().worker}
      map={useMap()}
      history={history}
      onHistory={(types) => ui.setState({ types })}
    />
  );
}

const VIEWS: Record<InsideTab, ComponentType> = {
  Files: () => <FilesView owner="map" />,
  Script: ScriptView,
  Triggers: TriggersView,
  'Object data': MapObjectsView,
  Strings: StringsView,
  Sounds: SoundsView,
  Imports: ImportsView,
  Settings: SettingsView,
  'Campaign files': () => <FilesView owner="campaign" />,
};

export default function InsidePane({ tab }: { tab: InsideTab }): ReactNode {
  const [ui, doc] = [useUi(), useDocument()];
  const tabs = (Object.keys(VIEWS) as InsideTab[]).filter((name) => name !== 'Campaign files' || doc.map.campaign);
  const View = VIEWS[tab];
  const head = (
    <Tabs
      label="Parts of the map"
      controls="inside"
      tabs={tabs}
      current={tab}
      onChoose={(inside) => ui.setState({ inside })}
    />
  );
  return (
    <Pane label="Inside the map" head={head} onClose={() => ui.setState({ inside: null })}>
      <div id="inside" className="pane-body" role="tabpanel" aria-label={tab}>
        <h2 className="unseen">{tab}</h2>
        <Contained key={tab} name={`${tab} view`}>
          <View />
        </Contained>
      </div>
    </Pane>
  );
}
