import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useUi } from '../ui-state.ts';
import { IconButton } from '../../widgets/buttons.tsx';

export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const ui = useUi();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className="dialog card"
      aria-label={title}
      closedby="any"
      onClose={() => ui.setState({ dialog: null })}
    >
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close" onClick={() => dialog.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}
