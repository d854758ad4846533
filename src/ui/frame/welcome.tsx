import { FolderOpen, Folders, Lock, Mountain } from 'lucide-react';
import type { ReactNode } from 'react';
import { useViewer, useViewerState } from '../../viewer/context.tsx';
import type { Viewer } from '../../viewer/viewer.ts';
import { byPointer } from '../../widgets/pointer.ts';
import { AddressField } from './address-field.tsx';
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
        {byPointer('Drop', 'Choose')} a <code>.w3x</code> or <code>.w3m</code>
        {byPointer(' anywhere on this page', ' file')}. Campaigns, zips, folders and protected maps open too, and you
        need no game files.
      </p>
      <div className="actions">
        <button type="button" className="button primary" onClick={pickFile}>
          <FolderOpen size={18} aria-hidden /> Choose a map
        </button>
        <button type="button" className="button" title="A map’s folder, or a folder of maps" onClick={pickFolder}>
          <Folders size={18} aria-hidden /> Open folder
        </button>
        <button type="button" className="button" onClick={() => openSample(viewer)}>
          <Mountain size={18} aria-hidden /> Try the sample map
        </button>
      </div>
      <AddressField />
      <RecentCards />
      <p className="muted">
        <Lock size={13} aria-hidden /> The map never leaves your {byPointer('computer', 'device')}: it is read here, in
        your browser.
      </p>
      {game && <p role="status">Maps will use the game files in {game.name}.</p>}
      <p className="legal">
        Farsight is not made or endorsed by Blizzard Entertainment, and holds none of its art. <NoticesLink />
      </p>
    </div>
  );
}
