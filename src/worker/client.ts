import type { Answer, Envelope, MessageName, ReplyOf, RequestOf } from './messages.ts';

/** The error of a request whose worker was closed on purpose. */
export class Cancelled extends Error {}

interface Waiter {
  resolve(reply: unknown): void;
  reject(error: Error): void;
}

/** The page's end of one worker. Closing it is how work is cancelled and a map's memory freed. */
export class MapWorker {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  readonly #waiting = new Map<number, Waiter>();
  #nextId = 0;
  #failure: Error | undefined;

  constructor() {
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

  /** Throws what ended the worker, if anything has. */
  check(): void {
    if (this.#failure) throw this.#failure;
  }

  ask<Name extends MessageName>(name: Name, ...request: RequestOf<Name>): Promise<ReplyOf<Name>> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      this.#waiting.set(id, { resolve, reject });
      this.#worker.postMessage({ id, name, request } satisfies Envelope, []);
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

let spare: MapWorker | undefined;
let painter: MapWorker | undefined;

/** The worker that paints ground textures while a map's own builds the geometry. */
export function thePainter(): MapWorker {
  if (!painter?.isAlive) (painter = new MapWorker()).ask('warmUpPainting').catch(() => undefined);
  return painter;
}

/** Starts the worker for the next map ahead of time. */
export function prepareWorker(): void {
  thePainter();
  if (spare?.isAlive) return;
  spare = new MapWorker();
  // A failure here shows when the worker is used, and is reported then.
  spare.ask('warmUp').catch(() => undefined);
}

export function takeWorker(): MapWorker {
  const worker = spare?.isAlive ? spare : new MapWorker();
  spare = undefined;
  thePainter();
  return worker;
}
