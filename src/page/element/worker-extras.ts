// Stands in for src/worker/extras.ts in the element's worker, which is one inline script.
import type * as Extras from '../../worker/extras.ts';
import type { LoadHandlers } from '../../worker/loaded-map.ts';
import type { StockReply, StockRequest } from './start-worker.ts';

/** Only the page knows where a bundler has put the stock values, so it is asked for them. */
export const loadStock: typeof Extras.loadStock = () =>
  new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', ({ data }: MessageEvent<StockReply>) => {
      port1.close();
      if (data) resolve(data);
      else reject(new Error('The stock values could not be loaded'));
    });
    port1.start();
    self.postMessage({ stockPort: port2 } satisfies StockRequest, { transfer: [port2] });
  });

/** The element has no pane, search, exports or comparisons. */
export const SITE_HANDLERS: readonly LoadHandlers[] = Object.freeze([]);
