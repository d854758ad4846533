import data from './data/stock.json' with { type: 'json' };
import type { StockSet } from './stock.ts';

/** The newest patch first. Over a megabyte, so import it on first use. */
export const STOCK_SETS = data as StockSet[];
