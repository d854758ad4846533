import { create } from 'zustand';
import { useAnalysis } from '../store/analysis.ts';
import { useViewer } from '../store/viewer.ts';

export type TabName = 'Info' | 'Objects' | 'Regions' | 'Cameras' | 'Analyse' | 'Compare' | 'Art';
export type DialogName = 'shortcuts' | 'settings' | 'export';

export type InsideTab =
  'Files' | 'Script' | 'Triggers' | 'Object data' | 'Strings' | 'Sounds' | 'Imports' | 'Settings' | 'Campaign files';

export interface UiState {
  tab: TabName;
  isPanelOpen: boolean;
  dialog: DialogName | null;
  /** Null while the pane that shows the inside of the map is closed. */
  inside: InsideTab | null;
  /** The member that the pane previews. */
  file: string | null;
}

export const isNarrow = (): boolean => matchMedia('(max-width: 760px)').matches;

export const useUi = create<UiState>(() => ({
  tab: 'Info',
  isPanelOpen: !isNarrow(),
  dialog: null,
  inside: null,
  file: null,
}));

export const toggleInside = (): void => useUi.setState(({ inside }) => ({ inside: inside ? null : 'Files' }));

// On a phone the panel and the measure card together would leave no map to click on.
useAnalysis.subscribe(
  ({ points }, before) => void (points && !before.points && isNarrow() && useUi.setState({ isPanelOpen: false })),
);

// What the search finds would otherwise be shown behind the pane.
useViewer.subscribe(
  ({ selection }, before) => void (selection && selection !== before.selection && useUi.setState({ inside: null })),
);

useViewer.subscribe(
  ({ doc }, before) => void (doc?.id !== before.doc?.id && useUi.setState({ inside: null, file: null })),
);
