import { download } from '../client/download.ts';
import { LatestTask, Lifetime } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import type { InputFile, OpenedNonMapFile, OpenRequest } from '../worker/messages.ts';
import type { Link } from './link.ts';
import { MapDocument } from './map-document.ts';
import { followLook } from './scenery.ts';
import { ShownDraft } from './shown-draft.ts';
import type { Viewer } from './viewer.ts';

export interface Loading {
  name: string;
  step: string;
  /** From 0 to 1. */
  progress: number;
}

/** A replay, object export or the like. It has a worker of its own. */
export type OpenNonMapFile = OpenedNonMapFile & { id: number; name: string; worker: WorkerClient; lifetime: Lifetime };

export interface OpenOptions {
  /** Whether it is another version of the open map, to compare with. */
  isComparison?: boolean;
  /** Asked for the view to begin with, once the map is there. */
  link?(): Link;
}

type Progress = (step: string, progress: number) => void;
/** Gives null if it has found no map to open, and has dealt with the files itself. */
type Prepare = (signal: AbortSignal, progress: Progress) => Promise<OpenRequest | null> | OpenRequest;

const OBJECTS_GRACE_MS = 500;

export function nameOfFiles(files: InputFile[]): string {
  const roots = new Set(files.map(({ path }) => path.split('/')[0]));
  return roots.size === 1 ? [...roots][0] : `${roots.size} files`;
}

