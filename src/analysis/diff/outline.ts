import type { Place } from '../place.ts';
import type { NamedChange } from './data.ts';
import type { ListName, MapDiff } from './diff.ts';
import type { PlacedChange } from './placed.ts';

export interface OutlineEntry extends NamedChange, Partial<Pick<PlacedChange, 'old' | 'new'>> {
  area?: Place & { radius: number };
}

export interface OutlineSection {
  part: ListName | 'terrain' | 'units' | 'doodads';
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
  settings: 'Constants and settings',
  strings: 'Texts',
  triggers: 'Triggers',
  script: 'Script functions',
  files: 'Files',
};

const counted = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .flatMap(([words, count]) => (count > 0 ? `${count.toLocaleString('en')} ${words}` : []))
    .join(', ');

export function summaryOf(entries: Pick<NamedChange, 'change'>[]): string {
  const counts = { added: 0, removed: 0, changed: 0 };
  for (const { change } of entries) counts[change]++;
  return counted(counts);
}

function sectionOf(part: OutlineSection['part'], title: string, entries: OutlineEntry[]): OutlineSection {
  return { part, title, summary: summaryOf(entries), entries };
}

/** The parts that differ, as the side panel lists them. */
export function outlineOf(diff: Omit<MapDiff, 'log'>): OutlineSection[] {
  const { changedPoints, addedPoints, removedPoints, areas } = diff.terrain;
  const terrain: OutlineSection = {
    part: 'terrain',
    title: 'Terrain points',
    summary: counted({ added: addedPoints, removed: removedPoints, changed: changedPoints }),
    entries: areas.map((area) => ({
      change: 'changed',
      name: `${area.points} ${area.points === 1 ? 'point' : 'points'}`,
      differences: [area.what],
      area,
    })),
  };
  const lists = Object.entries(TITLES).map(([name, title]) =>
    sectionOf(name as ListName, title, diff[name as ListName]),
  );
  return [
    terrain,
    sectionOf('units', 'Units and items', diff.units.list),
    sectionOf('doodads', 'Doodads', diff.doodads.list),
    ...lists,
  ].filter(({ summary }) => summary);
}
