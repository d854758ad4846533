import type { ReactNode } from 'react';
import { Facts, type Fact } from '../../widgets/facts.tsx';
import type { Command } from '../frame/shortcuts.tsx';
import { Dialog } from './dialog.tsx';

const MOVES: Fact[] = [
  ['Orbit', 'Drag · Q and E · Shift and arrows · twist or slide two fingers'],
  ['Pan', 'Right-drag or Shift-drag · arrows or W A S D · one finger'],
  ['Zoom', 'Wheel or pinch, toward the cursor · + and −'],
  ['Zoom in there', 'Double-click or double-tap · with Shift, or a tap of two fingers, out'],
  ['Face north', 'Click the compass · B'],
  ['Inspect', 'Click or tap an object · Enter, for what is in the middle of the view'],
  ['Open an address', 'Ctrl+V'],
  ['Find in a script', 'Ctrl+F'],
];

export default function ShortcutsSheet({ commands, layers }: { commands: Command[]; layers: Command[] }): ReactNode {
  const facts = (list: Command[]): Fact[] =>
    list.map(([key, what]) => [what, <kbd key={key}>{key.length > 1 ? key : key.toUpperCase()}</kbd>]);
  return (
    <Dialog title="Shortcuts">
      <Facts facts={MOVES} />
      <div className="columns">
        <Facts facts={facts(commands)} />
        <Facts facts={facts(layers)} />
      </div>
    </Dialog>
  );
}
