import type { ObjectKind } from '../../formats/object-data.ts';
import type { ObjectDatabase } from '../../objects/database.ts';
import { splitList, type ResolvedType } from '../../objects/resolved-type.ts';
import { isFromMap, type Field } from '../../objects/types.ts';
import type { Family } from './file-keys.ts';
import type { Mentions } from './mentions.ts';
import type { Use } from './use.ts';

export const KIND_WORDS: Readonly<Record<ObjectKind, string>> = {
  units: 'unit',
  items: 'item',
  destructables: 'destructable',
  doodads: 'doodad',
  abilities: 'ability',
  buffs: 'buff',
  upgrades: 'upgrade',
};

export const BASE_FIELD = 'Based on it';

export const typeUse = ({ kind, id, name }: ResolvedType, detail: string): Use => ({
  kind: KIND_WORDS[kind],
  name,
  detail,
  place: { kind: 'type', of: kind, id },
});

function readField(field: Field, use: Use, into: Mentions): void {
  const { type, refersTo, isPath, values } = field;
  const family: Family = type.startsWith('model') ? 'model' : 'picture';
  for (const { value, source } of values) {
    const isOwn = isFromMap(source);
    if (isOwn) into.noteMissingStrings(value, use);
    if (refersTo.length > 0) {
      for (const id of splitList(value)) {
        if (isOwn && id.length === 4) into.needId(id, use, refersTo);
        else into.nameId(id, use, refersTo);
      }
    } else if (isPath) {
      for (const path of splitList(value.replaceAll('"', ''))) {
        if (isOwn) into.needFile(path, use, family);
        else into.mayNameFile(path, use);
      }
    } else if (type.startsWith('shadow')) into.mayNameFile(`ReplaceableTextures\\Shadows\\${value}`, use);
    // Makers keep paths for their scripts in spare fields.
    else if (isOwn) for (const part of splitList(value)) into.mayNameFile(part, use);
  }
}

/** Notes what the fields of every type refer to. Only the map's own values count as needs. */
export function readTypeUses(database: ObjectDatabase, into: Mentions): void {
  for (const type of database.all()) {
    if (type.baseId !== type.id && type.status === 'added') {
      into.needId(type.baseId, typeUse(type, BASE_FIELD), [type.kind]);
    }
    for (const field of type.fields()) {
      if (!/^(?:int|real|unreal|bool)$/.test(field.type)) readField(field, typeUse(type, field.label), into);
    }
  }
}
