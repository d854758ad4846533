import type { ReactNode } from 'react';
import { START_LOCATION, type Unit } from '../../../formats/units.ts';
import { useReply } from '../../../viewer/context.tsx';
import { Facts, type Fact } from '../../../widgets/facts.tsx';

/** A placed unit's or item's real numbers, which the worker's object database gives. */
export function UnitNumbers({ unit }: { unit: Unit }): ReactNode {
  const { id, life, mana, heroLevel, strength, agility, intelligence } = unit;
  const state = { id, life, mana, heroLevel, strength, agility, intelligence };
  const { reply, error } = useReply('placedFacts', id === START_LOCATION ? null : [state]);
  const stored: Fact[] = [
    ['Life', life >= 0 && `${life}%`],
    ['Mana', mana >= 0 && mana],
  ];
  return <Facts facts={reply ?? (reply === null || error ? stored : [])} />;
}
