import { FolderOpen, Lock, Mountain } from 'lucide-react';
import type { ReactNode } from 'react';
import { useViewer, useViewerState } from '../../viewer/context.tsx';
import type { Viewer } from '../../viewer/viewer.ts';
import { NoticesLink } from './notices-link.tsx';
import { pickFile, pickFolder } from './file-inputs.tsx';
import { RecentCards } from './recent-maps.tsx';

export const openSample = ({ opener }: Viewer): void => void opener.openUrl('sample.w3x');

export function Welcome(): ReactNode {
  const viewer = useViewer();
  const game = useViewerState((state) => state.game);
  return (
    <div className="welcome">
      <img src="icon.svg" alt="" width={96} height={96} />
      <h1>See any Warcraft III map in 3D</h1>
      <p className="lead">
        Drop a <code>.w3x</code> or <code>.w3m</code> anywhere on this page. Campaigns, zips, map folders and protected
        maps open too, and you need no game files.
      </p>
      <div className="actions">
        <button type="button" className="button primary" onClick={pickFile}>
          <FolderOpen size={18} aria-hidden /> Choose a map
        </button>
        <button type="button" className="button" onClick={() => openSample(viewer)}>
          <Mountain size={18} aria-hidden /> Try the sample map
        </button>
      </div>
      <button type="button" className="link" onClick={pickFolder}>
        Open a map folder
      </button>
      <RecentCards />
      <p className="muted">
        {' '}
        <Lock size={13} aria-hidden /> The map never leaves your computer: it is read here, in your browser.
      </p>
      {game && <p role="status">Maps will use the game files in {game.name}.</p>}
      <p className="legal">
        Farsight is not made or endorsed by Blizzard Entertainment, and holds none of its art. <NoticesLink />
      </p>
    </div>
  );
}
