import { useEffect, type ReactNode } from 'react';
import { moveByKey } from '../../camera/gestures.ts';
import { LAYERS } from '../../layers/index.ts';
import { useViewer } from '../../viewer/context.tsx';
import type { Viewer } from '../../viewer/viewer.ts';
import { Facts, type Fact } from '../../widgets/facts.tsx';
import { Dialog } from '../dialogs/dialog.tsx';
import { useUi, useUiState, type UiStore } from '../ui-state.ts';
import { VIEWS } from '../view/view-buttons.tsx';

export type Command = [key: string, what: string, run: (viewer: Viewer, ui: UiStore) => unknown];

const commandsWith = (more: readonly Command[] = []): Command[] => [
  ...VIEWS.map(({ key, label, view }): Command => [key, label, ({ rig }) => rig.show(view)]),
  ...more,
  ['m', 'Measure a route', ({ doc }) => doc?.toggleMeasuring()],
  ['Escape', 'Stop measuring or selecting', ({ doc }) => (doc?.state.measured ? doc.measure(null) : doc?.select(null))],
  ['?', 'This sheet', (_, ui) => ui.setState({ dialog: 'shortcuts' })],
];

const LAYER_COMMANDS = LAYERS.flatMap((layer): Command[] =>
  layer.key ? [[layer.key, layer.label, (viewer) => viewer.setOn(layer, !viewer.isOn(layer))]] : [],
);

/** Listens to the keys pressed within `target`, and shows their sheet when it is asked for. */
export function Shortcuts({ target, more }: { target: GlobalEventHandlers; more?: readonly Command[] }): ReactNode {
  const [viewer, ui] = [useViewer(), useUi()];
  useEffect(() => {
    const commands = [...commandsWith(more), ...LAYER_COMMANDS];
    function onKeyDown(event: KeyboardEvent): void {
      const focused = event.target as Element;
      const isTyping = focused.closest('input:not([type=checkbox]), select, textarea, dialog, .pane');
      if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isTyping) return;
      const command = commands.find(([key]) => key.toLowerCase() === event.key.toLowerCase());
      // In a panel these keys scroll it.
      const scrolls = /^(Arrow|Page)/.test(event.key) && focused.closest('aside, .card');
      command?.[2](viewer, ui);
      if (command || (!scrolls && moveByKey(viewer.rig, event))) event.preventDefault();
    }
    target.addEventListener('keydown', onKeyDown);
    return () => target.removeEventListener('keydown', onKeyDown);
  }, [target, more, viewer, ui]);
  return useUiState((state) => state.dialog === 'shortcuts') && <Sheet commands={commandsWith(more)} />;
}

const MOVES: Fact[] = [
  ['Orbit', 'Drag · Q and E · Shift and arrows · twist or slide two fingers'],
  ['Pan', 'Right-drag or Shift-drag · arrows or W A S D · one finger'],
  ['Zoom', 'Wheel or pinch, toward the cursor · + and −'],
  ['Set the pivot', 'Double-click'],
  ['Inspect', 'Click an object'],
];

function Sheet({ commands }: { commands: Command[] }): ReactNode {
  const facts = (list: Command[]): Fact[] =>
    list.map(([key, what]) => [what, <kbd key={key}>{key.length > 1 ? key : key.toUpperCase()}</kbd>]);
  return (
    <Dialog title="Shortcuts">
      <Facts facts={MOVES} />
      <div className="columns">
        <Facts facts={facts(commands)} />
        <Facts facts={facts(LAYER_COMMANDS)} />
      </div>
    </Dialog>
  );
}
