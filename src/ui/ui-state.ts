import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Target } from '../analysis/uses/use.ts';
import type { WantedType } from '../objects/types.ts';
import type { Viewer } from '../viewer/viewer.ts';

export type TabName = 'Info' | 'Objects' | 'Regions' | 'Cameras' | 'Analyse' | 'Check' | 'Compare' | 'Art';
export type DialogName = 'shortcuts' | 'settings' | 'export';

export type InsideTab =
  | 'Files'
  | 'Script'
  | 'Triggers'
  | 'Object data'
  | 'Strings'
  | 'Sounds'
  | 'Imports'
  | 'Settings'
  | 'Campaign files'
  | 'Change log'
  | 'Script changes';

/** The cards that have been opened, and the place among them of the one that is shown. */
export interface TypeHistory {
  visited: readonly WantedType[];
  at: number;
}

export const NO_HISTORY: TypeHistory = { visited: [], at: -1 };

export interface UiState {
  tab: TabName;
  isPanelOpen: boolean;
  dialog: DialogName | null;
  /** Null while the pane that shows the inside of the map is closed. */
  inside: InsideTab | null;
  /** The member that the pane previews. */
  file: string | null;
  /** The trigger, line, variable, sound, import, string or settings that the pane shows. */
  target: Target | null;
  types: TypeHistory;
}

export type UiStore = StoreApi<UiState>;

const isNarrow = (): boolean => matchMedia('(max-width: 760px)').matches;

/** What is open in the frame around a viewer. */
export function createUiStore(viewer: Viewer): UiStore {
  const ui = createStore<UiState>(() => ({
    tab: 'Info',
    isPanelOpen: !isNarrow(),
    dialog: null,
    inside: null,
    file: null,
    target: null,
    types: NO_HISTORY,
  }));
  const when = (read: () => unknown, changes: () => Partial<UiState> | false): void =>
    void viewer.watch(
      () => [read()],
      () => ui.setState(changes() || {}),
    );
  const isMeasuring = (): boolean => Boolean(viewer.doc?.state.measured);
  const selection = (): unknown => viewer.doc?.state.selection;

  // On a phone the panel and the measure card together would leave no map to click on.
  when(isMeasuring, () => isMeasuring() && isNarrow() && { isPanelOpen: false });
  // Nor is there room for a camp's drops.
  when(selection, () => viewer.doc?.state.selection?.kind === 'camp' && isNarrow() && { isPanelOpen: false });
  // What the search finds would otherwise be shown behind the pane.
  when(selection, () => Boolean(selection()) && { inside: null });
  when(
    () => viewer.doc?.id,
    () => ({ inside: null, file: null, target: null, types: NO_HISTORY }),
  );
  return ui;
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
  ui.setState(({ types }) => ({ inside: 'Object data', types: visit(types, type) }));

export const toggleInside = (ui: UiStore): void => ui.setState(({ inside }) => ({ inside: inside ? null : 'Files' }));
