import type { Bounty, Creep, Drop, LootBasis } from './loot.ts';

/** The names of the items that are dropped by id. */
export type NameOf = (id: string) => string;

export const percent = (chance: number): string => `${Number(chance.toFixed(chance < 1 ? 2 : 1))}%`;

export const goldInWords = ({ least, most }: Bounty): string => (least === most ? String(most) : `${least}–${most}`);

/** One draw, such as "Any level 2 charged item 60% or Tome of Agility 40%". A sure drop has no percentage. */
export const drawInWords = (set: Drop[], nameOf: NameOf): string =>
  set.map(({ id, chance }) => nameOf(id) + (chance < 100 ? ` ${percent(chance)}` : '')).join(' or ');

/** The items of a random class, with the chance of each. */
export const poolInWords = ({ items = [], chance }: Drop): string =>
  items.length > 0
    ? `${percent(chance / items.length)} each: ${items.map(({ name }) => name).join(', ')}`
    : 'of which this patch has none';

/** The strongest first, such as "Gnoll Brute, 2 × Gnoll". */
export function creepsInWords(creeps: Creep[]): string {
  const counts = new Map<string, number>();
  for (const { name } of creeps.toSorted((a, b) => b.level - a.level)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => (count > 1 ? `${count} × ${name}` : name)).join(', ');
}

export const basisInWords = ({ patch }: LootBasis): string =>
  `Items are those of ${patch === null ? 'your game files' : `patch ${patch}`}, with the map’s changes.`;
