// What a worker fetches on first use. The element's worker cannot fetch code, and is built with
// src/page/element/worker-extras.ts in the place of this file.
import type { StockSet } from '../objects/stock.ts';
import type { LoadHandlers } from './loaded-map.ts';

export const loadStock = async (): Promise<StockSet[]> => (await import('../objects/stock-sets.ts')).STOCK_SETS;

/** For the pane, the search, exports and comparisons. */
export const SITE_HANDLERS: readonly LoadHandlers[] = [
  async (map) => (await import('./content-handlers.ts')).contentHandlers(map),
  async (map) => (await import('./uses-handlers.ts')).usesHandlers(map),
  async (map) => (await import('./export-handlers.ts')).exportHandlers(map),
  async (map) => (await import('./diff-handlers.ts')).diffHandlers(map),
];