/** Turns files into a viewer's documents, one at a time. The previous map stays until the next has proved readable. */
export class Opener {
  readonly #viewer: Viewer;
  readonly #attempts: LatestTask;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#attempts = new LatestTask(viewer.lifetime);
  }

  openFiles(files: InputFile[], options?: OpenOptions): Promise<void> {
    return this.open(nameOfFiles(files), () => ({ files }), options);
  }

  openUrl(url: string, options?: OpenOptions): Promise<void> {
    const path = url.replace(/[?#].*/, '');
    const name = path.split('/').findLast(Boolean) ?? url;
    const prepare: Prepare = async (signal, progress) => {
      const blob = await download(url, signal, (share) => progress('Downloading', share));
      return { files: [{ path: name, blob }], url, index: options?.link?.().index };
    };
    return this.open(name, prepare, options);
  }

  /** Opens the same files again with another choice of map, encoding or translation. */
  async reopen(changes: Omit<OpenRequest, 'files'>): Promise<void> {
    const { doc } = this.#viewer;
    if (doc) await this.open(doc.choices[changes.index ?? doc.index], () => ({ ...doc.request, ...changes }));
  }

  cancel(): void {
    this.#attempts.cancel();
  }

  closeNonMapFile(): void {
    this.#viewer.store.getState().nonMapFile?.lifetime.end();
    this.#viewer.store.setState({ nonMapFile: null });
  }

  /** Resolves when the map is shown, has failed or has been given up. */
  async open(name: string, prepare: Prepare, options: OpenOptions = {}): Promise<void> {
    const viewer = this.#viewer;
    const attempt = this.#attempts.start();
    performance.mark('farsight:open');
    attempt.onEnd(() => viewer.store.setState({ loading: null }));
    const progress: Progress = (step, share) => {
      if (!attempt.hasEnded) viewer.store.setState({ loading: { name, step, progress: share }, error: null });
    };
    progress('Reading', 0.05);
    try {
      const worker = viewer.workers.take();
      const handOver = attempt.onEnd(() => worker.close());
      const request = await attempt.within(prepare(attempt.signal, progress));
      if (!request) return attempt.end();
      progress('Unpacking and building the terrain', 0.3);
      await this.#load({ lifetime: attempt, worker, handOver }, request, options);
    } catch (error) {
      if (attempt.hasEnded) return;
      viewer.report(`Could not open ${name}.`, error);
      viewer.workers.prepare();
    }
    attempt.end();
  }

  async #load(attempt: Attempt, request: OpenRequest, { isComparison, link }: OpenOptions): Promise<void> {
    const viewer = this.#viewer;
    const { lifetime, worker } = attempt;
    const drafting = viewer.doc ? undefined : this.#showDraft(attempt, request, link);
    const opened = await worker.ask('open', request, viewer.options.usesStorage).catch(async (error: unknown) => {
      const mayBeOther = !isComparison && request.files.length === 1;
      if (!mayBeOther || !(await this.#showNonMapFile(attempt, request.files[0]))) throw error;
    });
    if (!opened) return;

    const doc = new MapDocument(viewer, { ...opened, request, worker });
    const keep = lifetime.onEnd(() => doc.dispose());
    const loadObjects = (): void => void (opened.map.terrain && followLook(viewer, doc, opened.hasRealArt));
    // The shapes' code is a fifth of the download, and the first picture of a visitor's link does not wait for it.
    const areObjectsLater = !viewer.doc && request.url !== undefined && viewer.options.mustDownloadCode?.();
    if (!areObjectsLater) loadObjects();
    const draft = await drafting;
    if (areObjectsLater && draft) void doc.lifetime.within(draft.whenFinished).then(loadObjects, () => undefined);
    await lifetime.within(doc.whenShaped.catch(() => undefined));
    // A frame of the terrain alone would only delay objects that are about to come.
    if (viewer.doc) await lifetime.within(whenPlaced(doc, OBJECTS_GRACE_MS));
    if (draft) await lifetime.within(draft.whenShown);
    // Showing it is work enough for one task.
    await lifetime.within(new Promise((resolve) => setTimeout(resolve)));

    keep();
    attempt.handOver();
    if (areObjectsLater && !draft) loadObjects();
    if (draft?.isDrawn) doc.store.setState({ reached: ['terrain'] });
    this.closeNonMapFile();
    if (isComparison) viewer.compare(doc);
    else viewer.show(doc);
    if (link) viewer.follow(link());
  }

  /** It does without one if anything fails, as the map itself then does. */
  async #showDraft(
    { lifetime, worker }: Attempt,
    request: OpenRequest,
    link: OpenOptions['link'],
  ): Promise<ShownDraft | undefined> {
    const { workers, store, rig } = this.#viewer;
    const peeked = await worker.ask('peek', request).catch(() => null);
    const made = peeked && (await workers.run(lifetime, 'draft', peeked.terrain, peeked.info).catch(() => null));
    if (!made || lifetime.hasEnded || store.getState().graphicsProblem) return undefined;
    const draft = new ShownDraft(made);
    rig.setTerrain(made.surface, made.floor, made.maxZ);
    const view = link?.().view;
    if (view) this.#viewer.lookAt(view);
    store.setState({ draft });
    lifetime.onEnd(() => {
      if (store.getState().draft !== draft) return;
      rig.clearTerrain();
      store.setState({ draft: null });
    });
    return draft;
  }

  async #showNonMapFile({ worker, handOver }: Attempt, file: InputFile): Promise<boolean> {
    const viewer = this.#viewer;
    const found = await worker.ask('openNonMapFile', file);
    if (!found) return false;
    handOver();
    const lifetime = new Lifetime(viewer.lifetime);
    lifetime.onEnd(() => worker.close());
    this.closeNonMapFile();
    viewer.store.setState({ nonMapFile: { ...found, id: viewer.nextId(), name: file.path, worker, lifetime } });
    viewer.workers.prepare();
    return true;
  }
}

function whenPlaced(doc: MapDocument, patience: number): Promise<void> {
  return new Promise((resolve) => {
    if (!doc.state.isPlacing) resolve();
    doc.store.subscribe(({ isPlacing }) => isPlacing || resolve());
    setTimeout(resolve, patience);
  });
}

interface Attempt {
  lifetime: Lifetime;
  /** Closes with the attempt, unless it has been handed over to what was opened. */
  worker: WorkerClient;
  handOver(): void;
}
