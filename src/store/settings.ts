import { create } from 'zustand';

export type Quality = 'auto' | 'high' | 'low';

export interface Settings {
  quality: Quality;
  animate: boolean;
  /** Whether imported and game art replaces the built-in look where there is any. */
  realArt: boolean;
}

export const useSettings = create<Settings>(() => ({ quality: 'auto', animate: true, realArt: true }));
