import { lazy, type ComponentType, type ReactNode } from 'react';
import { useDocument, useMap } from '../../viewer/context.tsx';
import type { Tab } from '../destinations.ts';
import { useUi, useUiState } from '../ui-state.ts';
import { FilesView } from './files/files-view.tsx';
import { ImportsView, SettingsView, SoundsView, StringsView } from './list-views.tsx';
import { ObjectsView } from './objects/objects-view.tsx';
import { ScriptView } from './script/script-view.tsx';
import { TriggersView } from './triggers/triggers-view.tsx';
import './inside.css';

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

const VIEWS: Partial<Record<Tab, ComponentType>> = {
  Files: () => <FilesView owner="map" />,
  Script: ScriptView,
  Triggers: TriggersView,
  'Object data': MapObjectsView,
  Strings: StringsView,
  Sounds: SoundsView,
  Imports: ImportsView,
  Settings: SettingsView,
  'Campaign files': () => <FilesView owner="campaign" />,
  'Change log': lazy(async () => ({ default: (await import('../panels/compare/change-log.tsx')).ChangeLog })),
  'Script changes': lazy(async () => ({
    default: (await import('../panels/compare/script-changes.tsx')).ScriptChanges,
  })),
};

/** One of the broad tabs. */
export default function InsideView({ tab }: { tab: Tab }): ReactNode {
  const View = VIEWS[tab]!;
  return <View />;
}
