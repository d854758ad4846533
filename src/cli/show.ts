import { ReadError } from '../errors.ts';
import { groupUses, type UseGroup } from '../analysis/uses/used-by.ts';
import type { ObjectKind } from '../formats/object-data.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { distinctLevels, KIND_NAMES, originOf, titleOf } from '../objects/card-words.ts';
import { cardOf, type CardField, type Relation, type TypeCard } from '../objects/card.ts';
import type { ObjectDatabase } from '../objects/database.ts';
import { openDatabase } from '../objects/open-database.ts';
import type { ResolvedType } from '../objects/resolved-type.ts';
import { TypeList } from '../objects/type-list.ts';
import { isFromMap } from '../objects/types.ts';
import { naming } from './input.ts';
import { load, type MapOptions } from './load.ts';
import { referencesOf } from './references.ts';
import { complain, print, table, toJson, write } from './terminal.ts';

export interface ShowOptions extends MapOptions {
  json?: boolean;
  fields?: boolean;
  kind?: string;
}

const MAX_SUGGESTIONS = 8;
const MAX_USES = 12;
const MAX_BRIEF = 100;

const listed = (types: { id: string; name: string; kind: ObjectKind }[]): string =>
  types
    .slice(0, MAX_SUGGESTIONS)
    .map(({ id, name, kind }) => `${id} (${KIND_NAMES[kind]} ${name})`)
    .join(', ') + (types.length > MAX_SUGGESTIONS ? ` and ${types.length - MAX_SUGGESTIONS} more` : '');

/** By id, or else by a name that only one type, or only one hero, has. */
function findType(db: ObjectDatabase, wanted: string, kindName?: string): ResolvedType {
  const kinds = (Object.keys(KIND_NAMES) as ObjectKind[]).filter((kind) => !kindName || KIND_NAMES[kind] === kindName);
  const byId = db.get(wanted, kindName ? kinds : undefined);
  if (byId) {
    const others = kinds.flatMap((kind) => (kind !== byId.kind && db.get(wanted, kind)) || []);
    if (others.length > 0) complain(`this id is also ${listed(others)}; choose with --kind`);
    return byId;
  }
  const isNamed = ({ name, properNames }: ResolvedType): boolean =>
    [name, ...properNames].some((each) => each.toLowerCase() === wanted.toLowerCase());
  const named = kinds.flatMap((kind) => db.all(kind).filter(isNamed));
  if (named.length === 1) return named[0];
  // A tavern's dummies and the like often bear a hero's name.
  const heroes = named.filter(({ isHero }) => isHero);
  if (heroes.length === 1) {
    complain(`this name is also ${listed(named.filter(({ isHero }) => !isHero))}`);
    return heroes[0];
  }
  if (named.length > 1) throw new ReadError(`several types are named ${wanted}: ${listed(named)}`);
  const near = wanted.trim() ? new TypeList(db).find(wanted, true).filter(({ kind }) => kinds.includes(kind)) : [];
  const hint = near.length > 0 ? `; perhaps ${listed(near)}` : '';
  throw new ReadError(`there is no ${kindName ?? 'type'} with the id or name ${wanted}${hint}`);
}

function asJson(card: TypeCard, usedBy: UseGroup[]): object {
  const { id, kind, name, baseId, properNames, status, patch, icon, stats, tooltips, related, fields } = card;
  const list = (...relations: Relation[]): object[] =>
    related
      .filter(({ relation }) => relations.includes(relation))
      .flatMap(({ types }) => types)
      .map((type) => ({ id: type.id, name: type.name }));
  return {
    id,
    kind: KIND_NAMES[kind],
    name,
    baseId,
    properNames,
    status,
    patch,
    icon,
    stats,
    abilities: list('skills', 'abilities'),
    sells: list('sells'),
    trains: list('trains'),
    builds: list('builds'),
    researches: list('researches'),
    usedBy: usedBy.flatMap(({ uses }) => uses),
    tooltips: tooltips.map(({ label, title, text }) => ({ label, title: plainText(title), text: plainText(text) })),
    fields: fields.map((field) => ({
      id: field.id,
      key: field.key,
      label: field.label,
      category: field.category,
      values: field.values.map(({ level, value, source }) => ({ level, value, source })),
    })),
  };
}

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`.trimEnd());
const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ['', title, ...indented(lines)] : []);
const linesOf = (text: string): string[] =>
  plainText(text)
    .split(/\r?\n/)
    .filter((line) => line.trim());
function brief(text: string): string {
  const letters = [...linesOf(text).join('; ')];
  return letters.slice(0, MAX_BRIEF).join('') + (letters.length > MAX_BRIEF ? '…' : '');
}
const byLevel = ({ values }: CardField): string =>
  distinctLevels(values)
    .map(({ text }) => linesOf(text).join(' ') || '(none)')
    .join(' / ');

function rowsOfUses({ title, uses }: UseGroup): string[][] {
  const rows = uses.slice(0, MAX_USES).map(({ kind, name, detail, place, isOff }) => {
    const where = place.kind === 'type' ? ` (${place.id})` : place.kind === 'script' ? `, line ${place.line}` : '';
    return [kind, brief(name) + where + (isOff ? ' (disabled)' : ''), brief(detail)];
  });
  const rest = uses.length - MAX_USES;
  return rest > 0 ? [...rows, ['', `and ${rest} more`, `${title}: --json lists them all`]] : rows;
}

function asText(card: TypeCard, usedBy: UseGroup[], withFields = false): string[] {
  const { base, properNames } = card;
  const names = properNames.length > 1 ? [['Names', properNames.join(', ')]] : [];
  const sourcesOf = ({ values }: CardField): string => [...new Set(values.map(({ source }) => source))].join(', ');
  const changed = card.fields.filter(({ values }) => values.some(({ source }) => isFromMap(source)));
  return [
    `${titleOf(card)} ${card.suffix}`.trim() + ` (${card.id})`,
    originOf(card) + (base ? `, based on ${base.name} (${base.id})` : ''),
    ...section(
      card.isHero ? 'At level 1' : 'Stats',
      table([...card.facts, ...card.byLevel.map((field) => [field.label, byLevel(field)]), ...names]),
    ),
    ...card.tooltips.flatMap(({ label, title, text }) =>
      section(label ? `Tooltip: ${label}` : 'Tooltip', [...linesOf(title), ...linesOf(text)]),
    ),
    ...card.related.flatMap(({ title, types }) =>
      section(title, table(types.map((type) => [type.id, type.title, type.cost || brief(type.text)]))),
    ),
    ...section('Used by', table(usedBy.flatMap(rowsOfUses))),
    ...(withFields ? [...new Set(card.fields.map(({ category }) => category))] : []).flatMap((title) => {
      const fields = card.fields.filter(({ category }) => category === title);
      return section(
        `Fields: ${title}`,
        table(fields.map((field) => [field.id, field.label, sourcesOf(field), byLevel(field)])),
      );
    }),
    '',
    `The map sets ${changed.length} of its ${card.fields.length} fields. Stock values are from patch ${card.patch}.`,
  ];
}

export async function show(path: string, wanted: string, options: ShowOptions): Promise<void> {
  const loaded = load(path, options);
  const { map, archives } = loaded;
  const db = openDatabase(archives, map, options);
  const card = cardOf(
    db,
    naming(path, () => findType(db, wanted, options.kind)),
  );
  const usedBy = groupUses(referencesOf(loaded, db, options).usesOf({ kind: 'type', of: card.kind, id: card.id }));
  if (options.json) await write(`${toJson(asJson(card, usedBy))}\n`);
  else await print(asText(card, usedBy, options.fields));
}
