import type { Finding } from '../analysis/check/finding.ts';
import type { Found } from '../analysis/uses/search.ts';
import type { Link } from '../analysis/uses/trigger-links.ts';
import type { Placed, Target } from '../analysis/uses/use.ts';
import type { UseGroup } from '../analysis/uses/used-by.ts';

/** What refers to what. The index is built when a message first needs it. */
export interface UsesMessages {
  usesOf(target: Target): Promise<UseGroup[]>;
  placedVariables(): Promise<ReadonlyMap<string, Placed>>;
  triggerLinks(index: number): Promise<Link[][]>;
  search(query: string): Promise<Found>;
  check(): Promise<Finding[]>;
}
