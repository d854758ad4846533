import type { Target } from './use.ts';

/** A result of the search. */
export interface Hit {
  name: string;
  /** A type's id; otherwise empty. */
  id: string;
  detail: string;
  /** The lowest comes first. */
  rank: number;
  place: Target;
}

/** A match inside a text comes after any match of a name. */
export const TEXT_RANK = 9;

export const wordsOf = (query: string): string[] =>
  query
    .toLowerCase()
    .split(/[\s_]+/)
    .filter(Boolean);

/** Every word must occur. An id comes first, then whole names, then names with a word that begins with the query. */
export function matchRank(query: string): (entry: Pick<Hit, 'name' | 'id' | 'detail'>) => number | undefined {
  const [lower, words] = [query.toLowerCase(), wordsOf(query)];
  return ({ name, id, detail }) => {
    const all = `${name} ${id} ${detail}`.toLowerCase();
    if (words.length === 0 || !words.every((word) => all.includes(word))) return undefined;
    const own = name.toLowerCase();
    if (id === query) return 0;
    // A hero goes by either part of "Pudge, Butcher".
    if (own === lower || own.split(', ').includes(lower)) return 1;
    if (own.startsWith(lower) || own.includes(` ${lower}`)) return 2;
    return own.includes(lower) ? 3 : 4;
  };
}
