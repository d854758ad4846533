import type { ReactNode } from 'react';
import { basisInWords, goldInWords } from '../../../analysis/loot-words.ts';
import type { Creep } from '../../../analysis/loot.ts';
import { isRandomPlaceholder } from '../../../formats/units.ts';
import { useReply } from '../../../viewer/context.tsx';
import { Facts } from '../../../widgets/facts.tsx';
import { coordinates, count } from '../../../widgets/format.ts';
import { Awaited } from '../../../widgets/use-answer.tsx';
import { groupBy } from '../../../math/group-by.ts';
import { TypeLink } from '../../type-link.tsx';
import { DropList } from './drop-list.tsx';

/** Such as "80, 70, 60, 50% at levels 1 to 4, then 0%". */
function factorsInWords(factors: number[]): string {
  const [first, last] = [factors.slice(0, -1), factors.at(-1)];
  if (first.every((factor) => factor === last)) return `${last ?? 100}%`;
  return `${first.join(', ')}% at ${first.length > 1 ? `levels 1 to ${first.length}` : 'level 1'}, then ${last}%`;
}

/** Those that carry something come first and one by one; the rest by type. */
const linesOf = (creeps: Creep[]): Creep[][] =>
  groupBy(creeps, ({ drops, unit, id, level }) => (drops.length > 0 ? unit : `${id} ${level}`)).sort(
    ([a], [b]) => Math.sign(b.drops.length) - Math.sign(a.drops.length) || b.level - a.level,
  );

export function CampCard({ index }: { index: number }): ReactNode {
  const answer = useReply('camps', []);
  return (
    <Awaited answer={answer}>
      {({ camps, names, basis }) => {
        const { experience, gold, creeps, drops, x, y } = camps[index];
        return (
          <>
            <Facts
              facts={[
                ['Experience', count(experience)],
                ['Gold', goldInWords(gold)],
                ['Drops', drops.length === 0 && 'Nothing is set'],
                ['Position', coordinates(x, y)],
              ]}
            />
            <ul className="creeps" aria-label="Creeps and their drops">
              {linesOf(creeps).map(({ 0: creep, length }) => (
                <li key={creep.unit}>
                  <b>
                    {length > 1 && `${length} × `}
                    {isRandomPlaceholder(creep.id) ? (
                      creep.name
                    ) : (
                      <TypeLink id={creep.id} kind="units">
                        {creep.name}
                      </TypeLink>
                    )}
                  </b>{' '}
                  <small>
                    Level {creep.level} · {count(creep.experience)} XP · {goldInWords(creep.gold)} gold
                    {length > 1 && ' each'}
                  </small>
                  <DropList sets={creep.drops} names={names} />
                </li>
              ))}
            </ul>
            <p className="basis">
              Of the experience a hero gets {factorsInWords(basis.heroFactors)}.{' '}
              {drops.length > 0 && basisInWords(basis)}
            </p>
          </>
        );
      }}
    </Awaited>
  );
}
