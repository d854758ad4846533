import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '../math/scalar.ts';

interface Props {
  label: string;
  /** The edge of its parent that it lies on. */
  edge: 'left' | 'top';
  size: number;
  min: number;
  max: number;
  /** Undefined asks for the usual size. */
  onResize(size: number | undefined): void;
}

const STEP = 32;

/** Chromium takes a quick drag for a fling, and spends the next tap on stopping it. React's listeners are passive. */
const preventFling = (element: HTMLElement | null): void =>
  element?.addEventListener('touchmove', (event) => event.preventDefault(), { passive: false });

/** Resizes its parent by a drag or the arrow keys. A double click or Enter restores the usual size. */
export function Splitter({ label, edge, size, min, max, onResize }: Props): ReactNode {
  /** Where the parent's far edge would be if the pointer were on the near one. */
  const anchor = useRef(0);
  const along = (event: PointerEvent): number => (edge === 'left' ? event.clientX : event.clientY);
  const resize = (to: number): void => onResize(Math.round(clamp(to, min, max)));
  function resizeByKey(event: KeyboardEvent): void {
    const [grow, shrink] = edge === 'left' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const to = { [grow]: size + STEP, [shrink]: size - STEP, Home: min, End: max }[event.key];
    if (to !== undefined) resize(to);
    else if (event.key === 'Enter') onResize(undefined);
    else return;
    event.preventDefault();
  }
  return (
    <div
      ref={preventFling}
      className={`splitter at-${edge}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={edge === 'left' ? 'vertical' : 'horizontal'}
      aria-valuenow={size}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuetext={`${size} pixels`}
      onKeyDown={resizeByKey}
      onDoubleClick={() => onResize(undefined)}
      onPointerDown={(event) => {
        anchor.current = along(event) + size;
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) resize(anchor.current - along(event));
      }}
    />
  );
}
