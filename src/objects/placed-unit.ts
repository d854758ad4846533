import type { Unit } from '../formats/units.ts';
import type { ObjectDatabase } from './database.ts';
import { combatFacts, factsOf, type TypeFact } from './facts.ts';
import { unitStats, type HeroState } from './unit-stats.ts';

/** Life is a percentage, and either is negative where it is left at its default. */
export type PlacedState = Pick<Unit, 'id' | 'life' | 'mana'> & HeroState;

const outOf = (now: number, most: number): string => (now === most ? String(most) : `${now} of ${most}`);

/** The numbers that a placed unit or item starts the game with; null if its type is unknown. */
export function placedFacts(db: ObjectDatabase, unit: PlacedState): TypeFact[] | null {
  const type = db.get(unit.id, ['units', 'items']);
  if (!type) return null;
  if (type.kind === 'items') return factsOf(db, type).filter(([label]) => label !== 'In shops');
  const stats = unitStats(db, type, unit);
  const isHurt = unit.life >= 0 && unit.life !== 100;
  const life = isHurt ? `${outOf(Math.round((stats.life * unit.life) / 100), stats.life)} (${unit.life}%)` : stats.life;
  const mana = unit.mana >= 0 ? unit.mana : type.number('mana0') + stats.mana - type.number('manaN');
  const level = type.isHero ? Math.max(1, unit.heroLevel) : type.number('level');
  const attributes = Object.entries(stats.attributes ?? {}).map(([name, value]) => `${value} ${name}`);
  const facts: TypeFact[] = [
    ['Name', type.properNames.length === 1 ? type.properNames[0] : ''],
    ['Level', level > 0 ? String(level) : ''],
    ['Life', String(life)],
    ['Mana', stats.mana > 0 ? outOf(Math.min(mana, stats.mana), stats.mana) : ''],
    ...combatFacts(db, type, stats),
    ['Attributes', attributes.join(', ')],
  ];
  return facts.filter(([, text]) => text);
}
