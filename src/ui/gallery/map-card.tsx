import { Copy, Layers, Link, Users } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { baseName } from '../../archive/archive.ts';
import type { Listed } from '../../gallery/arrange.ts';
import { KIND_NAMES } from '../../gallery/card.ts';
import { counted, sizeOf, tilesetName, titleOf } from '../../gallery/words.ts';
import { byteSize } from '../../math/byte-size.ts';
import type { FolderCard } from './cards.ts';
import type { Folder } from './folder.ts';
import { Thumbnail } from './thumbnail.tsx';

interface Props {
  folder: Folder;
  card: FolderCard;
  copyOf?: string;
  versions?: Listed<FolderCard>[];
  onVersions(versions: Listed<FolderCard>[]): void;
}

export const MapCard = memo(function MapCard({ folder, card, copyOf, versions, onVersions }: Props): ReactNode {
  const { facts, path, error } = card;
  const title = titleOf(card);
  const state = error !== undefined ? 'unreadable' : facts ? '' : 'unread';
  function open(): void {
    // Safari gives a clicked button no focus.
    folder.place.setState({ focus: path });
    void folder.open(card);
  }
  return (
    <div className={`gallery-card ${state}`}>
      <button
        type="button"
        className="gallery-card-open"
        title={[title, path, facts?.description].filter(Boolean).join('\n')}
        onClick={open}
      >
        <Thumbnail cards={folder.cards} card={card} />
        <span className="gallery-card-text">
          <b>
            <bdi>{title}</bdi>
          </b>
          {facts && (
            <>
              <span>
                <bdi>{facts.author || 'No author'}</bdi>
              </span>
              <span className="gallery-card-facts">
                <span className="gallery-kind" data-kind={facts.kind}>
                  {KIND_NAMES[facts.kind]}
                </span>
                <span aria-hidden>
                  <Users size={12} /> {facts.players}
                </span>
                <span className="unseen">{counted(facts.players, 'player')}</span>
                <span>{sizeOf(facts)}</span>
              </span>
              <span>{facts.tileset && tilesetName(facts.tileset)}</span>
            </>
          )}
          {error !== undefined && <span>Cannot be read</span>}
          <small>
            <bdi>{facts ? baseName(path) : path}</bdi> <span>{byteSize(card.bytes)}</span>
          </small>
        </span>
        {copyOf !== undefined && (
          <span className="gallery-badge copy" title={`The same bytes as ${copyOf}`}>
            <Copy size={12} aria-hidden /> Copy of <bdi>{baseName(copyOf)}</bdi>
          </span>
        )}
      </button>
      {versions && (
        <button
          type="button"
          className="gallery-badge versions-badge"
          aria-label={`${versions.length} versions of ${title}`}
          onClick={() => onVersions(versions)}
        >
          <Layers size={13} aria-hidden /> {versions.length} versions
        </button>
      )}
      {card.page && (
        <a
          className="gallery-badge page"
          href={card.page}
          aria-label={`The page of ${title}`}
          title="Its page, to share or to download it"
        >
          <Link size={13} aria-hidden />
        </a>
      )}
    </div>
  );
});
