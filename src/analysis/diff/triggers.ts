import { readMapTriggers } from '../../contents/triggers.ts';
import type { Members } from '../../map/members.ts';
import { diffNamed, type NamedChange } from './data.ts';

/** The editor's triggers by name. None unless both versions' can be read whole. */
export function diffTriggers(before: Members, after: Members): NamedChange[] {
  const files = [before, after].map((members) => readMapTriggers(members));
  if (!files.every(({ complete }) => complete)) return [];
  const [a, b] = files.map(
    ({ triggers }) => new Map(triggers.filter(({ kind }) => kind !== 'comment').map((each) => [each.name, each])),
  );
  return diffNamed(a, b, (p, q) => [
    ...(p.enabled === q.enabled ? [] : [q.enabled ? 'enabled' : 'disabled']),
    ...(p.initiallyOn === q.initiallyOn ? [] : [q.initiallyOn ? 'starts on' : 'starts off']),
    ...(p.runsAtStart === q.runsAtStart ? [] : [q.runsAtStart ? 'runs at the start' : 'no longer runs at the start']),
    ...(JSON.stringify(p.functions) === JSON.stringify(q.functions) ? [] : ['other events, conditions or actions']),
    ...(p.text === q.text ? [] : ['other custom text']),
  ]);
}
