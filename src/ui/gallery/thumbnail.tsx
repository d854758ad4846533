import { FileWarning } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Cards, FolderCard } from './cards.ts';

/** Holds its picture only while it is shown. */
export function Thumbnail({ cards, card }: { cards: Cards; card: FolderCard }): ReactNode {
  const [own, setOwn] = useState<string>();
  useEffect(() => {
    if (!card.facts || card.thumbnail) return undefined;
    let [url, isWanted] = ['', true];
    void cards.pictureOf(card).then((blob) => blob && isWanted && setOwn((url = URL.createObjectURL(blob))));
    return () => {
      isWanted = false;
      URL.revokeObjectURL(url);
    };
  }, [cards, card]);
  const url = card.facts && (card.thumbnail ?? own);
  return (
    <span className="gallery-picture">
      {url && <img src={url} alt="" decoding="async" draggable={false} />}
      {card.error !== undefined && <FileWarning size={26} aria-hidden />}
      {card.error !== undefined && <span title={card.error}>{card.error.replace(/\.?$/, '.')}</span>}
    </span>
  );
}
