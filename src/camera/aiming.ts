import type { GestureHooks } from './gestures.ts';
import type { Rig } from './rig.ts';
import type { Position } from './taps.ts';

/** Other keys are shortcuts, which someone with a mouse in hand presses too. */
const AIMING_KEYS = /^(?:Tab|Enter|Arrow\w+)$/;

/**
 * Lets the middle of the view stand in for a pointer while the element is worked by keys, which its `data-aims` tells.
 * Gives a function that stops listening.
 */
export function listenToAiming(
  element: HTMLElement,
  rig: Rig,
  hooks: Pick<GestureHooks, 'click' | 'hover'>,
): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal };
  const middle = (): Position => [rig.viewport.width / 2, rig.viewport.height / 2];
  const hover = (): void => void ('aims' in element.dataset && hooks.hover(rig.isMoving ? null : middle()));

  function onKey({ key, type, repeat }: KeyboardEvent): void {
    if (!AIMING_KEYS.test(key)) return;
    element.dataset.aims = '';
    if (type === 'keyup') hover();
    else if (key === 'Enter' && !repeat) {
      rig.finish();
      hooks.click(...middle(), false);
    }
  }
  function leave(): void {
    if ('aims' in element.dataset) hooks.hover(null);
    delete element.dataset.aims;
  }

  for (const type of ['keydown', 'keyup'] as const) element.addEventListener(type, onKey, options);
  for (const type of ['blur', 'pointerdown', 'wheel'])
    element.addEventListener(type, leave, { ...options, passive: true });
  stop.signal.addEventListener('abort', rig.subscribe(hover));
  return () => stop.abort();
}
