import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { moveByKey } from '../../camera/gestures.ts';
import { LAYERS } from '../../layers/index.ts';
import { useViewer } from '../../viewer/context.tsx';
import { goBack } from '../../viewer/navigate.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { Contained } from '../../widgets/contained.tsx';
import { useUi, useUiState, type UiStore } from '../ui-state.ts';
import { VIEWS } from '../view/views.ts';

const ShortcutsSheet = lazy(() => import('../dialogs/shortcuts-sheet.tsx'));

export type Command = [key: string, what: string, run: (viewer: Viewer, ui: UiStore) => unknown];

const commandsWith = (more: readonly Command[] = []): Command[] => [
  ...VIEWS.map(({ key, label, view }): Command => [key, label, ({ rig }) => rig.show(view)]),
  ...more,
  ['m', 'Measure a route', ({ doc }) => doc?.toggleMeasuring()],
  ['Escape', 'Leave a camera, a route or the selection', goBack],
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
      const isTyping = focused.closest('input:not([type=checkbox]), select, textarea, dialog, .code');
      if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isTyping) return;
      // The map's own keys would act unseen while a panel covers it.
      const isUnseen = Boolean(focused.closest('.covering'));
      const usable = isUnseen ? (more ?? []) : commands;
      const command = usable.find(([key]) => key.toLowerCase() === event.key.toLowerCase());
      // In a panel these keys scroll it.
      const scrolls = /^(Arrow|Page)/.test(event.key) && focused.closest('.side-panel, .card');
      command?.[2](viewer, ui);
      if (command || (!scrolls && !isUnseen && moveByKey(viewer.rig, event))) event.preventDefault();
    }
    target.addEventListener('keydown', onKeyDown);
    return () => target.removeEventListener('keydown', onKeyDown);
  }, [target, more, viewer, ui]);
  return (
    useUiState((state) => state.dialog === 'shortcuts') && (
      <Contained name="shortcuts" onFailure={() => ui.setState({ dialog: null })}>
        <Suspense>
          <ShortcutsSheet commands={commandsWith(more)} layers={LAYER_COMMANDS} />
        </Suspense>
      </Contained>
    )
  );
}
