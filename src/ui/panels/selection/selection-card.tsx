import { ChevronLeft, ChevronRight, Video, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ObjectRef } from '../../../scene-data/instances.ts';
import { lookThrough, reveal } from '../../../scene/navigate.ts';
import { isObject, isSame, select, type Selection } from '../../../store/viewer.ts';
import type { PageMap } from '../../../worker/messages.ts';
import { IconButton } from '../../common/buttons.tsx';
import { Facts } from '../../common/facts.tsx';
import { count } from '../../common/format.ts';
import { describe, groupKeyOf, groupsOf, idOf } from '../../describe.ts';
import { factsOf } from './selection-facts.tsx';

/** All that the map stores about what is selected. */
export function SelectionCard({ map, selection }: { map: PageMap; selection: Selection }): ReactNode {
  const { name, detail } = describe(map, selection);
  return (
    <section className="selection card" aria-label="Selection">
      <header>
        <h2>
          {name} {isObject(selection) && <code>{idOf(map, selection)}</code>}
          <small>{detail}</small>
        </h2>
        <IconButton icon={X} label="Clear the selection" onClick={() => select(null)} />
      </header>
      <div className="selection-facts" tabIndex={0}>
        <Facts facts={factsOf(map, selection)} />
      </div>
      {selection.kind === 'camera' && (
        <footer>
          <button type="button" className="button primary" onClick={() => lookThrough(selection.index)}>
            <Video size={16} aria-hidden /> Look through
          </button>
        </footer>
      )}
      {isObject(selection) && <Siblings map={map} current={selection} />}
    </section>
  );
}

function Siblings({ map, current }: { map: PageMap; current: ObjectRef }): ReactNode {
  const { members } = groupsOf(map).get(groupKeyOf(map, current))!;
  const index = members.findIndex((member) => isSame(member, current));
  if (members.length < 2) return null;
  return (
    <footer>
      <IconButton icon={ChevronLeft} label="Previous of this type" onClick={() => reveal(members.at(index - 1)!)} />
      <span className="muted">
        {count(index + 1)} of {count(members.length)}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next of this type"
        onClick={() => reveal(members[(index + 1) % members.length])}
      />
    </footer>
  );
}
