import { createStore } from 'zustand';
import { baseName } from '../../archive/archive.ts';
import { download } from '../../client/download.ts';
import { Lifetime } from '../../client/lifetime.ts';
import { NO_FILTERS, type Query } from '../../gallery/arrange.ts';
import { readLink } from '../../viewer/link.ts';
import type { OpenOptions } from '../../viewer/opener.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import { Cards, type FolderCard } from './cards.ts';
import { followHistory, showsNoMap } from './history.ts';
import { borrowWorker } from './workers.ts';

/** Where the user is in a gallery. It outlives the gallery's elements, which go while a map is in front. */
export interface Place {
  query: Query;
  /** In rows, which keeps its meaning if the window is resized meanwhile. */
  scroll: number;
  /** The path of the card that last had the focus. */
  focus?: string;
}

/** One folder, zip or site of maps, for as long as it is browsed. */
export class Folder {
  readonly id: number;
  readonly title: string;
  readonly lifetime: Lifetime;
  readonly cards: Cards;
  readonly place;
  readonly #viewer: Viewer;
  #lastOpened: FolderCard | undefined;

  constructor(viewer: Viewer, title: string, cards: FolderCard[]) {
    this.#viewer = viewer;
    this.id = viewer.nextId();
    this.title = title;
    this.lifetime = new Lifetime(viewer.lifetime);
    this.cards = new Cards(this.lifetime, cards);
    // Cards that were sorted by what is still being read would jump about.
    const sort = cards.some(({ source }) => source) ? 'file' : 'name';
    this.place = createStore<Place>(() => ({ query: { ...NO_FILTERS, sort, groupsVersions: true }, scroll: 0 }));
  }

  start(): void {
    const viewer = this.#viewer;
    followHistory(viewer, this);
    // A map needs the cores more.
    const isNeeded = (): boolean => showsNoMap(viewer) && !viewer.store.getState().loading;
    const follow = (): void => this.cards.setResting(!isNeeded());
    this.lifetime.onEnd(viewer.watch(() => [isNeeded()], follow));
    follow();
    // Once the cores are free, the workers get ready for the first click.
    const stop = this.cards.store.subscribe(({ isListed, unread }) => {
      if (!isListed || unread > 0) return;
      stop();
      if (isNeeded()) viewer.workers.prepare();
    });
    this.cards.load().catch((error: unknown) => viewer.report(`${this.title} could not be listed.`, error));
  }

  open(card: FolderCard, options?: OpenOptions): Promise<void> {
    const { download: url, source } = card;
    const name = baseName(card.path);
    this.#lastOpened = card;
    return this.#viewer.opener.open(
      name,
      async (signal, progress) => {
        if (url)
          return {
            url,
            files: [{ path: name, blob: await download(url, signal, (share) => progress('Downloading', share)) }],
          };
        if (!source) throw new Error(card.error);
        const { files } = source;
        if (files[0].entry)
          return { files: await borrowWorker(this.lifetime, (worker) => worker.ask('unpackItem', files)) };
        return { files: files.map(({ path, handle }) => ({ path, blob: handle as Blob })) };
      },
      options,
    );
  }

  /** Gives whether both are open. */
  async compare(older: FolderCard, newer: FolderCard): Promise<boolean> {
    const viewer = this.#viewer;
    await this.open(older);
    if (!viewer.doc || viewer.store.getState().loading || this.#lastOpened !== older) return false;
    await this.open(newer, { isComparison: true });
    return viewer.store.getState().comparison !== null;
  }

  /** Closes whatever is in front of the gallery. */
  comeBack(): void {
    const viewer = this.#viewer;
    viewer.opener.cancel();
    viewer.opener.closeNonMapFile();
    viewer.show(null);
    viewer.store.setState({ error: null });
  }

  /** To an entry of the history that had a map. */
  goForward(url: string | null): void {
    const link = readLink(location.hash);
    if (url) void this.#viewer.opener.openUrl(url, { link: () => link });
    else if (this.#lastOpened) void this.open(this.#lastOpened, { link: () => link });
  }
}
