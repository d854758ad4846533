import type { ObjectDatabase } from './database.ts';
import type { ResolvedType } from './resolved-type.ts';
import { damageOf, unitStats } from './unit-stats.ts';
import { rounded } from './wording.ts';

/** With colour codes. */
export interface Tooltip {
  /** When the game shows it, such as `Learn` or `Level 2`; empty for a type's only one. */
  label: string;
  title: string;
  text: string;
}

const PLACEHOLDER = /<([^<>,]{4}), ?(\w{1,32})(,[%.]?)?>/g;

/** The columns that the game's tables work out from others. */
function derived(db: ObjectDatabase, unit: ResolvedType, key: string): number | undefined {
  const [, end, attack] = /^(min|max)dmg([12])$/.exec(key) ?? [];
  if (end) return damageOf(unit, Number(attack))[end === 'min' ? 0 : 1];
  const stat = (['life', 'mana', 'armour'] as const)[['realhp', 'realm', 'realdef'].indexOf(key)];
  return stat && unitStats(db, unit)[stat];
}

function numberOf(db: ObjectDatabase, type: ResolvedType, key: string): number | undefined {
  if (type.hasField(key)) return type.number(key);
  if (type.kind === 'units') return derived(db, type, key);
  const [, field, level] = /^(\D+)(\d+)$/.exec(key) ?? [];
  // Reign of Chaos numbers the level, then the column.
  if (field === 'data' && level.length === 2)
    return numberOf(db, type, `data${' abcdefghi'[Number(level[1])]}${level[0]}`);
  return field && type.hasField(field) ? type.number(field, Number(level)) : undefined;
}

/** Puts the numbers in place of `<A000,DataA1>` and `<A000,DataA1,%>`. One that names nothing stays as it is. */
export function fillPlaceholders(db: ObjectDatabase, text: string): string {
  return text.replace(PLACEHOLDER, (whole, id: string, key: string, form?: string) => {
    const value = (['abilities', 'units', 'upgrades', 'items'] as const)
      .flatMap((kind) => db.get(id, kind) ?? [])
      .map((type) => numberOf(db, type, key.toLowerCase()))
      .find((number) => number !== undefined);
    return value === undefined ? whole : String(rounded(form === ',%' ? value * 100 : value));
  });
}

/** The tooltips that the map or the user's game files give a type. */
export function tooltipsOf(db: ObjectDatabase, type: ResolvedType): Tooltip[] {
  const tooltip = (label: string, title: string, text: string, level = 1): Tooltip => ({
    label,
    title: fillPlaceholders(db, type.text(title, level)).replaceAll('%d', String(level)).trim(),
    text: fillPlaceholders(db, type.text(text, level)).trim(),
  });
  const levels = Array.from({ length: type.kind === 'doodads' ? 0 : type.levels }, (_, i) =>
    tooltip(type.levels > 1 ? `Level ${i + 1}` : '', 'Tip', 'Ubertip', i + 1),
  );
  const isSame = levels.every(({ title, text }) => title === levels[0].title && text === levels[0].text);
  const description = tooltip('On the ground', '', 'Description');
  return [
    tooltip('Learn', 'Researchtip', 'Researchubertip'),
    ...(isSame ? levels.slice(0, 1).map((only) => ({ ...only, label: '' })) : levels),
    tooltip('', 'Bufftip', 'Buffubertip'),
    ...(description.text === levels[0]?.text ? [] : [description]),
  ].filter(({ title, text }) => title || text);
}
