import type { ObjectKind } from '../formats/object-data.ts';
import { plainText } from '../formats/text/colour-codes.ts';
import { distinctLevels, titleOf } from './card-words.ts';
import type { ObjectDatabase } from './database.ts';
import { costOf, factsOf, type TypeFact } from './facts.ts';
import { splitList, type ResolvedType } from './resolved-type.ts';
import { fillPlaceholders, tooltipsOf, type Tooltip } from './tooltips.ts';
import type { Field, FieldInfo, FieldValue, NamedType } from './types.ts';
import { unitStats } from './unit-stats.ts';
import { rounded, valueInWords } from './wording.ts';

export interface Reference extends NamedType {
  /** Set if neither the game nor the map has such a type. */
  isUnknown?: true;
}

export interface RelatedType extends Reference {
  /** The name, with a hero's own. */
  title: string;
  icon: string;
  cost: string;
  /** An ability's tooltip, with colour codes, or else its numbers. */
  text: string;
}

export interface CardValue extends FieldValue {
  /** The value in words, with a tooltip's numbers filled in. */
  text: string;
  references: Reference[];
}

export interface CardField extends FieldInfo {
  values: CardValue[];
}

/** The lists of other types on a card, each with its title and the fields that it is read from. */
const RELATIONS = {
  skills: ['Hero abilities', 'heroAbilList'],
  abilities: ['Abilities', 'abilList'],
  sells: ['Sells', 'Sellitems', 'Makeitems', 'Sellunits'],
  trains: ['Trains', 'Trains'],
  builds: ['Builds', 'Builds'],
  researches: ['Researches', 'Researches'],
  upgradesTo: ['Upgrades to', 'Upgrade'],
  requires: ['Requires', 'Requires'],
  improvedBy: ['Improved by', 'upgrades'],
} as const;
export type Relation = keyof typeof RELATIONS;

/** One type as plain data, for the page and the command. */
export interface TypeCard extends NamedType {
  properNames: string[];
  /** What tells it from its namesakes in the editor. */
  suffix: string;
  baseId: string;
  /** Null if it is based on no other type, or the map does not say on which. */
  base: Reference | null;
  status: ResolvedType['status'];
  isOnlyInTables: boolean;
  isHero: boolean;
  patch: string;
  icon: string;
  stats: Record<string, number>;
  facts: TypeFact[];
  tooltips: Tooltip[];
  /** An ability's numbers. */
  byLevel: CardField[];
  related: { relation: Relation; title: string; types: RelatedType[] }[];
  fields: CardField[];
}

/** A requirement may be one of these words in the place of an id. */
const GROUPS: ReadonlyMap<string, string> = new Map([
  ['HERO', 'Any hero'],
  ['TALT', 'Any altar'],
  ...Array.from('123456789', (tier) => [`TWN${tier}`, `Any tier ${tier} hall`] as const),
]);

const iconOf = (type: ResolvedType): string => type.text('Art') || type.text('ResearchArt') || type.text('Buffart');

function referenceTo(db: ObjectDatabase, id: string, kinds: readonly ObjectKind[]): Reference {
  const type = db.get(id, kinds);
  return type
    ? { kind: type.kind, id, name: type.name }
    : { kind: kinds[0], id, name: GROUPS.get(id) ?? id, isUnknown: true };
}

function cardField(db: ObjectDatabase, field: Field): CardField {
  const values = field.values.map((cell): CardValue => {
    const references =
      field.refersTo.length > 0 ? splitList(cell.value).map((id) => referenceTo(db, id, field.refersTo)) : [];
    const text = references.map(({ name }) => name).join(', ') || fillPlaceholders(db, valueInWords(field, cell.value));
    return { ...cell, text, references };
  });
  return { ...field, values };
}

/** Their numbers are the game's workings, and tell a player nothing. */
const PLUMBING = /^(?:AInv|Aneu|Ane2|Aall|Apit|Aroo|Aro[12]|Abli)$/;

