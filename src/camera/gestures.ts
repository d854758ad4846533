import type { Vector3 } from 'three';
import type { Rig } from './rig.ts';
import { Taps, type Position } from './taps.ts';

export interface GestureHooks {
  /** A press and release in one place. A finger is not precise. */
  click(x: number, y: number, isPrecise: boolean): void;
  /** Null when the pointer leaves or drags. */
  hover(position: Position | null, isPrecise?: boolean): void;
  /** Whether the wheel alone is left to the surrounding page. */
  yieldsScrolling: boolean;
}

const ORBIT_A_PIXEL = 0.0055;
const CLICK_SLOP = 5;
const KEY_STEP = 70;

/** Mouse, trackpad and touch. Gives a function that stops listening. */
export function listenToPointer(element: HTMLElement, rig: Rig, hooks: GestureHooks): () => void {
  const stop = new AbortController();
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => element.addEventListener(name, listener, { signal: stop.signal, passive: false });
  const positionOf = (event: MouseEvent): Position => {
    const { left, top } = element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };

  const pointers = new Map<number, Position>();
  let grabbed: Vector3 | undefined;
  let travelled = 0;
  let isTouch = false;
  const taps = new Taps({
    tap: (at) => hooks.click(...at, false),
    doubleTap: (at) => zoomAt(rig, at, true),
    twoFingerTap: (at) => zoomAt(rig, at, false),
  });

  on('pointerdown', (event) => {
    isTouch = event.pointerType === 'touch';
    if (isTouch) taps.press(event.pointerId, positionOf(event), event.timeStamp);
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, positionOf(event));
    travelled = pointers.size > 1 ? Infinity : 0;
    const wantsOther = event.button !== 0 || event.shiftKey || event.ctrlKey || event.metaKey;
    // From straight above there is little to orbit, so the two swap.
    const pans = isTouch || wantsOther !== rig.goal.orthographic;
    rig.settle();
    grabbed = pans ? rig.grab(...positionOf(event)) : undefined;
  });

  on('pointermove', (event) => {
    const now = positionOf(event);
    const before = pointers.get(event.pointerId);
    if (!before) return hooks.hover(now, true);
    taps.move(event.pointerId, now);
    if (isTouch && taps.isStill) return;
    travelled += Math.hypot(now[0] - before[0], now[1] - before[1]);
    pointers.set(event.pointerId, now);
    if (travelled <= CLICK_SLOP) return;
    hooks.hover(null);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) twoFingers(rig, before, now, other);
    else if (grabbed) rig.dragTo(grabbed, ...now);
    else rig.orbit((before[0] - now[0]) * ORBIT_A_PIXEL, (now[1] - before[1]) * ORBIT_A_PIXEL);
  });

  const release = (event: PointerEvent): void => {
    if (!pointers.delete(event.pointerId)) return;
    const [remaining] = pointers.values();
    grabbed = remaining && rig.grab(...remaining);
    if (event.pointerType === 'touch') taps.release(event.pointerId, event.timeStamp, event.type !== 'pointerup');
    else if (event.type === 'pointerup' && event.button === 0 && travelled <= CLICK_SLOP)
      hooks.click(...positionOf(event), true);
  };
  on('pointerup', release);
  on('pointercancel', release);
  on('pointerleave', () => hooks.hover(null));
  on('contextmenu', (event) => event.preventDefault());

  on('dblclick', (event) => {
    // Some browsers also send one for a double tap.
    if (!isTouch) zoomAt(rig, positionOf(event), !event.shiftKey);
  });

  on('wheel', (event) => {
    if (hooks.yieldsScrolling && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return rig.pan(event.deltaX * unit, 0);
    // A trackpad's pinch arrives as small steps of the wheel with Ctrl held.
    const rate = event.ctrlKey && Math.abs(event.deltaY) < 50 ? 0.012 : 0.0018;
    rig.zoom(Math.exp(event.deltaY * unit * rate), ...positionOf(event));
  });

  return () => {
    stop.abort();
    taps.dispose();
  };
}

/** Closer, the point also becomes the pivot. */
function zoomAt(rig: Rig, at: Position, isCloser: boolean): void {
  if (!isCloser) return rig.zoom(2, ...at);
  const { x, y } = rig.grab(...at);
  rig.flyTo(x, y, rig.goal.distance / 2);
}

/** Pinching zooms, twisting turns, and moving both fingers up or down tilts. */
function twoFingers(rig: Rig, before: Position, now: Position, other: Position): void {
  const span = ([x, y]: Position): number => Math.max(1, Math.hypot(x - other[0], y - other[1]));
  const angle = ([x, y]: Position): number => Math.atan2(y - other[1], x - other[0]);
  const twist = angle(now) - angle(before);
  rig.zoom(span(before) / span(now), (now[0] + other[0]) / 2, (now[1] + other[1]) / 2);
  const tilt = rig.goal.orthographic ? 0 : ((now[1] - before[1]) * ORBIT_A_PIXEL) / 2;
  rig.orbit(Math.atan2(Math.sin(twist), Math.cos(twist)), tilt);
}

/** Moves the camera for a key; false if the key is not the camera's. */
export function moveByKey(rig: Rig, { key, shiftKey }: KeyboardEvent): boolean {
  const name = key.toLowerCase();
  const right = Number(name === 'arrowright' || name === 'd') - Number(name === 'arrowleft' || name === 'a');
  const up = Number(name === 'arrowup' || name === 'w') - Number(name === 'arrowdown' || name === 's');
  const turn = Number(name === 'e') - Number(name === 'q');
  const closer = Number(['+', '=', 'pageup'].includes(name)) - Number(['-', '_', 'pagedown'].includes(name));
  if (name === 'b') rig.faceNorth();
  else if (closer) rig.zoom(0.8 ** closer);
  else if (turn || (shiftKey && (right || up))) rig.orbit((turn || right) * 0.13, up * 0.09);
  else if (right || up) rig.pan(right * KEY_STEP, up * KEY_STEP);
  else return false;
  return true;
}
