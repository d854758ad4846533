import { outlineOf, variableText } from '../../contents/trigger-wording.ts';
import type { Parameter } from '../../formats/triggers/functions.ts';
import { argumentsOf } from './in-triggers.ts';
import type { MapParts } from './map-parts.ts';
import type { Target } from './use.ts';

/** Words in a line that lead somewhere. */
export interface Link {
  text: string;
  place: Target;
}

/** For each of a trigger's lines, the things that it names, in order. */
export function triggerLinks({ triggers, variables, database }: MapParts, index: number): Link[][] {
  const byName = new Map(triggers.triggers.map(({ name }, at) => [`gg_trg_${name.replace(/\W/g, '_')}`, at]));
  const placeOf = (name: string): Target | undefined => {
    if (!name.startsWith('gg_')) return { kind: 'variable', name };
    if (name.startsWith('gg_snd_')) return { kind: 'sound', name };
    return byName.has(name) ? { kind: 'trigger', index: byName.get(name)! } : variables.get(name);
  };
  const linkOf = ({ kind, value }: Parameter): Link[] => {
    const place = kind === 'variable' && placeOf(value);
    if (place) return [{ text: variableText(value), place }];
    const type = kind === 'literal' && value.length === 4 && database.get(value);
    return type ? [{ text: type.name, place: { kind: 'type', of: type.kind, id: value } }] : [];
  };
  return outlineOf(triggers.triggers[index].functions).map(({ entry }) =>
    entry ? argumentsOf(entry).flatMap(linkOf) : [],
  );
}
