import type { ReactNode } from 'react';
import { moveByKey } from '../../scene/camera/gestures.ts';
import { rig } from '../../scene/camera/rig.ts';
import { toggleMeasuring, useAnalysis } from '../../store/analysis.ts';
import { flip } from '../../store/comparison.ts';
import { select, setLayer, useViewer } from '../../store/viewer.ts';
import { Dialog } from '../common/dialog.tsx';
import { Facts, type Fact } from '../common/facts.tsx';
import { toggleInside, useUi } from '../ui-state.ts';
import { MAIN_LAYERS } from '../view/layer-bar.tsx';
import { VIEWS } from '../view/view-buttons.tsx';
import { pickFile } from './file-inputs.tsx';

type Command = [key: string, what: string, run: () => void];

const COMMANDS: Command[] = [
  ...VIEWS.map(({ key, label, view }): Command => [key, label, () => rig.show(view)]),
  ['/', 'Search', () => document.getElementById('search')?.focus()],
  ['o', 'Open a map', pickFile],
  ['n', 'Look inside the map', () => useViewer.getState().doc && toggleInside()],
  ['i', 'Show or hide the side panel', () => useUi.setState(({ isPanelOpen }) => ({ isPanelOpen: !isPanelOpen }))],
  ['m', 'Measure a route', toggleMeasuring],
  ['x', 'Flip between two versions', flip],
  ['Escape', 'Stop measuring or selecting', () => (useAnalysis.getState().points ? toggleMeasuring() : select(null))],
  ['?', 'This sheet', () => useUi.setState({ dialog: 'shortcuts' })],
];
const LAYER_COMMANDS = MAIN_LAYERS.map(([name, label], i): Command => {
  return [String(i + 1), label, () => setLayer(name, !useViewer.getState().layers[name])];
});

/** Gives a function that stops listening. */
export function listenToKeys(): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const isTyping = target.closest('input:not([type=checkbox]), select, textarea, dialog, .pane');
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isTyping) return;
    const command = [...COMMANDS, ...LAYER_COMMANDS].find(([key]) => key.toLowerCase() === event.key.toLowerCase());
    // In a panel these keys scroll it.
    const scrolls = /^(Arrow|Page)/.test(event.key) && target.closest('aside, .card');
    command?.[2]();
    if (command || (!scrolls && moveByKey(rig, event))) event.preventDefault();
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}

const MOVES: Fact[] = [
  ['Orbit', 'Drag · Q and E · Shift and arrows · twist or slide two fingers'],
  ['Pan', 'Right-drag or Shift-drag · arrows or W A S D · one finger'],
  ['Zoom', 'Wheel or pinch, toward the cursor · + and −'],
  ['Set the pivot', 'Double-click'],
  ['Inspect', 'Click an object'],
];

export function ShortcutSheet(): ReactNode {
  const facts = (commands: Command[]): Fact[] =>
    commands.map(([key, what]) => [what, <kbd key={key}>{key.length > 1 ? key : key.toUpperCase()}</kbd>]);
  return (
    <Dialog title="Shortcuts">
      <Facts facts={MOVES} />
      <div className="columns">
        <Facts facts={facts(COMMANDS)} />
        <Facts facts={facts(LAYER_COMMANDS)} />
      </div>
    </Dialog>
  );
}
