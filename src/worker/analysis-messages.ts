import type { Place } from '../analysis/place.ts';
import type { MapDiff } from '../analysis/diff/diff.ts';
import type { MergedScripts } from '../analysis/diff/script/merged.ts';
import type { CampLoot, Drop, LootBasis } from '../analysis/loot.ts';
import type { Analysis } from '../analysis/melee.ts';
import type { Route } from '../analysis/routes.ts';
import type { Travel } from '../analysis/travel.ts';
import type { OpenRequest } from './messages.ts';

interface Named {
  /** What to call each id that is dropped. */
  names: Record<string, string>;
  basis: LootBasis;
}

/** The messages that answer questions about a map. Their code loads on first use. */
export interface AnalysisMessages {
  analyse(travel: Travel): { analysis: Analysis; territory: Uint8Array };
  /** In the order of the page's camps. */
  camps(): Promise<Named & { camps: CampLoot[] }>;
  drops(kind: 'unit' | 'doodad', index: number): Promise<Named & { sets: Drop[][] }>;
  route(from: Place, to: Place, travel: Travel): Route | null;
}

export interface DiffMessages {
  /** What changed from another version to the open map. */
  changesSince(older: OpenRequest): Promise<MapDiff>;
  /** The scripts of the last comparison. */
  scriptChanges(): Promise<MergedScripts>;
}
