import { ReadError } from '../../errors.ts';

/** Some words, then perhaps a block of further entries: `Anim "Stand" { … }`, `static Alpha 1`, `{ 1, 2 }`, `3`. */
export interface Entry {
  words: string[];
  block?: Entry[];
}

const TOKEN = /\/\/.*|"[^"]*"?|[{},\n]|[^\s{},:"/]+/g;
const MAX_DEPTH = 16;
const MAX_ENTRIES = 5_000_000;

/** The entries of an MDL text. No count in it is believed, and no keyword needs to be known. */
export function parseMdl(text: string): Entry {
  const open: Required<Entry>[] = [{ words: [], block: [] }];
  let entry: Entry | undefined;
  // A line's end stands in for a missing comma, unless a block follows.
  let isLineOver = false;
  let count = 0;
  const begin = (): Entry => {
    if (++count > MAX_ENTRIES) throw new ReadError(`it has over ${MAX_ENTRIES} entries, which is the limit`);
    const fresh = { words: [] };
    open.at(-1)!.block.push(fresh);
    return fresh;
  };
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '\n' || token.startsWith('//')) {
      isLineOver = true;
      continue;
    }
    if (token === '{') open.push(Object.assign(entry ?? begin(), { block: [] }));
    if (token === '}') open.pop();
    if (open.length === 0 || open.length > MAX_DEPTH) throw new ReadError('its braces do not match');
    if ('{},'.includes(token)) entry = undefined;
    else {
      if (!entry || isLineOver) entry = begin();
      entry.words.push(token.replaceAll('"', ''));
    }
    isLineOver = false;
  }
  if (open.length > 1) throw new ReadError('it ends early, inside a block');
  return open[0];
}

export const entriesOf = (parent: Entry | undefined, ...names: string[]): Entry[] =>
  parent?.block?.filter(({ words }) => names.includes(words[0])) ?? [];

export const entryOf = (parent: Entry | undefined, name: string): Entry | undefined =>
  parent?.block?.find(({ words }) => words[0] === name);

/** What is no finite number reads as 0, as in the binary formats. */
export function toNumber(word: string): number {
  const value = Number(word);
  return Number.isFinite(Math.fround(value)) ? value : 0;
}

/** All the numbers in an entry's block, however they are grouped, or else its words from `from` on. */
export function numbersOf(entry: Entry | undefined, from = 1): number[] {
  return entry?.block?.flatMap((inner) => numbersOf(inner, 0)) ?? entry?.words.slice(from).map(toNumber) ?? [];
}
