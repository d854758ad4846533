import { create } from 'zustand';

export type Quality = 'auto' | 'high' | 'low';

export interface Settings {
  quality: Quality;
  animate: boolean;
}

export const useSettings = create<Settings>(() => ({ quality: 'auto', animate: true }));
