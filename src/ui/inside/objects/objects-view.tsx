import { ArrowLeft, ArrowRight, MapPin } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { OBJECT_KINDS, type ObjectKind } from '../../../formats/object-data.ts';
import type { NamedType, TypeRef } from '../../../objects/types.ts';
import type { ObjectRef } from '../../../scene-data/instances.ts';
import { useViewer } from '../../../viewer/context.tsx';
import { reveal } from '../../../viewer/navigate.ts';
import type { WorkerClient } from '../../../client/worker-client.ts';
import type { PageMap } from '../../../worker/messages.ts';
import { IconButton } from '../../../widgets/buttons.tsx';
import { count } from '../../../widgets/format.ts';
import { Awaited, Empty, useAnswer } from '../../../widgets/use-answer.tsx';
import { DroppingCamps } from '../../panels/loot/dropping-camps.tsx';
import { uncoverMap, useUi, visit, type TypeHistory } from '../../ui-state.ts';
import { UsedBy } from '../../uses/used-by.tsx';
import { Tree, type TreeNode } from '../tree.tsx';
import { CardContext } from './card-parts.tsx';
import { TypeView } from './type-view.tsx';
import './objects.css';

interface Props {
  worker: WorkerClient;
  /** Absent for an object export, whose objects stand nowhere. */
  map?: PageMap;
  history: TypeHistory;
  onHistory(history: TypeHistory): void;
}

const keyOf = ({ kind, id }: TypeRef): string => `${kind} ${id}`;

function treeOf(types: NamedType[]): TreeNode[] {
  return OBJECT_KINDS.flatMap((kind) => {
    const children = types
      .filter((type) => type.kind === kind)
      .map((type) => ({ key: keyOf(type), label: type.name, detail: type.id }));
    const label = kind[0].toUpperCase() + kind.slice(1);
    return children.length > 0 ? [{ key: kind, label, detail: count(children.length), children }] : [];
  });
}

export function ObjectsView({ worker, map, history, onHistory }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const [withStock, setWithStock] = useState(false);
  // The last result stays while the next is on its way.
  const [found, setFound] = useState<{ types: NamedType[]; first?: NamedType }>();
  const { visited, at } = history;
  const wanted = visited[at] ?? (found?.first && { id: found.first.id, kind: found.first.kind });
  // Asked first, because the worker answers in order and the list is the slower.
  const card = useAnswer(worker, 'typeCard', wanted ?? { id: '' });
  const list = useAnswer(worker, 'findTypes', query, withStock);
  if (list.reply && list.reply !== found?.types) {
    const first = found
      ? found.first
      : OBJECT_KINDS.map((kind) => list.reply!.find((type) => type.kind === kind)).find(Boolean);
    setFound({ types: list.reply, first });
    if (!found && !first) setWithStock(true);
  }
  const nodes = useMemo(() => treeOf(found?.types ?? []), [found]);
  // The card that is shown unasked can be gone back to as well.
  const open = (type: TypeRef): void => onHistory(visit(at < 0 && wanted ? visit(history, wanted) : history, type));

  return (
    <>
      <Tree
        label="objects and fields"
        nodes={nodes}
        current={card.reply ? keyOf(card.reply) : undefined}
        onChoose={(key) =>
          open({ kind: key.slice(0, key.indexOf(' ')) as ObjectKind, id: key.slice(key.indexOf(' ') + 1) })
        }
        search={{ query, onChange: setQuery }}
      >
        <label className="toggle">
          <input type="checkbox" checked={withStock} onChange={() => setWithStock(!withStock)} /> Unchanged stock types
          too
        </label>
        {nodes.length === 0 && <Awaited answer={list}>{() => <Empty>Nothing found.</Empty>}</Awaited>}
      </Tree>
      <div className="fill">
        <div className="toolbar">
          <IconButton
            icon={ArrowLeft}
            label="Previous card"
            disabled={at <= 0}
            onClick={() => onHistory({ visited, at: at - 1 })}
          />
          <IconButton
            icon={ArrowRight}
            label="Next card"
            disabled={at >= visited.length - 1}
            onClick={() => onHistory({ visited, at: at + 1 })}
          />
          <span className="spacer" />
          {map && card.reply && <ShowOnMap map={map} type={card.reply} />}
        </div>
        {wanted ? (
          <Awaited answer={card}>
            {(reply) =>
              reply ? (
                <CardContext value={{ open, iconsFrom: map && worker }}>
                  <TypeView key={keyOf(reply)} card={reply} />
                </CardContext>
              ) : (
                <Empty>Neither the map nor the stock tables have a type with the id {wanted.id}.</Empty>
              )
            }
          </Awaited>
        ) : (
          found && <Empty>No object is changed or added. Choose a stock type from the list.</Empty>
        )}
      </div>
      {map && card.reply && (
        <UsedBy target={{ kind: 'type', of: card.reply.kind, id: card.reply.id }} none="Nothing in the map names it.">
          {card.reply.kind === 'items' && <DroppingCamps id={card.reply.id} />}
        </UsedBy>
      )}
    </>
  );
}

function placesOf({ units, doodads }: PageMap, { kind, id }: TypeRef): ObjectRef[] {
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

function ShowOnMap({ map, type }: { map: PageMap; type: TypeRef }): ReactNode {
  const [viewer, ui] = [useViewer(), useUi()];
  const places = useMemo(() => placesOf(map, type), [map, type]);
  const show = (): void => {
    uncoverMap(ui);
    reveal(viewer, places[0]);
  };
  return (
    places.length > 0 && (
      <button type="button" className="button" onClick={show}>
        <MapPin size={14} aria-hidden /> Show on the map <span className="count">{count(places.length)}</span>
      </button>
    )
  );
}
