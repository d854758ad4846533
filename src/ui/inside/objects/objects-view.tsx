import { MapPin } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { ObjectEntry } from '../../../contents/objects.ts';
import type { ObjectRef } from '../../../scene-data/instances.ts';
import { OBJECT_KINDS } from '../../../formats/object-data.ts';
import { useViewer } from '../../../viewer/context.tsx';
import { reveal } from '../../../viewer/navigate.ts';
import type { WorkerClient } from '../../../client/worker-client.ts';
import type { PageMap } from '../../../worker/messages.ts';
import { count } from '../../../widgets/format.ts';
import { Awaited, Empty, useAnswer } from '../../../widgets/use-answer.tsx';
import { Table } from '../table.tsx';
import { Tree, type TreeNode } from '../tree.tsx';

interface Props {
  worker: WorkerClient;
  /** Absent for an object export, whose objects stand nowhere. */
  map?: PageMap;
}

export function ObjectsView(props: Props): ReactNode {
  return (
    <Awaited answer={useAnswer(props.worker, 'objectEntries')}>
      {(entries) =>
        entries.length > 0 ? <Browser {...props} entries={entries} /> : <Empty>No object is changed or added.</Empty>
      }
    </Awaited>
  );
}

function treeOf(entries: ObjectEntry[], indices: number[]): TreeNode[] {
  return OBJECT_KINDS.flatMap((kind) => {
    const children = indices
      .filter((index) => entries[index].kind === kind)
      .map((index) => ({ key: String(index), label: entries[index].name, detail: entries[index].id }));
    const label = kind[0].toUpperCase() + kind.slice(1);
    return children.length > 0 ? [{ key: kind, label, detail: count(children.length), children }] : [];
  });
}

function Browser({ worker, map, entries }: Props & { entries: ObjectEntry[] }): ReactNode {
  const [query, setQuery] = useState('');
  const [current, setCurrent] = useState(0);
  const { reply } = useAnswer(worker, 'searchObjects', query);
  // The last result stays while the next is on its way.
  const [found, setFound] = useState(() => entries.map((_, index) => index));
  if (reply && reply !== found) setFound(reply);
  const nodes = useMemo(() => treeOf(entries, found), [entries, found]);
  return (
    <>
      <Tree
        label="objects and fields"
        nodes={nodes}
        current={String(current)}
        onChoose={(key) => setCurrent(Number(key))}
        search={{ query, onChange: setQuery }}
      />
      <Detail key={current} worker={worker} map={map} entry={entries[current]} index={current} />
    </>
  );
}

function placesOf({ units, doodads }: PageMap, { kind, id }: ObjectEntry): ObjectRef[] {
  if (kind === 'units' || kind === 'items')
    return units.flatMap((unit, index) => (unit.id === id ? [{ kind: 'unit', index }] : []));
  if (kind !== 'doodads' && kind !== 'destructables') return [];
  return [
    ...Array.from(doodads.type).flatMap((type, index): ObjectRef[] =>
      doodads.ids[type] === id ? [{ kind: 'doodad', index }] : [],
    ),
    ...doodads.terrainDoodads.flatMap((doodad, index): ObjectRef[] =>
      doodad.id === id ? [{ kind: 'terrainDoodad', index }] : [],
    ),
  ];
}

function Detail({ worker, map, entry, index }: Props & { entry: ObjectEntry; index: number }): ReactNode {
  const viewer = useViewer();
  const places = useMemo(() => (map ? placesOf(map, entry) : []), [map, entry]);

  return (
    <div className="fill">
      <div className="toolbar">
        <span className="muted">
          <code>{entry.id}</code>{' '}
          {entry.id === entry.baseId ? (
            'is a changed stock object'
          ) : (
            <>
              is based on {entry.baseName} <code>{entry.baseId}</code>
            </>
          )}
        </span>
        <span className="spacer" />
        {places.length > 0 && (
          <button type="button" className="button" onClick={() => reveal(viewer, places[0])}>
            <MapPin size={14} aria-hidden /> Show on the map <span className="count">{count(places.length)}</span>
          </button>
        )}
      </div>
      <Awaited answer={useAnswer(worker, 'objectChanges', index)}>
        {(changes) => (
          <Table
            title={entry.name}
            columns={['Field', 'Level', 'Value', 'Id']}
            rows={changes.map(({ name, level, value, meaning, field }) => [
              name,
              level ? String(level) : '',
              meaning ? `${meaning} (${value})` : value,
              field,
            ])}
          />
        )}
      </Awaited>
    </div>
  );
}
