import { toggleDestination, togglePanel } from '../ui-state.ts';
import { pickFile } from './file-inputs.tsx';
import type { Command } from './shortcuts.tsx';

/** The keys of the site's page, beyond those that every viewer has. */
export const APP_COMMANDS: readonly Command[] = [
  ['/', 'Search', () => document.getElementById('search')?.focus()],
  ['o', 'Open a map', pickFile],
  ['n', 'Look inside the map', ({ doc }, ui) => doc && toggleDestination(ui, 'Inside')],
  ['i', 'Show or hide the panel', (_, ui) => togglePanel(ui)],
  ['x', 'Flip between two versions', (viewer) => viewer.flip()],
];
