import type { ReactNode } from 'react';
import type { Chance } from '../../formats/w3i-types.ts';
import { nameOfId } from '../../map/names.ts';
import type { ObjectTypes } from '../../map/types.ts';

/** One draw: at most one of these comes up. */
export function Chances({ chances, types }: { chances: Chance[]; types: ObjectTypes }): ReactNode {
  return (
    <ul className="chances">
      {chances.map(({ id, chance }, index) => (
        <li key={index}>
          <span>{nameOfId(types, id)}</span> <span className="muted">{chance}%</span>
        </li>
      ))}
    </ul>
  );
}

export function ItemSets({ sets, types }: { sets: Chance[][]; types: ObjectTypes }): ReactNode {
  return sets.map((set, index) => set.length > 0 && <Chances key={index} chances={set} types={types} />);
}
