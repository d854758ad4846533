const MAX_SHOWN = 8;

/** The first few of a list, for a message that must stay short. */
export function fewOf(items: ReadonlySet<string | number>): string {
  const shown: (string | number)[] = [];
  for (const item of items) if (shown.push(item) === MAX_SHOWN) break;
  return shown.join(', ') + (items.size > MAX_SHOWN ? ` and ${items.size - MAX_SHOWN} more` : '');
}
