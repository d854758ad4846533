import { createStore } from 'zustand';
import { messageOf } from '../errors.ts';
import { Cancelled, LatestTask, type Lifetime } from '../client/lifetime.ts';
import type { WorkerClient } from '../client/worker-client.ts';
import type { MessageName, ReplyOf, RequestOf } from '../worker/messages.ts';

/** Neither `reply` nor `error` is set while the worker is busy. */
export interface Answer<T> {
  reply?: T;
  error?: string;
}

/** Keeps the answer to the latest request of each kind, so that a layer and a panel that need the same share it. */
export class Replies {
  readonly store = createStore<Partial<Record<MessageName, Answer<unknown> & { key: string }>>>(() => ({}));
  readonly #worker: WorkerClient;
  readonly #generations: LatestTask;
  #generation: Lifetime;
  #tasks: Partial<Record<MessageName, LatestTask>> = {};

  constructor(worker: WorkerClient, lifetime: Lifetime) {
    this.#worker = worker;
    this.#generations = new LatestTask(lifetime);
    this.#generation = this.#generations.start();
  }

  get isWaiting(): boolean {
    return Object.values(this.store.getState()).some((answer) => !('reply' in answer || 'error' in answer));
  }

  /** Undefined if this is not the latest request of its kind. */
  get<Name extends MessageName>(name: Name, ...request: RequestOf<Name>): Answer<ReplyOf<Name>> | undefined {
    const answer = this.store.getState()[name];
    return answer?.key === JSON.stringify(request) ? (answer as Answer<ReplyOf<Name>>) : undefined;
  }

  /** Asks, unless the answer is there or on its way. */
  async need<Name extends MessageName>(name: Name, ...request: RequestOf<Name>): Promise<void> {
    if (this.get(name, ...request)) return;
    const key = JSON.stringify(request);
    const run = (this.#tasks[name] ??= new LatestTask(this.#generation)).start();
    this.store.setState({ [name]: { key } });
    try {
      this.store.setState({ [name]: { key, reply: await run.within(this.#worker.ask(name, ...request)) } });
    } catch (error) {
      if (!(error instanceof Cancelled)) this.store.setState({ [name]: { key, error: messageOf(error) } });
    }
  }

  /** For when the answers no longer hold. */
  clear(): void {
    this.#generation = this.#generations.start();
    this.#tasks = {};
    this.store.setState({}, true);
  }
}
