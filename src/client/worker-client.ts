import type { Answer, Envelope, MessageName, ReplyOf, RequestOf } from '../worker/messages.ts';
import { buffersIn, MOVED_REQUESTS } from '../worker/transfers.ts';
import { Cancelled } from './lifetime.ts';

interface Waiter {
  resolve(reply: unknown): void;
  reject(error: Error): void;
}

/** The page's end of one worker. Closing it is how work is cancelled and a map's memory freed. */
export class WorkerClient {
  readonly #worker: Worker;
  readonly #waiting = new Map<number, Waiter>();
  #nextId = 0;
  #failure: Error | undefined;

  constructor(worker: Worker) {
    this.#worker = worker;
    this.#worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
      const waiter = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if ('error' in data) waiter?.reject(new Error(data.error));
      else waiter?.resolve(data.reply);
    });
    for (const event of ['error', 'messageerror']) {
      this.#worker.addEventListener(event, () => {
        this.#end(new Error('The background worker stopped, perhaps for lack of memory. Open the map again'));
      });
    }
  }

  get isAlive(): boolean {
    return !this.#failure;
  }

  /** How many answers it owes. */
  get load(): number {
    return this.#waiting.size;
  }

  ask<Name extends MessageName>(name: Name, ...request: RequestOf<Name>): Promise<ReplyOf<Name>> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      this.#waiting.set(id, { resolve, reject });
      const moved = MOVED_REQUESTS.has(name) ? [...buffersIn(request)] : [];
      this.#worker.postMessage({ id, name, request } satisfies Envelope, moved);
    });
  }

  close(): void {
    this.#end(new Cancelled());
  }

  #end(failure: Error): void {
    this.#failure ??= failure;
    this.#worker.terminate();
    for (const waiter of this.#waiting.values()) waiter.reject(this.#failure);
    this.#waiting.clear();
  }
}
