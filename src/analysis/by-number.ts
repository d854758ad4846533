/** Regions or random tables by the number that units refer to. Of two with one number, the first counts. */
export const byNumber = <T extends { number: number }>(entries: T[] = []): Map<number, T> =>
  new Map(entries.toReversed().map((entry) => [entry.number, entry]));
