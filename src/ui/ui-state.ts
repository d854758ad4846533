import { create } from 'zustand';

export type TabName = 'Info' | 'Objects' | 'Regions' | 'Cameras' | 'Art';
export type DialogName = 'shortcuts';

export interface UiState {
  tab: TabName;
  isPanelOpen: boolean;
  dialog: DialogName | null;
}

export const isNarrow = (): boolean => matchMedia('(max-width: 760px)').matches;

export const useUi = create<UiState>(() => ({ tab: 'Info', isPanelOpen: !isNarrow(), dialog: null }));
