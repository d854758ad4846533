import { ReadError } from '../errors.ts';
import { PLAIN_CONTEXT, readBestLayout, Reader, readVersioned, type ReadContext } from './reader.ts';

/** The file extension of each kind. */
export const OBJECT_EXTENSIONS = {
  units: 'w3u',
  items: 'w3t',
  destructables: 'w3b',
  doodads: 'w3d',
  abilities: 'w3a',
  buffs: 'w3h',
  upgrades: 'w3q',
} as const;
export type ObjectKind = keyof typeof OBJECT_EXTENSIONS;
export const OBJECT_KINDS = Object.keys(OBJECT_EXTENSIONS) as ObjectKind[];

export interface FieldChange {
  field: string;
  /** The level or variation; 0 where the field has none. */
  level: number;
  /** An ability's data column: 1 is A. */
  column: number;
  value: number | string;
}

export interface ObjectChanges {
  id: string;
  /** The stock object that it starts from; equal to `id` for a changed stock object. */
  baseId: string;
  changes: FieldChange[];
}

/** war3map.w3u and its six siblings, versions 1 to 3, with their skin and campaign forms. */
export function readObjectData(
  bytes: Uint8Array,
  kind: ObjectKind,
  context: ReadContext = PLAIN_CONTEXT,
): ObjectChanges[] {
  const reader = new Reader(bytes, context);
  const version = reader.u32();
  const byRule = hasLevelsByRule(kind, version);
  const levelled = kind === 'doodads' ? [byRule, !byRule] : [byRule];
  return readVersioned(reader, context, { version, newest: 3 }, () =>
    readBestLayout(reader, levelled, (hasLevels) => {
      const table = (): ObjectChanges[] => reader.list('objects', 12, () => readObject(reader, version, hasLevels));
      const objects = table();
      // Some tools leave out an empty second table.
      if (reader.remaining > 0) for (const object of table()) objects.push(object);
      if (reader.remaining === 4) reader.skip(4);
      return objects;
    }),
  );
}

/** A .w3o export: up to seven such files in a row, each after a flag. */
export function readObjectExport(
  bytes: Uint8Array,
  context: ReadContext = PLAIN_CONTEXT,
): Record<ObjectKind, ObjectChanges[]> {
  const reader = new Reader(bytes, context);
  if (reader.u32() !== 1) throw new ReadError('its version is unknown');
  const entries = OBJECT_KINDS.map((kind) => {
    if (reader.remaining === 0 || reader.u32() === 0) return [kind, []];
    const version = reader.u32();
    const table = (): ObjectChanges[] =>
      reader.list('objects', 12, () => readObject(reader, version, hasLevelsByRule(kind, version)));
    return [kind, table().concat(table())];
  });
  if (reader.remaining > 0) throw new ReadError(`${reader.remaining} bytes are left over`);
  return Object.fromEntries(entries) as Record<ObjectKind, ObjectChanges[]>;
}

function hasLevelsByRule(kind: ObjectKind, version: number): boolean {
  return kind === 'abilities' || kind === 'upgrades' || (kind === 'doodads' && version > 1);
}

function readObject(reader: Reader, version: number, hasLevels: boolean): ObjectChanges {
  const baseId = reader.id();
  const id = reader.id() || baseId;
  const readChanges = (): FieldChange[] => reader.list('changes', 13, () => readChange(reader, hasLevels));
  if (version < 3) return { id, baseId, changes: readChanges() };
  const sets = reader.list('sets', 8, () => {
    reader.skip(4);
    return readChanges();
  });
  return { id, baseId, changes: sets.length === 1 ? sets[0] : sets.flat() };
}

function readChange(reader: Reader, hasLevels: boolean): FieldChange {
  const field = reader.id();
  const type = reader.u32();
  if (type > 3) throw new ReadError(`a field has the unknown type ${type}`);
  const level = hasLevels ? reader.i32() : 0;
  const column = hasLevels ? reader.i32() : 0;
  const value = type === 0 ? reader.i32() : type === 3 ? reader.string() : reader.f32();
  reader.skip(4);
  return { field, level, column, value };
}
