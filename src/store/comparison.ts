import { create } from 'zustand';
import type { MapDiff } from '../analysis/diff/diff.ts';
import { messageOf } from '../formats/reader.ts';
import { Cancelled } from '../worker/client.ts';
import { setRealArt } from './art.ts';
import { usePointer } from './pointer.ts';
import { useSettings } from './settings.ts';
import { useViewer, type OpenDocument, type ViewerState } from './viewer.ts';

export type Side = 'old' | 'new';

/** All that the viewer holds of one map. */
export type Version = Pick<ViewerState, 'terrain' | 'objects' | 'art' | 'footprints'> & { doc: OpenDocument };

export interface Comparison {
  shown: Side;
  /** The version that is not shown. It keeps its worker. */
  other: Version;
  /** Null while it is being worked out. */
  diff: MapDiff | null;
}

export const useComparison = create<{ comparison: Comparison | null }>(() => ({ comparison: null }));

export const opposite = (side: Side): Side => (side === 'old' ? 'new' : 'old');

function shownVersion(): Version {
  const { doc, terrain, objects, art, footprints } = useViewer.getState();
  // Art that was still streaming starts over when the version is shown again.
  return { doc: doc!, terrain, objects, art: art?.isComplete ? art : null, footprints };
}

/** Keeps the map that is shown. */
export function endComparison(): void {
  useComparison.getState().comparison?.other.doc.worker.close();
  useComparison.setState({ comparison: null });
}

/** Puts the open map aside as the old version, just before the new one is shown. */
export function beginComparison(): void {
  showSide('old');
  endComparison();
  useComparison.setState({ comparison: { shown: 'new', other: shownVersion(), diff: null } });
}

export async function findChanges(): Promise<void> {
  const { shown, other } = useComparison.getState().comparison!;
  const docs = { [shown]: useViewer.getState().doc!, [opposite(shown)]: other.doc };
  const isCurrent = (now: Comparison | null): now is Comparison =>
    now?.other.doc.id === docs[opposite(now?.shown ?? shown)].id;
  try {
    const diff = await docs.new.worker.ask('changesSince', { ...docs.old.request, index: docs.old.index });
    useComparison.setState(({ comparison }) => (isCurrent(comparison) ? { comparison: { ...comparison, diff } } : {}));
  } catch (error) {
    if (error instanceof Cancelled) return;
    endComparison();
    useViewer.setState({ error: `Could not compare the maps. ${messageOf(error)}.` });
  }
}

export function showSide(side: Side): void {
  const { comparison } = useComparison.getState();
  if (!comparison || comparison.shown === side || (useViewer.getState().terrain && !useViewer.getState().objects))
    return;
  useComparison.setState({ comparison: { ...comparison, shown: side, other: shownVersion() } });
  usePointer.setState({ hovered: null });
  useViewer.setState({ ...comparison.other, selection: null });
  setRealArt(useSettings.getState().realArt);
}

export const flip = (): void => showSide(opposite(useComparison.getState().comparison?.shown ?? 'old'));

/** Takes the old version for the new one. */
export function reverseComparison(): void {
  const comparison = useComparison.getState().comparison!;
  useComparison.setState({ comparison: { ...comparison, shown: opposite(comparison.shown), diff: null } });
  void findChanges();
}
