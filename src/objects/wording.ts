import schema from './data/schema.json' with { type: 'json' };
import { splitList } from './resolved-type.ts';
import type { FieldInfo } from './types.ts';

const CHOICES: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map(
  Object.entries(schema.choices).map(([type, choices]) => [type, new Map(Object.entries(choices))]),
);

/** The editor still calls these by their size. */
const ARMOUR: Readonly<Record<string, string>> = { Small: 'Light', Large: 'Heavy' };

export const rounded = (value: number): number => Number(value.toFixed(2));

export const span = ([min, max]: readonly number[]): string => (min === max ? String(min) : `${min}–${max}`);

/** The editor's word for a value of one of its types, such as Fortified for `fort`. */
export function choiceName(type: string, value: string): string {
  const name = CHOICES.get(type)?.get(value.toLowerCase()) ?? value;
  return type.startsWith('defenseType') && Object.hasOwn(ARMOUR, name) ? ARMOUR[name] : name;
}

/** A field's value in words. */
export function valueInWords({ type }: FieldInfo, value: string): string {
  if (type === 'bool') return Number(value) ? 'Yes' : 'No';
  if (/^(?:int|real|unreal)$/.test(type)) return value || '0';
  const choices = CHOICES.get(type);
  if (!choices) return value;
  const chosen = type.endsWith('Flags')
    ? [...choices.keys()].filter((bit) => Number(value) & (1 << Number(bit)))
    : splitList(value);
  return [...new Set(chosen.map((choice) => choiceName(type, choice)))].join(', ');
}
