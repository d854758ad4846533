export type Position = [x: number, y: number];

export interface TapHooks {
  tap(at: Position): void;
  doubleTap(at: Position): void;
  twoFingerTap(at: Position): void;
}

/** A finger rolls a little as it lands and lifts. */
export const TAP_SLOP = 10;
const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_REACH = 36;
const TWO_FINGER_TAP_MS = 400;

const apart = (a: Position, b: Position): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Tells taps, double taps and two-finger taps apart. A tap waits until it can no longer become a double one. */
export class Taps {
  readonly #hooks: TapHooks;
  /** Where the fingers of this touch landed, whether or not they have lifted. */
  readonly #landed = new Map<number, Position>();
  readonly #down = new Set<number>();
  #began = 0;
  #isTap = false;
  #waiting: Position | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(hooks: TapHooks) {
    this.#hooks = hooks;
  }

  /** Whether the fingers have stayed where they landed. */
  get isStill(): boolean {
    return this.#isTap;
  }

  press(id: number, at: Position, time: number): void {
    if (this.#down.size === 0) {
      clearTimeout(this.#timer);
      if (this.#waiting && apart(this.#waiting, at) > DOUBLE_TAP_REACH) this.#tap();
      this.#landed.clear();
      [this.#began, this.#isTap] = [time, true];
    }
    this.#down.add(id);
    this.#landed.set(id, at);
  }

  move(id: number, at: Position): void {
    if (apart(this.#landed.get(id) ?? at, at) > TAP_SLOP) this.#isTap = false;
  }

  release(id: number, time: number, isCancelled = false): void {
    if (isCancelled) this.#isTap = false;
    if (!this.#down.delete(id) || this.#down.size > 0) return;
    const [[first, second, third], isSecondTap] = [this.#landed.values(), this.#waiting !== undefined];
    this.#waiting = undefined;
    if (!this.#isTap || third) return;
    if (second) {
      const middle: Position = [(first[0] + second[0]) / 2, (first[1] + second[1]) / 2];
      if (time - this.#began < TWO_FINGER_TAP_MS) this.#hooks.twoFingerTap(middle);
    } else if (isSecondTap) this.#hooks.doubleTap(first);
    else {
      this.#waiting = first;
      this.#timer = setTimeout(() => this.#tap(), DOUBLE_TAP_MS);
    }
  }

  dispose(): void {
    clearTimeout(this.#timer);
  }

  #tap(): void {
    const at = this.#waiting!;
    this.#waiting = undefined;
    this.#hooks.tap(at);
  }
}
