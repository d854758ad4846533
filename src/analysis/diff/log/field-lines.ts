import type { ObjectDatabase } from '../../../objects/database.ts';
import { splitList, type ResolvedType } from '../../../objects/resolved-type.ts';
import { fillPlaceholders } from '../../../objects/tooltips.ts';
import type { FieldInfo } from '../../../objects/types.ts';
import { grouped } from '../pairing.ts';
import { changedBase, isNumeric, isProse, isSet, type FieldChange } from '../type-changes.ts';
import { DICE, isMinorField, rankOf, wordsFor } from './field-words.ts';
import type { LogLine, Run } from './types.ts';
import { acrossLevels, changedWords, fromTo, oneLine, quoted } from './words.ts';

export interface Databases {
  older: ObjectDatabase;
  newer: ObjectDatabase;
}

/** A longer list of levels is told by its ends, if it rises evenly. */
const MAX_LEVELS_LISTED = 10;
const ATTRIBUTES: Readonly<Record<string, string>> = { STR: 'strength', AGI: 'agility', INT: 'intelligence' };

/** Players know a hero by its own name. One with a list of them is known by its class. */
export function titleOf({ name, properNames }: ResolvedType): string {
  return properNames.length === 1 && properNames[0] !== name ? `${properNames[0]} (${name})` : name;
}

function valueText(field: FieldInfo, value: string): string {
  if (field.type === 'bool') return Number(value) ? 'yes' : 'no';
  if (isNumeric(field)) return String(Number(Number(value).toFixed(4)));
  return (field.id === 'upra' && ATTRIBUTES[value]) || oneLine(value) || 'none';
}

/** `80/120/160`, or one value if all levels have it. */
export function levelsText(field: FieldInfo, values: string[]): string {
  const texts = values.map((value) => valueText(field, value));
  if (texts.every((text) => text === texts[0])) return texts[0];
  const step = Number(texts[1]) - Number(texts[0]);
  const isEven = texts.every((text, i) => Math.abs(Number(text) - Number(texts[0]) - step * i) < 1e-3);
  return texts.length > MAX_LEVELS_LISTED && isEven
    ? `${texts.slice(0, 3).join('/')}/…/${texts.at(-1)}`
    : texts.join('/');
}

/** The least and the most that a base and its dice give. */
export function rangeText(type: ResolvedType, [base, dice, sides]: (typeof DICE)[number]): string {
  const [least, most] = [1, Math.max(1, type.number(sides))].map(
    (roll) => type.number(base) + type.number(dice) * roll,
  );
  return least === most ? String(least) : `${least}–${most}`;
}

export function nameRun(database: ObjectDatabase, field: Pick<FieldInfo, 'refersTo'>, id: string): Run {
  const type = database.get(id, field.refersTo);
  return type ? { text: titleOf(type), type: { kind: type.kind, id } } : { text: id };
}

export const listed = (runs: Run[]): Run[] => runs.flatMap((run, i) => (i > 0 ? [{ text: ', ' }, run] : [run]));

/** What a list gained and lost. An entry that gave way to one of the same name is still there, to a player. */
function listRuns(field: FieldInfo, before: string, after: string, { older, newer }: Databases): Run[] {
  const [a, b] = [before, after].map((value, side) =>
    [...new Set(splitList(isSet(field) ? value.toLowerCase() : value))].map((id) => ({
      id,
      run: isSet(field) ? { text: id } : nameRun(side === 0 ? older : newer, field, id),
    })),
  );
  const only = (here: typeof a, there: typeof a): Run[] => {
    const [ids, names] = [new Set(there.map(({ id }) => id)), new Set(there.map(({ run }) => run.text))];
    return here.filter(({ id, run }) => !ids.has(id) && !names.has(run.text)).map(({ run }) => run);
  };
  const [lost, gained] = [only(a, b), only(b, a)];
  if (lost.length === 1 && gained.length === 1 && !isSet(field)) return [lost[0], { text: ' → ' }, gained[0]];
  return [
    ...(gained.length > 0 ? [{ text: 'added ' }, ...listed(gained)] : []),
    ...(lost.length > 0 ? [{ text: gained.length > 0 ? '; removed ' : 'removed ' }, ...listed(lost)] : []),
  ];
}

