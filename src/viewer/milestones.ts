import type { RealArt } from './art-stream.ts';
import type { MapDocument } from './map-document.ts';

export type Milestone = 'terrain' | 'built-in' | 'ready';

/** How long work waits for a frame, since none is drawn of a map that is out of sight. */
const PATIENCE_MS = 4000;

/** Sets a map's `performance.mark`s as frames show more and more of it. */
export class Milestones {
  readonly #doc: MapDocument;
  readonly #listeners = new Set<() => void>();
  #shownArt: RealArt | null = null;

  constructor(doc: MapDocument) {
    this.#doc = doc;
  }

  /** To be called as a frame is drawn. Gives the function to call when the GPU has finished it. */
  beginFrame(): () => void {
    const { terrain, state, isLoading, codeDemand } = this.#doc;
    const shown: [Milestone, boolean][] = [
      ['terrain', terrain !== null],
      ['built-in', terrain !== null && !state.isPlacing && !codeDemand.isWaiting],
      ['ready', !isLoading],
    ];
    return () => {
      for (const [milestone, isShown] of shown) if (isShown) this.#reach(milestone);
      if (!isLoading) this.#shownArt = state.art;
      for (const listener of this.#listeners) listener();
    };
  }

  /** Resolves when a frame has shown all of the real art that there is now. */
  whenArtShown(): Promise<void> {
    const { art } = this.#doc.state;
    return this.#when(() => this.#shownArt === art);
  }

  #when(isReached: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const finish = (): void => {
        this.#listeners.delete(listener);
        clearTimeout(timer);
        resolve();
      };
      const listener = (): void => void (isReached() && finish());
      const timer = setTimeout(finish, PATIENCE_MS);
      this.#listeners.add(listener);
      this.#doc.lifetime.onEnd(finish);
    });
  }

  #reach(milestone: Milestone): void {
    const { reached } = this.#doc.state;
    if (reached.includes(milestone)) return;
    performance.mark(`farsight:${milestone}`);
    this.#doc.store.setState({ reached: [...reached, milestone] });
  }
}
