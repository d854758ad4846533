import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { MapDiff } from '../../../analysis/diff/diff.ts';
import type { Comparison } from '../../../viewer/comparison.ts';
import { useViewer, useViewerState } from '../../../viewer/context.tsx';
import { Awaited, Empty } from '../../../widgets/use-answer.tsx';

interface Props {
  children(comparison: Comparison, diff: MapDiff): ReactNode;
}

/** Waits until the two versions have been compared. */
export function WhenCompared({ children }: Props): ReactNode {
  const { comparison } = useViewer().store.getState();
  const id = useViewerState((state) => state.comparison?.id);
  if (!comparison) return <Empty>Choose another version on the Compare tab first.</Empty>;
  return (
    <Compared key={id} comparison={comparison}>
      {children}
    </Compared>
  );
}

function Compared({ comparison, children }: Props & { comparison: Comparison }): ReactNode {
  const { diff } = useStore(comparison.store);
  return <Awaited answer={{ reply: diff ?? undefined }}>{(reply) => children(comparison, reply)}</Awaited>;
}
