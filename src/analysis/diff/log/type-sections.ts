import type { ResolvedType } from '../../../objects/resolved-type.ts';
import { grouped, Pairing } from '../pairing.ts';
import { changedFields, type TypeChange } from '../type-changes.ts';
import { levelsText, linesOf, listed, nameRun, rangeText, titleOf, type Databases } from './field-lines.ts';
import { DICE, wordsFor } from './field-words.ts';
import { sectionOf } from './section.ts';
import type { LogEntry, LogLine, LogSection } from './types.ts';
import { oneLine, quoted } from './words.ts';

/** An ability that more types share is listed by itself. */
const MAX_OWNERS = 3;
const LOCUST = 'Aloc';

const SECTIONS = {
  Heroes: false,
  Items: false,
  Units: false,
  Buildings: false,
  Upgrades: false,
  'Other abilities': false,
  'Buffs and effects': true,
  'Hidden helper units': true,
  'Destructable and doodad types': true,
};

function sectionTitleOf(type: ResolvedType): keyof typeof SECTIONS {
  if (type.kind === 'units') {
    if (type.isHero) return 'Heroes';
    if (type.list('uabi').includes(LOCUST)) return 'Hidden helper units';
    return type.number('ubdg') ? 'Buildings' : 'Units';
  }
  const titles = { items: 'Items', upgrades: 'Upgrades', abilities: 'Other abilities', buffs: 'Buffs and effects' } as const;
  return type.kind in titles ? titles[type.kind as keyof typeof titles] : 'Destructable and doodad types';
}

const abilitiesOf = (type?: ResolvedType): string[] =>
  type?.kind === 'items' ? type.list('iabi') : type?.kind === 'units' ? [...(type.isHero ? type.list('uhab') : []), ...type.list('uabi')] : [];

const INTRODUCED_BY: Readonly<Record<string, string[]>> = {
  heroes: ['upra', 'ustr', 'uagi', 'uint', 'ua1r', 'umvs'],
  units: ['uhpm', 'ua1b', 'udef', 'ugol'],
  items: ['igol'],
  abilities: ['acdn', 'amcs'],
  upgrades: ['glvl'],
};
const TOOLTIPS = ['arut', 'aub1', 'utub', 'gub1', 'ides'];

/** What a player first wants to know of a new type. */
function introduce(type: ResolvedType, { newer }: Databases): LogLine[] {
  const fields = new Map(type.fields().map((field) => [field.id, field]));
  const facts = (INTRODUCED_BY[type.isHero ? 'heroes' : type.kind] ?? []).flatMap((id): LogLine[] => {
    const field = fields.get(id);
    if (!field || (id === 'ua1b' && !type.number('uaen'))) return [];
    const values = field.values.map(({ value }) => value);
    const text = id === 'ua1b' ? rangeText(type, DICE[0]) : levelsText(field, values);
    return text === '0' ? [] : [{ label: wordsFor(field), runs: [{ text }] }];
  });
  const skills = (type.isHero ? type.list('uhab') : []).map((id) => nameRun(newer, { refersTo: ['abilities'] }, id));
  const tooltip = type.isHero ? undefined : TOOLTIPS.map((id) => oneLine(type.text(id))).find(Boolean);
  return [
    ...facts,
    ...(skills.length > 0 ? [{ label: 'abilities', runs: listed(skills) }] : []),
    ...(tooltip ? [{ label: '', runs: [{ text: `“${quoted(tooltip)}”` }] }] : []),
  ];
}

const typeOf = ({ before, after }: TypeChange): ResolvedType => (after ?? before)!;

function entryOf(change: TypeChange, databases: Databases): LogEntry {
  const { before, after, fields } = change;
  const type = typeOf(change);
  return {
    change: before && after ? 'changed' : after ? 'added' : 'removed',
    name: titleOf(type),
    type: { kind: type.kind, id: type.id },
    lines: before && after ? linesOf(before, after, fields, databases) : after ? introduce(after, databases) : [],
    entries: [],
  };
}

const compare = (before: ResolvedType, after: ResolvedType, { older, newer }: Databases): TypeChange => ({
  before,
  after,
  fields: changedFields(before, after, older.patch === newer.patch),
});

/** A type that went, and one of its kind and name that came, are one type under another id. */
function withRenumbered(changes: TypeChange[], databases: Databases): TypeChange[] {
  const pairing = new Pairing(
    changes.filter(({ after }) => !after),
    changes.filter(({ before }) => !before),
  );
  const pairs = pairing.takeAlike((change) => `${sectionTitleOf(typeOf(change))} ${titleOf(typeOf(change))}`);
  return [
    ...changes.filter(({ before, after }) => before && after),
    ...pairs.map(([gone, come]) => compare(gone.before!, come.after!, databases)),
    ...pairing.after,
    ...pairing.before,
  ];
}

