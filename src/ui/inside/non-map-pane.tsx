import { X } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useViewer } from '../../viewer/context.tsx';
import { IconButton } from '../../widgets/buttons.tsx';
import { NO_HISTORY } from '../ui-state.ts';
import { ObjectsView } from './objects/objects-view.tsx';
import { Sheets } from './sheets.tsx';
import './inside.css';

/** Covers the map and the panel. Mounted afresh for each file. */
export default function NonMapPane(): ReactNode {
  const { store, opener } = useViewer();
  const [history, setHistory] = useState(NO_HISTORY);
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    const before = document.activeElement as HTMLElement | null;
    pane.current?.focus();
    return () => before?.focus();
  }, []);
  const { nonMapFile } = store.getState();
  if (!nonMapFile) return null;
  const { name, kind, sheets, hasObjects, worker } = nonMapFile;
  function closeByKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || (event.target as HTMLInputElement).value) return;
    event.preventDefault();
    opener.closeNonMapFile();
  }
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
    <main ref={pane} className="side-panel covering" aria-label={name} tabIndex={-1} onKeyDown={closeByKey}>
      <div className="panel-head">
        {head}
        <IconButton icon={X} label="Back to the map" onClick={() => opener.closeNonMapFile()} />
      </div>
      <div className="pane pane-body">
        {hasObjects ? (
          <ObjectsView worker={worker} history={history} onHistory={setHistory} />
        ) : (
          <Sheets sheets={sheets} />
        )}
      </div>
    </main>
  );
}
