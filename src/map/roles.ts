import type { ObjectType } from '../catalog/object-type.ts';
import type { Unit } from '../formats/units.ts';

const GOLD_MINES = new Set(['ngol', 'ugol', 'egol']);

/** Every unit stores an amount of gold, but only a mine holds it. */
export function isGoldMine(unit: Unit, type: ObjectType): boolean {
  return GOLD_MINES.has(unit.id) || GOLD_MINES.has(type.baseId) || (type.baseId === '' && /goldmine/i.test(type.model));
}
