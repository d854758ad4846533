import type { ValueChange } from '../data.ts';
import type { MapDiff } from '../diff.ts';
import { outlineOf, type OutlineEntry } from '../outline.ts';
import { grouped } from '../pairing.ts';
import type { PlacedChange } from '../placed.ts';
import type { TypeChange } from '../type-changes.ts';
import type { Databases } from './field-lines.ts';
import { sectionOf } from './section.ts';
import { typeSections } from './type-sections.ts';
import type { LogEntry, LogSection } from './types.ts';
import { changedWords, fromTo, oneLine, quoted } from './words.ts';

export interface ValueChanges {
  info: ValueChange[];
  types: TypeChange[];
  constants: ValueChange[];
  interface: ValueChange[];
  strings: ValueChange[];
}

/** What the editor notes of itself, or what only tints the scene. */
const MINOR_INFO = /^(?:(?:editor |game )?version|camera|fog|water|sound|light|graphics|margins)/;

const MAX_PLACES = 25;

const entryWith = (change: LogEntry['change'], name: string, runs: LogEntry['lines'][number]['runs']): LogEntry => ({
  change,
  name: oneLine(name),
  lines: runs.length > 0 ? [{ label: '', runs }] : [],
  entries: [],
});

function settingEntry({ name, before = 'default', after = 'default' }: ValueChange): LogEntry {
  const [a, b] = [oneLine(before), oneLine(after)];
  return entryWith('changed', name, a === b ? [{ text: 'other colours or spacing' }] : changedWords(a, b));
}

const ARMOURS = ['light', 'medium', 'heavy', 'fortified', 'normal', 'hero', 'divine', 'no'].map(
  (type) => `against ${type} armour`,
);
const ATTACKS = ['normal', 'piercing', 'siege', 'magic', 'chaos', 'spell', 'hero'].map(
  (type) => `from ${type} attacks`,
);

/** A row of the damage table is told by its columns. */
function constantEntry(change: ValueChange): LogEntry {
  const [a, b] = [change.before, change.after].map((row) => row?.split(', ') ?? []);
  const columns = change.name.includes('Damage Bonus Table')
    ? [ARMOURS, ATTACKS].find(({ length }) => length === a.length)
    : undefined;
  if (!columns || a.length !== b.length) return settingEntry(change);
  const lines = columns.flatMap((label, i) => (a[i] === b[i] ? [] : { label, runs: fromTo(a[i], b[i]) }));
  return { ...settingEntry(change), lines };
}

function stringEntry(change: ValueChange): LogEntry {
  const { name, before, after } = change;
  if (before !== undefined && after !== undefined) return settingEntry(change);
  return entryWith(after ? 'added' : 'removed', name, [{ text: `“${quoted(oneLine((after ?? before)!))}”` }]);
}

function outlineEntry({ change, name, differences, ...entry }: OutlineEntry): LogEntry {
  const place = entry.new ?? entry.old ?? entry.area;
  const where = place ? ` at ${Math.round(place.x)}, ${Math.round(place.y)}` : '';
  return entryWith(change, name + where, differences.length > 0 ? [{ text: oneLine(differences.join('; ')) }] : []);
}

/** Many of one type that came or went are one entry. */
function placedEntries(list: PlacedChange[]): LogEntry[] {
  return [...grouped(list, ({ change, name, differences }) => `${change} ${name} ${differences.join()}`).values()].map(
    (alike) =>
      outlineEntry(
        alike.length > 1 ? { ...alike[0], name: `${alike[0].name} ×${alike.length}`, old: null, new: null } : alike[0],
      ),
  );
}

/** Patch notes: what players feel first, then the map itself, then what can be folded away. */
export function changeLogOf(diff: Omit<MapDiff, 'log'>, values: ValueChanges, databases: Databases): LogSection[] {
  const info = (isMinor: boolean): LogEntry[] =>
    values.info.filter(({ name }) => MINOR_INFO.test(name) === isMinor).map(settingEntry);
  const placed = outlineOf(diff).flatMap(({ part, title, summary, entries }): LogSection[] => {
    if (part === 'info' || part === 'objectData' || part === 'settings' || part === 'strings') return [];
    const isPlaced = part === 'units' || part === 'doodads';
    return [
      {
        title: part === 'units' ? 'Placed units and items' : title,
        summary,
        limit: MAX_PLACES,
        isMinor: part !== 'units' && part !== 'terrain',
        entries: isPlaced ? placedEntries(diff[part].list) : entries.map(outlineEntry),
      },
    ];
  });
  const sections = [
    sectionOf('Map', info(false)),
    sectionOf('Gameplay constants', values.constants.map(constantEntry)),
    ...typeSections(values.types, databases),
    sectionOf('Texts', values.strings.map(stringEntry)),
    ...placed,
    sectionOf('Interface and editor settings', [...values.interface.map(settingEntry), ...info(true)], true),
  ].filter(({ summary }) => summary);
  return sections.toSorted((a, b) => Number(a.isMinor) - Number(b.isMinor));
}
