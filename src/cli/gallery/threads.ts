import { Worker } from 'node:worker_threads';
import { messageOf } from '../../errors.ts';
import type { Done, Job } from './thread.ts';

export interface ThreadOptions {
  /** The script that a thread runs. */
  script: URL;
  count: number;
  /** For one map, in seconds. */
  timeout: number;
}

/** Several times what the largest maps need. */
const HEAP_MB = 1536;

/** Rejects if the thread dies or takes too long. */
function ask(thread: Worker, job: Job, timeout: number): Promise<Done | Error> {
  let timer: NodeJS.Timeout;
  return new Promise<Done | Error>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`it took more than ${timeout} s`)), timeout * 1000);
    thread.once('message', resolve).once('error', reject);
    thread.once('exit', () => reject(new Error('its thread ended')));
    thread.postMessage(job);
  }).finally(() => {
    clearTimeout(timer);
    for (const event of ['message', 'error', 'exit']) thread.removeAllListeners(event);
  });
}

/** Each thread holds one map at a time. A map that hangs or kills its thread fails alone. */
export async function runJobs(
  jobs: Job[],
  { script, count, timeout }: ThreadOptions,
  take: (done: Done) => Promise<void>,
): Promise<void> {
  let next = 0;
  async function work(): Promise<void> {
    let thread: Worker | undefined;
    try {
      while (next < jobs.length) {
        const job = jobs[next++];
        thread ??= new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
        const answer = await ask(thread, job, timeout).catch(async (error: unknown): Promise<Done> => {
          await thread?.terminate();
          thread = undefined;
          const card = {
            path: job.item.path,
            bytes: job.item.bytes,
            error: `Reading it was given up: ${messageOf(error)}`,
          };
          return { record: { stamp: job.stamp, card, isUnsure: true }, files: [] };
        });
        if (answer instanceof Error) throw answer;
        await take(answer);
      }
    } finally {
      // After a failure the others stop too.
      next = jobs.length;
      await thread?.terminate();
    }
  }
  const ends = await Promise.allSettled(Array.from({ length: Math.min(count, jobs.length) }, work));
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
}
