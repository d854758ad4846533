import type { RealArt } from './art-stream.ts';
import type { MapDocument } from './map-document.ts';

export type Milestone = 'terrain' | 'built-in' | 'ready';

/** Sets a map's `performance.mark`s as frames show more and more of it. */
export class Milestones {
  readonly #doc: MapDocument;
  #markedArt: RealArt | null = null;

  constructor(doc: MapDocument) {
    this.#doc = doc;
  }

  /** To be called as a frame is drawn. Gives the function to call when the GPU has finished it. */
  beginFrame(): () => void {
    const { terrain, state, details } = this.#doc;
    const { isPlacing, art } = state;
    const shown: [Milestone, boolean][] = [
      ['terrain', terrain !== null],
      ['built-in', terrain !== null && !isPlacing],
      ['ready', !isPlacing && !details.isWaiting && (!art || art.isComplete)],
    ];
    return () => {
      for (const [milestone, isShown] of shown) if (isShown) this.#reach(milestone);
      if (!art?.isComplete || art === this.#markedArt) return;
      this.#markedArt = art;
      performance.mark('farsight:art');
    };
  }

  /** Resolves when a frame has shown the terrain, or after `patience` milliseconds if no frames are drawn. */
  whenFirstShown(patience: number): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.#doc.store.subscribe(({ reached }) => reached.length > 0 && finish());
      const timer = setTimeout(finish, patience);
      function finish(): void {
        stop();
        clearTimeout(timer);
        resolve();
      }
    });
  }

  #reach(milestone: Milestone): void {
    const { reached } = this.#doc.state;
    if (reached.includes(milestone)) return;
    performance.mark(`farsight:${milestone}`);
    this.#doc.store.setState({ reached: [...reached, milestone] });
  }
}
