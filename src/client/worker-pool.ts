import type { PoolMessages, ReplyOf, RequestOf } from '../worker/messages.ts';
import { moveFirstBuffer } from '../worker/transfers.ts';
import { Lifetime } from './lifetime.ts';
import { WorkerClient } from './worker-client.ts';

const MAX_POOL_SIZE = 4;
const WARM_UP_SIDE = 64;
/** How long a viewer that keeps no spares leaves its pool running with nothing to do. */
const IDLE_MS = 3000;

export interface PoolOptions {
  startWorker(): Worker;
  /** Whether workers run before they are needed, at a cost in memory. */
  keepsSpares: boolean;
  /** A small map for a spare worker to warm up on. */
  fetchSample?(): Promise<Blob>;
}

/** Starts a viewer's workers: one for each map, and a pool that shapes terrain and makes textures for them all. */
export class WorkerPool {
  /** One core is left for a map's own worker. */
  readonly size = Math.max(1, Math.min(MAX_POOL_SIZE, (navigator.hardwareConcurrency || 2) - 1));
  readonly #lifetime: Lifetime;
  readonly #options: PoolOptions;
  readonly #warmUp: (spare: WorkerClient) => Promise<boolean>;
  #spare: WorkerClient | undefined;
  #pool: WorkerClient[] = [];
  #idleTimer = 0;
  #preparations = 0;
  #sample: Promise<Blob> | undefined;

  /** `warmUp` readies a map's worker, and gives whether it has game files. */
  constructor(lifetime: Lifetime, options: PoolOptions, warmUp: (spare: WorkerClient) => Promise<boolean>) {
    moveFirstBuffer();
    this.#lifetime = lifetime;
    this.#options = options;
    this.#warmUp = warmUp;
    lifetime.onEnd(() => {
      clearTimeout(this.#idleTimer);
      for (const worker of [this.#spare, ...this.#pool]) worker?.close();
    });
  }

  /** Readies the workers for the next map ahead of time. A failure shows when they are used, and is reported then. */
  prepare(): void {
    if (!this.#options.keepsSpares || this.#lifetime.hasEnded) return;
    if (!this.#spare?.isAlive) this.#spare = this.#start();
    this.#warmUpBoth(this.#spare, this.#leastBusy()).catch(() => undefined);
  }

  async #warmUpBoth(spare: WorkerClient, first: WorkerClient): Promise<void> {
    const turn = ++this.#preparations;
    await first.ask('warmUpPool', await this.#warmUp(spare));
    const sample = await (this.#sample ??= this.#options.fetchSample?.());
    const isWanted = (): boolean => this.#spare === spare && turn === this.#preparations;
    for (let files; sample && isWanted() && (files = await spare.ask('warmUpStep', sample));)
      if (files.length > 0 && isWanted()) await first.ask('thumbnails', files, WARM_UP_SIDE);
  }

  /** For when what the spare worker has prepared no longer holds. */
  renew(): void {
    this.#spare?.close();
    this.prepare();
  }

  /** A worker for a map, which the caller must close. */
  take(): WorkerClient {
    const worker = this.#spare?.isAlive ? this.#spare : this.#start();
    this.#spare = undefined;
    // It starts while the map is read.
    this.#leastBusy();
    this.#closeWhenIdle();
    return worker;
  }

  /** Runs a task in a worker of its own, which closes when the task or the lifetime ends. */
  async borrow<T>(lifetime: Lifetime, task: (worker: WorkerClient) => Promise<T>): Promise<T> {
    const loan = new Lifetime(lifetime);
    const worker = this.#start();
    loan.onEnd(() => worker.close());
    try {
      return await task(worker);
    } finally {
      loan.end();
    }
  }

  /** Has the pool do a job. */
  async run<Name extends keyof PoolMessages>(
    lifetime: Lifetime,
    name: Name,
    ...request: RequestOf<Name>
  ): Promise<ReplyOf<Name>> {
    await lifetime.within(undefined);
    const worker = this.#leastBusy();
    // Only a terrain can take long enough to hold up the next map.
    const finish = lifetime.onEnd(() => name === 'terrain' && worker.load === 1 && worker.close());
    try {
      return await lifetime.within(worker.ask(name, ...request));
    } finally {
      finish();
      this.#closeWhenIdle();
    }
  }

  #start(): WorkerClient {
    return new WorkerClient(this.#options.startWorker());
  }

  #leastBusy(): WorkerClient {
    this.#pool = this.#pool.filter((worker) => worker.isAlive);
    if (this.#pool.length < this.size && this.#pool.every(({ load }) => load > 0)) this.#pool.push(this.#start());
    return this.#pool.reduce((best, worker) => (worker.load < best.load ? worker : best));
  }

  #closeWhenIdle(): void {
    clearTimeout(this.#idleTimer);
    if (this.#lifetime.hasEnded) return;
    this.#idleTimer = window.setTimeout(() => {
      for (const worker of this.#pool.slice(Number(this.#options.keepsSpares))) if (worker.load === 0) worker.close();
    }, IDLE_MS);
  }
}