/** The old ability that each new one of an owner stands in for, by their names. */
function successions({ before, after }: TypeChange, { older, newer }: Databases): Map<ResolvedType, ResolvedType> {
  const pairing = new Pairing(
    abilitiesOf(before).flatMap((id) => older.get(id, 'abilities') ?? []),
    abilitiesOf(after).flatMap((id) => newer.get(id, 'abilities') ?? []),
  );
  pairing.takeAlike(({ id }) => id);
  return new Map(pairing.takeAlike(({ name }) => name).map(([old, now]) => [now, old]));
}

/** The heroes, items and units that changed or whose abilities did, each with those abilities; then all other types. */
function entriesOf(changes: TypeChange[], databases: Databases): { type: ResolvedType; entry: LogEntry }[] {
  const { older, newer } = databases;
  const ofType = new Map(changes.map((change) => [typeOf(change), change]));
  const owners = [...newer.all('units'), ...newer.all('items')];
  const ownersOf = grouped(
    owners.flatMap((owner) => abilitiesOf(owner).map((id) => ({ id, title: titleOf(owner) }))),
    ({ id }) => id,
  );
  const shared = new Set([...ownersOf].flatMap(([id, all]) => (new Set(all.map(({ title }) => title)).size > MAX_OWNERS ? id : [])));
  const placed = new Set<ResolvedType>();
  const owned = owners.flatMap((owner) => {
    const change = ofType.get(owner) ?? { before: older.get(owner.id, owner.kind) ?? owner, after: owner, fields: [] };
    const predecessors = successions(change, databases);
    const isHelper = sectionTitleOf(owner) === 'Hidden helper units';
    const entries = [...new Set(isHelper ? [] : abilitiesOf(owner))].flatMap((id) => {
      const ability = newer.get(id, 'abilities');
      if (!ability || shared.has(id)) return [];
      const predecessor = predecessors.get(ability);
      const own = predecessor ? compare(predecessor, ability, databases) : ofType.get(ability);
      placed.add(ability);
      if (predecessor) placed.add(predecessor);
      return own ? entryOf(own, databases) : [];
    });
    placed.add(owner);
    return ofType.has(owner) || entries.length > 0 ? { type: owner, entry: { ...entryOf(change, databases), entries } } : [];
  });
  const others = changes.filter((change) => !placed.has(typeOf(change)));
  return [...owned, ...others.map((change) => ({ type: typeOf(change), entry: entryOf(change, databases) }))];
}

/** An entry with only its minor lines, or only the others. Undefined if nothing is left to tell. */
function partOf(entry: LogEntry, isMinor: boolean): LogEntry | undefined {
  const lines = entry.lines.filter((line) => Boolean(line.isMinor) === isMinor);
  const entries = entry.entries.flatMap((inner) => partOf(inner, isMinor) ?? []);
  const isNews = lines.length + entries.length > 0 || (entry.change !== 'changed' && !isMinor);
  return isNews ? { ...entry, lines, entries } : undefined;
}

const ORDER = { added: 0, changed: 1, removed: 2 };
const collator = new Intl.Collator('en', { numeric: true });

/** Maps keep several copies of an item or a hero, which change alike. */
function tidied(entries: LogEntry[]): LogEntry[] {
  const gist = (entry: LogEntry): string => JSON.stringify(entry, (key, value: unknown) => (key === 'type' ? undefined : value));
  const distinct = [...grouped(entries, gist).values()].map(([first]) => first);
  const namesakes = grouped(distinct, ({ name }) => name);
  return distinct
    .map((entry) => (namesakes.get(entry.name)!.length > 1 ? { ...entry, name: `${entry.name} [${entry.type!.id}]` } : entry))
    .sort((p, q) => ORDER[p.change] - ORDER[q.change] || collator.compare(p.name, q.name));
}

export function typeSections(changes: TypeChange[], databases: Databases): LogSection[] {
  const all = entriesOf(withRenumbered(changes, databases), databases);
  const byTitle = grouped(all, ({ type }) => sectionTitleOf(type));
  const parts = (some: typeof all, isMinor: boolean): LogEntry[] => tidied(some.flatMap(({ entry }) => partOf(entry, isMinor) ?? []));
  return [
    ...Object.entries(SECTIONS).map(([title, isMinor]) => sectionOf(title, parts(byTitle.get(title) ?? [], false), isMinor)),
    sectionOf('Art, sound and editor fields', parts(all, true), true),
  ];
}
