import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useUi } from '../ui-state.ts';
import { IconButton } from '../../widgets/buttons.tsx';

interface Props {
  title: string;
  className?: string;
  /** For a dialog that is not the frame's own. */
  onClose?(): void;
  children: ReactNode;
}

export function Dialog({ title, className = '', onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const ui = useUi();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className={`dialog card ${className}`}
      aria-label={title}
      closedby="any"
      onClose={onClose ?? (() => ui.setState({ dialog: null }))}
    >
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" onClick={() => dialog.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}
