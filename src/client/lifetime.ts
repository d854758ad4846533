/** The error of work whose owner has gone. Nobody is told of it. */
export class Cancelled extends Error {}

/** The span in which something is wanted. It ends with its parent at the latest. */
export class Lifetime {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;

  constructor(parent?: Lifetime) {
    if (parent) this.onEnd(parent.onEnd(() => this.end()));
  }

  get hasEnded(): boolean {
    return this.signal.aborted;
  }

  end(): void {
    this.#controller.abort();
  }

  /** Runs at once if it has ended already. Gives a function that takes the clean-up back. */
  onEnd(cleanUp: () => void): () => void {
    if (this.hasEnded) cleanUp();
    else this.signal.addEventListener('abort', cleanUp, { once: true });
    return () => this.signal.removeEventListener('abort', cleanUp);
  }

  /** The promise's result, unless the lifetime ends first. Code after the `await` therefore needs no check. */
  async within<T>(promise: Promise<T> | T): Promise<T> {
    let release: (() => void) | undefined;
    const ended = new Promise<never>((_, reject) => (release = this.onEnd(() => reject(new Cancelled()))));
    try {
      return await Promise.race([ended, promise]);
    } finally {
      release?.();
    }
  }
}

/** A task of which only the newest run counts. */
export class LatestTask {
  readonly #parent: Lifetime;
  #run: Lifetime | undefined;

  constructor(parent: Lifetime) {
    this.#parent = parent;
  }

  /** Ends the run before it. */
  start(): Lifetime {
    this.cancel();
    return (this.#run = new Lifetime(this.#parent));
  }

  cancel(): void {
    this.#run?.end();
    this.#run = undefined;
  }
}
