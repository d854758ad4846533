import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Target } from '../analysis/uses/use.ts';
import type { WantedType } from '../objects/types.ts';
import { createPanelSizes, type PanelSizes } from '../storage/panel-sizes.ts';
import type { Viewer } from '../viewer/viewer.ts';
import { destinationOf, DESTINATIONS, isBroad, needsComparison, type Destination, type Tab } from './destinations.ts';
import { coversMap, currentLayout, isCramped } from './layout.ts';

export type DialogName = 'shortcuts' | 'settings' | 'export';

/** The cards that have been opened, and the place among them of the one that is shown. */
export interface TypeHistory {
  visited: readonly WantedType[];
  at: number;
}

export const NO_HISTORY: TypeHistory = { visited: [], at: -1 };

interface PanelState {
  tab: Tab;
  isPanelOpen: boolean;
}

export interface UiState extends PanelState {
  /** What closing a broad tab goes back to. */
  behind: PanelState;
  /** The tab that each destination last showed. */
  lastTabs: Partial<Record<Destination, Tab>>;
  sizes: StoreApi<PanelSizes>;
  dialog: DialogName | null;
  /** The member that Files previews. */
  file: string | null;
  /** The trigger, line, variable, sound, import, string or settings that Inside shows. */
  target: Target | null;
  types: TypeHistory;
}

export type UiStore = StoreApi<UiState>;

/** What is open in the frame around a viewer. */
export function createUiStore(viewer: Viewer): UiStore {
  const first: PanelState = { tab: 'Info', isPanelOpen: currentLayout() === 'wide' };
  const ui = createStore<UiState>(() => ({
    ...first,
    behind: first,
    lastTabs: {},
    sizes: createPanelSizes(viewer.options.usesStorage),
    dialog: null,
    file: null,
    target: null,
    types: NO_HISTORY,
  }));
  const when = (read: () => unknown, listener: () => unknown): void => void viewer.watch(() => [read()], listener);
  const selection = (): unknown => viewer.doc?.state.selection;
  const measured = (): unknown => viewer.doc?.state.measured;
  const comparison = (): unknown => viewer.store.getState().comparison;

  when(selection, () => selection() && uncoverMap(ui));
  when(measured, () => measured() && uncoverMap(ui));
  when(comparison, () => comparison() || (needsComparison(ui.getState().tab) && closePanel(ui)));
  when(
    () => viewer.doc?.id,
    () => {
      const { tab } = ui.getState();
      // A flip between two versions changes neither their log nor their scripts' changes.
      if (destinationOf(tab) === 'Inside') closePanel(ui);
      ui.setState({ lastTabs: {}, file: null, target: null, types: NO_HISTORY });
    },
  );
  return ui;
}

export function showTab(ui: UiStore, tab: Tab, more?: Partial<UiState>): void {
  const now = ui.getState();
  const destination = destinationOf(tab);
  ui.setState({
    tab,
    isPanelOpen: true,
    behind: isBroad(now.tab) ? now.behind : { tab: now.tab, isPanelOpen: now.isPanelOpen },
    lastTabs: destination && !needsComparison(tab) ? { ...now.lastTabs, [destination]: tab } : now.lastTabs,
    ...more,
  });
}

/** A broad tab gives way to what the panel showed before it. */
export const closePanel = (ui: UiStore): void =>
  ui.setState(({ tab, behind }) => (isBroad(tab) ? behind : { isPanelOpen: false }));

/** Gets the panel out of the way of something that is about to be shown on the map, if it is in the way. */
export function uncoverMap(ui: UiStore): void {
  if (coversMap(ui.getState().tab, currentLayout())) closePanel(ui);
  if (isCramped()) ui.setState({ isPanelOpen: false });
}

/** Opens a destination where it was left, or closes it if it is open. */
export function toggleDestination(ui: UiStore, destination: Destination): void {
  const { tab, isPanelOpen, lastTabs } = ui.getState();
  if (isPanelOpen && destinationOf(tab) === destination) closePanel(ui);
  else showTab(ui, lastTabs[destination] ?? DESTINATIONS[destination][0]);
}

export function togglePanel(ui: UiStore): void {
  const { tab, isPanelOpen, behind } = ui.getState();
  ui.setState({ tab: isBroad(tab) ? behind.tab : tab, isPanelOpen: !isPanelOpen });
}

export const UiContext = createContext<UiStore | null>(null);
export const useUi = (): UiStore => use(UiContext)!;
export const useUiState = <T>(select: (state: UiState) => T): T => useStore(useUi(), select);

/** As in a browser, the cards that lay ahead are forgotten. */
export function visit({ visited, at }: TypeHistory, type: WantedType): TypeHistory {
  const isShown = visited[at]?.id === type.id && visited[at].kind === type.kind;
  return isShown ? { visited, at } : { visited: [...visited.slice(0, at + 1), type], at: at + 1 };
}

/** Shows a type's card. */
export const openType = (ui: UiStore, type: WantedType): void =>
  showTab(ui, 'Object data', { types: visit(ui.getState().types, type) });
