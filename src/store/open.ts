import { messageOf } from '../formats/reader.ts';
import { Cancelled, prepareWorker, takeWorker, thePainter, type MapWorker } from '../worker/client.ts';
import type { InputFile, OpenRequest } from '../worker/messages.ts';
import { PENDING_ART, streamArt, wantsArt } from './art.ts';
import { beginComparison, endComparison, findChanges, useComparison } from './comparison.ts';
import { download } from './download.ts';
import { usePointer } from './pointer.ts';
import { closeRelative, showRelative, useRelative } from './relative.ts';
import { useViewer } from './viewer.ts';

type Report = (stage: string, progress: number) => void;

const OBJECTS_GRACE_MS = 500;

let attempt: AbortController | undefined;
let nextId = 1;

export function cancelOpening(): void {
  attempt?.abort();
  attempt = undefined;
  useViewer.setState({ loading: null });
}

/** Opens a map in a worker of its own. The previous map stays until this one has proved readable. */
export async function open(
  name: string,
  prepare: (signal: AbortSignal, report: Report) => Promise<OpenRequest> | OpenRequest,
  isComparison = false,
): Promise<void> {
  cancelOpening();
  const { signal } = (attempt = new AbortController());
  performance.mark('farsight:open');
  const report: Report = (stage, progress) => {
    if (!signal.aborted) useViewer.setState({ loading: { name, stage, progress }, error: null });
  };
  report('Reading', 0.05);

  const worker = takeWorker();
  const isShown = (): boolean =>
    [useViewer.getState().doc, useComparison.getState().comparison?.other.doc].some((doc) => doc?.worker === worker);
  const closeUnlessShown = (): void =>
    void (isShown() || useRelative.getState().relative?.worker === worker || worker.close());
  signal.addEventListener('abort', closeUnlessShown);
  try {
    await load(worker, await prepare(signal, report), report, isComparison);
  } catch (error) {
    const verb = isShown() ? 'draw everything in' : 'open';
    if (!signal.aborted && !(error instanceof Cancelled)) {
      useViewer.setState({ error: `Could not ${verb} ${name}. ${messageOf(error).replace(/\.?$/, '.')}` });
    }
    closeUnlessShown();
  }
  if (signal.aborted) return;
  useViewer.setState({ loading: null });
  if (useViewer.getState().graphicsProblem || !isShown()) prepareWorker();
}

async function load(worker: MapWorker, request: OpenRequest, report: Report, isComparison: boolean): Promise<void> {
  report('Unpacking and building the terrain', 0.3);
  const opened = await worker.ask('open', request).catch(async (error: unknown) => {
    if (isComparison || request.files.length !== 1 || !(await showRelative(worker, request.files[0]))) throw error;
  });
  if (!opened) return;

  const building =
    opened.map.terrain && Promise.all([worker.ask('terrain'), thePainter().ask('groundArt', opened.map.terrain)]);
  const objects = building && worker.ask('objects');
  // Its failure is dealt with below, unless the terrain's comes first.
  const placing = objects?.catch(() => undefined);
  const terrain = await (building?.then(
    ([shape, art]) => ({ ...shape, art }),
    (error: unknown) => {
      if (!worker.isAlive) throw error;
      opened.map.warnings.push({ member: 'war3map.w3e', message: `Could not be drawn: ${messageOf(error)}` });
      return null;
    },
  ) ?? null);
  // A frame of the terrain alone would only delay objects that are about to come.
  await Promise.race([placing, new Promise((resolve) => setTimeout(resolve, OBJECTS_GRACE_MS))]);
  // The painter may answer after the map has been given up.
  worker.check();

  if (isComparison) beginComparison();
  else {
    endComparison();
    useViewer.getState().doc?.worker.close();
  }
  closeRelative();
  usePointer.setState({ ground: null, hovered: null });
  const doc = { ...opened, id: nextId++, request, worker };
  useViewer.setState({ doc, terrain, objects: null, art: null, footprints: null, selection: null, hidden: new Set() });
  report('Placing objects', 0.8);
  const placed = terrain && (await objects);
  if (useViewer.getState().doc?.id !== doc.id) return;
  // In one step with the objects, so that no frame between the two passes for complete.
  useViewer.setState({ objects: placed, art: wantsArt(placed) ? PENDING_ART : null });
  if (isComparison) void findChanges();
  if (wantsArt(placed)) void streamArt();
}

export function nameOfFiles(files: InputFile[]): string {
  const roots = new Set(files.map(({ path }) => path.split('/')[0]));
  return roots.size === 1 ? [...roots][0] : `${roots.size} files`;
}

export const openFiles = (files: InputFile[]): Promise<void> => open(nameOfFiles(files), () => ({ files }));

export const compareWith = (files: InputFile[]): Promise<void> => open(nameOfFiles(files), () => ({ files }), true);

export function openUrl(url: string, index?: number): Promise<void> {
  const name =
    url
      .replace(/[?#].*/, '')
      .split('/')
      .findLast(Boolean) ?? url;
  return open(name, async (signal, report) => {
    const blob = await download(url, signal, (share) => report('Downloading', share));
    return { files: [{ path: name, blob }], url, index };
  });
}

/** Opens the same files again with another choice of map, encoding or translation. */
export async function reopen(changes: Omit<OpenRequest, 'files'>): Promise<void> {
  const { doc } = useViewer.getState();
  if (!doc) return;
  const index = changes.index ?? doc.index;
  await open(doc.choices[index], () => ({ ...doc.request, ...changes, index }));
}
