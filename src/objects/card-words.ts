import type { ObjectKind } from '../formats/object-data.ts';
import type { TypeStatus } from './types.ts';

export const KIND_NAMES: Readonly<Record<ObjectKind, string>> = {
  units: 'unit',
  items: 'item',
  destructables: 'destructable',
  doodads: 'doodad',
  abilities: 'ability',
  buffs: 'buff',
  upgrades: 'upgrade',
};

/** With a hero's own name, by which players know it. */
export function titleOf({ name, properNames }: { name: string; properNames: string[] }): string {
  return properNames.length === 1 && properNames[0] !== name ? `${properNames[0]}, ${name}` : name;
}

interface Origin {
  kind: ObjectKind;
  isHero: boolean;
  status: TypeStatus;
  isOnlyInTables: boolean;
}

/** Such as “Stock unit, changed by the map”. */
export function originOf({ kind, isHero, status, isOnlyInTables }: Origin): string {
  const noun = isHero ? 'hero' : KIND_NAMES[kind];
  if (status === 'added') return `Custom ${noun}`;
  if (status === 'copied') return `Stock ${noun}, with texts from the map’s tables`;
  if (status === 'stock') return `Stock ${noun}`;
  return `Stock ${noun}, changed by the map${isOnlyInTables ? ' or from another patch' : ''}`;
}

/** One value if it is the same at every level. */
export const distinctLevels = <Value extends { text: string }>(values: Value[]): Value[] =>
  values.every(({ text }) => text === values[0].text) ? values.slice(0, 1) : values;
