import { listMembers } from '../../contents/member-names.ts';
import { OBJECT_EXTENSIONS } from '../../formats/object-data.ts';
import { plainText } from '../../formats/text/colour-codes.ts';
import type { Members } from '../../map/members.ts';
import { isReadTable } from '../../map/project-tables.ts';
import type { MapData } from '../../map/types.ts';

/** A change to something that has a name but no place. */
export interface NamedChange {
  change: 'added' | 'removed' | 'changed';
  name: string;
  /** In words. */
  differences: string[];
}

/** A named value in both versions; undefined in one that does not have it. */
export interface ValueChange {
  name: string;
  before: string | undefined;
  after: string | undefined;
}

const MAX_QUOTED = 80;

/** Compares two tables by key. `describe` gives no differences for entries that are the same. */
export function diffNamed<T>(
  before: Map<string, T>,
  after: Map<string, T>,
  describe: (a: T, b: T) => string[],
  nameOf = (key: string, _: T): string => key,
): NamedChange[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key): NamedChange[] => {
    const [a, b] = [before.get(key), after.get(key)];
    const name = nameOf(key, (b ?? a)!);
    if (a === undefined || b === undefined)
      return [{ change: a === undefined ? 'added' : 'removed', name, differences: [] }];
    const differences = describe(a, b);
    return differences.length > 0 ? [{ change: 'changed', name, differences }] : [];
  });
}

/** `old → new`, with long texts cut down to where they part. */
export function quoteChange(a: string, b: string): string[] {
  if (a === b) return [];
  let same = 0;
  while (a[same] === b[same]) same++;
  const from = Math.max(a.length, b.length) > MAX_QUOTED ? Math.max(0, same - 20) : 0;
  const quote = (text: string): string =>
    `${from > 0 ? '…' : ''}${text.slice(from, from + MAX_QUOTED) || '(none)'}${text.length > from + MAX_QUOTED ? '…' : ''}`;
  return [`${quote(a)} → ${quote(b)}`];
}

export function diffFields(a: Map<string, string>, b: Map<string, string>): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].flatMap((key) =>
    quoteChange(a.get(key) ?? '', b.get(key) ?? '').map((text) => `${key}: ${text}`),
  );
}

/** Every plain value, under a path such as `players 2 race`. */
export function flatten(value: unknown, path = '', into = new Map<string, string>()): Map<string, string> {
  if (value instanceof Object && !(Array.isArray(value) && typeof value[0] === 'number')) {
    for (const [key, part] of Object.entries(value)) {
      const words = Array.isArray(value)
        ? String(Number(key) + 1)
        : key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      flatten(part, `${path} ${words}`.trim(), into);
    }
  } else into.set(path, String(value ?? ''));
  return into;
}

export const listValues = (changes: ValueChange[]): NamedChange[] =>
  changes.map(({ name, before, after }) => ({
    change: before === undefined ? 'added' : after === undefined ? 'removed' : 'changed',
    name,
    differences: quoteChange(before ?? '', after ?? ''),
  }));

export function diffInfo(before: MapData, after: MapData): ValueChange[] {
  // Every save counts itself.
  const [a, b] = [before, after].map(({ info, terrain }) =>
    flatten({ ...info, saves: 0, terrain: { tileset: terrain?.tileset } }),
  );
  return [...new Set([...a.keys(), ...b.keys()])]
    .map((name) => ({ name, before: a.get(name) ?? '', after: b.get(name) ?? '' }))
    .filter((change) => change.before !== change.after);
}

/** Regions, cameras or sounds, by name. Their numbers do not matter. */
export function diffList(before: { name: string }[], after: { name: string }[]): NamedChange[] {
  const [a, b] = [before, after].map((entries) => {
    const seen = new Map<string, number>();
    return new Map(
      entries.map((entry) => {
        const count = seen.set(entry.name, (seen.get(entry.name) ?? 0) + 1).get(entry.name)!;
        return [plainText(entry.name) + (count > 1 ? ` (${count})` : ''), flatten({ ...entry, number: 0 })];
      }),
    );
  });
  return diffNamed(a, b, diffFields);
}

/** These are compared by what they mean, or only describe the archive. */
const UNCOMPARED = new RegExp(
  `^(?:war3map(?:units|skin)?\\.(?:w3[eirc]|w3s|doo|${Object.values(OBJECT_EXTENSIONS).join('|')})|\\((?:listfile|attributes|signature)\\))$`,
);

/** FNV-1a, which is enough to tell two versions of a file apart. */
function digest(bytes: Uint8Array): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash >>> 0;
}

/** A file without a name is known by its contents, so it can only be added or removed. */
export function diffFiles(before: Members, after: Members): NamedChange[] {
  const names = [before, after].flatMap(({ archive }) =>
    listMembers(archive).flatMap(({ name, named }) => (named ? name : [])),
  );
  const [a, b] = [before, after].map(
    (members) =>
      new Map(
        members.archive.list(names).flatMap(({ name, named, size }) => {
          if (UNCOMPARED.test(name.toLowerCase()) || isReadTable(members, name)) return [];
          const hash = members.read(name, digest);
          return [
            [named ? name.toLowerCase().replaceAll('/', '\\') : `${size} ${hash}`, { name, size, hash }] as const,
          ];
        }),
      ),
  );
  return diffNamed(
    a,
    b,
    (p, q) =>
      p.size !== q.size ? [`${p.size} → ${q.size} bytes`] : p.hash === q.hash ? [] : ['same size, other contents'],
    (_, { name }) => name,
  );
}
