import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Taps } from '../../src/camera/taps.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Steps are such as `down 0 10`, `move 0 40`, `up 0`, `cancel 0` and `wait 100`. */
function gesturesOf(script) {
  const seen = [];
  const note = (name) => (at) => seen.push(`${name} ${at[0]}`);
  const taps = new Taps({ tap: note('tap'), doubleTap: note('double'), twoFingerTap: note('two') });
  for (const step of script.split(', ')) {
    const [verb, id, x] = step.split(' ').map((word, i) => (i > 0 ? Number(word) : word));
    if (verb === 'down') taps.press(id, [x, 0], Date.now());
    else if (verb === 'move') taps.move(id, [x, 0]);
    else if (verb === 'wait') vi.advanceTimersByTime(id);
    else taps.release(id, Date.now(), verb === 'cancel');
  }
  vi.runAllTimers();
  return seen;
}

test.each([
  ['a tap, though the finger rolls', 'down 0 10, move 0 17, up 0', ['tap 10']],
  ['a double tap, which selects nothing', 'down 0 10, up 0, wait 150, down 1 20, wait 200, up 1', ['double 20']],
  ['two slow taps', 'down 0 10, up 0, wait 400, down 1 10, up 1', ['tap 10', 'tap 10']],
  ['two quick taps far apart', 'down 0 10, up 0, wait 100, down 1 200, up 1', ['tap 10', 'tap 200']],
  ['a two-finger tap', 'down 0 10, down 1 90, wait 100, up 0, up 1', ['two 50']],
  ['two fingers at rest', 'down 0 10, down 1 90, wait 900, up 0, up 1', []],
  ['a pinch', 'down 0 10, down 1 90, move 1 120, up 0, up 1', []],
  ['a drag that comes back', 'down 0 10, move 0 60, move 0 10, up 0', []],
  ['a swipe that the page takes', 'down 0 10, cancel 0', []],
  ['three fingers', 'down 0 10, down 1 50, down 2 90, up 0, up 1, up 2', []],
])('%s', (_, script, expected) => {
  expect(gesturesOf(script)).toEqual(expected);
});
