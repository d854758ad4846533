import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';
import { isTouchDevice } from './pointer.ts';

interface Props {
  label: string;
  count: number;
  /** A row to bring into view. */
  current?: number;
  rowHeight?: number;
  children(index: number): ReactNode;
}

const TOUCH_ROW_HEIGHT = 40;

/** A list that builds only the rows in view. */
export function VirtualList({ label, count, current = -1, rowHeight: wanted = 30, children }: Props): ReactNode {
  const rowHeight = isTouchDevice() ? Math.max(wanted, TOUCH_ROW_HEIGHT) : wanted;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  useEffect(() => {
    if (current < 0) return;
    // A row that is far off is shown among its neighbours; one that is near moves the list as little as it can.
    const { scrollTop, clientHeight } = scroller.current!;
    const isNear = Math.abs((current + 0.5) * rowHeight - scrollTop - clientHeight / 2) < clientHeight / 2 + rowHeight;
    list.scrollToIndex(current, { align: isNear ? 'auto' : 'center' });
  }, [current, list, rowHeight]);
  return (
    <div ref={scroller} className="virtual-list" tabIndex={0} role="group" aria-label={label}>
      <ul style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <li key={index} style={{ top: start, height: rowHeight }} aria-posinset={index + 1} aria-setsize={count}>
            {children(index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
