import { create } from 'zustand';
import type { Selection } from './viewer.ts';

export interface PointerState {
  /** The map position under the cursor. */
  ground: [x: number, y: number, z: number] | null;
  hovered: Selection | null;
  /** Pixels from the view's top-left corner. */
  x: number;
  y: number;
}

/** A store of its own, so that only the status line and the tooltip hear of each move. */
export const usePointer = create<PointerState>(() => ({ ground: null, hovered: null, x: 0, y: 0 }));
