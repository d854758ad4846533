import { fieldFinder } from '../catalog/field-keys.ts';
import { readInfoWords } from '../formats/lni/info-words.ts';
import { readLniInfo } from '../formats/lni/info.ts';
import { readLniObjects } from '../formats/lni/objects.ts';
import { readLniEntries, readLniImports } from '../formats/lni/text-tables.ts';
import { OBJECT_KINDS, type ObjectChanges, type ObjectKind } from '../formats/object-data.ts';
import type { MapInfo } from '../formats/w3i-types.ts';
import type { Members } from './members.ts';

export const INFO_TABLE = 'table\\w3i.ini';
export const MISC_TABLE = 'table\\misc.ini';
export const TEXT_TABLE = 'table\\txt.ini';

const objectTable = (kind: ObjectKind): string => `table\\${kind === 'abilities' ? 'ability' : kind.slice(0, -1)}.ini`;

/** Whether a member is a project's table whose contents are in the map's info or object data. */
export const isReadTable = ({ archive }: Members, member: string): boolean =>
  archive.isProject === true && [INFO_TABLE, ...OBJECT_KINDS.map(objectTable)].includes(member.toLowerCase());

export function readProjectInfo(members: Members): MapInfo | undefined {
  if (!members.archive.isProject) return undefined;
  const words = members.read('w3x2lni\\locale\\w3i.lng', readInfoWords);
  return members.read(INFO_TABLE, (bytes, context) =>
    members.resolving(INFO_TABLE, (resolve) => readLniInfo(bytes, context, { words, resolve })),
  );
}

export function readProjectObjects(members: Members, kind: ObjectKind): ObjectChanges[] {
  if (!members.archive.isProject) return [];
  const table = objectTable(kind);
  return (
    members.read(table, (bytes, context) =>
      members.resolving(table, (resolve) => readLniObjects(bytes, context, { findField: fieldFinder(kind), resolve })),
    ) ?? []
  );
}

/** These tables are used only on demand, but a broken one belongs among the map's warnings. */
export function checkProjectTables(members: Members): void {
  if (!members.archive.isProject) return;
  members.read(MISC_TABLE, readLniEntries);
  members.read(TEXT_TABLE, readLniEntries);
  members.read('table\\imp.ini', readLniImports);
}
