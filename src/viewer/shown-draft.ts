import type { Draft } from '../scene-data/draft.ts';

/** How long the map waits for a frame of its draft, since none is drawn in a tab that is out of sight. */
const PATIENCE_MS = 1000;

/** A map's first picture, which stands until the map itself can be drawn. */
export class ShownDraft {
  readonly data: Draft;
  /** Resolves once a frame of it has been begun. */
  readonly whenShown: Promise<void>;
  /** Resolves once the GPU has finished that frame. */
  readonly whenFinished: Promise<void>;
  isDrawn = false;
  #show = (): void => undefined;
  #finish = (): void => undefined;

  constructor(data: Draft) {
    this.data = data;
    this.whenShown = new Promise((resolve) => {
      this.#show = resolve;
      setTimeout(resolve, PATIENCE_MS);
    });
    this.whenFinished = new Promise((resolve) => {
      this.#finish = resolve;
      setTimeout(resolve, PATIENCE_MS);
    });
  }

  /** As `Milestones.beginFrame`. */
  beginFrame(): (() => void) | undefined {
    if (this.isDrawn) return undefined;
    this.isDrawn = true;
    this.#show();
    return () => {
      performance.mark('farsight:terrain');
      this.#finish();
    };
  }
}
