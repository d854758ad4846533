import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../errors.ts';
import {
  DEFAULT_PICTURE_SIZE,
  MAX_PICTURE_SIZE,
  PICTURE_LAYERS,
  type PictureLayer,
} from '../../export/picture-options.ts';
import { Cancelled, LatestTask } from '../../client/lifetime.ts';
import type { WorkerClient } from '../../client/worker-client.ts';
import { LAYERS } from '../../layers/index.ts';
import type { Layer } from '../../layers/layer.ts';
import { useDocument, useViewer, useViewerState } from '../../viewer/context.tsx';
import { Dialog } from './dialog.tsx';
import { save } from '../../widgets/save.ts';
import { LinkSection } from './link-section.tsx';

const SIZES = [512, 1024, 2048, 4096, MAX_PICTURE_SIZE];

/** The layers that the picture from above can draw. */
const OFFERED = LAYERS.filter((layer): layer is Layer & { name: PictureLayer } =>
  PICTURE_LAYERS.some((name) => name === layer.name),
);

type Make = () => Promise<Blob | Uint8Array | string | null>;

export default function ExportDialog(): ReactNode {
  const [viewer, doc] = [useViewer(), useDocument()];
  const canDraw = useViewerState((state) => doc.terrain !== null && !state.graphicsProblem);
  const [size, setSize] = useState(DEFAULT_PICTURE_SIZE);
  const [layers, setLayers] = useState(() => OFFERED.filter((layer) => viewer.isOn(layer)).map(({ name }) => name));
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

  async function run(ending: string, make: Make): Promise<void> {
    setBusy(ending);
    setError(undefined);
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
        viewer.frames.capture(),
      )}
      {row(
        'The whole map from above',
        'In the built-in look, north up',
        '-top.png',
        hasTerrain,
        inOwnWorker((own) => own.ask('exportPicture', { size, layers })),
      )}
      <div className="travel picture-options">
        <select aria-label="Size of the picture" value={size} onChange={(event) => setSize(Number(event.target.value))}>
          {SIZES.map((pixels) => (
            <option key={pixels} value={pixels}>
              {pixels} pixels
            </option>
          ))}
        </select>
        {OFFERED.map(({ name }) => (
          <label key={name} className="toggle">
            <input
              type="checkbox"
              aria-label={`Include ${name}`}
              checked={layers.includes(name)}
              onChange={({ target }) =>
                setLayers(target.checked ? [...layers, name] : layers.filter((other) => other !== name))
              }
            />
            {name}
          </label>
        ))}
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
      {error && (
        <p role="alert" className="warnings">
          {error}
        </p>
      )}
      <LinkSection hasAddress={doc.request.url !== undefined} />
    </Dialog>
  );
}
