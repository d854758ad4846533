import { messageOf } from '../errors.ts';
import { download } from '../client/download.ts';
import { Cancelled, LatestTask, Lifetime } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import type { InputFile, OpenedNonMapFile, OpenRequest, PageMap } from '../worker/messages.ts';
import type { Link } from './link.ts';
import { MapDocument, type TerrainData } from './map-document.ts';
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
type Prepare = (signal: AbortSignal, progress: Progress) => Promise<OpenRequest> | OpenRequest;

const OBJECTS_GRACE_MS = 500;
const FIRST_FRAME_PATIENCE_MS = 4000;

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
    const opened = await worker.ask('open', request, viewer.options.usesStorage).catch(async (error: unknown) => {
      const mayBeOther = !isComparison && request.files.length === 1;
      if (!mayBeOther || !(await this.#showNonMapFile(attempt, request.files[0]))) throw error;
    });
    if (!opened) return;

    const building = this.#buildTerrain(attempt, opened.map);
    // The shapes' code is a fifth of the download, and a visitor's first picture does not wait for it.
    const areObjectsLater = !viewer.doc && viewer.options.mustDownloadCode?.();
    const objects = opened.map.terrain && !areObjectsLater ? worker.ask('objects') : undefined;
    // The document deals with a failure, if it comes to be.
    const placing = objects?.catch(() => undefined);
    const terrain = await building;
    // A frame of the terrain alone would only delay objects that are about to come.
    await lifetime.within(Promise.race([placing, new Promise((resolve) => setTimeout(resolve, OBJECTS_GRACE_MS))]));

    attempt.handOver();
    const doc = new MapDocument(viewer, { ...opened, request, worker, terrain });
    if (terrain)
      void doc.placeObjects(
        objects ?? doc.milestones.whenFirstShown(FIRST_FRAME_PATIENCE_MS).then(() => worker.ask('objects')),
      );
    this.closeNonMapFile();
    if (isComparison) viewer.compare(doc);
    else viewer.show(doc);
    if (link) viewer.follow(link());
  }

  /** Terrain that cannot be built costs only itself. */
  async #buildTerrain({ lifetime, worker }: Attempt, { terrain, warnings }: PageMap): Promise<TerrainData | null> {
    if (!terrain) return null;
    try {
      const [shape, art] = await Promise.all([worker.ask('terrain'), this.#viewer.workers.paint(lifetime, terrain)]);
      return { ...shape, art };
    } catch (error) {
      if (error instanceof Cancelled || !worker.isAlive) throw error;
      warnings.push({ member: 'war3map.w3e', message: `Could not be drawn: ${messageOf(error)}` });
      return null;
    }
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

interface Attempt {
  lifetime: Lifetime;
  /** Closes with the attempt, unless it has been handed over to what was opened. */
  worker: WorkerClient;
  handOver(): void;
}
