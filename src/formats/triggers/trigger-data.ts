import { entriesOf } from '../ini.ts';

export const TRIGGER_DATA = 'UI\\TriggerData.txt';

/** By kind of function: event, condition, action, call. */
const SECTIONS = ['TriggerEvents', 'TriggerConditions', 'TriggerActions', 'TriggerCalls'];

/** For each kind of function, how many arguments each takes. A triggers file does not store this. */
export function argumentCountsOf(triggerData: Uint8Array): Map<string, number>[] {
  const counts = SECTIONS.map(() => new Map<string, number>());
  for (const [section, key, value] of entriesOf(triggerData)) {
    const kind = SECTIONS.indexOf(section);
    const types = value
      .replace(/\/\/.*/, '')
      .split(',')
      .slice(kind === 3 ? 3 : 1);
    if (!key.startsWith('_'))
      counts[kind]?.set(key, types.filter((type) => !['', 'nothing'].includes(type.trim())).length);
  }
  return counts;
}
