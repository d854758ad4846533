import { Box, File, FileArchive, FileCode, FileText, Image, Table, Volume2, type LucideIcon } from 'lucide-react';
import type { FileKind } from '../../../contents/file-kinds.ts';
import type { FileEntry } from '../../../contents/files.ts';
import { byteSize } from '../../../widgets/format.ts';
import type { TreeNode } from '../tree.tsx';

const ICONS: Record<FileKind, LucideIcon> = {
  picture: Image,
  model: Box,
  sound: Volume2,
  script: FileCode,
  table: Table,
  text: FileText,
  archive: FileArchive,
  data: File,
};
const MAX_DEPTH = 30;

export const storedSize = (files: FileEntry[]): number => files.reduce((sum, file) => sum + file.storedSize, 0);

/** Folders first, as paths in any letter case name them. A file's key is its member name. */
export function fileTree(files: FileEntry[], depth = 0): TreeNode[] {
  const folders = new Map<string, { label: string; inner: FileEntry[] }>();
  const leaves: TreeNode[] = [];
  for (const file of files) {
    const parts = file.label.split(/[\\/]/);
    if (parts.length === depth + 1 || depth === MAX_DEPTH) {
      leaves.push({
        key: file.name,
        label: parts.slice(depth).join('\\'),
        icon: ICONS[file.kind],
        detail: byteSize(file.storedSize),
      });
      continue;
    }
    const key = `${parts
      .slice(0, depth + 1)
      .join('\\')
      .toLowerCase()}\\`;
    if (!folders.has(key)) folders.set(key, { label: parts[depth], inner: [] });
    folders.get(key)!.inner.push(file);
  }
  const branches = [...folders].map(([key, { label, inner }]) => ({
    key,
    label,
    detail: byteSize(storedSize(inner)),
    children: fileTree(inner, depth + 1),
  }));
  return [branches, leaves].flatMap((nodes) => nodes.toSorted((a, b) => ORDER.compare(a.label, b.label)));
}

const ORDER = new Intl.Collator('en', { numeric: true });
