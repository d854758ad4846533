import type { ReactNode } from 'react';
import { percent } from '../../../analysis/loot-words.ts';
import type { Drop } from '../../../analysis/loot.ts';
import { useDocument, useReply } from '../../../viewer/context.tsx';
import { UseGroupList } from '../../uses/used-by.tsx';

/** In per cent, that one draw of a random class gives the item. */
const chanceIn = (draw: Drop[], id: string): number =>
  draw.reduce((sum, { chance, items }) => sum + (items?.some((item) => item.id === id) ? chance / items.length : 0), 0);

/** The creeps that may drop an item as one of a random class, which the map nowhere names. */
export function DroppingCamps({ id }: { id: string }): ReactNode {
  const { reply } = useReply('camps', useDocument().camps.length > 0 ? [] : null);
  const uses = (reply?.camps ?? []).flatMap(({ level, creeps }) =>
    creeps.flatMap(({ unit, name, drops }) => {
      const chance = 100 * (1 - drops.reduce((never, draw) => never * (1 - chanceIn(draw, id) / 100), 1));
      const detail = `${percent(chance)}, in a camp of level ${level}`;
      return chance > 0 ? { kind: 'unit' as const, name, detail, place: { kind: 'unit' as const, index: unit } } : [];
    }),
  );
  return uses.length > 0 && <UseGroupList title="Random drops" count={uses.length} uses={uses} />;
}
