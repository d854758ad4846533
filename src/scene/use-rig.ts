import { useSyncExternalStore } from 'react';
import { rig, type Rig } from './camera/rig.ts';

export function onCameraChange(listener: () => void): () => void {
  rig.listeners.add(listener);
  return () => rig.listeners.delete(listener);
}

/** The named view that is shown, if any. */
export const useNamedView = (): Rig['view'] => useSyncExternalStore(onCameraChange, () => rig.view);
