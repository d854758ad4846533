import { OBJECT_EXTENSIONS, OBJECT_KINDS, readObjectData, type ObjectChanges } from '../formats/object-data.ts';
import type { Members } from './members.ts';
import { readProjectObjects } from './project-tables.ts';
import type { ObjectData } from './types.ts';

/** Merges the object files of each archive, weakest first, and within one the skin file over the plain one. */
export function readAllObjectData(archives: Members[]): ObjectData {
  const entries = OBJECT_KINDS.map((kind) => {
    const files = archives.flatMap((members) =>
      ['', 'Skin'].flatMap((skin) => {
        const name = `${members.prefix}${skin}.${OBJECT_EXTENSIONS[kind]}`;
        return members.readResolved(name, (bytes, context) => readObjectData(bytes, kind, context)) ?? [];
      }),
    );
    return [kind, merge(files.concat(archives.flatMap((members) => readProjectObjects(members, kind))))];
  });
  return Object.fromEntries(entries) as ObjectData;
}

function merge(objects: ObjectChanges[]): ObjectChanges[] {
  const byId = new Map<string, ObjectChanges>();
  for (const object of objects) {
    const earlier = byId.get(object.id);
    if (!earlier) {
      byId.set(object.id, object);
      continue;
    }
    const all = [...earlier.changes, ...object.changes];
    earlier.changes = [...new Map(all.map((change) => [`${change.field} ${change.level}`, change])).values()];
    if (object.baseId !== object.id) earlier.baseId = object.baseId;
  }
  return [...byId.values()];
}
