import type { ReactNode } from 'react';
import { closeRelative, type OpenRelative } from '../../store/relative.ts';
import { ObjectsView } from './objects/objects-view.tsx';
import { Pane } from './pane.tsx';
import { Sheets } from './sheets.tsx';

export default function RelativePane({
  relative: { name, kind, sheets, hasObjects, worker },
}: {
  relative: OpenRelative;
}): ReactNode {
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
    <Pane label={name} head={head} onClose={closeRelative}>
      <div className="pane-body">{hasObjects ? <ObjectsView worker={worker} /> : <Sheets sheets={sheets} />}</div>
    </Pane>
  );
}
