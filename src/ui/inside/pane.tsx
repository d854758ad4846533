import { X } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { IconButton } from '../../widgets/buttons.tsx';
import { useUiState } from '../ui-state.ts';
import './inside.css';

interface Props {
  label: string;
  head: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** Covers the map and the side panel. The keyboard's focus comes here, and goes back afterwards. */
export function Pane({ label, head, onClose, children }: Props): ReactNode {
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    const before = document.activeElement as HTMLElement | null;
    pane.current!.focus();
    return () => before?.focus();
  }, []);
  // A link that is followed goes away, and would take the focus and Escape with it.
  const shown = useUiState((state) => state);
  useEffect(() => void (document.activeElement === document.body && pane.current!.focus()), [shown]);
  // On a phone, the tab that a link leads to may lie beyond the edge.
  useEffect(
    () => void pane.current!.querySelector('[role=tab][aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
    [shown.inside],
  );
  const closeByKey = (event: KeyboardEvent): void => {
    const isClearing = Boolean((event.target as HTMLInputElement).value);
    if (event.key === 'Escape' && !event.defaultPrevented && !isClearing) onClose();
  };
  return (
    <main ref={pane} className="pane" aria-label={label} tabIndex={-1} onKeyDown={closeByKey}>
      <div className="pane-head">
        {head}
        <IconButton icon={X} label="Back to the map" onClick={onClose} />
      </div>
      {children}
    </main>
  );
}
