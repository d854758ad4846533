import { lazy, Suspense, useCallback, useDeferredValue, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import {
  useDerived,
  useDocument,
  useDocumentState,
  useViewer,
  useViewerState,
  WithDocument,
} from '../../viewer/context.tsx';
import { describe } from '../../viewer/describe.ts';
import { Contained } from '../../widgets/contained.tsx';
import { LayerBar } from './layer-bar.tsx';
import { Minimap } from './minimap.tsx';
import { ViewButtons } from './view-buttons.tsx';

const MeasureCard = lazy(async () => ({ default: (await import('../panels/analysis/measure-card.tsx')).MeasureCard }));
const SelectionCard = lazy(async () => ({
  default: (await import('../panels/selection/selection-card.tsx')).SelectionCard,
}));

/** Gives the viewer's container its place, and floats the controls over its canvas. */
export function Viewport(): ReactNode {
  const { container } = useViewer();
  const place = useCallback((slot: HTMLElement | null) => slot?.append(container), [container]);
  return (
    <>
      <div ref={place} />
      {createPortal(<Controls />, container)}
    </>
  );
}

function Controls(): ReactNode {
  const docId = useViewerState((state) => state.doc?.id);
  const hasTerrain = useDerived(({ doc }) => Boolean(doc?.terrain));
  // They are built after the task that takes in the first map.
  const isDue = useDeferredValue(docId !== undefined);
  if (!docId || !isDue) return null;
  return (
    <>
      <Contained name="layer bar" retryOn={docId}>
        <LayerBar />
      </Contained>
      {hasTerrain ? (
        <div className="navigation">
          <WithDocument>
            <Contained name="minimap">
              <Minimap />
            </Contained>
          </WithDocument>
          <ViewButtons />
        </div>
      ) : (
        <p className="no-terrain">This map has no terrain that can be drawn. Its info is in the side panel.</p>
      )}
      <WithDocument>
        <Cards />
        <Tooltip />
      </WithDocument>
    </>
  );
}

function Cards(): ReactNode {
  const selection = useDocumentState((state) => state.selection);
  const isMeasuring = useDocumentState((state) => state.measured !== null);
  return (
    <Contained name="card" retryOn={isMeasuring || selection}>
      <Suspense>{isMeasuring ? <MeasureCard /> : selection && <SelectionCard selection={selection} />}</Suspense>
    </Contained>
  );
}

function Tooltip(): ReactNode {
  const hovered = useStore(useDocument().pointer, (state) => state.hovered);
  return (
    <Contained name="tooltip" retryOn={hovered && `${hovered.kind} ${hovered.index}`}>
      <TooltipCard />
    </Contained>
  );
}

function TooltipCard(): ReactNode {
  const doc = useDocument();
  const { hovered, x, y } = useStore(doc.pointer);
  if (!hovered) return null;
  const { name, detail } = describe(doc, hovered);
  return (
    <div
      className="tooltip card"
      role="tooltip"
      style={{ left: `min(${x + 14}px, 100% - 170px)`, top: `min(${y + 18}px, 100% - 50px)` }}
    >
      {name} <span className="muted">{detail}</span>
    </div>
  );
}
