import { Cancelled, type Lifetime } from '../client/lifetime.ts';
import type { Viewer } from './viewer.ts';

/** Fetches what frames find lacking, one request at a time: the frame that follows an answer asks for the rest. */
export class Demand {
  /** Counts the answers, so that a frame can tell whether there is anything new. */
  version = 0;
  readonly #viewer: Viewer;
  readonly #lifetime: Lifetime;
  readonly #failure: string;
  #state: 'idle' | 'waiting' | 'answered' | 'failed' = 'idle';

  /** `failure` is the sentence that reports one. */
  constructor(viewer: Viewer, lifetime: Lifetime, failure: string) {
    this.#viewer = viewer;
    this.#lifetime = lifetime;
    this.#failure = failure;
  }

  /** Until a frame has taken the answer, for that frame may ask for more. */
  get isWaiting(): boolean {
    return this.#state === 'waiting' || this.#state === 'answered';
  }

  /** With nothing to fetch, it only notes that a frame has taken the last answer. */
  async need(fetch: (() => Promise<void>) | false): Promise<void> {
    if (this.#state === 'answered') this.#state = 'idle';
    if (!fetch || this.#state !== 'idle') return;
    this.#state = 'waiting';
    try {
      await this.#lifetime.within(undefined);
      await this.#lifetime.within(fetch());
      this.#state = 'answered';
    } catch (error) {
      this.#state = 'failed';
      if (!(error instanceof Cancelled)) this.#viewer.report(this.#failure, error);
    }
    this.version++;
    this.#viewer.frames.request?.();
  }
}
