import type { Archive, Member } from '../archive/archive.ts';
import { readAttributes, type Attributes } from '../formats/attributes.ts';
import { readImports } from '../formats/imp.ts';
import type { Members } from '../map/members.ts';
import { detectType, kindByName, type FileKind } from './file-kinds.ts';
import { listMembers } from './member-names.ts';

export interface FileEntry extends Member, Attributes {
  kind: FileKind;
  /** Where it stands in the tree: its name or, for a member without one, a name made of its type and number. */
  label: string;
}

const MAX_SNIFFED_BYTES = 32 << 20;

export function listFiles(members: Members): FileEntry[] {
  const attributes = members.read('(attributes)', readAttributes) ?? [];
  return listMembers(members.archive, members.options).map((member) => {
    const entry = { ...member, ...attributes[member.block ?? -1], kind: kindByName(member.name), label: member.name };
    if (member.named) return entry;
    const { kind, extension } = (member.size < MAX_SNIFFED_BYTES && members.read(member.name, detectType)) || {
      kind: 'data',
      extension: 'bin',
    };
    return { ...entry, kind, label: `(unnamed)\\${kind}\\${member.block}.${extension}` };
  });
}

export interface ImportEntry {
  path: string;
  /** The member that the path stands for; null if the archive lacks it. */
  member: string | null;
}

export function listImports(members: Members): ImportEntry[] {
  const find = (archive: Archive, path: string): string | null =>
    [path, `${members.prefix}Imported\\${path}`].find((name) => archive.has(name)) ?? null;
  return (members.read(`${members.prefix}.imp`, readImports) ?? []).map((path) => ({
    path,
    member: find(members.archive, path),
  }));
}
