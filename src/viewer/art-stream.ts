import { Cancelled, LatestTask } from '../client/lifetime.ts';
import type { ReplyOf } from '../worker/messages.ts';
import type { MapDocument } from './map-document.ts';
import type { Viewer } from './viewer.ts';

/** The real art that has arrived so far. */
export interface RealArt {
  /** Null while it is being made. */
  plan: ReplyOf<'planArt'> | null;
  batches: ReplyOf<'nextArt'>[];
  isComplete: boolean;
}

/** Each showing costs a frame, which a slow GPU pays for with the time that the rest needs. */
const SHOW_EVERY_MS = 2000;

/** Loads one map's real art batch by batch, whether or not that map is the one shown. */
export class ArtStream {
  readonly #viewer: Viewer;
  readonly #doc: MapDocument;
  readonly #task: LatestTask;

  constructor(viewer: Viewer, doc: MapDocument) {
    this.#viewer = viewer;
    this.#doc = doc;
    this.#task = new LatestTask(doc.lifetime);
    doc.lifetime.onEnd(viewer.settings.subscribe(() => this.start()));
  }

  /** Does nothing if it has begun already, or while there is no art to want. */
  start(): void {
    const { objects, art } = this.#doc.state;
    const hasArt = objects !== null && (objects.hasRealArt || this.#viewer.store.getState().game !== null);
    if (!art && hasArt && this.#viewer.settings.getState().realArt) void this.#stream();
  }

  restart(): void {
    this.#task.cancel();
    this.#doc.store.setState({ art: null });
    this.start();
  }

  /** Back to the built-in look and the catalog's names. Resolves once the worker has let go too. */
  drop(): Promise<void> {
    this.#task.cancel();
    // The worker first, because what the change makes others ask must be answered without the game's tables.
    const dropped = this.#doc.worker.ask('dropArt');
    this.#doc.showArt(null);
    return dropped;
  }

  /** The built-in look stays wherever it fails. */
  async #stream(): Promise<void> {
    const [doc, run] = [this.#doc, this.#task.start()];
    let art: RealArt = { plan: null, batches: [], isComplete: false };
    doc.store.setState({ art, modelsTried: 0, modelsInAll: 0 });
    try {
      const plan = await run.within(doc.worker.ask('planArt', this.#viewer.store.getState().game?.files));
      art = { ...art, plan };
      for (let shownAt = performance.now(); ;) {
        const batch = await run.within(doc.worker.ask('nextArt'));
        art = { ...art, batches: [...art.batches, batch] };
        if (batch.end) break;
        doc.store.setState({ modelsTried: batch.tried, modelsInAll: plan.total });
        if (performance.now() - shownAt < SHOW_EVERY_MS) continue;
        shownAt = performance.now();
        doc.showArt(art);
      }
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.#viewer.report(`Could not load all the art of ${doc.fileName}.`, error);
    }
    doc.showArt({ ...art, isComplete: true });
  }
}
