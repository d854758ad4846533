import type { ObjectType } from '../catalog/object-type.ts';
import type { Table } from '../formats/slk.ts';
import { ABILITIES_COLUMN } from './type-fields.ts';
import type { ObjectData } from './types.ts';

const ROOT_ABILITIES = ['Aro1', 'Aro2'];
/** The stock types that have one of them. */
const ANCIENTS: ReadonlySet<string> = new Set(
  'eaoe eaom eaow eden etoa etoe etol etrp ncap ncaw ncta ncte nctl'.split(' '),
);

/**
 * An ancient's plain form walks, and Root gives it the tag `alternate`. A building that is based on an ancient gets the
 * tag even without the ability, which maps remove only so that it stays where it is.
 */
export function rooting({ units, abilities }: ObjectData, tables: Table[]): (type: ObjectType) => ObjectType {
  const roots = new Set(ROOT_ABILITIES);
  for (const { id, baseId } of abilities) if (ROOT_ABILITIES.includes(baseId)) roots.add(id);
  const changed = new Map(units.map((unit) => [unit.id, unit]));
  const listed = (id: string): string | undefined =>
    tables.map((table) => table.get(id)?.get(ABILITIES_COLUMN)).findLast((list) => list !== undefined);

  return (type) => {
    const object = changed.get(type.id);
    const list =
      object?.changes.findLast(({ field }) => field === 'uabi')?.value ??
      listed(type.id) ??
      listed(object?.baseId ?? '');
    const hasRoot = String(list ?? '')
      .split(',')
      .some((id) => roots.has(id.trim()));
    const isRooted = hasRoot || (type.isBuilding && ANCIENTS.has(type.baseId));
    if (!isRooted || /\balternate\b/i.test(type.formTags)) return type;
    return { ...type, formTags: type.formTags ? `${type.formTags},alternate` : 'alternate' };
  };
}
