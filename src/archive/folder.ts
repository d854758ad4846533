import { checkSize, MAX_MEMBER_BYTES, pathKey, type Archive, type ByteSource } from './archive.ts';

export interface FolderFile {
  path: string;
  source: ByteSource;
}

/** Loose files as an archive: a map folder on disk, dropped on the page, or inside a zip. */
export function openFolder(files: readonly FolderFile[]): Archive {
  const byPath = new Map(files.map((file) => [pathKey(file.path), file]));
  return {
    warnings: [],
    has: (path) => byPath.has(pathKey(path)),
    locales: (path) => (byPath.has(pathKey(path)) ? [0] : []),
    read(path) {
      const source = byPath.get(pathKey(path))?.source;
      if (!source) return undefined;
      checkSize('the file', source.size, MAX_MEMBER_BYTES);
      return source.read(0, source.size);
    },
    list: () =>
      [...byPath.values()].map(({ path, source }) => ({
        name: path.replaceAll('/', '\\'),
        size: source.size,
        storedSize: source.size,
        named: true,
      })),
  };
}
