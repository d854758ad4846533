import { ChevronLeft, ChevronRight, Video } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { playerOf } from '../../../catalog/players.ts';
import type { ObjectRef } from '../../../scene-data/instances.ts';
import { CAMP_SHAPES } from '../../../scene-data/markers.ts';
import { teamColour } from '../../../scene-data/team-colour.ts';
import { lookThrough, reveal } from '../../../viewer/navigate.ts';
import { useDocument, useMap, useViewer } from '../../../viewer/context.tsx';
import { isObject, isSame, type Selection } from '../../../viewer/selection.ts';
import { IconButton } from '../../../widgets/buttons.tsx';
import { Facts, Swatch } from '../../../widgets/facts.tsx';
import { count } from '../../../widgets/format.ts';
import { describe, groupKeyOf, idOf } from '../../../viewer/describe.ts';
import { ShapeIcon } from '../../../widgets/legend.tsx';
import { TypeLink } from '../../type-link.tsx';
import { MapCard } from '../../view/map-card.tsx';
import { SelectionLoot } from '../loot/selection-loot.tsx';
import { factsOf } from './selection-facts.tsx';
import { UnitNumbers } from './unit-numbers.tsx';

const UsedBy = lazy(async () => ({ default: (await import('../../uses/used-by.tsx')).UsedBy }));

/** All that the map stores about what is selected. */
export function SelectionCard({ selection }: { selection: Selection }): ReactNode {
  const [viewer, doc, map] = [useViewer(), useDocument(), useMap()];
  const { name, detail } = describe(doc, selection);
  const unit = selection.kind === 'unit' ? map.units[selection.index] : undefined;
  return (
    <MapCard
      label="Selection"
      title={isObject(selection) ? <TypeName object={selection} name={name} /> : name}
      subtitle={
        <>
          {unit && map.types.units[unit.id].kind === 'unit' && (
            <Swatch colour={teamColour(playerOf(unit.owner, map.firstNeutral))} />
          )}
          {selection.kind === 'camp' && <ShapeIcon shape={CAMP_SHAPES[doc.camps[selection.index].colour]} />} {detail}
        </>
      }
      closeLabel="Clear the selection"
      onClose={() => doc.select(null)}
      isTall
    >
      <div key={`${selection.kind} ${selection.index}`} className="card-body" tabIndex={0}>
        <SelectionLoot selection={selection} />
        {unit && <UnitNumbers unit={unit} />}
        <Facts facts={factsOf(doc, selection)} />
        {selection.kind !== 'camp' && !viewer.options.isEmbedded && (
          <Suspense>
            <UsedBy
              target={{ kind: selection.kind, index: selection.index }}
              none={isObject(selection) ? undefined : 'No trigger or script line names it.'}
            />
          </Suspense>
        )}
      </div>
      {selection.kind === 'camera' && (
        <footer>
          <button type="button" className="button primary" onClick={() => lookThrough(viewer, selection.index)}>
            <Video size={16} aria-hidden /> Look through
          </button>
        </footer>
      )}
      {isObject(selection) && <Siblings current={selection} />}
    </MapCard>
  );
}

/** Start locations and random objects are marks of the editor, and have no card. */
const WITHOUT_CARD = /^(?:sloc|[ubi]DNR)$/;

function TypeName({ object, name }: { object: ObjectRef; name: string }): ReactNode {
  const map = useMap();
  const id = idOf(map, object);
  const type = map.types[object.kind === 'unit' ? 'units' : 'doodads'][id];
  return (
    <>
      {WITHOUT_CARD.test(id) ? (
        name
      ) : (
        <TypeLink id={id} kind={`${type.kind}s`}>
          {name}
        </TypeLink>
      )}{' '}
      <code>{id}</code>
    </>
  );
}

function Siblings({ current }: { current: ObjectRef }): ReactNode {
  const [viewer, doc, map] = [useViewer(), useDocument(), useMap()];
  const { members } = doc.groups.get(groupKeyOf(map, current))!;
  const index = members.findIndex((member) => isSame(member, current));
  if (members.length < 2) return null;
  return (
    <footer>
      <IconButton
        icon={ChevronLeft}
        label="Previous of this type"
        onClick={() => reveal(viewer, members.at(index - 1)!)}
      />
      <span className="muted">
        {count(index + 1)} of {count(members.length)}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next of this type"
        onClick={() => reveal(viewer, members[(index + 1) % members.length])}
      />
    </footer>
  );
}
