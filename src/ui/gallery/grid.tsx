import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Listed, Query, Tile } from '../../gallery/arrange.ts';
import { clamp } from '../../math/scalar.ts';
import type { FolderCard } from './cards.ts';
import type { Folder } from './folder.ts';
import { MapCard } from './map-card.tsx';

/** The height of a card's text, under its square picture. */
const TEXT_HEIGHT = 114;
const SPARE_ROWS = 1;

interface Layout {
  columns: number;
  side: number;
  gap: number;
  rowHeight: number;
  rowsInView: number;
}

function layoutOf({ clientWidth, clientHeight }: HTMLElement): Layout {
  const [gap, least] = clientWidth < 600 ? [12, 140] : clientHeight < 360 ? [12, 164] : [20, 200];
  const columns = Math.max(1, Math.floor((clientWidth - gap) / (least + gap)));
  const side = Math.max(1, Math.floor((clientWidth - gap) / columns) - gap);
  const rowHeight = side + TEXT_HEIGHT + gap;
  return { columns, side, gap, rowHeight, rowsInView: Math.ceil(clientHeight / rowHeight) + 1 };
}

interface Props {
  folder: Folder;
  tiles: Tile<FolderCard>[];
  query: Query;
  onVersions(versions: Listed<FolderCard>[]): void;
}

/**
 * Only the cards in view exist. They are one flat list, and not the rows of `VirtualList`, so that a card keeps its
 * element and the focus when those before it are grouped.
 */
export function Grid({ folder, tiles, query, onVersions }: Props): ReactNode {
  const { place, cards } = folder;
  const scroller = useRef<HTMLDivElement>(null);
  const [layout, setLayout] = useState<Layout>();
  const firstRow = useStore(place, ({ scroll }) => Math.floor(scroll));
  const focus = useStore(place, (state) => state.focus);
  const wantsFocus = useRef(focus !== undefined);
  const shownQuery = useRef(query);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setLayout(layoutOf(scroller.current!)));
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (shownQuery.current !== query) place.setState({ scroll: 0 });
    shownQuery.current = query;
    if (layout) scroller.current!.scrollTop = place.getState().scroll * layout.rowHeight;
  }, [place, query, layout]);
  useLayoutEffect(() => {
    if (!layout || !wantsFocus.current) return;
    wantsFocus.current = false;
    scroller.current!.querySelector<HTMLElement>('.current .gallery-card-open')?.focus({ preventScroll: true });
  });

  const { columns = 1, rowsInView = 0 } = layout ?? {};
  const from = Math.min(firstRow, Math.ceil(tiles.length / columns) - 1) * columns;
  const end = Math.min(tiles.length, from + (rowsInView + SPARE_ROWS) * columns);
  const start = Math.max(0, from - SPARE_ROWS * columns);
  const current = focus === undefined ? -1 : tiles.findIndex(({ card }) => card.path === focus);
  const indices = Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
  if (current >= 0 && current < start) indices.unshift(current);
  if (current >= end) indices.push(current);
  useEffect(() => cards.setInView(tiles.slice(from, end).map(({ card }) => card.path)));

  function onKeyDown(event: KeyboardEvent): void {
    const page = columns * Math.max(1, rowsInView - 2);
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    if (!layout || !(event.key in steps) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = clamp(Math.max(current, 0) + steps[event.key], 0, tiles.length - 1);
    const [element, top] = [scroller.current!, Math.floor(next / columns) * layout.rowHeight];
    element.scrollTop = Math.min(
      top,
      Math.max(element.scrollTop, top + layout.rowHeight + layout.gap - element.clientHeight),
    );
    wantsFocus.current = next !== current;
    place.setState({ focus: tiles[next].card.path });
  }

  return (
    <div
      ref={scroller}
      className="gallery-grid"
      onScroll={({ currentTarget }) => layout && place.setState({ scroll: currentTarget.scrollTop / layout.rowHeight })}
    >
      {layout && (
        <ul
          aria-label="Maps"
          style={{ height: Math.ceil(tiles.length / columns) * layout.rowHeight + layout.gap }}
          onKeyDown={onKeyDown}
        >
          {indices.map((index) => {
            const { card, copyOf, versions } = tiles[index];
            const { side, gap, rowHeight } = layout;
            return (
              <li
                key={card.path}
                className={index === current ? 'current' : undefined}
                aria-setsize={tiles.length}
                aria-posinset={index + 1}
                style={{
                  left: gap + (index % columns) * (side + gap),
                  top: gap + Math.floor(index / columns) * rowHeight,
                  width: side,
                  height: side + TEXT_HEIGHT,
                }}
                onFocus={() => place.setState({ focus: card.path })}
              >
                <MapCard
                  folder={folder}
                  card={card}
                  copyOf={copyOf}
                  versions={versions.length > 0 ? versions : undefined}
                  onVersions={onVersions}
                />
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
