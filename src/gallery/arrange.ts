import { baseName } from '../archive/archive.ts';
import { groupBy } from '../math/group-by.ts';
import { KIND_NAMES, type Card, type Kind } from './card.ts';
import { lineageOf, type Lineage } from './versions.ts';
import { tilesetName, titleOf } from './words.ts';

export const SORT_NAMES = {
  file: 'File name',
  name: 'Name',
  author: 'Author',
  players: 'Most players',
  size: 'Largest map',
  bytes: 'Largest file',
  modified: 'Newest file',
} as const;
export type Sort = keyof typeof SORT_NAMES;

/** By the side of a square of the same area, in tiles. */
export const SIZES = {
  small: { name: 'Small, up to 96', side: 96 },
  medium: { name: 'Medium, up to 160', side: 160 },
  large: { name: 'Large, up to 256', side: 256 },
  huge: { name: 'Huge', side: Infinity },
} as const;
export type Size = keyof typeof SIZES;

/** An empty value lets every map pass. */
export interface Filters {
  text: string;
  kind: Kind | 'unreadable' | '';
  players: string;
  size: Size | '';
  tileset: string;
  copies: 'hidden' | 'only' | '';
}

export interface Query extends Filters {
  sort: Sort;
  groupsVersions: boolean;
}

export const NO_FILTERS: Filters = { text: '', kind: '', players: '', size: '', tileset: '', copies: '' };

/** A card with what searching, sorting and grouping ask of it, worked out once. */
export interface Listed<Own extends Card = Card> extends Lineage {
  card: Own;
  haystack: string;
  keys: Record<'file' | 'name' | 'author' | 'version', string>;
}

/** A place in the gallery. */
export interface Tile<Own extends Card = Card> {
  card: Own;
  /** The path of the file that it is a copy of. */
  copyOf?: string;
  /** All versions of its map, oldest first. Empty if there is only the one. */
  versions: Listed<Own>[];
}

const searchable = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Compares with `<` as people would sort it, and many times faster than a collator. */
const sortKey = (text: string): string => searchable(text).replace(/\d+/g, (digits) => digits.padStart(8, '0'));
const nameKey = (text: string): string => sortKey(text.replace(/^(?:[([]\d+[)\]])?[^\p{L}\p{N}]*/u, '')) || '\uffff';

export function listed<Own extends Card>(card: Own): Listed<Own> {
  const { facts, path } = card;
  const lineage = lineageOf(card);
  const words = facts ? [facts.name, facts.author, KIND_NAMES[facts.kind], tilesetName(facts.tileset ?? '')] : [];
  return {
    card,
    ...lineage,
    haystack: searchable([path, ...words].join('\n')),
    keys: {
      file: sortKey(path),
      name: nameKey(titleOf(card)),
      author: nameKey(facts?.author ?? ''),
      version: sortKey(lineage.version),
    },
  };
}

const order = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const areaOf = ({ facts }: Card): number => (facts?.width ?? 0) * (facts?.height ?? 0);
const savesOf = ({ card }: Listed): number => card.facts?.saves ?? 0;

type Compare = (a: Listed, b: Listed) => number;
const byFile: Compare = (a, b) => order(a.keys.file, b.keys.file) || order(a.card.path, b.card.path);
const byAge: Compare = (a, b) => order(a.keys.version, b.keys.version) || savesOf(a) - savesOf(b) || byFile(a, b);
const byName: Compare = (a, b) =>
  Number(!a.card.facts) - Number(!b.card.facts) || order(a.keys.name, b.keys.name) || byFile(a, b);

const SORTS: Record<Sort, Compare> = {
  file: byFile,
  name: byName,
  author: (a, b) => order(a.keys.author, b.keys.author) || byName(a, b),
  players: (a, b) => (b.card.facts?.players ?? -1) - (a.card.facts?.players ?? -1) || byName(a, b),
  size: (a, b) => areaOf(b.card) - areaOf(a.card) || byName(a, b),
  bytes: (a, b) => b.card.bytes - a.card.bytes || byFile(a, b),
  modified: (a, b) => (b.card.modified ?? 0) - (a.card.modified ?? 0) || byFile(a, b),
};

const sizeClassOf = (card: Card): string | undefined =>
  areaOf(card) > 0 ? Object.entries(SIZES).find(([, { side }]) => areaOf(card) <= side * side)?.[0] : undefined;

function passes({ card, haystack }: Listed, { kind, players, size, tileset }: Filters, words: string[]): boolean {
  const { facts } = card;
  return (
    (!kind || kind === (card.error === undefined ? facts?.kind : 'unreadable')) &&
    (!players || Number(players) === facts?.players) &&
    (!size || size === sizeClassOf(card)) &&
    (!tileset || tileset === facts?.tileset) &&
    words.every((word) => haystack.includes(word))
  );
}

/** For each digest, the file that the others are copies of: the one with the shortest name, as "map (1)" is longer. */
function originalsOf(all: readonly Listed[]): Map<string, Card> {
  const originals = new Map<string, Card>();
  for (const { card } of all) {
    if (!card.digest || !card.facts) continue;
    const other = originals.get(card.digest);
    const lead =
      other &&
      (baseName(other.path).length - baseName(card.path).length ||
        other.path.length - card.path.length ||
        order(other.path, card.path));
    if (lead === undefined || lead > 0) originals.set(card.digest, card);
  }
  return originals;
}

/** Marks copies, groups versions, filters and sorts. A group shows its newest version that passes the filters. */
export function arrange<Own extends Card>(all: readonly Listed<Own>[], query: Query): Tile<Own>[] {
  const originals = originalsOf(all);
  const copyOf = ({ card }: Listed): string | undefined => {
    const original = card.facts && originals.get(card.digest ?? '');
    return original && original !== card ? original.path : undefined;
  };
  const related = all.filter((one) => one.family && copyOf(one) === undefined);
  const families = new Map(
    groupBy(related, ({ family }) => family)
      .filter(({ length }) => length > 1)
      .map((group) => [group[0].family, group.sort(byAge)]),
  );
  const words = searchable(query.text).split(/\s+/).filter(Boolean);
  const isShown = (one: Listed): boolean =>
    (!query.copies || (query.copies === 'only') === (copyOf(one) !== undefined)) && passes(one, query, words);

  const placed = new Set<string>();
  const tiles: Tile<Own>[] = [];
  for (const one of all.filter(isShown).sort(SORTS[query.sort])) {
    const original = copyOf(one);
    const versions = (original === undefined && families.get(one.family)) || [];
    if (versions.length === 0 || !query.groupsVersions) tiles.push({ card: one.card, copyOf: original, versions });
    else if (!placed.has(one.family)) {
      placed.add(one.family);
      tiles.push({ card: versions.findLast(isShown)!.card, versions });
    }
  }
  return tiles;
}
