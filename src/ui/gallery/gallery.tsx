import { useDeferredValue, useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { arrange, NO_FILTERS, type Listed } from '../../gallery/arrange.ts';
import { counted } from '../../gallery/words.ts';
import type { FolderCard } from './cards.ts';
import type { Folder } from './folder.ts';
import './gallery.css';
import './cards.css';
import './versions-dialog.css';
import { Grid } from './grid.tsx';
import { Toolbar } from './toolbar.tsx';
import { VersionsDialog } from './versions-dialog.tsx';

export default function Gallery({ folder }: { folder: Folder }): ReactNode {
  const { all, isListed } = useStore(folder.cards.store);
  const query = useDeferredValue(useStore(folder.place, (place) => place.query));
  const tiles = useMemo(() => arrange(all, query), [all, query]);
  const [versions, setVersions] = useState<Listed<FolderCard>[]>();
  useEffect(() => void (document.title = `${folder.title} · Farsight`), [folder]);

  const isFiltered = Object.keys(NO_FILTERS).some((key) => query[key as keyof typeof NO_FILTERS] !== '');
  const total = counted(all.length, 'map');
  const clear = (): void => folder.place.setState({ query: { ...query, ...NO_FILTERS } });
  return (
    <main className="gallery" aria-label="Gallery">
      <header>
        <div className="gallery-title">
          <h1 dir="auto">{folder.title}</h1>
          <span className="muted" role="status">
            {!isListed ? 'Listing…' : isFiltered ? `${tiles.length.toLocaleString('en')} found among ${total}` : total}
          </span>
          {isFiltered && (
            <button type="button" className="link" onClick={clear}>
              Clear filters
            </button>
          )}
          <Progress folder={folder} />
        </div>
        <Toolbar folder={folder} all={all} />
      </header>
      {isListed && tiles.length === 0 && (
        <p className="empty">{isFiltered ? 'No map matches.' : 'There are no maps here yet.'}</p>
      )}
      {tiles.length > 0 && <Grid folder={folder} tiles={tiles} query={query} onVersions={setVersions} />}
      {versions && <VersionsDialog folder={folder} versions={versions} onClose={() => setVersions(undefined)} />}
    </main>
  );
}

function Progress({ folder: { cards } }: { folder: Folder }): ReactNode {
  const { all, unread, isStopped } = useStore(cards.store);
  if (unread === 0) return null;
  const read = all.length - unread;
  return (
    <div className="gallery-progress">
      <progress aria-label="Maps read" value={read} max={all.length} />
      <span className="count">
        {read.toLocaleString('en')} of {all.length.toLocaleString('en')} read
      </span>
      <button type="button" className="button" onClick={() => cards.setStopped(!isStopped)}>
        {isStopped ? 'Resume' : 'Cancel'}
      </button>
    </div>
  );
}