function summaryOf(db: ObjectDatabase, ability: ResolvedType): string {
  const tooltip = tooltipsOf(db, ability).find(({ text }) => text);
  if (tooltip || PLUMBING.test(ability.code)) return tooltip?.text ?? '';
  const numbers = ability.fields().filter(({ type }) => /^(?:int|real|unreal|unitCode)$/.test(type));
  return numbersByLevel(numbers.map((field) => cardField(db, field)))
    .map(
      ({ label, values }) =>
        `${label}: ${distinctLevels(values)
          .map(({ text }) => text)
          .join(' / ')}`,
    )
    .join('\n');
}

function relatedType(db: ObjectDatabase, reference: Reference): RelatedType {
  const type = db.get(reference.id, reference.kind);
  if (!type) return { ...reference, title: reference.name, icon: '', cost: '', text: '' };
  const text = type.kind === 'abilities' ? summaryOf(db, type) : '';
  return { ...reference, title: titleOf(type), icon: iconOf(type), cost: costOf(type), text };
}

function statsOf(db: ObjectDatabase, type: ResolvedType): Record<string, number> {
  const cost = { gold: type.number('goldcost'), lumber: type.number('lumbercost') };
  if (type.kind === 'items') return { level: type.number('Level'), ...cost };
  if (type.kind === 'destructables') return { life: type.number('HP') };
  if (type.kind === 'abilities' || type.kind === 'upgrades') return { levels: type.levels };
  if (type.kind !== 'units') return {};
  const { life, mana, armour, speed, attacks, attributes } = unitStats(db, type);
  return {
    life,
    ...(mana > 0 && { mana }),
    armour: rounded(armour),
    level: type.isHero ? 1 : type.number('level'),
    ...(attacks.length > 0 && { minDamage: attacks[0].min, maxDamage: attacks[0].max }),
    ...(speed > 0 && { speed }),
    ...attributes,
    ...cost,
    food: type.number('fused'),
  };
}

/** Mana cost, cooldown, range, area, durations and casting time come before an ability's own numbers. */
const LEADING = ['amcs', 'acdn', 'aran', 'aare', 'adur', 'ahdu', 'acas'];

function numbersByLevel(fields: CardField[]): CardField[] {
  const rank = ({ id, category }: CardField): number =>
    LEADING.includes(id) ? LEADING.indexOf(id) : LEADING.length + Number(category !== 'Data');
  return fields
    .filter(({ hasLevels, category }) => hasLevels && (category === 'Data' || category === 'Stats'))
    .filter(({ values }) => values.some(({ value }) => Number(value) !== 0))
    .toSorted((a, b) => rank(a) - rank(b));
}

export function cardOf(db: ObjectDatabase, type: ResolvedType): TypeCard {
  const { kind, id, name, baseId, properNames, status, isHero } = type;
  const fields = type.fields().map((field) => cardField(db, field));
  const related = Object.entries(RELATIONS).map(([relation, [title, ...keys]]) => {
    const references = keys.flatMap((key) => fields.find((field) => field.key === key)?.values[0].references ?? []);
    const once = new Map(references.map((reference) => [reference.id, reference]));
    return { relation: relation as Relation, title, types: Array.from(once.values(), (each) => relatedType(db, each)) };
  });
  return {
    kind,
    id,
    name,
    properNames,
    suffix: plainText(type.text('EditorSuffix')).trim(),
    baseId,
    base: baseId === id ? null : referenceTo(db, baseId, [kind]),
    status,
    isOnlyInTables: type.isOnlyInTables,
    isHero,
    patch: db.patch,
    icon: iconOf(type),
    stats: statsOf(db, type),
    facts: factsOf(db, type),
    tooltips: tooltipsOf(db, type),
    byLevel: kind === 'abilities' ? numbersByLevel(fields) : [],
    related: related.filter(({ types }) => types.length > 0),
    fields,
  };
}
