import type { ReactNode } from 'react';
import { percent } from '../../../analysis/loot-words.ts';
import type { Drop } from '../../../analysis/loot.ts';
import { TypeLink } from '../../type-link.tsx';

function Item({ id, name, chance }: { id: string; name: string; chance: number }): ReactNode {
  return (
    <li>
      <TypeLink id={id} kind="items">
        {name}
      </TypeLink>{' '}
      <span className="muted">{percent(chance)}</span>
    </li>
  );
}

function Entry({ drop: { id, chance, items }, name }: { drop: Drop; name: string }): ReactNode {
  if (!items) return <Item id={id} name={name} chance={chance} />;
  return (
    <>
      <li className="muted">
        <span>{name}</span> {chance < 100 && <span>{percent(chance)}</span>}
      </li>
      {items.length === 0 && <li>None in this patch</li>}
      {items.map((item) => (
        <Item key={item.id} {...item} chance={chance / items.length} />
      ))}
    </>
  );
}

/** A list for each draw, of which at most one item comes up. */
export function DropList({ sets, names }: { sets: Drop[][]; names: Record<string, string> }): ReactNode {
  return sets.map((set, index) => (
    <ul key={index} className="chances">
      {set.map((drop, entry) => (
        <Entry key={entry} drop={drop} name={names[drop.id]} />
      ))}
    </ul>
  ));
}
