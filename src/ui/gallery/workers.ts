import type { Lifetime } from '../../client/lifetime.ts';
import { WorkerClient } from '../../client/worker-client.ts';

export const startWorker = (): WorkerClient =>
  new WorkerClient(new Worker(new URL('../../worker/gallery-worker.ts', import.meta.url), { type: 'module' }));

/** Runs a task in a worker of its own. */
export async function borrowWorker<T>(lifetime: Lifetime, task: (worker: WorkerClient) => Promise<T>): Promise<T> {
  const worker = startWorker();
  try {
    return await lifetime.within(task(worker));
  } finally {
    worker.close();
  }
}
