import { createStore } from 'zustand';
import type { MapDiff } from '../analysis/diff/diff.ts';
import { Cancelled, LatestTask, Lifetime } from '../client/lifetime.ts';
import type { MapDocument } from './map-document.ts';
import type { Viewer } from './viewer.ts';

export type Side = 'old' | 'new';

/** Two open versions of a map, and what changed between them. The viewer owns the two. */
export class Comparison {
  readonly id: number;
  readonly old: MapDocument;
  readonly new: MapDocument;
  /** `diff` is null until it has been worked out. */
  readonly store = createStore<{ diff: MapDiff | null }>(() => ({ diff: null }));
  /** Where the reader is in the change log: the search, the sections opened or closed, and the scroll position. */
  readonly reading = createStore(() => ({ query: '', opened: {} as Record<string, boolean>, top: 0 }));
  readonly #viewer: Viewer;
  readonly #lifetime: Lifetime;
  readonly #task: LatestTask;

  constructor(viewer: Viewer, older: MapDocument, newer: MapDocument) {
    this.id = viewer.nextId();
    this.old = older;
    this.new = newer;
    this.#viewer = viewer;
    this.#lifetime = new Lifetime(viewer.lifetime);
    this.#task = new LatestTask(this.#lifetime);
    this.store.subscribe(viewer.notify);
    // Game files change the names in the list.
    const findChanges = (): void => void this.#findChanges();
    this.#lifetime.onEnd(viewer.watch(() => [newer.map], findChanges));
    findChanges();
  }

  sideOf(doc: MapDocument): Side {
    return doc === this.old ? 'old' : 'new';
  }

  other(doc: MapDocument): MapDocument {
    return doc === this.old ? this.new : this.old;
  }

  dispose(): void {
    this.#lifetime.end();
  }

  async #findChanges(): Promise<void> {
    try {
      this.store.setState({
        diff: await this.#task.start().within(this.new.worker.ask('changesSince', this.old.request)),
      });
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.#viewer.endComparison();
      this.#viewer.report('Could not compare the maps.', error);
    }
  }
}
