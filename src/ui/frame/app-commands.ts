import { toggleInside } from '../ui-state.ts';
import { pickFile } from './file-inputs.tsx';
import type { Command } from './shortcuts.tsx';

/** The keys of the site's page, beyond those that every viewer has. */
export const APP_COMMANDS: readonly Command[] = [
  ['/', 'Search', () => document.getElementById('search')?.focus()],
  ['o', 'Open a map', pickFile],
  ['n', 'Look inside the map', ({ doc }, ui) => doc && toggleInside(ui)],
  ['i', 'Show or hide the side panel', (_, ui) => ui.setState(({ isPanelOpen }) => ({ isPanelOpen: !isPanelOpen }))],
  ['x', 'Flip between two versions', (viewer) => viewer.flip()],
];
