import { isPlaced, type Target } from '../../analysis/uses/use.ts';
import { reveal } from '../../viewer/navigate.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { useViewer } from '../../viewer/context.tsx';
import { openType, useUi, type InsideTab, type UiStore } from '../ui-state.ts';

const TABS = {
  trigger: 'Triggers',
  variable: 'Triggers',
  script: 'Script',
  sound: 'Sounds',
  import: 'Imports',
  string: 'Strings',
  settings: 'Settings',
} as const satisfies Partial<Record<Target['kind'], InsideTab>>;

/** Shows something, on the map or in the pane. */
export function go(viewer: Viewer, ui: UiStore, target: Target): void {
  if (isPlaced(target)) {
    ui.setState({ inside: null });
    reveal(viewer, { kind: target.kind, index: target.index });
  } else if (target.kind === 'type') openType(ui, { id: target.id, kind: target.of });
  else if (target.kind === 'file') ui.setState({ inside: 'Files', file: target.name });
  else if (target.kind === 'info') ui.setState({ inside: null, tab: 'Info', isPanelOpen: true });
  // A copy, so that going to the same place again scrolls there again.
  else ui.setState({ inside: TABS[target.kind], target: { ...target } });
}

export function useGo(): (target: Target) => void {
  const [viewer, ui] = [useViewer(), useUi()];
  return (target) => go(viewer, ui, target);
}
