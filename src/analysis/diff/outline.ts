import type { Place } from '../place.ts';
import type { NamedChange } from './data.ts';
import type { ListName, MapDiff } from './diff.ts';
import type { PlacedChange, PlacedChanges } from './placed.ts';

export interface OutlineEntry extends NamedChange, Partial<Pick<PlacedChange, 'old' | 'new'>> {
  area?: Place & { radius: number };
}

export interface OutlineSection {
  title: string;
  summary: string;
  entries: OutlineEntry[];
}

const TITLES: Record<ListName, string> = {
  info: 'Info',
  regions: 'Regions',
  cameras: 'Cameras',
  sounds: 'Sounds',
  objectData: 'Object data',
  script: 'Script functions',
  files: 'Files',
};

const counted = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .flatMap(([words, count]) => (count > 0 ? `${count.toLocaleString('en')} ${words}` : []))
    .join(', ');

function sectionOf(title: string, entries: NamedChange[] | PlacedChanges['list']): OutlineSection {
  const counts = { added: 0, removed: 0, changed: 0 };
  for (const { change } of entries) counts[change]++;
  return { title, summary: counted(counts), entries };
}

/** The parts that differ, as the page and the command list them. */
export function outlineOf(diff: MapDiff): OutlineSection[] {
  const { changedPoints, addedPoints, removedPoints, areas } = diff.terrain;
  const terrain: OutlineSection = {
    title: 'Terrain points',
    summary: counted({ added: addedPoints, removed: removedPoints, changed: changedPoints }),
    entries: areas.map((area) => ({
      change: 'changed',
      name: `${area.points} ${area.points === 1 ? 'point' : 'points'}`,
      differences: [area.what],
      area,
    })),
  };
  const lists = Object.entries(TITLES).map(([name, title]) => sectionOf(title, diff[name as ListName]));
  return [
    terrain,
    sectionOf('Units and items', diff.units.list),
    sectionOf('Doodads', diff.doodads.list),
    ...lists,
  ].filter(({ summary }) => summary);
}
