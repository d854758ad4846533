import { Cancelled } from '../client/lifetime.ts';
import type { Game } from './game-files.ts';
import type { MapDocument } from './map-document.ts';
import type { Viewer } from './viewer.ts';

/**
 * From now on, loads whichever look of a map is wanted: the real art if there is any and it is switched on, and the
 * built-in objects only once nothing else can show.
 */
export function followLook(viewer: Viewer, doc: MapDocument, hasOwnArt: boolean): void {
  let [hasAskedForShapes, streamedWith] = [false, undefined as Game | null | undefined];

  async function placeShapes(): Promise<void> {
    hasAskedForShapes = true;
    doc.store.setState({ isPlacing: true });
    try {
      const [{ surface }] = await Promise.all([doc.whenShaped, doc.worker.ask('chooseShapes')]);
      doc.store.setState({ objects: await doc.worker.ask('objects', surface), isPlacing: false });
    } catch (error) {
      if (error instanceof Cancelled) return;
      doc.store.setState({ isPlacing: false });
      viewer.report(`Could not draw everything in ${doc.fileName}.`, error);
    }
  }

  function follow(): void {
    const { game, isForgetting } = viewer.store.getState();
    if (isForgetting) return void (streamedWith = undefined);
    const { art } = doc.state;
    const wantsArt = viewer.settings.getState().realArt && (hasOwnArt || game !== null);
    const hasFailed = art?.isComplete && !art.objects;
    if ((wantsArt || art) && streamedWith !== game) {
      streamedWith = game;
      doc.art.start();
    } else if ((!wantsArt || hasFailed) && !hasAskedForShapes) void placeShapes();
  }

  doc.lifetime.onEnd(viewer.subscribe(follow));
  follow();
}
