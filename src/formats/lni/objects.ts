import { ReadError } from '../../errors.ts';
import type { FieldChange, ObjectChanges } from '../object-data.ts';
import { MAX_LIST_LENGTH, type ReadContext } from '../reader.ts';
import { readLni, ROOT, someOf, textOf, type Lni, type LniValue } from './syntax.ts';

export interface FieldOfKey {
  field: string;
  hasLevels: boolean;
  column: number;
}

/** An ability's data fields depend on the stock ability that it is made from. */
export type FieldFinder = (key: string, baseId: string) => FieldOfKey | undefined;

const PARENT = '_parent';

/** table/unit.ini and its six siblings. A key that names no known field is kept as the field's id. */
export function readLniObjects(
  bytes: Uint8Array,
  context: ReadContext,
  { findField, resolve = String }: { findField: FieldFinder; resolve?: (text: string) => string },
): ObjectChanges[] {
  const sections = readLni(bytes, context);
  const loose = [...sections.get(ROOT)!.keys()].map(String);
  if (loose.length > 0) context.warn(`These keys belong to no object: ${someOf(loose)}`);
  sections.delete(ROOT);

  const objects = new Map<string, ObjectChanges>();
  const unknown = new Set<string>();
  let total = 0;
  for (const id of parentsFirst(sections, context)) {
    const parent = objects.get(parentOf(sections, id));
    // As in the editor, changes to a stock object do not reach the objects that are made from it.
    const inherited = parent && parent.id !== parent.baseId ? parent : undefined;
    const baseId = inherited?.baseId ?? parentOf(sections, id);
    const changes = new Map(inherited?.changes.map((change) => [`${change.field} ${change.level}`, { ...change }]));
    for (const [key, value] of sections.get(id)!) {
      if (key === PARENT) continue;
      const known = findField(String(key), baseId);
      if (!known) unknown.add(String(key));
      const field = known ?? { field: String(key), hasLevels: value instanceof Map, column: 0 };
      for (const change of changesOf(field, value, resolve)) changes.set(`${change.field} ${change.level}`, change);
    }
    total += changes.size;
    if (total > MAX_LIST_LENGTH) throw new ReadError(`its changes are over the limit of ${MAX_LIST_LENGTH}`);
    objects.set(id, { id, baseId, changes: [...changes.values()] });
  }
  if (unknown.size > 0) context.warn(`These keys name no known field, and are kept as written: ${someOf(unknown)}`);
  const misnamed = [...sections.keys()].filter((id) => id.length !== 4);
  if (misnamed.length > 0) context.warn(`These headings are not ids of four characters: ${someOf(misnamed)}`);
  return Array.from(sections.keys(), (id) => objects.get(id)!);
}

const parentOf = (sections: Lni, id: string): string => textOf(sections.get(id)?.get(PARENT)) || id;

function parentsFirst(sections: Lni, context: ReadContext): Set<string> {
  const order = new Set<string>();
  const circular: string[] = [];
  for (let id of sections.keys()) {
    const chain = new Set<string>();
    for (; sections.has(id) && !order.has(id) && !chain.has(id); id = parentOf(sections, id)) chain.add(id);
    if (chain.has(id) && parentOf(sections, id) !== id) circular.push(id);
    for (const link of [...chain].toReversed()) order.add(link);
  }
  if (circular.length > 0) context.warn(`These objects are their own ancestors: ${someOf(circular)}`);
  return order;
}

function changesOf(
  { field, hasLevels, column }: FieldOfKey,
  written: LniValue,
  resolve: (text: string) => string,
): FieldChange[] {
  const change = (level: number, value: LniValue): FieldChange => ({
    field,
    level,
    column,
    value: typeof value === 'number' ? stored(value) : resolve(textOf(value)),
  });
  if (!(written instanceof Map)) return [change(hasLevels ? 1 : 0, written)];
  const entries = [...written];
  if (hasLevels && entries.every(([key]) => /^\d{1,9}$/.test(String(key)))) {
    return entries.map(([key, value]) => change(Number(key), value));
  }
  return [change(hasLevels ? 1 : 0, (written.size === 1 ? written.get(1) : undefined) ?? written)];
}

/** Fractions are rounded as the map's own file stores them, so that a project equals the map built from it. */
const stored = (value: number): number => (Number.isInteger(value) ? value : Math.fround(value));
