import type { ReactNode } from 'react';
import type { CampColour } from '../../../analysis/camps.ts';
import { CAMP_SHAPES } from '../../../scene-data/markers.ts';
import { useDocument } from '../../../viewer/context.tsx';
import { count } from '../../../widgets/format.ts';
import { ShapeIcon } from '../../../widgets/legend.tsx';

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
              <ShapeIcon shape={CAMP_SHAPES[colour]} /> {count(length)} {word}{' '}
            </span>
          )
        );
      })}
    </span>
  );
}
