import { groupBy } from '../../math/group-by.ts';
import type { Use } from './use.ts';

export interface UseGroup {
  title: string;
  count: number;
  /** The first of them. */
  uses: Use[];
}

const TITLES = ['Triggers', 'Types', 'On the map', 'Files', 'Elsewhere', 'Script'];
const MAX_DETAIL = 200;

function titleOf({ place: { kind } }: Use): string {
  if (['unit', 'doodad', 'terrainDoodad', 'region'].includes(kind)) return 'On the map';
  return { trigger: 'Triggers', type: 'Types', file: 'Files', script: 'Script' }[kind as string] ?? 'Elsewhere';
}

/** A line of an optimised script can be thousands of characters long. */
export const shortened = (use: Use): Use =>
  use.detail.length > MAX_DETAIL ? { ...use, detail: `${use.detail.slice(0, MAX_DETAIL)}…` } : use;

/** Uses by where they are. The script comes last, because it repeats the triggers. */
export function groupUses(uses: Use[], limit = Infinity): UseGroup[] {
  return groupBy(uses, titleOf)
    .map((group) => ({ title: titleOf(group[0]), count: group.length, uses: group.slice(0, limit).map(shortened) }))
    .sort((a, b) => TITLES.indexOf(a.title) - TITLES.indexOf(b.title));
}
