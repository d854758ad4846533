import { GitCompareArrows } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { Listed } from '../../gallery/arrange.ts';
import { titleOf } from '../../gallery/words.ts';
import { byteSize } from '../../math/byte-size.ts';
import { Dialog } from '../dialogs/dialog.tsx';
import { showTab, useUi } from '../ui-state.ts';
import type { FolderCard } from './cards.ts';
import type { Folder } from './folder.ts';
import { Thumbnail } from './thumbnail.tsx';

const PAGE = 50;

interface Props {
  folder: Folder;
  /** Oldest first. */
  versions: Listed<FolderCard>[];
  onClose(): void;
}

/** The versions of one map, newest first. The two newest are ticked for comparing. */
export function VersionsDialog({ folder, versions, onClose }: Props): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  const ui = useUi();
  const cards = versions.map(({ card }) => card);
  const [ticked, setTicked] = useState(cards.slice(-2));
  const [shown, setShown] = useState(PAGE);
  const close = (): void => list.current?.closest('dialog')?.close();

  function open(card: FolderCard): void {
    close();
    void folder.open(card);
  }
  async function compare(): Promise<void> {
    const [older, newer] = cards.filter((card) => ticked.includes(card));
    close();
    if (await folder.compare(older, newer)) showTab(ui, 'Versions');
  }
  // A third tick takes the place of the earliest.
  const tick = (card: FolderCard): void =>
    setTicked(ticked.includes(card) ? ticked.filter((other) => other !== card) : [...ticked.slice(-1), card]);

  const title = `${cards.length} versions of ${titleOf(cards.at(-1)!)}`;
  return (
    <Dialog title={title} className="gallery-versions" onClose={onClose}>
      <ul ref={list}>
        {cards
          .slice(-shown)
          .reverse()
          .map((card) => (
            <li key={card.path}>
              <label>
                <input type="checkbox" checked={ticked.includes(card)} onChange={() => tick(card)} />
                <Thumbnail cards={folder.cards} card={card} />
                <span className="gallery-card-text">
                  <b>
                    <bdi>{titleOf(card)}</bdi>
                  </b>
                  <span title={card.path}>
                    <bdi>{card.path}</bdi>
                  </span>
                  <span>
                    {[byteSize(card.bytes), card.modified && new Date(card.modified).toLocaleDateString()]
                      .filter(Boolean)
                      .join(' · ')}
                  </span>
                </span>
              </label>
              <button type="button" className="button" aria-label={`Open ${card.path}`} onClick={() => open(card)}>
                Open
              </button>
            </li>
          ))}
        {shown < cards.length && (
          <li>
            <button type="button" className="button" onClick={() => setShown(shown + PAGE)}>
              Show older versions
            </button>
          </li>
        )}
      </ul>
      <footer>
        <span className="muted">Tick two to see what changed.</span>
        <button type="button" className="button primary" disabled={ticked.length < 2} onClick={() => void compare()}>
          <GitCompareArrows size={15} aria-hidden /> Compare
        </button>
      </footer>
    </Dialog>
  );
}
