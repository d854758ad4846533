import type { ReactNode } from 'react';
import type { CampColour } from '../../../analysis/camps.ts';
import { CAMP_COLOURS } from '../../../layers/camps.tsx';
import { useDocument } from '../../../viewer/context.tsx';
import { Swatch } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';

const DIFFICULTIES: [CampColour, string][] = [
  ['green', 'easy'],
  ['orange', 'medium'],
  ['red', 'hard'],
];

/** How many camps there are of each difficulty. */
export function CampCounts(): ReactNode {
  const { camps } = useDocument();
  return (
    <span className="camp-counts">
      {DIFFICULTIES.map(([colour, word]) => {
        const { length } = camps.filter((camp) => camp.colour === colour);
        return (
          length > 0 && (
            <span key={colour}>
              <Swatch colour={CAMP_COLOURS[colour]} /> {count(length)} {word}{' '}
            </span>
          )
        );
      })}
    </span>
  );
}