/** One line for all the levels that changed alike. */
function byLevel(
  label: string,
  { before, after }: Pick<FieldChange, 'before' | 'after'>,
  describe: (a: string, b: string) => Run[],
): LogLine[] {
  const all = after.map((value, i) => ({ level: i + 1, runs: describe(before[i] ?? before.at(-1), value) }));
  const gist = ({ runs }: (typeof all)[number]): string =>
    JSON.stringify(runs.some(({ mark }) => mark) ? runs.filter(({ mark }) => mark) : runs);
  return [
    ...grouped(
      all.filter(({ runs }) => runs.length > 0),
      gist,
    ).values(),
  ].map((alike) => {
    const levels = alike.map(({ level }) => level);
    const isRun = levels.length > 2 && levels.at(-1)! - levels[0] === levels.length - 1;
    const which = `level${levels.length > 1 ? 's' : ''} ${isRun ? `${levels[0]}–${levels.at(-1)}` : levels.join(', ')}`;
    return { label: alike.length === all.length ? label : `${label} (${which})`, runs: alike[0].runs };
  });
}

export const proseOf = (database: ObjectDatabase, text: string): string => oneLine(fillPlaceholders(database, text));

function proseLines(label: string, change: FieldChange, { older, newer }: Databases): LogLine[] {
  const { stockSide, mayBeStock } = change;
  const before = change.before.map((text) => proseOf(older, text));
  const after = change.after.map((text) => proseOf(newer, text));
  const [old, now] = [acrossLevels(before), acrossLevels(after)];
  const texts = old === undefined || now === undefined ? { before, after } : { before: [old], after: [now] };
  const lines = byLevel(label, texts, (a, b) => {
    if (a === b) return [];
    if (stockSide) return [{ text: stockSide === 'before' ? `now “${quoted(b)}”` : `no longer “${quoted(a)}”` }];
    return changedWords(a, b);
  });
  if (lines.length === 0) return [{ label, runs: [{ text: 'reads the same' }], isMinor: true }];
  return mayBeStock ? lines.map((line) => ({ ...line, isMinor: true })) : lines;
}

/** A type's several tooltips tell one story. The one that tells it in the fewest lines stays in view. */
function withOneTooltip(lines: LogLine[]): LogLine[] {
  const tooltips = grouped(
    lines.filter(({ label, isMinor }) => !isMinor && /^(?:tooltip|description)/.test(label)),
    ({ label }) => label.replace(/ \(.*/, ''),
  );
  const repeats = new Set(
    [...tooltips.values()]
      .sort((p, q) => p.length - q.length)
      .slice(1)
      .flat(),
  );
  return lines.map((line) => (repeats.has(line) ? { ...line, isMinor: true } : line));
}

function linesOfField(change: FieldChange, databases: Databases): LogLine[] {
  const { field, before, after } = change;
  const label = wordsFor(field);
  if (isProse(field)) return proseLines(label, change, databases);
  if (field.refersTo.length > 0 || isSet(field)) {
    const lines = byLevel(label, change, (a, b) => listRuns(field, a, b, databases));
    return lines.length > 0
      ? lines
      : [{ label, runs: fromTo(levelsText(field, before), levelsText(field, after)), isMinor: true }];
  }
  const [a, b] = [levelsText(field, before), levelsText(field, after)];
  return [{ label, runs: a === b ? fromTo(before.join('/'), after.join('/')) : fromTo(a, b) }];
}

/** The changes of one type in a player's words, the weightiest first. */
export function linesOf(
  before: ResolvedType,
  after: ResolvedType,
  fields: FieldChange[],
  databases: Databases,
): LogLine[] {
  const told = new Set<string>();
  const lines = fields
    .toSorted((p, q) => rankOf(p.field) - rankOf(q.field))
    .flatMap((change): LogLine[] => {
      const { field } = change;
      const dice = DICE.find((ids) => ids.includes(field.id));
      const [a, b] = dice ? [rangeText(before, dice), rangeText(after, dice)] : [];
      if (dice && a !== b) {
        if (told.has(dice[0])) return [];
        told.add(dice[0]);
        return [{ label: wordsFor({ ...field, id: dice[0] }), runs: fromTo(a!, b!) }];
      }
      const isNamePool = field.id === 'upro' && Math.max(before.properNames.length, after.properNames.length) > 1;
      const isMinor = dice !== undefined || isNamePool || isMinorField(field, after.kind);
      return linesOfField(change, databases).map((line) => (isMinor ? { ...line, isMinor } : line));
    });
  const base = changedBase(before, after)?.map((id) => databases.newer.get(id, after.kind)?.name ?? id);
  if (base) lines.push({ label: 'based on', runs: fromTo(base[0], base[1]), isMinor: true });
  return withOneTooltip(lines);
}
