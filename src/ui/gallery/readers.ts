import { messageOf } from '../../errors.ts';
import { Cancelled, LatestTask, type Lifetime } from '../../client/lifetime.ts';
import type { WorkerClient } from '../../client/worker-client.ts';
import type { ReplyOf, RequestOf } from '../../worker/messages.ts';
import { startWorker } from './workers.ts';

const MAX_WORKERS = 6;
const PATIENCE_SECONDS = 60;

export type Outcome = ReplyOf<'readCard'> | { error: string };

export interface Job {
  request: RequestOf<'readCard'>;
  /** Without an outcome, it was given up and is still to be done. */
  end(outcome?: Outcome): void;
}

/** A pool of workers that read one map each at a time. One that hangs or dies is replaced, at the cost of that map. */
export class Readers {
  readonly #size = Math.max(2, Math.min(MAX_WORKERS, (navigator.hardwareConcurrency || 2) - 1));
  readonly #shifts: LatestTask;
  readonly #nextJob: () => Job | undefined;
  #shift: Lifetime;
  #busy = 0;

  constructor(lifetime: Lifetime, nextJob: () => Job | undefined) {
    this.#shifts = new LatestTask(lifetime);
    this.#shift = this.#shifts.start();
    this.#nextJob = nextJob;
  }

  /** Starts as many workers as there are jobs for. Each closes when there is none left. */
  wake(): void {
    for (let job; this.#busy < this.#size && !this.#shift.hasEnded && (job = this.#nextJob());)
      void this.#work(job, this.#shift);
  }

  /** Gives up the jobs in hand. */
  interrupt(): void {
    this.#shift = this.#shifts.start();
  }

  async #work(first: Job, shift: Lifetime): Promise<void> {
    this.#busy++;
    let worker = startWorker();
    const release = shift.onEnd(() => worker.close());
    for (let job: Job | undefined = first; job; job = shift.hasEnded ? undefined : this.#nextJob()) {
      if (!worker.isAlive) worker = startWorker();
      const outcome = await read(worker, job);
      job.end(shift.hasEnded ? undefined : outcome);
    }
    release();
    worker.close();
    this.#busy--;
    if (shift.hasEnded) this.wake();
  }
}

async function read(worker: WorkerClient, { request }: Job): Promise<Outcome> {
  const timer = setTimeout(() => worker.close(), PATIENCE_SECONDS * 1000);
  try {
    return await worker.ask('readCard', ...request);
  } catch (error) {
    if (error instanceof Cancelled) return { error: `Reading it was given up after ${PATIENCE_SECONDS} seconds` };
    return { error: worker.isAlive ? messageOf(error) : 'Reading it stopped the worker, perhaps for lack of memory' };
  } finally {
    clearTimeout(timer);
  }
}
