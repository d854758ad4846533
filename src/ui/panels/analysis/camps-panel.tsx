import { useState, type ReactNode } from 'react';
import { creepsInWords, drawInWords, goldInWords } from '../../../analysis/loot-words.ts';
import { campsCsv } from '../../../export/analysis-csv.ts';
import { camps as campLayer } from '../../../layers/camps.tsx';
import { CAMP_SHAPES } from '../../../scene-data/markers.ts';
import { useDocument, useDocumentState, useReply, useViewer } from '../../../viewer/context.tsx';
import { reveal } from '../../../viewer/navigate.ts';
import { count } from '../../../widgets/format.ts';
import { ShapeIcon } from '../../../widgets/legend.tsx';
import { LayerToggle } from '../../../widgets/toggles.tsx';
import { Awaited, Empty } from '../../../widgets/use-answer.tsx';
import { DropList } from '../loot/drop-list.tsx';
import { CampCounts } from './camp-counts.tsx';
import { CsvButton } from './csv-button.tsx';

const MAX_LISTED = 500;

export function CampsPanel(): ReactNode {
  const { camps } = useDocument();
  if (camps.length === 0) return <Empty>No creeps are placed. Any that appear come from the map’s triggers.</Empty>;
  return (
    <div className="prose">
      <CampCounts />
      <LayerToggle toggle={campLayer}>Show them on the map</LayerToggle>
      <CampList />
    </div>
  );
}

function CampList(): ReactNode {
  const viewer = useViewer();
  const answer = useReply('camps', []);
  const current = useDocumentState(({ selection }) => (selection?.kind === 'camp' ? selection.index : -1));
  const [hasItems, setItems] = useState(false);
  return (
    <Awaited answer={answer}>
      {({ camps, names }) => {
        const nameOf = (id: string): string => names[id];
        return (
          <>
            {camps.some(({ drops }) => drops.length > 0) && (
              <label className="toggle">
                <input type="checkbox" checked={hasItems} onChange={() => setItems(!hasItems)} /> Every item and its
                chance
              </label>
            )}
            <ul className="places camp-list">
              {camps.slice(0, MAX_LISTED).map(({ colour, level, experience, gold, creeps }, index) => (
                <li key={index}>
                  <button
                    type="button"
                    aria-current={index === current}
                    onClick={() => reveal(viewer, { kind: 'camp', index })}
                  >
                    <ShapeIcon shape={CAMP_SHAPES[colour]} /> Level {level}{' '}
                    <span className="muted">
                      · {count(experience)} XP · {goldInWords(gold)} gold
                    </span>{' '}
                    <small>{creepsInWords(creeps)}</small>
                    {!hasItems &&
                      creeps
                        .filter(({ drops }) => drops.length > 0)
                        .map(({ unit, name, drops }) => (
                          <small key={unit} className="drop">
                            {name}: {drops.map((set) => drawInWords(set, nameOf)).join('; ')}
                          </small>
                        ))}
                  </button>
                  {hasItems &&
                    creeps
                      .filter(({ drops }) => drops.length > 0)
                      .map(({ unit, name, drops }) => (
                        <div key={unit} className="carrier">
                          {name}
                          <DropList sets={drops} names={names} />
                        </div>
                      ))}
                </li>
              ))}
            </ul>
            {camps.length > MAX_LISTED && (
              <p className="muted">The weakest {MAX_LISTED} are listed. The CSV has all.</p>
            )}
            <div>
              <CsvButton what="camps" make={() => campsCsv(camps, nameOf)} />
            </div>
          </>
        );
      }}
    </Awaited>
  );
}
