import type { ReactNode } from 'react';
import { plainText } from '../../formats/text/colour-codes.ts';
import { open } from '../../store/open.ts';
import { forgetRecent, useRecent, type RecentMap } from '../../store/recent.ts';
import { PictureView } from '../common/picture.tsx';

const openRecent = ({ fileName, files, index }: RecentMap): void => void open(fileName, () => ({ files, index }));
const nameOf = ({ title, fileName }: RecentMap): string => plainText(title) || fileName;

export function RecentCards(): ReactNode {
  const maps = useRecent((state) => state.maps);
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
      <button type="button" className="link" onClick={() => void forgetRecent()}>
        Clear recent maps
      </button>
    </section>
  );
}

export function RecentItems(): ReactNode {
  const maps = useRecent((state) => state.maps);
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
