import { createContext } from 'react';
import { createStore } from 'zustand';
import { LatestTask } from '../../client/lifetime.ts';
import { nameOfFiles } from '../../viewer/opener.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import type { InputFile } from '../../worker/messages.ts';
import type { Folder } from './folder.ts';

/** A handful of loose files opens at once, with a chooser. */
const MAX_CHOSEN_FILES = 8;
const MAP_SIGN = /[^/]\.w3[xmn]$|(?:^|\/)war3map\.w3i$/i;

/** A quick look at the names, which spares a single map the wait for the gallery's code. */
function mayBeMany(files: InputFile[]): boolean {
  const isLoose = files.every(({ path }) => !path.includes('/'));
  if (isLoose && files.length > 1 && files.length <= MAX_CHOSEN_FILES) return false;
  return files.some(({ path }) => /\.zip$/i.test(path)) || files.filter(({ path }) => MAP_SIGN.test(path)).length > 1;
}

export interface BrowserState {
  folder: Folder | null;
  /** While the list of a site or a served folder is on its way. */
  isAwaited: boolean;
}

/** Owns the folder that is being browsed. Its gallery is in front whenever no map is. */
export class FolderBrowser {
  readonly store = createStore<BrowserState>(() => ({ folder: null, isAwaited: false }));
  readonly #viewer: Viewer;
  readonly #listings: LatestTask;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#listings = new LatestTask(viewer.lifetime);
  }

  /** Shows the gallery of several maps, and opens anything else. */
  async openFiles(files: InputFile[], name = nameOfFiles(files)): Promise<void> {
    const viewer = this.#viewer;
    const listing = this.#listings.start();
    if (!mayBeMany(files)) return viewer.opener.open(name, () => ({ files }));

    // It counts as an opening, so that it shows progress, can be cancelled, and gives way to the next.
    await viewer.opener.open(name, async (signal) => {
      const { folderOfFiles } = await import('./sources.ts');
      const folder = await folderOfFiles(viewer, listing, name, files);
      if (!folder) return { files };
      if (signal.aborted) folder.lifetime.end();
      else this.#show(folder, true);
      return null;
    });
  }

  /** Shows the list at an address, behind the map that the page's address names, if any. */
  async openList(url: string, hasMap: boolean): Promise<void> {
    const viewer = this.#viewer;
    this.store.setState({ isAwaited: !hasMap });
    try {
      if (hasMap) await whenSettled(viewer);
      const folder = await (await import('./sources.ts')).folderAt(viewer, url);
      if (this.store.getState().folder) folder.lifetime.end();
      else this.#show(folder, false);
    } catch (error) {
      viewer.report('The list of maps could not be loaded.', error);
    }
    this.store.setState({ isAwaited: false });
  }

  #show(folder: Folder, closesMap: boolean): void {
    this.store.getState().folder?.lifetime.end();
    this.store.setState({ folder });
    if (closesMap) folder.comeBack();
    folder.start();
  }
}

/** When the map that is being opened has been drawn, or has failed. */
function whenSettled(viewer: Viewer): Promise<void> {
  return new Promise((resolve) => {
    const stop = viewer.subscribe(() => {
      const { doc, loading, graphicsProblem } = viewer.store.getState();
      if (loading || (doc?.terrain && !graphicsProblem && !doc.state.reached.includes('ready'))) return;
      stop();
      resolve();
    });
  });
}

/** Null in an embed, which shows single maps only. */
export const BrowserContext = createContext<FolderBrowser | null>(null);
