import type { ReactNode } from 'react';
import { basisInWords } from '../../../analysis/loot-words.ts';
import { useReply } from '../../../viewer/context.tsx';
import { Awaited } from '../../../widgets/use-answer.tsx';
import { DropList } from './drop-list.tsx';

export function ObjectDrops({ kind, index }: { kind: 'unit' | 'doodad'; index: number }): ReactNode {
  const answer = useReply('drops', [kind, index]);
  return (
    <Awaited answer={answer}>
      {({ sets, names, basis }) =>
        sets.length > 0 && (
          <div role="group" aria-label="Drops">
            <b>Drops</b>
            <DropList sets={sets} names={names} />
            {sets.flat().some(({ items }) => items) && <p className="basis">{basisInWords(basis)}</p>}
          </div>
        )
      }
    </Awaited>
  );
}
