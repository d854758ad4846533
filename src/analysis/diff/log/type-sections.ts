import type { ResolvedType } from '../../../objects/resolved-type.ts';
import { grouped, Pairing } from '../pairing.ts';
import { changedFields, type TypeChange } from '../type-changes.ts';
import { withLikeJoined, withoutCopies } from './condense.ts';
import { linesOf, titleOf, type Databases } from './field-lines.ts';
import { introduce } from './introduce.ts';
import { sectionOf } from './section.ts';
import { kindTitleOf, SECTIONS, Shelves } from './shelves.ts';
import type { LogEntry, LogSection } from './types.ts';

/** An ability that more types share is listed by itself. */
const MAX_OWNERS = 3;

const abilitiesOf = (type?: ResolvedType): string[] =>
  type?.kind === 'items'
    ? type.list('iabi')
    : type?.kind === 'units'
      ? [...(type.isHero ? type.list('uhab') : []), ...type.list('uabi')]
      : [];

const typeOf = ({ before, after }: TypeChange): ResolvedType => (after ?? before)!;

function entryOf(change: TypeChange, databases: Databases, isWare = false): LogEntry {
  const { before, after, fields } = change;
  const type = typeOf(change);
  return {
    change: before && after ? 'changed' : after ? 'added' : 'removed',
    name: isWare ? `${titleOf(type)} (in the shop)` : titleOf(type),
    type: { kind: type.kind, id: type.id },
    lines:
      before && after
        ? linesOf(before, after, fields, databases)
        : after
          ? introduce(after, databases.newer, isWare)
          : [],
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
  const pairs = pairing.takeAlike((change) => `${kindTitleOf(typeOf(change))} ${titleOf(typeOf(change))}`);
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
function entriesOf(
  changes: TypeChange[],
  databases: Databases,
  shelves: Shelves,
): { title: string; entry: LogEntry }[] {
  const { older, newer } = databases;
  const ofType = new Map(changes.map((change) => [typeOf(change), change]));
  const owners = [...newer.all('units'), ...newer.all('items')];
  const ownersOf = grouped(
    owners.flatMap((owner) => abilitiesOf(owner).map((id) => ({ id, title: titleOf(owner) }))),
    ({ id }) => id,
  );
  const shared = new Set(
    [...ownersOf].flatMap(([id, all]) => (new Set(all.map(({ title }) => title)).size > MAX_OWNERS ? id : [])),
  );
  const placed = new Set<ResolvedType>();
  const owned = owners.flatMap((owner) => {
    const change = ofType.get(owner) ?? { before: older.get(owner.id, owner.kind) ?? owner, after: owner, fields: [] };
    const predecessors = successions(change, databases);
    const title = shelves.titleOf(change);
    const entries = [...new Set(SECTIONS[title] ? [] : abilitiesOf(owner))].flatMap((id) => {
      const ability = newer.get(id, 'abilities');
      if (!ability || shared.has(id)) return [];
      const predecessor = predecessors.get(ability);
      const own = predecessor ? compare(predecessor, ability, databases) : ofType.get(ability);
      placed.add(ability);
      if (predecessor) placed.add(predecessor);
      // The owner's list of abilities already names a new one that is not a hero's skill.
      return own && (own.before || owner.list('uhab').includes(id)) ? entryOf(own, databases) : [];
    });
    placed.add(owner);
    return ofType.has(owner) || entries.length > 0
      ? { title, entry: { ...entryOf(change, databases, shelves.isWare(owner)), entries } }
      : [];
  });
  const others = changes.filter((change) => !placed.has(typeOf(change)));
  return [...owned, ...others.map((change) => ({ title: shelves.titleOf(change), entry: entryOf(change, databases) }))];
}

/** An entry with only its minor lines, or only the others. Undefined if nothing is left to tell. */
function partOf(entry: LogEntry, isMinor: boolean): LogEntry | undefined {
  const lines = entry.lines.filter((line) => Boolean(line.isMinor) === isMinor);
  const entries = entry.entries.flatMap((inner) => partOf(inner, isMinor) ?? []);
  const isNews = lines.length + entries.length > 0 || (entry.change !== 'changed' && !isMinor);
  return isNews ? { ...entry, lines, entries } : undefined;
}

export function typeSections(changes: TypeChange[], databases: Databases): LogSection[] {
  if (changes.length === 0) return [];
  const shelves = new Shelves(databases);
  const all = entriesOf(withRenumbered(changes, databases), databases, shelves);
  const byTitle = grouped(all, ({ title }) => title);
  const section = (title: string, some: typeof all, ofMinorLines: boolean, isMinor: boolean): LogSection => {
    const entries = withoutCopies(some.flatMap(({ entry }) => partOf(entry, ofMinorLines) ?? []));
    return { ...sectionOf(title, entries, isMinor), entries: withLikeJoined(entries) };
  };
  return [
    ...Object.entries(SECTIONS).map(([title, isMinor]) => section(title, byTitle.get(title) ?? [], false, isMinor)),
    section('Art, sound and other details', all, true, true),
  ];
}
