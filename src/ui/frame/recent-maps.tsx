import { createContext, use, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { plainText } from '../../formats/text/colour-codes.ts';
import type { RecentMap, RecentMaps } from '../../storage/recent-maps.ts';
import { useViewer } from '../../viewer/context.tsx';
import { PictureView } from '../../widgets/picture.tsx';

export const RecentContext = createContext<RecentMaps | null>(null);
export const useRecent = (): RecentMaps => use(RecentContext)!;

function useRecentList(): [maps: RecentMap[], open: (map: RecentMap) => void] {
  const { opener } = useViewer();
  const maps = useStore(useRecent().store, (state) => state.maps);
  return [maps, ({ fileName, files, index }) => void opener.open(fileName, () => ({ files, index }))];
}

const nameOf = ({ title, fileName }: RecentMap): string => plainText(title) || fileName;

export function RecentCards(): ReactNode {
  const recent = useRecent();
  const [maps, openRecent] = useRecentList();
  if (maps.length === 0) return null;
  return (
    <section className="recent" aria-label="Recent maps">
      <ul>
        {maps.map((map) => (
          <li key={map.key}>
            <button type="button" title={map.fileName} onClick={() => openRecent(map)}>
              <span aria-hidden>{map.picture && <PictureView picture={map.picture} label="" />}</span>
              {nameOf(map)}
            </button>
          </li>
        ))}
      </ul>
      <button type="button" className="link" onClick={() => void recent.clear()}>
        Clear recent maps
      </button>
    </section>
  );
}

export function RecentItems(): ReactNode {
  const [maps, openRecent] = useRecentList();
  return (
    <>
      {maps.length > 0 && (
        <>
          <hr />
          <small>Recent</small>
        </>
      )}
      {maps.map((map) => (
        <button key={map.key} type="button" title={map.fileName} onClick={() => openRecent(map)}>
          {nameOf(map)}
        </button>
      ))}
    </>
  );
}
