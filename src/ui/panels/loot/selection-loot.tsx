import { lazy, Suspense, type ReactNode } from 'react';
import { useDocument, useMap, useViewer } from '../../../viewer/context.tsx';
import { reveal } from '../../../viewer/navigate.ts';
import type { Selection } from '../../../viewer/selection.ts';
import type { PageMap } from '../../../worker/messages.ts';

const CampCard = lazy(async () => ({ default: (await import('./camp-card.tsx')).CampCard }));
const ObjectDrops = lazy(async () => ({ default: (await import('./object-drops.tsx')).ObjectDrops }));

/** Spares most clicks the download of the object database. */
function mayDrop({ units, doodads, sources, types }: PageMap, kind: 'unit' | 'doodad', index: number): boolean {
  if (kind === 'unit') return units[index].itemTable >= 0 || units[index].drops.length > 0;
  if (doodads.itemTable[index] >= 0 || doodads.drops[index]?.length > 0) return true;
  const type = types.doodads[doodads.ids[doodads.type[index]]];
  return sources.units === 'script' && type.kind === 'destructable' && !(doodads.flags[index] & 2);
}

/** The part of the selection card that tells what a camp, a unit or a destructable gives. */
export function SelectionLoot({ selection: { kind, index } }: { selection: Selection }): ReactNode {
  const [viewer, doc, map] = [useViewer(), useDocument(), useMap()];
  const camp = kind === 'unit' ? doc.camps.findIndex(({ members }) => members.includes(index)) : -1;
  return (
    <>
      <Suspense fallback={kind === 'camp' && <p className="empty">Working…</p>}>
        {kind === 'camp' && <CampCard index={index} />}
        {(kind === 'unit' || kind === 'doodad') && mayDrop(map, kind, index) && (
          <ObjectDrops kind={kind} index={index} />
        )}
      </Suspense>
      {camp >= 0 && (
        <button type="button" className="link" onClick={() => reveal(viewer, { kind: 'camp', index: camp })}>
          In a camp of level {doc.camps[camp].level}
        </button>
      )}
    </>
  );
}
