import { isUsefulGameFile, type InstallationKind } from '../archive/game/recognise.ts';
import { LatestTask } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import type { ChosenGame, InputFile } from '../worker/messages.ts';
import type { Viewer } from './viewer.ts';

export interface Game extends ChosenGame {
  name: string;
  kind: InstallationKind;
}

/** The user's own installation, which every open map follows. */
export class GameFiles {
  readonly #viewer: Viewer;
  readonly #choice: LatestTask;
  /** What each worker was last told of. */
  readonly #briefed = new WeakMap<WorkerClient, Game | null>();

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#choice = new LatestTask(viewer.lifetime);
  }

  /** Tells a worker of the game, unless it knows. If that fails, its map goes without. */
  brief(worker: WorkerClient): void {
    const { game } = this.#viewer.store.getState();
    if (game === (this.#briefed.get(worker) ?? null)) return;
    this.#briefed.set(worker, game);
    worker.ask('takeGame', game).catch((error: unknown) => this.#viewer.report('Could not use the game files.', error));
  }

  /** Takes a picked or dropped folder as the game's files, or says why it is none. */
  async choose(name: string, picked: InputFile[]): Promise<void> {
    const viewer = this.#viewer;
    const files = picked.filter(({ path }) => isUsefulGameFile(path));
    try {
      const read = await viewer.workers.borrow(this.#choice.start(), (worker) => worker.ask('readGame', files));
      viewer.store.setState({ game: { name, files, ...read }, error: null });
      viewer.settings.setState({ realArt: true });
      viewer.workers.prepare();
    } catch (error) {
      viewer.report(`Could not use ${name} as game files.`, error);
    }
  }

  /** Drops the chosen installation and what was kept of it. */
  async forget(): Promise<void> {
    const viewer = this.#viewer;
    this.#choice.cancel();
    try {
      // A map that is still loading would fill the cache again.
      viewer.store.setState({ game: null, isForgetting: true });
      await Promise.allSettled(viewer.documents.map((doc) => doc.art.drop()));
      await viewer.workers.borrow(viewer.lifetime, (worker) => worker.ask('clearGameCache'));
      viewer.workers.renew();
    } catch (error) {
      viewer.report('Could not clear the game files.', error);
    }
    viewer.store.setState({ isForgetting: false });
  }
}
