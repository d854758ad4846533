import { isUsefulGameFile, type InstallationKind } from '../archive/game/recognise.ts';
import { LatestTask } from '../client/lifetime.ts';
import type { InputFile } from '../worker/messages.ts';
import type { Viewer } from './viewer.ts';

export interface Game {
  name: string;
  kind: InstallationKind;
  files: InputFile[];
}

/** The user's own installation, which every open map follows. */
export class GameFiles {
  readonly #viewer: Viewer;
  readonly #choice: LatestTask;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#choice = new LatestTask(viewer.lifetime);
  }

  /** Takes a picked or dropped folder as the game's files, or says why it is none. */
  async choose(name: string, picked: InputFile[]): Promise<void> {
    const viewer = this.#viewer;
    const files = picked.filter(({ path }) => isUsefulGameFile(path));
    try {
      const kind = await viewer.workers.borrow(this.#choice.start(), (worker) => worker.ask('checkGame', files));
      viewer.store.setState({ game: { name, files, kind }, error: null });
      for (const doc of viewer.documents) doc.art.restart();
      viewer.settings.setState({ realArt: true });
    } catch (error) {
      viewer.report(`Could not use ${name} as game files.`, error);
    }
  }

  /** Drops the chosen installation and what was kept of it. */
  async forget(): Promise<void> {
    const viewer = this.#viewer;
    this.#choice.cancel();
    viewer.store.setState({ game: null });
    try {
      // A map that is still loading would fill the cache again.
      await Promise.allSettled(viewer.documents.map((doc) => doc.art.drop()));
      await viewer.workers.borrow(viewer.lifetime, (worker) => worker.ask('clearGameCache'));
      for (const doc of viewer.documents) doc.art.restart();
    } catch (error) {
      viewer.report('Could not clear the game files.', error);
    }
  }
}
