import { grouped } from '../pairing.ts';
import { listed } from './field-lines.ts';
import type { LogEntry } from './types.ts';

const ORDER = { added: 0, changed: 1, removed: 2 };
/** This many types that changed alike are told once. */
const MIN_JOINED = 3;
/** How many of the fullest copies each other copy is held against. */
const MAX_COMPARED = 8;

const gist = (value: unknown): string =>
  JSON.stringify(value, (key, part: unknown) => (key === 'type' ? undefined : part));
const factsOf = ({ lines, entries }: LogEntry): string[] => [...lines, ...entries].map(gist);

/** Maps keep several copies of an item or a hero. One is left out if another tells all that it does. */
function distinct(namesakes: LogEntry[]): LogEntry[] {
  const fullestFirst = namesakes
    .map((entry) => ({ entry, facts: new Set(factsOf(entry)) }))
    .sort((p, q) => q.facts.size - p.facts.size);
  const [{ entry: fullest }] = fullestFirst;
  if (fullest.change !== 'changed')
    return [namesakes.length > 1 ? { ...fullest, name: `${fullest.name} ×${namesakes.length}` } : fullest];
  const kept: typeof fullestFirst = [];
  for (const copy of fullestFirst) {
    const isTold = kept.slice(0, MAX_COMPARED).some(({ facts }) => [...copy.facts].every((fact) => facts.has(fact)));
    if (!isTold) kept.push(copy);
  }
  return kept.map(({ entry }) => (kept.length > 1 ? { ...entry, name: `${entry.name} (${entry.type!.id})` } : entry));
}

/** The new ones first, and each group by name. */
export function withoutCopies(entries: LogEntry[]): LogEntry[] {
  const collator = new Intl.Collator('en', { numeric: true });
  return [...grouped(entries, ({ change, name }) => `${change} ${name}`).values()]
    .flatMap(distinct)
    .sort((p, q) => ORDER[p.change] - ORDER[q.change] || collator.compare(p.name, q.name));
}

export function withLikeJoined(entries: LogEntry[]): LogEntry[] {
  const keyOf = (entry: LogEntry): string => `${entry.change} ${factsOf(entry).join()}`;
  const groups = grouped(entries, keyOf);
  return entries.flatMap((entry) => {
    const alike = groups.get(keyOf(entry))!;
    if (alike.length < MIN_JOINED || factsOf(entry).length === 0 || entry.entries.length > 0) return entry;
    if (entry !== alike[0]) return [];
    const also = { label: 'likewise', runs: listed(alike.slice(1).map(({ name, type }) => ({ text: name, type }))) };
    return { ...entry, name: `${entry.name} and ${alike.length - 1} more`, lines: [...entry.lines, also] };
  });
}
