import type { ReactNode } from 'react';
import type { OpenDocument } from '../../store/viewer.ts';
import { Tabs } from '../common/tabs.tsx';
import { useUi, type InsideTab } from '../ui-state.ts';
import { FilesView } from './files/files-view.tsx';
import { ImportsView, SettingsView, SoundsView, StringsView } from './list-views.tsx';
import { ObjectsView } from './objects/objects-view.tsx';
import { Pane } from './pane.tsx';
import { ScriptView } from './script/script-view.tsx';
import { TriggersView } from './triggers/triggers-view.tsx';

const VIEWS: Record<InsideTab, (props: { doc: OpenDocument }) => ReactNode> = {
  Files: ({ doc }) => <FilesView doc={doc} owner="map" />,
  Script: ScriptView,
  Triggers: TriggersView,
  'Object data': ({ doc }) => <ObjectsView worker={doc.worker} map={doc.map} />,
  Strings: StringsView,
  Sounds: SoundsView,
  Imports: ImportsView,
  Settings: SettingsView,
  'Campaign files': ({ doc }) => <FilesView doc={doc} owner="campaign" />,
};

export default function InsidePane({ doc, tab }: { doc: OpenDocument; tab: InsideTab }): ReactNode {
  const tabs = (Object.keys(VIEWS) as InsideTab[]).filter((name) => name !== 'Campaign files' || doc.map.campaign);
  const View = VIEWS[tab];
  const head = (
    <Tabs
      label="Parts of the map"
      controls="inside"
      tabs={tabs}
      current={tab}
      onChoose={(inside) => useUi.setState({ inside })}
    />
  );
  return (
    <Pane label="Inside the map" head={head} onClose={() => useUi.setState({ inside: null })}>
      <div id="inside" className="pane-body" role="tabpanel" aria-label={tab}>
        <h2 className="unseen">{tab}</h2>
        <View doc={doc} />
      </div>
    </Pane>
  );
}
