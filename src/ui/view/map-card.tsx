import { X } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import { useViewer } from '../../viewer/context.tsx';
import { IconButton } from '../../widgets/buttons.tsx';

interface Props {
  label: string;
  title: ReactNode;
  subtitle: ReactNode;
  closeLabel: string;
  onClose(): void;
  /** Whether its contents come in parts, so that as a sheet it needs a height that does not depend on them. */
  isTall?: boolean;
  children: ReactNode;
}

/** A card over the map, which the camera frames things beside. */
export function MapCard({ label, title, subtitle, closeLabel, onClose, isTall, children }: Props): ReactNode {
  const card = useRef<HTMLElement>(null);
  useFocusReturn(card);
  return (
    <section ref={card} className={isTall ? 'map-card card tall' : 'map-card card'} aria-label={label} data-covers-map>
      <header>
        <h2 aria-live="polite">
          {title} <small>{subtitle}</small>
        </h2>
        <IconButton icon={X} label={closeLabel} onClick={onClose} />
      </header>
      {children}
    </section>
  );
}

/** Gives the focus to the map when the element that has it goes, so that the keys keep working. */
export function useFocusReturn(element: RefObject<HTMLElement | null>): void {
  const { container } = useViewer();
  useLayoutEffect(() => {
    const mounted = element.current;
    return () => {
      if (mounted?.matches(':focus-within')) container.querySelector('canvas')?.focus({ preventScroll: true });
    };
  }, [element, container]);
}
