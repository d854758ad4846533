import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../errors.ts';
import { DEFAULT_PICTURE_SIZE, MAX_PICTURE_SIZE, PICTURE_LAYERS } from '../../export/picture-options.ts';
import { playableArea, wholeArea } from '../../export/picture/area.ts';
import { frameOf } from '../../export/picture/frame.ts';
import { Cancelled, LatestTask } from '../../client/lifetime.ts';
import type { WorkerClient } from '../../client/worker-client.ts';
import { takePicture } from '../../scene/picture/take-picture.ts';
import { useDocument, useViewer, useViewerState } from '../../viewer/context.tsx';
import { Dialog } from './dialog.tsx';
import { save } from '../../widgets/save.ts';
import { LinkSection } from './link-section.tsx';

const SIZES = [512, 1024, 2048, 4096, MAX_PICTURE_SIZE];

type Make = () => Promise<Blob | Uint8Array | string | null>;

export default function ExportDialog(): ReactNode {
  const [viewer, doc] = [useViewer(), useDocument()];
  const canDraw = useViewerState((state) => doc.terrain !== null && !state.graphicsProblem);
  const [size, setSize] = useState(DEFAULT_PICTURE_SIZE);
  const [playable, setPlayable] = useState(false);
  const [progress, setProgress] = useState<number>();
  const [busy, setBusy] = useState<string>();
  const [error, setError] = useState<string>();
  const [task] = useState(() => new LatestTask(doc.lifetime));
  useEffect(() => () => task.cancel(), [task]);

  // A worker of its own leaves the viewer free, and closing the dialog cancels the work and frees its memory.
  const inOwnWorker =
    (ask: (worker: WorkerClient) => Promise<Uint8Array | string>): Make =>
    () =>
      viewer.workers.borrow(task.start(), async (worker) => {
        await worker.ask('open', doc.request, false);
        return ask(worker);
      });

  const drawPicture: Make = () => {
    const terrain = doc.map.terrain!;
    const area = playable ? playableArea(terrain, doc.map.info) : wholeArea(terrain);
    return takePicture(viewer, doc, frameOf(terrain, size, area), task.start(), setProgress);
  };
  const computePicture = inOwnWorker((own) => {
    const layers = PICTURE_LAYERS.filter((name) => viewer.store.getState().toggles.has(name));
    return own.ask('exportPicture', { size, layers, playable });
  });

  async function run(ending: string, make: Make): Promise<void> {
    setBusy(ending);
    setError(undefined);
    setProgress(undefined);
    try {
      save(doc.fileName.replace(/^.*[\\/]|\.\w{3}$/g, '') + ending, (await make())!);
    } catch (cause) {
      if (!(cause instanceof Cancelled)) setError(`Could not export. ${messageOf(cause)}.`);
    }
    setBusy(undefined);
  }

  const row = (title: string, note: string, ending: string, isPossible: boolean, make: Make): ReactNode => (
    <div className="export-row">
      <p>
        {title} <small>{note}</small>
      </p>
      <button
        type="button"
        className="button"
        disabled={!isPossible}
        aria-disabled={busy !== undefined}
        onClick={() => void (busy ?? run(ending, make))}
      >
        <Download size={15} aria-hidden /> {busy === ending ? 'Working…' : ending.split('.').at(-1)!.toUpperCase()}
        <span className="unseen">: {title}</span>
      </button>
    </div>
  );
  const hasTerrain = doc.map.terrain !== null;
  return (
    <Dialog title="Export and share">
      {row('This view', 'As it is on screen, without the controls', '-view.png', canDraw, () =>
        task.start().within(viewer.frames.capture()),
      )}
      {row(
        'The whole map from above',
        canDraw ? 'With the art and the layers that are on, north up' : 'In the built-in look, north up',
        '-top.png',
        hasTerrain,
        canDraw ? drawPicture : computePicture,
      )}
      <div className="travel picture-options">
        <select aria-label="Size of the picture" value={size} onChange={(event) => setSize(Number(event.target.value))}>
          {SIZES.map((pixels) => (
            <option key={pixels} value={pixels}>
              {pixels} pixels
            </option>
          ))}
        </select>
        <label className="toggle">
          <input type="checkbox" checked={playable} onChange={({ target }) => setPlayable(target.checked)} />
          Only the playable area
        </label>
      </div>
      {row(
        'Heightmap',
        '16-bit grey, one pixel a tilepoint',
        '-heights.png',
        hasTerrain,
        inOwnWorker((own) => own.ask('exportHeightmap')),
      )}
      {row(
        '3D model',
        'Textured glTF with terrain and objects',
        '.glb',
        hasTerrain,
        inOwnWorker((own) => own.ask('exportModel')),
      )}
      {row(
        'Data',
        'Info, objects, regions, cameras and more',
        '.json',
        true,
        inOwnWorker((own) => own.ask('exportData')),
      )}
      {busy && (
        <div className="export-row">
          <progress aria-label="Progress of the export" value={progress} />
          <button type="button" className="button" onClick={() => task.cancel()}>
            Cancel
          </button>
        </div>
      )}
      {error && (
        <p role="alert" className="warnings">
          {error}
        </p>
      )}
      <LinkSection hasAddress={doc.request.url !== undefined} />
    </Dialog>
  );
}
