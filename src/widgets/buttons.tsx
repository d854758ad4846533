import type { LucideIcon } from 'lucide-react';
import { useEffect, useRef, useState, type ButtonHTMLAttributes, type ReactNode } from 'react';

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon size={17} aria-hidden />
    </button>
  );
}

interface MenuProps {
  icon: LucideIcon;
  label: string;
  children: ReactNode;
}

/** A button that opens a small sheet under it. Escape, a click elsewhere or a choice in it closes that. */
export function Menu({ icon: Icon, label, children }: MenuProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isOpen) return undefined;
    const stop = new AbortController();
    const close = (event: Event): void => {
      // Unlike the target, the path reaches into a shadow root.
      const path = event.composedPath();
      const isChoice = event.type === 'click' && (path[0] as Element).closest?.('.menu-sheet button:not(form *)');
      if (!path.includes(root.current!) || isChoice || event.type === 'submit') setOpen(false);
    };
    const closeByKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      setOpen(false);
      root.current?.querySelector('button')?.focus();
    };
    for (const type of ['pointerdown', 'focusin', 'click', 'submit'])
      document.addEventListener(type, close, { signal: stop.signal });
    document.addEventListener('keydown', closeByKey, { signal: stop.signal, capture: true });
    return () => stop.abort();
  }, [isOpen]);

  return (
    <div className="menu" ref={root}>
      <button
        type="button"
        className="button"
        aria-label={label}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon size={16} aria-hidden />
        <span className="menu-label">{label}</span>
      </button>
      {isOpen && <div className="menu-sheet card">{children}</div>}
    </div>
  );
}
