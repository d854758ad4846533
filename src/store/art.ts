import { create } from 'zustand';
import { isUsefulGameFile, type InstallationKind } from '../archive/game/recognise.ts';
import { drawnObjects, type DrawnObjects } from '../scene-data/drawn-objects.ts';
import { messageOf } from '../formats/reader.ts';
import { Cancelled, MapWorker } from '../worker/client.ts';
import type { InputFile } from '../worker/messages.ts';
import { askWorker } from './ask.ts';
import { useSettings } from './settings.ts';
import { useViewer, type RealArt, type ViewerState } from './viewer.ts';

/** The installation that the user chose in this visit. */
export const useGame = create<{ game: { name: string; kind: InstallationKind; files: InputFile[] } | null }>(() => ({
  game: null,
}));

export const PENDING_ART: RealArt = { plan: null, batches: [], isComplete: false };

export function wantsArt(objects: ViewerState['objects']): boolean {
  return objects !== null && useSettings.getState().realArt && (objects.hasRealArt || useGame.getState().game !== null);
}

/** In models; `total` is 0 until it is known. */
export const useArtProgress = create(() => ({ tried: 0, total: 0 }));

/** Each showing costs a frame, which a slow GPU pays for with the time that the rest needs. */
const SHOW_EVERY_MS = 2000;

let stream = 0;

/** Loads the open map's real art afresh, batch by batch. The built-in look stays wherever it fails. */
export async function streamArt(): Promise<void> {
  const own = ++stream;
  const { doc } = useViewer.getState();
  const isCurrent = (): boolean => own === stream && useViewer.getState().doc?.id === doc?.id;
  const arrived: RealArt = { ...PENDING_ART };
  const show = (): void => {
    if (!isCurrent()) return;
    const types = arrived.plan?.types;
    const isRetyped = types && types !== useViewer.getState().doc!.map.types;
    useViewer.setState({
      art: { ...arrived },
      ...(isRetyped && { doc: { ...doc!, map: { ...doc!.map, types } }, footprints: null }),
    });
  };
  useViewer.setState({ art: PENDING_ART });
  useArtProgress.setState({ tried: 0, total: 0 });
  await askWorker(async (worker) => {
    arrived.plan = await worker.ask('planArt', useGame.getState().game?.files);
    for (let shownAt = performance.now(); isCurrent();) {
      const batch = await worker.ask('nextArt');
      arrived.batches = [...arrived.batches, batch];
      if (batch.end || !isCurrent()) return;
      useArtProgress.setState({ tried: batch.tried, total: arrived.plan.total });
      if (performance.now() - shownAt < SHOW_EVERY_MS) continue;
      shownAt = performance.now();
      show();
    }
  });
  arrived.isComplete = true;
  show();
}

export function setRealArt(realArt: boolean): void {
  useSettings.setState({ realArt });
  const { art, objects } = useViewer.getState();
  if (!art && wantsArt(objects)) void streamArt();
}

/** Runs a request in a worker of its own, which needs no open map. */
async function inSpareWorker<T>(ask: (worker: MapWorker) => Promise<T>): Promise<T> {
  const worker = new MapWorker();
  try {
    return await ask(worker);
  } finally {
    worker.close();
  }
}

/** Takes a picked or dropped folder as the game's files, or says why it is none. */
export async function chooseGame(name: string, picked: InputFile[]): Promise<void> {
  const files = picked.filter(({ path }) => isUsefulGameFile(path));
  const ask = (worker: MapWorker): Promise<InstallationKind> => worker.ask('checkGame', files);
  try {
    const { doc } = useViewer.getState();
    useGame.setState({
      game: { name, files, kind: await (doc?.worker.isAlive ? ask(doc.worker) : inSpareWorker(ask)) },
    });
    useViewer.setState({ error: null, art: null });
    setRealArt(true);
  } catch (error) {
    if (!(error instanceof Cancelled))
      useViewer.setState({ error: `Could not use ${name} as game files. ${messageOf(error)}.` });
  }
}

/** Drops the chosen installation and what was kept of it. */
export async function forgetGame(): Promise<void> {
  stream++;
  useGame.setState({ game: null });
  const forget = (worker: MapWorker): Promise<void> => worker.ask('forgetGame');
  await (useViewer.getState().doc ? askWorker(forget) : inSpareWorker(forget));
  useViewer.setState({ art: null });
  setRealArt(useSettings.getState().realArt);
}

let last: { inputs: unknown[]; cast: DrawnObjects } | undefined;

/** The objects as they are drawn now, with whatever real models are shown. */
export function currentCast(
  { objects, art } = useViewer.getState(),
  isReal = useSettings.getState().realArt,
): DrawnObjects | null {
  if (!objects) return null;
  const batches = isReal ? art?.batches : undefined;
  if (last?.inputs[0] !== objects || last.inputs[1] !== batches) {
    last = {
      inputs: [objects, batches],
      cast: drawnObjects(
        objects,
        batches?.flatMap((batch) => batch.models),
        art?.plan?.data,
      ),
    };
  }
  return last.cast;
}

export function useCast(): DrawnObjects | null {
  const isReal = useSettings((settings) => settings.realArt);
  return useViewer((state) => currentCast(state, isReal));
}

/** The real art, unless the built-in look is chosen. */
export function useShownArt(): RealArt | null {
  const isReal = useSettings((settings) => settings.realArt);
  return useViewer((state) => (isReal ? state.art : null));
}
