import { checkSize, MAX_MEMBER_BYTES, pathKey, type Archive, type ByteSource } from './archive.ts';

export interface FolderFile {
  path: string;
  source: ByteSource;
}

/** macOS stores accents and Hangul syllables in parts, where a map's text has them whole. */
const keyOf = (path: string): string => pathKey(path).normalize();

/** Loose files as an archive: a map folder on disk, dropped on the page, or inside a zip. */
export function openFolder(files: readonly FolderFile[]): Archive {
  const byPath = new Map(files.map((file) => [keyOf(file.path), file]));
  return {
    warnings: [],
    has: (path) => byPath.has(keyOf(path)),
    locales: (path) => (byPath.has(keyOf(path)) ? [0] : []),
    preload: (path) => byPath.get(keyOf(path))?.source.preload?.(),
    read(path) {
      const source = byPath.get(keyOf(path))?.source;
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
