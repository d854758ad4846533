import type { References } from '../uses/references.ts';
import type { Use } from '../uses/use.ts';
import type { Severity } from './finding.ts';

/** Whether a use can matter in a game. A sound, or a type that the map adds, needs something to refer to it. */
export function isLive({ place }: Use, references: References): boolean {
  if (place.kind === 'sound') return references.usesOf(place).some(({ isOff }) => !isOff);
  if (place.kind !== 'type') return true;
  const type = references.parts.database.get(place.id, place.of);
  return type?.status !== 'added' || references.mentions.isUsed(type);
}

/** Puts the uses that matter first. If there are none, the fault is a degree milder, and `remark` says why. */
export function weigh(
  all: Use[],
  matters: (use: Use) => boolean,
  grave: Severity,
): { uses: Use[]; severity: Severity; remark: string } {
  const live = new Set(all.filter(matters));
  if (live.size > 0) return { uses: [...new Set([...live, ...all])], severity: grave, remark: '' };
  return { uses: all, severity: grave === 'error' ? 'warning' : 'note', remark: ', which nothing is seen to use' };
}
