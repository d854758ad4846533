import { MODE_LAYERS, modeFolder, type ArtMode } from '../archive/edition.ts';
import {
  OBJECT_EXTENSIONS,
  OBJECT_KINDS,
  readObjectData,
  type ObjectChanges,
  type ObjectKind,
} from '../formats/object-data.ts';
import { isModeFolder } from './locales.ts';
import type { Members } from './members.ts';
import { readProjectObjects } from './project-tables.ts';
import type { ObjectData } from './types.ts';

/** The fields that choose and fit a model. */
const ART_FIELDS = new Set('umdl ifil bfil dfil usca isca uani btxf btxi bvar dvar'.split(' '));

export interface ObjectFile {
  isSkin: boolean;
  objects: ObjectChanges[];
}

/** An archive's files of one kind, weakest first: other graphics modes, the root, the translation, its own mode. */
export function objectFilesOf(members: Members, kind: ObjectKind, mode: ArtMode): ObjectFile[] {
  const names = ['', 'Skin'].map((skin) => `${members.prefix}${skin}.${OBJECT_EXTENSIONS[kind]}`);
  const own = MODE_LAYERS[mode].own.map(modeFolder).toReversed();
  const rest = members.folders.filter((folder) => !own.includes(folder));
  return [...rest, ...own].flatMap((folder) =>
    names.flatMap((name, i) => {
      const isSkin = i === 1;
      const objects = members.readResolved(folder + name, (bytes, context) => readObjectData(bytes, kind, context));
      if (!objects) return [];
      if (own.includes(folder) || !isModeFolder(folder) || !members.archive.has(name)) return { isSkin, objects };
      // The map has a classic look of its own, which is the one that is drawn.
      const withoutArt = objects.map((object) => ({
        ...object,
        changes: object.changes.filter(({ field }) => !ART_FIELDS.has(field)),
      }));
      return { isSkin, objects: withoutArt };
    }),
  );
}

/** Merges the object files of each archive, weakest first, and within one the skin file over the plain one. */
export function readAllObjectData(archives: Members[], mode: ArtMode = 'sd'): ObjectData {
  const entries = OBJECT_KINDS.map((kind) => {
    const files = archives.flatMap((members) => objectFilesOf(members, kind, mode)).flatMap((file) => file.objects);
    return [kind, merge(files.concat(archives.flatMap((members) => readProjectObjects(members, kind))))];
  });
  return Object.fromEntries(entries) as ObjectData;
}

/** An optimiser moves an object's name into the text tables, and leaves the rest as changes to an original. */
export function idsNamedInTables(data: ObjectData): string[] {
  return Object.values(data).flatMap((objects) =>
    objects.filter(({ id, baseId }) => id === baseId).map(({ id }) => id),
  );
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
