import { OBJECT_KINDS } from '../../formats/object-data.ts';
import type { ObjectDatabase } from '../../objects/database.ts';
import { splitList, type ResolvedType } from '../../objects/resolved-type.ts';
import { isFromMap, type Field, type FieldInfo } from '../../objects/types.ts';
import { quoteChange, type NamedChange } from './data.ts';

export interface FieldChange {
  field: FieldInfo;
  /** One value for each level that the version has. */
  before: string[];
  after: string[];
  /** The version that leaves a text as the game has it. The built-in values lack the game's prose. */
  stockSide?: 'before' | 'after';
  /** Whether the other version's text is in its tables, to which optimisers copy the game's. */
  mayBeStock?: boolean;
}

export interface TypeChange {
  before: ResolvedType | undefined;
  after: ResolvedType | undefined;
  fields: FieldChange[];
}

export const isNumeric = ({ type }: FieldInfo): boolean => /^(?:int|real|unreal|bool)$/.test(type);
export const isProse = ({ category }: FieldInfo): boolean => category === 'Text';
export const isSet = ({ type }: FieldInfo): boolean =>
  /^(?:targetList|unitClass|pathingList\w+|tilesetList)$/.test(type);

/** A value without what depends on where it is stored. */
function meaningOf(field: FieldInfo, value: string): string {
  if (isProse(field)) return value.replace(/\|n|\r\n/gi, '\n').trim();
  if (Number.isFinite(Number(value))) return Number(value) === 0 ? '' : String(Number(value));
  if (field.isPath)
    return value
      .toLowerCase()
      .replace(/\.(?:md[lx]|blp|tga)\b/g, '')
      .replaceAll('/', '\\');
  // Targets have short and long spellings, such as `vuln` and `vulnerable`.
  if (field.type === 'targetList') value = value.replace(/(\w{4})\w+/g, '$1');
  if (isSet(field)) return [...new Set(splitList(value.toLowerCase()))].sort().join();
  return field.refersTo.length > 0 ? splitList(value).join() : splitList(value.toLowerCase()).join();
}

/** A data column is one field, whatever an ability calls it. */
const slotOf = ({ id, key, category }: FieldInfo): string =>
  category === 'Data' && (key.startsWith('Data') || key === 'UnitID') ? key : id;

const isSameText = (a: Field, b: Field): boolean =>
  a.values.length === b.values.length && a.values.every(({ value }, i) => value === b.values[i].value);

/** The fields whose values differ. A level that only one version has differs if it is unlike the other's last. */
export function changedFields(before: ResolvedType, after: ResolvedType, isSamePatch: boolean): FieldChange[] {
  const [a, b] = [before, after].map((type) => new Map(type.fields().map((field) => [slotOf(field), field])));
  const isOwn = (field?: Field): boolean => field?.values.some(({ source }) => isFromMap(source)) ?? false;
  return [...new Set([...b.keys(), ...a.keys()])].flatMap((slot): FieldChange[] => {
    const [p, q] = [a.get(slot), b.get(slot)];
    // What the game's own patches changed is none of the map's doing.
    if (!isSamePatch && before.baseId === after.baseId && !isOwn(p) && !isOwn(q)) return [];
    if (p && q && isSameText(p, q)) return [];
    const field = (q && q.id !== slot ? q : (p ?? q))!;
    const [old, now] = [p, q].map((side) => side?.values.map(({ value }) => value) ?? ['']);
    const at = (values: string[], level: number): string => meaningOf(field, values[level] ?? values.at(-1));
    const longer = old.length > now.length ? old : now;
    if (longer.every((_, level) => at(old, level) === at(now, level))) return [];
    const stockSide = !isProse(field) ? undefined : !p ? 'before' : !q ? 'after' : undefined;
    const mayBeStock = stockSide && (p ?? q)!.values[0].source === 'map tables';
    return [{ field, before: old, after: now, stockSide, mayBeStock }];
  });
}

/** Whether a type behaves as another stock one now. A table's row does not say what it was made from. */
export function changedBase(before: ResolvedType, after: ResolvedType): [string, string] | undefined {
  if (before.kind === 'abilities') return before.code === after.code ? undefined : [before.code, after.code];
  const isKnown = before.baseId !== before.id && after.baseId !== after.id;
  return isKnown && before.baseId !== after.baseId ? [before.baseId, after.baseId] : undefined;
}

/** The types that differ as the game would have them, wherever each version stores its values. */
export function diffTypes(older: ObjectDatabase, newer: ObjectDatabase): TypeChange[] {
  return OBJECT_KINDS.flatMap((kind) =>
    [...new Set([...newer.ofMap(kind), ...older.ofMap(kind)].map(({ id }) => id))].flatMap((id): TypeChange[] => {
      const [before, after] = [older.get(id, kind), newer.get(id, kind)];
      if (!before || !after) return [{ before, after, fields: [] }];
      if (before.hasValuesOf(after)) return [];
      const fields = changedFields(before, after, older.patch === newer.patch);
      return fields.length > 0 || changedBase(before, after) ? [{ before, after, fields }] : [];
    }),
  );
}

/** Level by level, in the editor's words. */
export function listTypes(changes: TypeChange[]): NamedChange[] {
  return changes.map(({ before, after, fields }): NamedChange => {
    const { name, id } = (after ?? before)!;
    const base = before && after && changedBase(before, after);
    const differences = fields.flatMap(({ field, before: old, after: now }) =>
      (old.length > now.length ? old : now).flatMap((_, level) =>
        quoteChange(old[level] ?? '', now[level] ?? '').map(
          (text) => `${field.label}${field.hasLevels ? `, level ${level + 1}` : ''}: ${text}`,
        ),
      ),
    );
    return {
      change: before && after ? 'changed' : after ? 'added' : 'removed',
      name: `${name} (${id})`,
      differences: base ? [`Based on: ${base.join(' → ')}`, ...differences] : differences,
    };
  });
}
