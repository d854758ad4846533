import {
  lazy,
  Suspense,
  useCallback,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import {
  useDerived,
  useDocument,
  useDocumentState,
  useNamedView,
  useViewer,
  useViewerState,
  WithDocument,
} from '../../viewer/context.tsx';
import { describe, describeCluster } from '../../viewer/describe.ts';
import { Contained } from '../../widgets/contained.tsx';
import { watchCovers } from './covers.ts';
import { LayerBar, Legends } from './layer-bar.tsx';

const Navigation = lazy(async () => ({ default: (await import('./navigation.tsx')).Navigation }));
const CameraNote = lazy(async () => ({ default: (await import('./camera-note.tsx')).CameraNote }));
const MeasureCard = lazy(async () => ({ default: (await import('../panels/analysis/measure-card.tsx')).MeasureCard }));
const ClusterCard = lazy(async () => ({ default: (await import('../panels/selection/cluster-card.tsx')).ClusterCard }));
const SelectionCard = lazy(async () => ({
  default: (await import('../panels/selection/selection-card.tsx')).SelectionCard,
}));

/** Gives the viewer's container its place, and floats the controls over its canvas. */
export function Viewport(): ReactNode {
  const viewer = useViewer();
  const { container } = viewer;
  const place = useCallback((slot: HTMLElement | null) => slot?.append(container), [container]);
  useEffect(() => watchCovers(viewer), [viewer]);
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
  // The buttons' code must not compete with the first map's, though real art may take too long to wait for.
  const isDrawn = useDerived(({ doc }) => Boolean(doc?.state.reached.includes(doc.shownArt ? 'built-in' : 'ready')));
  const [hasButtons, setHasButtons] = useState(false);
  if (isDrawn && !hasButtons) setHasButtons(true);
  if (!docId || !isDue) return null;
  return (
    <>
      {!hasTerrain && <p className="no-terrain">This map has no terrain that can be drawn. The panels still work.</p>}
      <div className="controls">
        <Contained name="layer bar" retryOn={docId}>
          <LayerBar />
        </Contained>
        <WithDocument>
          <Cards />
        </WithDocument>
        {hasTerrain && (
          <Contained name="map controls" retryOn={docId}>
            <Suspense>{hasButtons && <Navigation />}</Suspense>
            <Legends />
          </Contained>
        )}
      </div>
      <div className="crosshair" />
      <WithDocument>
        <Tooltip />
      </WithDocument>
    </>
  );
}

function Cards(): ReactNode {
  const { rig } = useViewer();
  const selection = useDocumentState((state) => state.selection);
  const listed = useDocumentState((state) => state.listed);
  const hasRoute = useDocumentState((state) => state.measured !== null);
  const visited = useSyncExternalStore(rig.subscribe, () => rig.visit?.name);
  // The camera's view is the subject, and its card would cover that.
  const isInCamera = useNamedView() === 'camera' && visited !== undefined && selection?.kind === 'camera';
  const card = hasRoute ? (
    <MeasureCard />
  ) : listed ? (
    <ClusterCard members={listed} />
  ) : (
    selection && !isInCamera && <SelectionCard selection={selection} />
  );
  const hasCard = Boolean(card);
  useLayoutEffect(() => (hasCard ? () => rig.forgetSubject() : undefined), [rig, hasCard]);
  return (
    <Contained name="card" retryOn={hasRoute || (listed ?? selection)}>
      <Suspense>{visited !== undefined && <CameraNote name={visited} />}</Suspense>
      <Suspense>{card}</Suspense>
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
  const { hovered, cluster, x, y } = useStore(doc.pointer);
  if (!hovered) return null;
  const { name, detail } = cluster ? { name: describeCluster(cluster), detail: '' } : describe(doc, hovered);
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
