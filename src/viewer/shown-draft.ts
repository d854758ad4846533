import type { Draft } from '../scene-data/draft.ts';

/** How long the map waits for a frame of its draft, since none is drawn in a tab that is out of sight. */
const PATIENCE_MS = 1000;

/** A moment that can be waited for, and that comes by itself once patience is up. */
class Moment {
  reach = (): void => undefined;
  readonly reached = new Promise<void>((resolve) => {
    this.reach = resolve;
    setTimeout(resolve, PATIENCE_MS);
  });
}

/** A map's first picture, which stands until the map itself can be drawn. */
export class ShownDraft {
  readonly #begun = new Moment();
  readonly #finished = new Moment();
  readonly data: Draft;
  /** Resolves once a frame of it has been begun. */
  readonly whenShown = this.#begun.reached;
  /** Resolves once the GPU has finished that frame. */
  readonly whenFinished = this.#finished.reached;
  isDrawn = false;

  constructor(data: Draft) {
    this.data = data;
  }

  /** As `Milestones.beginFrame`. */
  beginFrame(): (() => void) | undefined {
    if (this.isDrawn) return undefined;
    this.isDrawn = true;
    this.#begun.reach();
    return () => {
      performance.mark('farsight:terrain');
      this.#finished.reach();
    };
  }
}
