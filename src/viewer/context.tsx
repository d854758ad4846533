import { createContext, use, useDeferredValue, useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Route } from '../analysis/routes.ts';
import type { Rig } from '../camera/rig.ts';
import type { Settings } from '../storage/settings.ts';
import type { MessageName, ReplyOf, RequestOf } from '../worker/messages.ts';
import type { DocumentState, MapDocument } from './map-document.ts';
import type { Answer } from './replies.ts';
import type { Toggle } from './toggles.ts';
import type { Viewer, ViewerState } from './viewer.ts';

export const ViewerContext = createContext<Viewer | null>(null);
export const DocumentContext = createContext<MapDocument | null>(null);

export const useViewer = (): Viewer => use(ViewerContext)!;
export const useDocument = (): MapDocument => use(DocumentContext)!;

export const useViewerState = <T,>(select: (state: ViewerState) => T): T => useStore(useViewer().store, select);
export const useSettings = <T,>(select: (settings: Settings) => T): T => useStore(useViewer().settings, select);
export const useDocumentState = <T,>(select: (state: DocumentState) => T): T => useStore(useDocument().store, select);
export const useMap = (): DocumentState['map'] => useDocumentState((state) => state.map);
export const useIsOn = ({ name }: Toggle): boolean => useViewerState((state) => state.toggles.has(name));

/** A value that draws on several of the viewer's stores. `read` must give the same one until they change. */
export function useDerived<T>(read: (viewer: Viewer) => T): T {
  const viewer = useViewer();
  return useSyncExternalStore(viewer.subscribe, () => read(viewer));
}

/**
 * A value that changes with the map. What depends on it is built over several tasks, after the one that takes the map
 * in, but is there by the time that a mark tells of the map's objects.
 */
export function useTakenIn<T>(value: T, initial?: T): T {
  const deferred = useDeferredValue(value, initial);
  const isDue = useDerived(({ doc }) => !doc || doc.state.reached.some((milestone) => milestone !== 'terrain'));
  return isDue ? value : deferred;
}

/** The named view that is shown, if any; `shot` while a picture is being taken. */
export function useNamedView(): Rig['view'] | 'shot' {
  const { rig } = useViewer();
  return useSyncExternalStore(rig.subscribe, () => (rig.shot ? 'shot' : rig.view));
}

/**
 * Gives its children the shown map, and mounts them afresh for each one, so no state of theirs can outlive a map.
 * Whatever is outside must not hold a document: React keeps a component's previous props and state.
 */
export function WithDocument({ children }: { children: ReactNode }): ReactNode {
  const { doc } = useViewer();
  const id = useViewerState((state) => state.doc?.id);
  return (
    doc && (
      <DocumentContext key={id} value={doc}>
        {children}
      </DocumentContext>
    )
  );
}

/** The worker's reply for this map, shared with whoever else needs it. Nothing is asked while `request` is null. */
export function useReply<Name extends MessageName>(name: Name, request: RequestOf<Name> | null): Answer<ReplyOf<Name>> {
  const { replies } = useDocument();
  const answer = useStore(replies.store, () => (request ? replies.get(name, ...request) : undefined));
  // After every render, because it is quick and the answer may have been cleared in between.
  useEffect(() => void (request && replies.need(name, ...request)));
  return answer ?? {};
}

export const useAnalysis = (): Answer<ReplyOf<'analyse'>> =>
  useReply('analyse', [useViewerState((state) => state.travel)]);

/** The reply is null if there is no way between the measured points. */
export function useRoute(): Answer<Route | null> {
  const points = useDocumentState((state) => state.measured);
  const travel = useViewerState((state) => state.travel);
  return useReply('route', points?.length === 2 ? [points[0], points[1], travel] : null);
}
