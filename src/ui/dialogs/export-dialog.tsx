import { Download } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { DEFAULT_PICTURE_SIZE, MAX_PICTURE_SIZE, PICTURE_LAYERS } from '../../export/picture-options.ts';
import { messageOf } from '../../formats/reader.ts';
import { captureView } from '../../scene/capture.ts';
import { useViewer, type OpenDocument } from '../../store/viewer.ts';
import { Cancelled, MapWorker } from '../../worker/client.ts';
import { Dialog } from '../common/dialog.tsx';
import { save } from '../common/save.ts';
import { LinkSection } from './link-section.tsx';

const SIZES = [512, 1024, 2048, 4096, MAX_PICTURE_SIZE];

type Make = (worker: MapWorker) => Promise<Blob | Uint8Array | string | null>;

export default function ExportDialog({ doc }: { doc: OpenDocument }): ReactNode {
  const canDraw = useViewer((state) => state.terrain !== null && !state.graphicsProblem);
  const [size, setSize] = useState(DEFAULT_PICTURE_SIZE);
  const [layers, setLayers] = useState(() => PICTURE_LAYERS.filter((name) => useViewer.getState().layers[name]));
  const [busy, setBusy] = useState<string>();
  const [error, setError] = useState<string>();
  // A worker of its own leaves the viewer free, and closing the dialog cancels the work and frees its memory.
  const worker = useRef<MapWorker>(null);
  useEffect(() => () => worker.current?.close(), []);

  async function run(ending: string, make: Make): Promise<void> {
    setBusy(ending);
    setError(undefined);
    const own = (worker.current = new MapWorker());
    try {
      await own.ask('open', { ...doc.request, index: doc.index });
      save(doc.choices[doc.index].replace(/^.*[\\/]|\.\w{3}$/g, '') + ending, (await make(own))!);
    } catch (cause) {
      if (!(cause instanceof Cancelled)) setError(`Could not export. ${messageOf(cause)}.`);
    }
    own.close();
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
      {row('This view', 'As it is on screen, without the controls', '-view.png', canDraw, captureView)}
      {row('The whole map from above', 'In the built-in look, north up', '-top.png', hasTerrain, (own) =>
        own.ask('exportPicture', { size, layers }),
      )}
      <div className="travel picture-options">
        <select aria-label="Size of the picture" value={size} onChange={(event) => setSize(Number(event.target.value))}>
          {SIZES.map((pixels) => (
            <option key={pixels} value={pixels}>
              {pixels} pixels
            </option>
          ))}
        </select>
        {PICTURE_LAYERS.map((name) => (
          <label key={name} className="toggle">
            <input
              type="checkbox"
              aria-label={`Include ${name}`}
              checked={layers.includes(name)}
              onChange={({ target }) =>
                setLayers(PICTURE_LAYERS.filter((other) => (other === name ? target.checked : layers.includes(other))))
              }
            />
            {name}
          </label>
        ))}
      </div>
      {row('Heightmap', '16-bit grey, one pixel a tilepoint', '-heights.png', hasTerrain, (own) =>
        own.ask('exportHeightmap'),
      )}
      {row('3D model', 'Textured glTF with terrain and objects', '.glb', hasTerrain, (own) => own.ask('exportModel'))}
      {row('Data', 'Info, objects, regions, cameras and more', '.json', true, (own) => own.ask('exportData'))}
      {error && (
        <p role="alert" className="warnings">
          {error}
        </p>
      )}
      <LinkSection hasAddress={doc.request.url !== undefined} />
    </Dialog>
  );
}
