import type { References } from '../uses/references.ts';
import type { Use } from '../uses/use.ts';

/** Whether a use can matter in a game. A type that the map adds and nothing refers to never appears in one. */
export function isLive({ place }: Use, { mentions, parts }: References): boolean {
  if (place.kind !== 'type') return true;
  const type = parts.database.get(place.id, place.of);
  return type?.status !== 'added' || mentions.isUsed(type);
}
