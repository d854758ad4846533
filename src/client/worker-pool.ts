import type { Terrain } from '../formats/w3e.ts';
import type { ReplyOf } from '../worker/messages.ts';
import { Lifetime } from './lifetime.ts';
import { WorkerClient } from './worker-client.ts';

/** Starts a viewer's workers. One that `keepsSpares` has them running before they are needed, at a cost in memory. */
export class WorkerPool {
  readonly #lifetime: Lifetime;
  readonly #startWorker: () => Worker;
  readonly #keepsSpares: boolean;
  #spare: WorkerClient | undefined;
  #painter: WorkerClient | undefined;

  constructor(lifetime: Lifetime, startWorker: () => Worker, keepsSpares: boolean) {
    this.#lifetime = lifetime;
    this.#startWorker = startWorker;
    this.#keepsSpares = keepsSpares;
    lifetime.onEnd(() => [this.#spare, this.#painter].forEach((worker) => worker?.close()));
  }

  /** Starts the worker for the next map ahead of time. */
  prepare(): void {
    if (!this.#keepsSpares || this.#lifetime.hasEnded) return;
    this.#warmPainter();
    if (!this.#spare?.isAlive) this.#spare = this.#warmedUp('warmUp');
  }

  /** A worker for a map, which the caller must close. */
  take(): WorkerClient {
    const worker = this.#spare?.isAlive ? this.#spare : new WorkerClient(this.#startWorker());
    this.#spare = undefined;
    if (this.#keepsSpares) this.#warmPainter();
    return worker;
  }

  /** Runs a task in a worker of its own, which closes when the task or the lifetime ends. */
  async borrow<T>(lifetime: Lifetime, task: (worker: WorkerClient) => Promise<T>): Promise<T> {
    const loan = new Lifetime(lifetime);
    const worker = new WorkerClient(this.#startWorker());
    loan.onEnd(() => worker.close());
    try {
      return await task(worker);
    } finally {
      loan.end();
    }
  }

  /** Paints the ground's textures, beside the map's own worker, which builds the geometry meanwhile. */
  paint(lifetime: Lifetime, terrain: Terrain): Promise<ReplyOf<'groundArt'>> {
    const ask = (worker: WorkerClient): Promise<ReplyOf<'groundArt'>> => worker.ask('groundArt', terrain);
    return this.#keepsSpares ? lifetime.within(ask(this.#warmPainter())) : this.borrow(lifetime, ask);
  }

  #warmPainter(): WorkerClient {
    if (!this.#painter?.isAlive) this.#painter = this.#warmedUp('warmUpPainting');
    return this.#painter;
  }

  #warmedUp(message: 'warmUp' | 'warmUpPainting'): WorkerClient {
    const worker = new WorkerClient(this.#startWorker());
    // A failure here shows when the worker is used, and is reported then.
    worker.ask(message).catch(() => undefined);
    return worker;
  }
}
