import { useState, type ReactNode } from 'react';
import { useViewer } from '../../viewer/context.tsx';
import { NO_HISTORY } from '../ui-state.ts';
import { ObjectsView } from './objects/objects-view.tsx';
import { Pane } from './pane.tsx';
import { Sheets } from './sheets.tsx';

/** Mounted afresh for each file. */
export default function NonMapPane(): ReactNode {
  const { store, opener } = useViewer();
  const [history, setHistory] = useState(NO_HISTORY);
  const { nonMapFile } = store.getState();
  if (!nonMapFile) return null;
  const { name, kind, sheets, hasObjects, worker } = nonMapFile;
  // Whoever drops a replay hopes to see its map, so that counts as a failure to open one.
  const head = (
    <div className="toolbar">
      <h2>{name}</h2>
      <p className="muted" role={kind === 'a replay' ? 'alert' : 'status'}>
        This is {kind}, not a map.
      </p>
    </div>
  );
  return (
    <Pane label={name} head={head} onClose={() => opener.closeNonMapFile()}>
      <div className="pane-body">
        {hasObjects ? (
          <ObjectsView worker={worker} history={history} onHistory={setHistory} />
        ) : (
          <Sheets sheets={sheets} />
        )}
      </div>
    </Pane>
  );
}
