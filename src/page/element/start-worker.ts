import type { StockSet } from '../../objects/stock.ts';
// Inline, because no other kind of worker survives every bundler, or may come from another origin.
// oxlint-disable-next-line import/default -- the query makes Vite export a constructor
import InlineWorker from '../../worker/worker.ts?worker&inline';

export interface StockRequest {
  stockPort: MessagePort;
}
/** Null if the download failed. */
export type StockReply = StockSet[] | null;

async function sendStock(port: MessagePort): Promise<void> {
  const loaded = await import('../../objects/stock-sets.ts').catch(() => undefined);
  port.postMessage((loaded?.STOCK_SETS ?? null) satisfies StockReply, []);
}

/** A worker for which the page fetches the stock values, when it first needs them. */
export function startWorker(): Worker {
  const worker = new InlineWorker();
  worker.addEventListener('message', (event: MessageEvent<Partial<StockRequest>>) => {
    if (!event.data.stockPort) return;
    // It is no answer, so the worker's client must not hear it.
    event.stopImmediatePropagation();
    void sendStock(event.data.stockPort);
  });
  return worker;
}
