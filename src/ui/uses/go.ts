import { isPlaced, type Target } from '../../analysis/uses/use.ts';
import { reveal } from '../../viewer/navigate.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { useViewer } from '../../viewer/context.tsx';
import type { Tab } from '../destinations.ts';
import { openType, showTab, uncoverMap, useUi, type UiStore } from '../ui-state.ts';

const TABS = {
  trigger: 'Triggers',
  variable: 'Triggers',
  script: 'Script',
  sound: 'Sounds',
  import: 'Imports',
  string: 'Strings',
  settings: 'Settings',
} as const satisfies Partial<Record<Target['kind'], Tab>>;

/** Shows something, on the map or in the panel. */
export function go(viewer: Viewer, ui: UiStore, target: Target): void {
  if (isPlaced(target)) {
    uncoverMap(ui);
    reveal(viewer, { kind: target.kind, index: target.index });
  } else if (target.kind === 'type') openType(ui, { id: target.id, kind: target.of });
  else if (target.kind === 'file') showTab(ui, 'Files', { file: target.name });
  else if (target.kind === 'info') showTab(ui, 'Info');
  // A copy, so that going to the same place again scrolls there again.
  else showTab(ui, TABS[target.kind], { target: { ...target } });
}

export function useGo(): (target: Target) => void {
  const [viewer, ui] = [useViewer(), useUi()];
  return (target) => go(viewer, ui, target);
}
