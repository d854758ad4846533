import { problemOf, ReadError } from '../errors.ts';
import { pathKey, type Archive } from '../archive/archive.ts';
import { openFolder, type FolderFile } from '../archive/folder.ts';
import { readLniEntries, readLniImports } from '../formats/lni/text-tables.ts';

/** Strongest first. */
const MEMBER_FOLDERS = ['map\\', 'resource\\', 'sound\\', 'scripts\\'];

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

function asConstants(table: Uint8Array): Uint8Array {
  const lines = readLniEntries(table).map(
    ([section, key, value]) => `[${section}]\n${key}=${value.replace(/\r?\n/g, '|n')}`,
  );
  return utf8(lines.join('\n'));
}

/** In the layout of version 0: a count and the paths. */
function asImportList(table: Uint8Array): Uint8Array {
  const paths = readLniImports(table);
  const bytes = utf8('\0'.repeat(8) + paths.map((path) => `${path.replaceAll('\0', '')}\0`).join(''));
  new DataView(bytes.buffer).setUint32(4, paths.length, true);
  return bytes;
}

/** Members that are made from a table when asked for, so that their readers need not know of projects. */
const MADE = new Map([
  ['war3mapmisc.txt', { table: 'table\\misc.ini', make: asConstants }],
  ['war3map.imp', { table: 'table\\imp.ini', make: asImportList }],
]);

/**
 * A w3x2lni project as an archive. It lists each file once: by its member name if it has one, else by its path in the
 * project, which also opens any of them.
 */
export function openProject(files: readonly FolderFile[]): Archive {
  const named = new Map<string, FolderFile>();
  const moved = new Set<FolderFile>();
  const taken = new Set(files.map(({ path }) => pathKey(path)).filter((key) => /^(?:table|w3x2lni)\\/.test(key)));
  for (const folder of MEMBER_FOLDERS) {
    for (const file of files.filter(({ path }) => pathKey(path).startsWith(folder))) {
      const path = file.path.slice(folder.length);
      if (named.has(pathKey(path)) || taken.has(pathKey(path))) continue;
      named.set(pathKey(path), { path, source: file.source });
      moved.add(file);
    }
  }
  const listed = openFolder([...files.filter((file) => !moved.has(file)), ...named.values()]);
  const all = openFolder([...files, ...named.values()]);
  const recipeFor = (path: string): ReturnType<typeof MADE.get> => {
    const recipe = MADE.get(pathKey(path));
    return recipe && !all.has(path) && all.has(recipe.table) ? recipe : undefined;
  };
  const has = (path: string): boolean => all.has(path) || recipeFor(path) !== undefined;
  return {
    isProject: true,
    warnings: [...MADE]
      .filter(([member, { table }]) => all.has(member) && all.has(table))
      .map(([member, { table }]) => `The project has both ${member} and ${table}; only the former is used`),
    has,
    locales: (path) => (has(path) ? [0] : []),
    list: listed.list,
    read(path) {
      const recipe = recipeFor(path);
      if (!recipe) return all.read(path);
      try {
        return recipe.make(all.read(recipe.table)!);
      } catch (cause) {
        throw new ReadError(`${recipe.table}: ${problemOf(cause)}`, { cause });
      }
    },
  };
}
