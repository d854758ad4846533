import type { ReactNode } from 'react';
import { playerColour, playerOf } from '../../../catalog/players.ts';
import { useDocument, useMap } from '../../../viewer/context.tsx';
import { describe, describeCluster } from '../../../viewer/describe.ts';
import type { Selection } from '../../../viewer/selection.ts';
import { Swatch } from '../../../widgets/facts.tsx';
import { MapCard } from '../../view/map-card.tsx';

/** The starts that one marker stands for. */
export function ClusterCard({ members }: { members: Selection[] }): ReactNode {
  const [doc, map] = [useDocument(), useMap()];
  const owner = ({ index }: Selection): number => playerOf(map.units[index].owner, map.firstNeutral);
  return (
    <MapCard
      label="Selection"
      title={describeCluster(members)}
      subtitle="In one place"
      closeLabel="Close the list"
      onClose={() => doc.select(null)}
    >
      <ul className="card-body members">
        {members
          .toSorted((a, b) => owner(a) - owner(b))
          .map((member) => (
            <li key={member.index}>
              <button type="button" onClick={() => doc.select(member)}>
                <Swatch colour={playerColour(owner(member))} /> {describe(doc, member).detail}
              </button>
            </li>
          ))}
      </ul>
    </MapCard>
  );
}
