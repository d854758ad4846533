import type { ObjectDatabase } from '../../../objects/database.ts';
import type { ResolvedType } from '../../../objects/resolved-type.ts';
import { levelsText, listed, nameRun, proseOf, rangeText } from './field-lines.ts';
import { DICE, wordsFor } from './field-words.ts';
import type { LogLine } from './types.ts';
import { quoted } from './words.ts';

const INTRODUCED_BY: Readonly<Record<string, string[]>> = {
  heroes: ['upra', 'ustr', 'uagi', 'uint', 'ua1r', 'umvs'],
  units: ['uhpm', 'ua1b', 'udef', 'ugol'],
  items: ['igol'],
  wares: ['ugol'],
  abilities: ['acdn', 'amcs'],
  upgrades: ['glvl'],
};
const TOOLTIPS = ['arut', 'aub1', 'utub', 'gub1', 'ides'];

/** What a player first wants to know of a new type. */
export function introduce(type: ResolvedType, newer: ObjectDatabase, isWare: boolean): LogLine[] {
  const fields = new Map(type.fields().map((field) => [field.id, field]));
  const facts = (INTRODUCED_BY[type.isHero ? 'heroes' : isWare ? 'wares' : type.kind] ?? []).flatMap((id) => {
    const field = fields.get(id);
    if (!field || (id === 'ua1b' && !type.number('uaen'))) return [];
    const values = field.values.map(({ value }) => value);
    const text = id === 'ua1b' ? rangeText(type, DICE[0]) : levelsText(field, values);
    if (id === 'upra') return `${text} hero`;
    return text === '0' ? [] : `${wordsFor(field)} ${text}`;
  });
  const skills = (type.isHero ? type.list('uhab') : []).map((id) => nameRun(newer, { refersTo: ['abilities'] }, id));
  const tooltip = type.isHero ? undefined : TOOLTIPS.map((id) => proseOf(newer, type.text(id))).find(Boolean);
  return [
    ...(facts.length > 0 ? [{ label: '', runs: [{ text: facts.join(', ') }] }] : []),
    ...(skills.length > 0 ? [{ label: 'abilities', runs: listed(skills) }] : []),
    ...(tooltip ? [{ label: '', runs: [{ text: `“${quoted(tooltip)}”` }] }] : []),
  ];
}
