import { matchRank, type Hit } from '../../analysis/uses/match.ts';
import { describe } from '../../viewer/describe.ts';
import type { MapDocument } from '../../viewer/map-document.ts';
import { isSame } from '../../viewer/selection.ts';
import type { Placed } from '../../analysis/uses/use.ts';
import type { Viewer } from '../../viewer/viewer.ts';
import type { PageMap } from '../../worker/messages.ts';
import type { UiStore } from '../ui-state.ts';
import { go } from './go.ts';

export interface Result extends Hit {
  /** All that stand on the map of this type and owner. */
  members?: Placed[];
}

const MAX_PLACED = 40;

/** What stands on the map, which the page knows without asking the worker. */
export function findPlaced(doc: MapDocument, map: PageMap, query: string): Result[] {
  const single = (kind: 'region' | 'camera', index: number): Omit<Result, 'rank'> => ({
    ...describe(doc, { kind, index }),
    id: '',
    place: { kind, index },
  });
  const rankOf = matchRank(query);
  return [
    ...Array.from(doc.groups.values(), ({ name, id, heading, members }) => ({
      name,
      id,
      detail: `On the map · ${heading}`,
      place: members[0],
      members,
    })),
    ...map.regions.map((_, index) => single('region', index)),
    ...map.cameras.map((_, index) => single('camera', index)),
  ]
    .flatMap((entry) => {
      const rank = rankOf(entry);
      return rank === undefined ? [] : { ...entry, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_PLACED);
}

/** Choosing the same placed objects again goes on to the next of them. */
export function show(viewer: Viewer, ui: UiStore, { place, members }: Result): void {
  const selection = viewer.doc?.state.selection ?? null;
  go(viewer, ui, members?.[(members.findIndex((member) => isSame(member, selection)) + 1) % members.length] ?? place);
}
